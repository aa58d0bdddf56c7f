package org.leechcodes.decode.kernel;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.leechcodes.BadInputException;

/**
 * How a sample follows from its symbol, but for the variance: where each value is sent, and how
 * often the noise is not Gaussian.
 *
 * <p>Likelihoods are worked out on <em>places</em>, which are the levels moved and scaled to run
 * from 0 to p − 1. An outlier is uniform over one period of a lattice, or over the levels and 3σ
 * either side.
 */
public final class SampleLaw {
  /**
   * With outliers, σ counts as at least 1/16 of a step. Otherwise rounding alone would make every
   * clean sample look like one.
   */
  private static final double LEAST_VARIANCE = 1.0 / 256;

  /** An outlier that is e to this power likelier than any value has left nothing of them. */
  private static final double CERTAIN = 200;

  private static final double LARGEST_LEVEL = 1000;

  final int p;

  /** Whether every integer that is congruent to a value stands for it. */
  final boolean periodic;

  /** Whether value a has the place a. */
  final boolean even;

  final double[] places;
  final double outliers;
  final double origin;
  final double scale;

  private SampleLaw(double[] levels, boolean periodic, double outliers) {
    p = levels.length;
    this.periodic = periodic;
    this.outliers = outliers;
    origin = Arrays.stream(levels).min().orElseThrow();
    scale = (p - 1) / (Arrays.stream(levels).max().orElseThrow() - origin);
    places = Arrays.stream(levels).map(this::place).toArray();
    even = Arrays.equals(places, evenLevels(p));
  }

  /** Returns the law of a lattice's coordinates modulo p. */
  public static SampleLaw lattice(int p, double outliers) {
    return new SampleLaw(evenLevels(p), true, outliers);
  }

  /** Returns the law of symbols that are sent as these levels, which must not all be equal. */
  public static SampleLaw levels(double[] levels, double outliers) {
    return new SampleLaw(levels, false, outliers);
  }

  /** Returns the levels 0 to p − 1. */
  public static double[] evenLevels(int p) {
    return IntStream.range(0, p).asDoubleStream().toArray();
  }

  /** Returns some levels, if they can stand for the values of F_p. */
  public static double[] requireLevels(double[] levels, int p) {
    if (levels.length != p) {
      throw new BadInputException("a code over F_%d needs %d levels, not %d", p, p, levels.length);
    }
    DoubleSummaryStatistics range = Arrays.stream(levels).summaryStatistics();
    if (!(range.getMax() - range.getMin() >= 1 / LARGEST_LEVEL
        && Math.max(range.getMax(), -range.getMin()) <= LARGEST_LEVEL)) {
      throw new BadInputException(
          "the levels must lie from -1000 to 1000 and span at least 0.001, not %s to %s",
          range.getMin(), range.getMax());
    }
    return levels;
  }

  double place(double sample) {
    return (sample - origin) * scale;
  }

  /** Returns the variance of a place. */
  public double spread(double variance) {
    if (!(variance > 0) || Double.isInfinite(variance)) {
      throw new BadInputException(
          "the noise variance must be positive and finite, not %s", variance);
    }
    return Math.max(
        outliers > 0 ? LEAST_VARIANCE : Double.MIN_VALUE,
        Math.min(Double.MAX_VALUE, variance * scale * scale));
  }

  /** Beyond σ = 2p the sum over a residue's integers is flat to within 2·exp(−8π²). */
  boolean isFlat(double spread) {
    return periodic && spread > 4.0 * p * p;
  }

  /** Writes each level's Gaussian density over that of the nearest, and returns its distance. */
  double levelDensities(double place, double spread, double[] densities) {
    double nearest = Double.POSITIVE_INFINITY;
    for (double own : places) {
      nearest = Math.min(nearest, Math.abs(place - own));
    }
    for (int a = 0; a < p; a++) {
      densities[a] = density(place - places[a], nearest, spread);
    }
    return nearest;
  }

  /** Returns the density relative to that of the nearest point, which cannot underflow. */
  static double density(double distance, double nearest, double spread) {
    return StrictMath.exp(Math.min(0, (nearest * nearest - distance * distance) / spread / 2));
  }

  /**
   * Returns what outliers add to every value's likelihood, over the Gaussian density at the nearest
   * place's distance.
   */
  public double outlierDensity(double nearest, double spread) {
    if (outliers == 0) {
      return 0;
    }
    double sigma = Math.sqrt(spread);
    double width = periodic ? p : p + 6 * sigma;
    double peak = 1 / (sigma * Math.sqrt(2 * Math.PI));
    return outliers
        / ((1 - outliers) * width * peak)
        * StrictMath.exp(Math.min(CERTAIN, nearest * nearest / spread / 2));
  }
}
