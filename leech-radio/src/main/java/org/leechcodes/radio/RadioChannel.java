package org.leechcodes.radio;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.leechcodes.BadInputException;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.io.modem.SignalLevel;
import org.leechcodes.io.samples.SampleSource;

/**
 * A clean burst as a receiving radio would capture it. It belongs to one thread.
 *
 * <p>In order: echoes, the delay and the clock error, the drifting gain and the carrier's phase,
 * noise, the DC offset, mirroring, and dropped samples. The echoes are scaled to leave the power as
 * it was, so Es/N0 is that at the receiver. As much idle time follows the burst as precedes it.
 *
 * @since 0.2
 */
public final class RadioChannel implements SampleSource {
  private static final int CHUNK = 1 << 14;

  /** The signal's power is that of this many samples, from the first chunk that is not silent. */
  private static final int MEASURED_SAMPLES = 1 << 19;

  /** It is that of this many symbols if they are longer, which gives it to 0.03 dB. */
  private static final int MEASURED_SYMBOLS = 1 << 14;

  private static final int LONGEST_SILENCE = 1 << 25;

  private static final int REACH = 12;

  /** A sinc under a Blackman window, which is flat across the signal from 2 samples a symbol up. */
  private static final Filter INTERPOLATOR =
      new Filter(
          t ->
              t == 0
                  ? 1
                  : StrictMath.sin(Math.PI * t)
                      / (Math.PI * t)
                      * (0.42
                          + 0.5 * StrictMath.cos(Math.PI * t / REACH)
                          + 0.08 * StrictMath.cos(2 * Math.PI * t / REACH)),
          REACH,
          4096);

  private final Capture input;
  private final Impairments air;
  private final double sps;
  private final double rms;
  private final double sigma;
  private final double pathScale;
  private final ZigguratSampler.NormalizedGaussian gaussian;

  /** The output samples that have been made, dropped or not. */
  private long made;

  private double phase;
  private double[] chunk = new double[0];
  private int taken;
  private boolean ended;

  /**
   * Makes a channel, and reads the start of the signal to measure its power.
   *
   * @param esn0Db the mean energy of a complex symbol, pilots included, over the noise density
   * @throws BadInputException if the source is silent, or a number is out of range
   */
  public RadioChannel(SampleSource source, double sps, double esn0Db, Impairments air, long seed)
      throws IOException {
    this.sps = Waveform.requireSps(sps);
    if (!(Math.abs(esn0Db) <= NoiseScale.MAX_DB)) {
      throw new BadInputException(
          "Es/N0 must be from -%d to %1$d dB, not %s", NoiseScale.MAX_DB, esn0Db);
    }
    this.air = air;
    input = new Capture(source, CHUNK);
    rms = Math.sqrt(measure(input, sps));
    sigma = rms * Math.sqrt(sps / 2 / StrictMath.pow(10, esn0Db / 10));
    pathScale = 1 / Math.sqrt(pathPower(air.paths));
    gaussian = ZigguratSampler.NormalizedGaussian.of(RandomStreams.of(seed));
    phase = air.phase;
  }

  private static double measure(Capture input, double sps) throws IOException {
    long start = 0;
    while (input.has(start)
        && start < LONGEST_SILENCE
        && Complexes.energy(input.copy(start, CHUNK), 0) == 0) {
      start += CHUNK;
      // What a capture has let go reads as zero, so silence need not be kept.
      input.release(start);
    }
    double[] samples =
        input.copy(start, Math.max(MEASURED_SAMPLES, (int) (MEASURED_SYMBOLS * sps)));
    int first = (int) Arrays.stream(samples).takeWhile(part -> part == 0).count() / 2;
    int end = samples.length / 2;
    while (end > first && Complexes.norm(samples, end - 1) == 0) {
      end--;
    }
    // SignalLevel drops loud and quiet stretches. Thinned to 4 to 8 samples a symbol, each stretch
    // has too many symbols for the signal's own peaks to make it loud.
    int stride = (int) Math.max(1, sps / 4);
    double[] thinned = new double[2 * ((end - first) / stride)];
    Arrays.setAll(thinned, i -> samples[2 * (first + i / 2 * stride) + i % 2]);
    double power = 2 * SignalLevel.power(thinned, thinned.length);
    if (!(power > 0)) {
      throw new BadInputException(
          "the input has no signal in it, or none in its first %d samples", LONGEST_SILENCE);
    }
    return power;
  }

