package org.leechcodes.sim.plot;

import org.apache.commons.statistics.distribution.NormalDistribution;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.sim.DesignSummary;

/** The theory drawn behind measured curves. */
final class Limits {
  private static final NormalDistribution GAUSSIAN = NormalDistribution.of(0, 1);

  private Limits() {}

  /**
   * Returns the level of the link's limit, or Poltyrev's on the VNR scale, or NaN if it has no
   * line.
   */
  static double capacityDb(DesignSummary design, NoiseScale scale) {
    if (design.limit().name().isEmpty()) {
      return Double.NaN;
    }
    return scale == NoiseScale.VNR
        ? 0
        : design.decibels(scale, design.noiseVariance(NoiseScale.GAP, 0));
  }

  /**
   * Returns the least FER of any code of this length, by the normal approximation: that of
   * Polyanskiy, Poor and Verdú (2010) with a power limit, and of Ingber, Zamir and Feder (2013) on
   * the VNR scale. Both have the form Q((C − R + ln(n)/2n)·√(n/V)), in nats.
   */
  static double normalApproximation(DesignSummary design, NoiseScale scale, double db) {
    int n = design.length();
    double margin = Math.log(10) * db / 20;
    double dispersion = 0.5;
    if (scale != NoiseScale.VNR) {
      double snr = design.power() / design.noiseVariance(scale, db);
      margin = Math.log1p(snr) / 2 - design.rate() * Math.log(2);
      dispersion = snr * (snr + 2) / (2 * (snr + 1) * (snr + 1));
    }
    return GAUSSIAN.survivalProbability(
        (margin + Math.log(n) / (2.0 * n)) * Math.sqrt(n / dispersion));
  }
}
