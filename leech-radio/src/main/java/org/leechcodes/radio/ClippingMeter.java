package org.leechcodes.radio;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.leechcodes.io.samples.SampleSink;

/** Finds the largest error that clipping puts on a symbol, after any matched filter. */
final class ClippingMeter implements SampleSink {
  private static final int REACH = Waveform.PULSE_REACH;

  private final @Nullable Waveform waveform;
  private final double fullScale;

  /** The errors that are still growing, at 2k for symbol k's real part and 2k + 1 for the other. */
  private final NavigableMap<Long, Double> errors = new TreeMap<>();

  private long written;
  private double worst;

  /** With no waveform the samples are at symbol rate. */
  ClippingMeter(@Nullable Waveform waveform, double fullScale) {
    this.waveform = waveform;
    this.fullScale = fullScale;
  }

  @Override
  public void write(double[] samples, int count) {
    for (int i = 0; i < count; i++) {
      if (Math.abs(samples[i]) > fullScale) {
        add(written + i, samples[i] - Math.copySign(fullScale, samples[i]));
      }
    }
    written += count;
  }

  private void add(long position, double excess) {
    if (waveform == null) {
      worst = Math.max(worst, Math.abs(excess));
      return;
    }
    double time = (position >> 1) / waveform.sps;
    long first = (long) Math.ceil(time) - REACH;
    settle(errors.headMap(2 * first));
    double[] error = new double[2];
    error[(int) (position & 1)] = excess / waveform.sps;
    Complexes.rotate(error, 0, -waveform.offset * time);
    for (long part = 2 * first; (part >> 1) < time + REACH; part++) {
      errors.merge(
          part, error[(int) (part & 1)] * Waveform.pulse(time - (double) (part >> 1)), Double::sum);
    }
  }

  private void settle(Map<Long, Double> complete) {
    complete.values().forEach(error -> worst = Math.max(worst, Math.abs(error)));
    complete.clear();
  }

  /**
   * Returns the largest error in a symbol's real or imaginary part, once all samples are written.
   */
  double worstError() {
    settle(errors);
    return worst;
  }
}
