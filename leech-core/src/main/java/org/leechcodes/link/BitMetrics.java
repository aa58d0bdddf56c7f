package org.leechcodes.link;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.leechcodes.decode.kernel.SampleLaw;

/**
 * Works out the bit metrics of a PAM's samples, on one thread. They are exact, unless they are
 * <em>tabulated</em>: a sample is then rounded to a grid of σ/32, which costs 0.0004 dB, and each
 * cell's exponentials are taken only once.
 */
final class BitMetrics {
  private static final int CELLS_A_SIGMA = 32;

  /** The grid reaches this many σ past the outer levels. Samples beyond it are exact. */
  private static final int MARGIN = 6;

  /** With so little noise that the table would outgrow this, all samples are exact. */
  private static final int MAX_ENTRIES = 1 << 18;

  /** At 2j + b, the probability that bit j of the latest sample is b, in some scale. */
  final double[] sums;

  private final GrayPam pam;
  private final @Nullable SampleLaw outliers;
  private double given = Double.NaN;
  private double variance;
  private double step;
  private double width;

  /** A row of sums for each cell, and zeros where they have not been needed. */
  private double[] table = new double[0];

  private int cells;

  BitMetrics(GrayPam pam, double outliers) {
    this.pam = pam;
    this.outliers = outliers > 0 ? pam.law(outliers) : null;
    sums = new double[2 * pam.bits];
  }

  void setVariance(double noiseVariance) {
    if (noiseVariance != given) {
      given = noiseVariance;
      // The levels are 2 apart, and the law's places 1.
      variance = outliers == null ? given : 4 * outliers.spread(given);
      step = StrictMath.exp(-4 / variance);
      cells = -1;
    }
  }

  void findExact(double sample) {
    pam.metrics(sample, variance, step, sums);
    if (outliers != null) {
      pam.addOutliers(outliers, sample, variance, sums);
    }
  }

  void findTabulated(double sample) {
    if (cells < 0) {
      clear();
    }
    double place = sample / width + cells / 2.0;
    if (!(place >= 0 && place < cells)) {
      findExact(sample);
      return;
    }
    int cell = (int) place;
    int row = cell * sums.length;
    if (table[row] == 0) {
      findExact((cell + 0.5 - cells / 2.0) * width);
      System.arraycopy(sums, 0, table, row, sums.length);
    }
    System.arraycopy(table, row, sums, 0, sums.length);
  }

  private void clear() {
    width = Math.sqrt(variance) / CELLS_A_SIGMA;
    double wanted = 2 * Math.ceil((1 << pam.bits) / width + MARGIN * CELLS_A_SIGMA);
    cells = wanted * sums.length <= MAX_ENTRIES ? (int) wanted : 0;
    int entries = cells * sums.length;
    table = table.length < entries ? new double[entries] : table;
    Arrays.fill(table, 0, entries, 0);
  }
}