  /** Paths that are close interfere, by the raised cosine of the time between them. */
  private static double pathPower(List<double[]> paths) {
    double power = 0;
    for (double[] one : paths) {
      for (double[] other : paths) {
        double overlap =
            IntStream.rangeClosed(-200, 200)
                    .mapToDouble(
                        i -> Waveform.pulse(i / 2.0) * Waveform.pulse(i / 2.0 + one[0] - other[0]))
                    .sum()
                / 2;
        power += one[1] * other[1] * overlap * StrictMath.cos(Math.toRadians(one[2] - other[2]));
      }
    }
    return Math.max(power, 1e-6);
  }

  /** Returns the mean power of the output's complex samples during the burst, without any drift. */
  public double power() {
    return rms * rms * (1 + air.dcOffset * air.dcOffset) + 2 * sigma * sigma;
  }

  /**
   * Returns the noise's variance in each real part of a sample.
   *
   * @since 0.3
   */
  public double noiseVariance() {
    return sigma * sigma;
  }

  /**
   * Returns where in the output a complex sample of the input arrives. One that is dropped gives
   * the next that is not.
   *
   * @since 0.3
   */
  public long arrival(long position) {
    long late = Math.round(air.delay + position * (1 + air.clock));
    long dropped = 0;
    long counted = 0;
    for (double[] drop :
        air.drops.stream().sorted(Comparator.comparingDouble(run -> run[0])).toList()) {
      long end = (long) Math.min((double) late, drop[0] + drop[1]);
      dropped += Math.max(0, end - Math.max(counted, (long) drop[0]));
      counted = Math.max(counted, end);
    }
    return late - dropped;
  }

  @Override
  public int read(double[] samples) throws IOException {
    int count = 0;
    while (count < samples.length && (taken < chunk.length || !ended)) {
      if (taken == chunk.length) {
        chunk = nextChunk();
        taken = 0;
      }
      int part = Math.min(samples.length - count, chunk.length - taken);
      System.arraycopy(chunk, taken, samples, count, part);
      count += part;
      taken += part;
    }
    return count;
  }

  private double[] nextChunk() throws IOException {
    double step = 1 / (1 + air.clock);
    double first = (made - air.delay) * step;
    long from = (long) Math.floor(first - Impairments.LATEST_ECHO * sps) - REACH;
    double[] clean = input.copy(from, (int) (first - from + CHUNK * step) + REACH + 2);
    double[] output = new double[2 * CHUNK];
    for (double[] path : air.paths) {
      double[] copy = INTERPOLATOR.sample(clean, first - from - path[0] * sps, step, CHUNK);
      double re = pathScale * path[1] * StrictMath.cos(Math.toRadians(path[2]));
      double im = pathScale * path[1] * StrictMath.sin(Math.toRadians(path[2]));
      for (int i = 0; i < CHUNK; i++) {
        Complexes.multiply(copy, i, re, im);
        output[2 * i] += copy[2 * i];
        output[2 * i + 1] += copy[2 * i + 1];
      }
    }
    int kept = 0;
    for (int i = 0; i < CHUNK && !ended; i++, made++) {
      ended = !input.has((long) Math.floor(first + i * step - air.delay));
      receive(output, i, Math.max(0, first + i * step) / sps);
      if (!ended && !isDropped(made)) {
        System.arraycopy(output, 2 * i, output, 2 * kept++, 2);
      }
    }
    input.release(from);
    return Arrays.copyOf(output, 2 * kept);
  }

  private void receive(double[] samples, int i, double symbols) {
    double gain = air.gainDrift == 0 ? 1 : StrictMath.exp(air.gainDrift * symbols);
    Complexes.multiply(samples, i, gain * StrictMath.cos(phase), gain * StrictMath.sin(phase));
    phase +=
        2 * Math.PI * air.frequency / sps + air.phaseNoise / Math.sqrt(sps) * gaussian.sample();
    phase -= 2 * Math.PI * Math.rint(phase / (2 * Math.PI));
    double offset = air.dcOffset * rms / Math.sqrt(2);
    samples[2 * i] += sigma * gaussian.sample() + offset;
    samples[2 * i + 1] += sigma * gaussian.sample() + offset;
    samples[2 * i + 1] *= air.mirror ? -1 : 1;
  }

  private boolean isDropped(long position) {
    for (double[] drop : air.drops) {
      if (position >= drop[0] && position < drop[0] + drop[1]) {
        return true;
      }
    }
    return false;
  }
}
