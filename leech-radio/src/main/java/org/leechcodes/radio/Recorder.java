package org.leechcodes.radio;

import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.io.modem.Modulator;
import org.leechcodes.io.modem.SignalLevel;
import org.leechcodes.io.samples.Datatype;
import org.leechcodes.io.samples.SampleSink;

/**
 * Scales a modulator's frames for a datatype, as a radio's waveform or at symbol rate, and refuses
 * to finish a recording that would not decode. It is immutable.
 *
 * <p>A recording is harmed by rounding, by clipped peaks and, for the radio, by the receiver's own
 * floor. Where all three are far below what the design can bear, it only watches for a rare peak.
 * Anywhere else it decodes the samples as it writes them.
 *
 * <pre>{@code
 * Recorder recorder = Recorder.of(waveform, Datatype.CI8);
 * Modulator modulator = new Modulator(constellation);
 * recorder.record(frames -> modulator.encode(file, frames, threads, bytes -> {}), recorder.usualGain(), sink);
 * }</pre>
 *
 * @since 0.3
 */
public final class Recorder {
  /** Full scale is at least this many times the RMS, which is then 28 in 8 bits. */
  private static final double LEAST_HEADROOM = 127.0 / 28;

  /** Integers of more than 8 bits have room to spare at symbol rate, where no amplifier follows. */
  private static final double WIDE_HEADROOM = 16;

  /** A Gaussian sample passes this many times its RMS with probability 3·10⁻¹². */
  private static final double PEAK = 7;

  /**
   * A clipped peak is narrower than a pulse, so it puts an error of about half its excess on a
   * symbol, and peaks seldom fall on a symbol's centre. So the excess may be this many times what a
   * symbol can bear.
   */
  private static final double PULSE_RELIEF = 3;

  /** The receiver's own noise over the signal, at its worst: −47 dB, at two samples a symbol. */
  private static final double RECEIVER_FLOOR = 2e-5;

  /** Noise that is this far under the design's limit, 9 dB, needs no proof. */
  private static final double SAFE_SHARE = 1.0 / 8;

  private final Constellation constellation;
  private final @Nullable Waveform waveform;
  private final Datatype datatype;

  /** The RMS of a real sample at a gain of 1, and that of a coordinate of the lattice. */
  private final double sampleRms;

  private final double latticeRms;

  /** Something that writes a {@link Modulator}'s frames. */
  @FunctionalInterface
  public interface Frames {
    /** Writes whole packets, to their end. */
    void writeTo(SampleSink sink) throws IOException;
  }

  private Recorder(Constellation constellation, @Nullable Waveform waveform, Datatype datatype) {
    this.constellation = constellation;
    this.waveform = waveform;
    this.datatype = datatype;
    latticeRms = Math.sqrt(SignalLevel.nominalPower(constellation));
    sampleRms = waveform == null ? latticeRms : Math.sqrt(0.5);
  }

  /** Returns a recorder of a radio's waveform. */
  public static Recorder of(Waveform waveform, Datatype datatype) {
    return new Recorder(waveform.constellation, waveform, datatype);
  }

  /** Returns a recorder of samples at symbol rate. */
  public static Recorder atSymbolRate(Constellation constellation, Datatype datatype) {
    return new Recorder(constellation, null, datatype);
  }

  /**
   * Returns the highest gain at which clipping does no harm, up to an RMS of 0.22 of full scale. A
   * radio takes floats to end at 1. At symbol rate floats get a gain of 1, and integers of 16 bits
   * or more an RMS of 1/16 of full scale.
   */
  public double usualGain() {
    if (waveform == null && !datatype.isInteger()) {
      return 1;
    }
    if (waveform == null && datatype.fullScale() > Byte.MAX_VALUE) {
      return (datatype.fullScale() + 1) / WIDE_HEADROOM / sampleRms;
    }
    return (datatype.isInteger() ? datatype.fullScale() : 1) / headroom() / sampleRms;
  }

  /** Returns the least full scale that is harmless, over the RMS. */
  private double headroom() {
    double relief = waveform == null ? 1 : PULSE_RELIEF;
    boolean gaussianLike = constellation.isFinite() && constellation.shaping().isLattice();
    return gaussianLike
        ? Math.max(LEAST_HEADROOM, PEAK - relief * tolerance() / latticeRms)
        : LEAST_HEADROOM;
  }

  /** No check sees an error of p in a lattice's coordinate, so one of p/2 loses its frame. */
  private double tolerance() {
    return constellation.shaping().isLattice()
        ? constellation.field().order() / 2.0
        : Double.POSITIVE_INFINITY;
  }

  /**
   * Writes a recording. The sink gets its samples times the gain, and is left to round and clip
   * them.
   *
   * @throws BadInputException if the samples would not decode once they are of the datatype. The
   *     sink may have had some or all of them by then.
   */
  public void record(Frames frames, double gain, SampleSink sink) throws IOException {
    // One step of the datatype, in the lattice's units. The matched filter averages its errors.
    double step = datatype.isInteger() ? latticeRms / sampleRms / gain : 0;
    double rounding = step * step / 12 / (waveform == null ? 1 : waveform.sps);
    double floor = waveform == null ? 0 : RECEIVER_FLOOR * latticeRms * latticeRms;
    double limit =
        (constellation.isFinite() ? NoiseScale.GAP : NoiseScale.VNR)
            .noiseVariance(constellation, 0);
    boolean clips = gain * sampleRms * headroom() > datatype.fullScale() * (1 + 1e-9);
    if (rounding > 2 * limit) {
      throw refusal(false, true);
    }
    boolean decodes;
    if (clips || rounding + floor > SAFE_SHARE * limit) {
      try (Loopback loopback = new Loopback(constellation, waveform, datatype)) {
        send(frames, gain, sink, loopback);
        decodes = loopback.finish();
      } catch (Loopback.Failure lost) {
        decodes = false;
      }
    } else {
      ClippingMeter meter = new ClippingMeter(waveform, datatype.fullScale());
      send(frames, gain, sink, meter);
      clips = meter.worstError() * latticeRms / sampleRms / gain > tolerance();
      decodes = !clips;
    }
    if (!decodes) {
      throw refusal(clips, rounding > floor);
    }
  }

  private void send(Frames frames, double gain, SampleSink sink, SampleSink check)
      throws IOException {
    SampleSink scaling =
        (samples, count) -> {
          double[] scaled = new double[count];
          Arrays.setAll(scaled, i -> gain * samples[i]);
          check.write(scaled, count);
          sink.write(scaled, count);
        };
    if (waveform == null) {
      frames.writeTo(scaling);
    } else {
      RadioTransmitter transmitter = new RadioTransmitter(waveform, scaling);
      frames.writeTo(transmitter);
      transmitter.finish();
    }
  }

  private BadInputException refusal(boolean clipped, boolean rounded) {
    String type = datatype.name().toLowerCase(Locale.ROOT);
    if (clipped) {
      return new BadInputException(
              "the samples would not decode, as their peaks are clipped in %s", type)
          .mendedBy("gain");
    }
    return rounded
        ? new BadInputException(
            "the samples would not decode, as the steps of %s are too coarse for %.2f bits a dimension at this gain; choose a datatype with more bits, or a lower rate",
            type, constellation.rate())
        : new BadInputException(
            "the samples would not decode, as %.2f bits a dimension need a better SNR than the radio's receiver has; choose a lower rate, or more samples a symbol",
            constellation.rate());
  }
}
