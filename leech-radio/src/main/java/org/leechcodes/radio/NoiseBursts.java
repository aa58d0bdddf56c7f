package org.leechcodes.radio;

import java.util.Arrays;

/**
 * Finds which of a block's symbols are hit by bursts of noise that are too weak to blank, such as a
 * switching power supply's.
 *
 * <p>A short burst is wide, so it shows in the empty channels on either side of the signal. Their
 * power gives the noise a <em>shape</em> in time. A side may hold a neighbour and not our noise, so
 * a shape is used only while it explains the errors of the reference symbols.
 */
final class NoiseBursts {
  /** The sides' centres are this many symbol rates away, if the sample rate has room. */
  private static final double SIDE = 1.3;

  /** The errors' kurtosis past which the sides are worth filtering. Gaussian noise has 2. */
  private static final double SUSPICIOUS = 2.5;

  /**
   * For each candidate, the shares of the noise that follow the lower side and the upper. The rest
   * is steady.
   */
  private static final double[][] SHARES = {
    {0.49, 0.49}, {0.42, 0.42}, {0.2, 0.2}, {0.75, 0}, {0, 0.75}
  };

  /** A shape must make the recent errors e to this power likelier than steady noise does. */
  private static final double CONVINCING = 8;

  /** More evidence than this would keep a shape long after the bursts had ended. */
  private static final double REMEMBERED = 5 * CONVINCING;

  private static final double FORGETTING_FACTOR = 0.8;

  private final Filter matched;
  private final double[] evidence = new double[SHARES.length];
  private double kurtosis = 2;

  NoiseBursts(Filter matched) {
    this.matched = matched;
  }

  /**
   * Returns {@link Block#shape}.
   *
   * @param samples with the signal at their centre
   * @param timing of the first of {@code count} symbols
   * @param errors the squared error at each of the places
   */
  double[] shape(double[] samples, Timing timing, int count, int[] places, double[] errors) {
    double mean = mean(errors);
    if (!(mean > 0)) {
      return new double[0];
    }
    double own =
        Arrays.stream(errors).map(error -> Math.pow(error / mean, 2)).sum() / errors.length;
    kurtosis = FORGETTING_FACTOR * kurtosis + (1 - FORGETTING_FACTOR) * own;
    if (Math.max(own, kurtosis) < SUSPICIOUS) {
      Arrays.fill(evidence, 0);
      return new double[0];
    }
    double offset = Math.min(0.5, SIDE / timing.step());
    double[] lower = powers(samples, -offset, timing, count);
    double[] upper = powers(samples, offset, timing, count);
    double[] best = new double[0];
    double most = CONVINCING;
    for (int i = 0; i < SHARES.length; i++) {
      double[] shares = SHARES[i];
      double[] shape = new double[count];
      Arrays.setAll(shape, k -> 1 + shares[0] * (lower[k] - 1) + shares[1] * (upper[k] - 1));
      evidence[i] =
          FORGETTING_FACTOR * Math.min(REMEMBERED, evidence[i]) + evidence(shape, places, errors);
      if (evidence[i] > most) {
        most = evidence[i];
        best = shape;
      }
    }
    return best;
  }

  /** Returns the power about each symbol in the channel at some cycles a sample, over its mean. */
  private double[] powers(double[] samples, double centre, Timing timing, int count) {
    double[] turned = samples.clone();
    Complexes.turn(turned, -centre, 0);
    double[] side =
        matched.sample(turned, timing.start() - timing.step(), timing.step(), count + 2);
    double[] powers = new double[count];
    Arrays.setAll(
        powers,
        k ->
            Complexes.norm(side, k)
                + 2 * Complexes.norm(side, k + 1)
                + Complexes.norm(side, k + 2));
    double mean = mean(powers) + Double.MIN_NORMAL;
    Arrays.setAll(powers, k -> powers[k] / mean);
    return powers;
  }

  /**
   * Returns the errors' log-likelihood with a shape, less that with none, each at its best level.
   */
  private static double evidence(double[] shape, int[] places, double[] errors) {
    double weighted = 0;
    double logs = 0;
    for (int i = 0; i < places.length; i++) {
      weighted += errors[i] / shape[places[i]];
      logs += StrictMath.log(shape[places[i]]);
    }
    return places.length * StrictMath.log(mean(errors) * places.length / weighted) - logs;
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).sum() / values.length;
  }
}
