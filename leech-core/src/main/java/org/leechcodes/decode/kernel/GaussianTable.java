package org.leechcodes.decode.kernel;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.field.PrimeField;

/**
 * Gaussian likelihoods, tabulated so that a sample costs no exponential.
 *
 * <p>A sample is rounded to a grid of at most σ/64, which adds σ²/49,152 of noise, or 0.0001 dB.
 * Below σ = 1/16 the grid stays at 1/1,024: there the integers are 16σ apart, and no error occurs
 * either way. StrictMath makes the table the same on every machine.
 */
final class GaussianTable {
  private static final int MAX_STEPS = 1024;
  private static final int MAX_LEVEL_ROWS = 1 << 15;

  /** Larger samples have lost their fraction, and count as erasures. */
  static final double LARGEST = 0x1p40;

  /** A uniform row, then the grid's rows. */
  final float[] values;

  private final int p;
  private final double variance;
  private final boolean periodic;
  private final int stepBits;
  private final double steps;

  /** For levels, how far the grid reaches below 0 and above p − 1. */
  private final double margin;

  private final int gridRows;
  private @Nullable PackedRows packed;

  GaussianTable(int p, double variance, boolean periodic) {
    requireVariance(variance);
    this.p = p;
    this.variance = variance;
    this.periodic = periodic;
    double sigma = Math.sqrt(variance);
    stepBits = Math.max(4, Math.getExponent(Math.min(MAX_STEPS - 1, 64 / sigma)) + 1);
    margin = 1 + 10 * sigma;
    double span = p - 1 + 2 * margin;
    steps = periodic ? 1 << stepBits : Math.min(1 << stepBits, MAX_LEVEL_ROWS / span);
    gridRows = (int) (periodic ? steps : span * steps);
    int width = periodic ? 2 * p : p;
    values = new float[(1 + gridRows) * width];
    Arrays.fill(values, 0, width, 1);
    double[] row = new double[p];
    for (int step = 0; step < gridRows; step++) {
      double centre = (step + 0.5) / steps;
      if (periodic) {
        wrappedRow(centre, row);
      } else {
        levelRow(centre - margin, row);
      }
      double top = Arrays.stream(row).max().orElseThrow();
      for (int a = 0; a < width; a++) {
        values[(1 + step) * width + a] = (float) Math.max(row[a % p] / top, MessageKernel.FLOOR);
      }
    }
  }

  static void requireVariance(double variance) {
    if (!(variance > 0) || Double.isInfinite(variance)) {
      throw new BadInputException(
          "the noise variance must be positive and finite, not %s", variance);
    }
  }

  /** Beyond σ = 2p the sum over a residue's integers is flat to within 2·exp(−8π²). */
  static boolean isFlat(int p, double variance) {
    return variance > 4.0 * p * p;
  }

  boolean isFor(double otherVariance, boolean otherPeriodic) {
    return variance == otherVariance && periodic == otherPeriodic;
  }

  /** A periodic row is for a sample in [0, 1) and is doubled, so any other is an offset into it. */
  void findRows(double[] samples, int[] rows) {
    double inverse = 1.0 / p;
    for (int i = 0; i < rows.length; i++) {
      double y = samples[i];
      if (!(Math.abs(y) < LARGEST)) {
        rows[i] = 0;
      } else if (periodic) {
        int cell = (int) ((y - p * Math.floor(y * inverse)) * steps);
        rows[i] = (1 + (cell & (gridRows - 1))) * 2 * p + p - (cell >> stepBits);
      } else {
        rows[i] = p + p * Math.max(0, Math.min(gridRows - 1, (int) ((y + margin) * steps)));
      }
    }
  }

  private void wrappedRow(double y, double[] row) {
    boolean flat = isFlat(p, variance);
    Arrays.fill(row, flat ? 1 : 0);
    int reach = flat ? -1 : 2 + (int) (10 * Math.sqrt(variance));
    for (int x = -reach; x <= reach; x++) {
      row[Math.floorMod(x, p)] += density(y - x, Math.min(y, 1 - y));
    }
  }

  private void levelRow(double y, double[] row) {
    double nearest = y - Math.max(0, Math.min(p - 1, Math.rint(y)));
    Arrays.setAll(row, a -> density(y - a, nearest));
  }

  /** Returns the density relative to that of the nearest point, which cannot underflow. */
  private double density(double distance, double nearest) {
    return StrictMath.exp(Math.min(0, (nearest * nearest - distance * distance) / variance / 2));
  }

  /** Returns the rows for a packed kernel, which are made on first use. */
  PackedRows packed(PrimeField field) {
    if (packed == null) {
      packed = new PackedRows(values, field);
    }
    return packed;
  }
}
