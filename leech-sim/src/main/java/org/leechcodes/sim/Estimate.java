package org.leechcodes.sim;

import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;

/**
 * A measured rate and its two-sided 95% confidence interval. With no frames the value is NaN.
 *
 * @param value the rate
 * @param low the lower limit
 * @param high the upper limit
 */
public record Estimate(double value, double low, double high) {
  private static final double TAIL = 0.025;

  /** Returns the exact interval of Clopper and Pearson. */
  public static Estimate binomial(long errors, long trials) {
    return new Estimate(
        (double) errors / trials,
        errors == 0
            ? 0
            : BetaDistribution.of((double) errors, trials - errors + 1.0)
                .inverseCumulativeProbability(TAIL),
        errors == trials
            ? 1
            : BetaDistribution.of(errors + 1.0, (double) (trials - errors))
                .inverseSurvivalProbability(TAIL));
  }

  /**
   * Treats frames, not symbols, as the independent trials.
   *
   * <p>The total of wrong symbols is fitted by a gamma law with the variance seen between frames.
   * For the upper limit one more frame as bad as the worst is added, after the gamma interval of
   * Fay and Feuer (Statistics in Medicine, 1997). If all wrong frames are alike and rare, this is
   * the exact Poisson interval of their number. With none, the bound is FER's, as SER cannot exceed
   * FER.
   */
  static Estimate clustered(Counts counts, int n) {
    double symbols = (double) counts.frames() * n;
    double total = (double) counts.symbolErrors();
    if (total == 0 || counts.frames() < 2) {
      return new Estimate(total / symbols, 0, counts.fer().high());
    }
    double frames = (double) counts.frames();
    double worst = (double) counts.worstFrame();
    double spread =
        Math.max(0, counts.symbolErrorSquares() - total * total / frames) * frames / (frames - 1);
    // A few frames that happen to agree prove no smaller variance than one frame lost or gained.
    double variance = Math.max(spread, total * total / counts.frameErrors() / counts.frameErrors());
    double low = gamma(total, variance).inverseCumulativeProbability(TAIL);
    double high = gamma(total + worst, variance + worst * worst).inverseSurvivalProbability(TAIL);
    return new Estimate(total / symbols, low / symbols, Math.min(1, high / symbols));
  }

  private static GammaDistribution gamma(double mean, double variance) {
    return GammaDistribution.of(mean * mean / variance, variance / mean);
  }
}
