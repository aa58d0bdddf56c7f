package org.leechcodes.radio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.io.modem.Demodulator;

/** Joins a packet's blocks, and cuts them into frames with the variance of each sample. */
final class PacketBuilder {
  /**
   * The variance is rounded to this many steps an octave, so that decoders can keep their tables.
   */
  private static final int STEPS_AN_OCTAVE = 16;

  /**
   * No design decodes with this share of the noise at Shannon's limit, which is 0.15 dB from it.
   */
  private static final double HOPELESS = 0.966;

  /** One variance serves for all the samples if none has this many times as much. */
  private static final double EVEN = 1.4;

  /** In a fade to nothing, a symbol's variance is this many times the signal's power. */
  private static final double MOST_NOISE = 1e4;

  private double[] samples = new double[0];
  private double[] variances = new double[0];
  private int blocksHeld;
  private double noiseSum;

  /**
   * Takes a block, and returns the frames of the packet that it ends, if they have any hope. A
   * packet that misses a block ends up short or mixed, and its checksum refuses it.
   */
  List<Demodulator.Frame> add(SlidingEqualiser.Equalised equalised, Waveform waveform) {
    Layout layout = waveform.layout;
    int data = layout.data();
    if (equalised.block().references().first) {
      samples = new double[2 * data * layout.blocksInPacket()];
      variances = new double[samples.length];
      blocksHeld = 0;
      noiseSum = 0;
    }
    if (samples.length != 2 * data * layout.blocksInPacket()
        || blocksHeld >= layout.blocksInPacket()) {
      return List.of();
    }
    double power = waveform.constellation.power();
    double limit = NoiseScale.GAP.noiseVariance(waveform.constellation, 0);
    // Far within the limit, assuming more noise does no harm, and allows for what the pilots do not
    // show, such as clipped peaks.
    double least = limit / 4;
    double[] gains = equalised.gains();
    double[] missing = equalised.block().missing();
    double[] shape = equalised.block().shape();
    double noise = equalised.noise() * 2 * Complexes.energy(gains, 0) / gains.length;
    for (int i = 0, at = 2 * data * blocksHeld; i < data; i++, at += 2) {
      int place = layout.dataPlace(i);
      samples[at] = equalised.symbols()[2 * place] / waveform.scale;
      samples[at + 1] = equalised.symbols()[2 * place + 1] / waveform.scale;
      double share = noise * (shape.length == 0 ? 1 : shape[place]) / Complexes.norm(gains, place);
      variances[at] =
          Math.max(least, power * (share < MOST_NOISE ? share : MOST_NOISE))
              + (missing.length == 0 ? 0 : power * missing[place]);
      variances[at + 1] = variances[at];
    }
    // Where the receiver knows the noise's shape, capacity goes by its geometric mean.
    noiseSum +=
        equalised.noise()
            * StrictMath.exp(Arrays.stream(shape).map(StrictMath::log).average().orElse(0));
    double variance = power * noiseSum / ++blocksHeld;
    // A hopeless frame would only keep the decoder from the others. The measured
    // noise may be two standard errors too high.
    return blocksHeld == layout.blocksInPacket()
            && variance < HOPELESS * limit * (1 + 2 * equalised.doubt())
        ? frames(waveform, Math.max(variance, least))
        : List.of();
  }

  private List<Demodulator.Frame> frames(Waveform waveform, double variance) {
    double octaves = StrictMath.log(variance) / StrictMath.log(2);
    double rounded = StrictMath.pow(2, Math.rint(octaves * STEPS_AN_OCTAVE) / STEPS_AN_OCTAVE);
    int n = waveform.constellation.length();
    List<Demodulator.Frame> frames = new ArrayList<>();
    for (int start = 0; start < waveform.layout.packetSamples(); start += n) {
      boolean even =
          Arrays.stream(variances, start, start + n).allMatch(own -> own < EVEN * variance);
      frames.add(
          new Demodulator.Frame(
              Arrays.copyOfRange(samples, start, start + n),
              rounded,
              Arrays.copyOfRange(variances, start, even ? start : start + n)));
    }
    return frames;
  }
}
