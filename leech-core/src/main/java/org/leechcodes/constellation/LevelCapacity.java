package org.leechcodes.constellation;

import java.util.Arrays;

/** What equally likely levels can carry on the Gaussian channel. */
final class LevelCapacity {
  /** The noise is integrated out to 6σ by the trapezoid rule, in steps of σ/4. */
  private static final int STEPS = 24;

  private static final double STEP = 0.25;
  private static final int BISECTIONS = 24;

  private LevelCapacity() {}

  /** Returns the mutual information of a level and its sample, in bits. */
  static double bits(double[] levels, double sigma) {
    double doubt = 0;
    for (double sent : levels) {
      for (int step = -STEPS; step <= STEPS; step++) {
        double z = step * STEP;
        double sum = 0;
        for (double other : levels) {
          double distance = (sent - other) / sigma;
          sum += Math.exp(-distance * (z + distance / 2));
        }
        doubt += STEP * Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI) * Math.log(sum);
      }
    }
    return (Math.log(levels.length) - doubt / levels.length) / Math.log(2);
  }

  /** Returns the least SNR at which the levels can carry a rate, from −40 to 80 dB. */
  static double snrDb(double[] levels, double rate) {
    double rms = Math.sqrt(Arrays.stream(levels).map(level -> level * level).sum() / levels.length);
    double low = -40;
    double high = 80;
    for (int round = 0; round < BISECTIONS; round++) {
      double middle = (low + high) / 2;
      if (bits(levels, rms / Math.pow(10, middle / 20)) < rate) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }
}
