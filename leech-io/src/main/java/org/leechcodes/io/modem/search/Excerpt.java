package org.leechcodes.io.modem.search;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/**
 * A copy of part of a recording in which only signal is left. Idle stretches are NaN, because zero
 * is a point of every lattice and would pass for a perfect frame.
 */
final class Excerpt {
  private static final int STRETCH = 32;

  /** A stretch of signal has less than this share of its variance about once in 10⁶. */
  private static final double IDLE = 0.2;

  private static final double OUTLIER = 100;

  /**
   * A Gaussian sample is this many times the mean size of its stretch's others about once in 10⁵.
   */
  private static final double SPIKE = 7;

  private static final int MOST_SPIKES = 4;

  /** The mean square of the signal, or NaN if there is none. */
  final double power;

  private final long origin;
  private final double[] samples;

  /** Takes the loud part of the excerpt for the signal. */
  Excerpt(SampleWindow window, long from, int count) {
    this(window, from, count, Double.NaN);
  }

  /** Takes what is about as loud as a given power for the signal. */
  Excerpt(SampleWindow window, long from, int count, double reference) {
    origin = from & ~1L;
    samples = window.copy(origin, (int) ((from + count + 1 & ~1L) - origin));
    int stretches = Math.max(1, samples.length / STRETCH);
    double[] powers = new double[stretches];
    double[] variances = new double[stretches];
    for (int s = 0; s < stretches; s++) {
      eraseSpikes(s * STRETCH, end(s, stretches));
      double sum = 0;
      int length = 0;
      for (int i = s * STRETCH; i < end(s, stretches); i++) {
        if (Double.isFinite(samples[i])) {
          sum += samples[i];
          powers[s] += samples[i] * samples[i];
          length++;
        }
      }
      powers[s] /= length;
      variances[s] = powers[s] - sum * sum / length / length;
    }
    double level = Double.isNaN(reference) ? loud(powers) : reference;
    // The infinite constellation has a mean, which leaves it a quarter of its power as variance.
    DoubleSummaryStatistics signal = new DoubleSummaryStatistics();
    for (int s = 0; s < stretches; s++) {
      if (powers[s] > IDLE * level
          && powers[s] < OUTLIER * level
          && variances[s] > IDLE * level / 8) {
        signal.accept(powers[s]);
      } else {
        Arrays.fill(samples, s * STRETCH, end(s, stretches), Double.NaN);
      }
    }
    power = signal.getCount() > 0 ? signal.getAverage() : Double.NaN;
  }

  /**
   * A few wild samples would decide a stretch's power. The mean size of the others is less easily
   * swayed.
   */
  private void eraseSpikes(int from, int to) {
    for (int round = 0; round < MOST_SPIKES; round++) {
      int peak = -1;
      int count = 0;
      double sum = 0;
      for (int i = from; i < to; i++) {
        if (Double.isFinite(samples[i])) {
          boolean higher = peak < 0 || Math.abs(samples[i]) > Math.abs(samples[peak]);
          sum += peak < 0 ? 0 : Math.abs(samples[higher ? peak : i]);
          peak = higher ? i : peak;
          count++;
        }
      }
      if (count < STRETCH / 2 || Math.abs(samples[peak]) * (count - 1) <= SPIKE * sum) {
        return;
      }
      samples[peak] = Double.NaN;
    }
  }

  private int end(int stretch, int stretches) {
    return stretch == stretches - 1 ? samples.length : (stretch + 1) * STRETCH;
  }

  /**
   * The upper quartile: a frame fills at least half of a search's excerpt, and a click far less.
   */
  private static double loud(double[] powers) {
    double[] sorted =
        Arrays.stream(powers)
            .filter(power -> power > 0 && Double.isFinite(power))
            .sorted()
            .toArray();
    return sorted.length == 0 ? Double.NaN : sorted[3 * sorted.length / 4];
  }

  /** Returns x at a position, as an alignment has it, or NaN. */
  double undo(Alignment alignment, long position) {
    int at = (int) (position - origin);
    return at < 0 || at >= samples.length
        ? Double.NaN
        : alignment.undo(position, samples[at], samples[at ^ 1]);
  }

  /** Returns the correlation of each complex sample with the next, which frames do not have. */
  double correlation() {
    double mean = Arrays.stream(samples).filter(Double::isFinite).average().orElse(0);
    double[] products =
        IntStream.range(2, samples.length)
            .mapToDouble(i -> (samples[i] - mean) * (samples[i - 2] - mean))
            .filter(Double::isFinite)
            .toArray();
    return products.length < 4 * STRETCH
        ? 0
        : Arrays.stream(products).average().orElseThrow() / (power - mean * mean);
  }
}
