package org.leechcodes.decode.kernel;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.leechcodes.arithmetic.FrameKernels;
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

  /** A uniform row, then the grid's rows. */
  final float[] values;

  private final SampleLaw law;
  private final int p;
  private final double variance;
  private final int stepBits;

  private final FrameKernels.Grid grid;

  private final int gridRows;

  /** The log-likelihood ratio in steps of min-sum, if that is a straight line. */
  final @Nullable Ramp ramp;

  private @Nullable PackedRows packed;
  private short[] logRatios = new short[0];
  private @Nullable LlrPass reader;

  GaussianTable(SampleLaw law, double variance) {
    this.law = law;
    this.variance = variance;
    p = law.p;
    boolean periodic = law.periodic;
    double spread = law.spread(variance);
    double sigma = Math.sqrt(spread);
    stepBits = Math.max(4, Math.getExponent(Math.min(MAX_STEPS - 1, 64 / sigma)) + 1);
    // For levels, the grid reaches this far below 0 and above p − 1.
    double margin = 1 + 10 * sigma;
    double span = p - 1 + 2 * margin;
    double steps = periodic ? 1 << stepBits : Math.min(1 << stepBits, MAX_LEVEL_ROWS / span);
    gridRows = (int) (periodic ? steps : span * steps);
    grid =
        new FrameKernels.Grid(
            periodic ? p : 0,
            law.origin,
            law.scale,
            margin,
            steps,
            periodic ? p * gridRows : gridRows - 1);
    // The slope is for the place, and a cell's centre is at (cell + 1/2)/steps − margin.
    double slope =
        (law.places[0] - law.places[1]) / spread * MinSumPass.STEPS_A_BIT / StrictMath.log(2);
    boolean straight =
        p == 2
            && !periodic
            && law.outliers == 0
            && spread > 1 / Ramp.SPREADS
            && spread < Ramp.SPREADS;
    ramp = straight ? new Ramp(grid, slope / steps, slope * (0.5 / steps - margin - 0.5)) : null;
    int width = periodic ? 2 * p : p;
    values = new float[(1 + gridRows) * width];
    Arrays.fill(values, 0, width, 1);
    double[] row = new double[p];
    for (int step = 0; step < gridRows; step++) {
      double centre = (step + 0.5) / steps;
      double nearest =
          periodic
              ? wrappedRow(centre, spread, row)
              : law.levelDensities(centre - margin, spread, row);
      double flat = law.outlierDensity(nearest, spread);
      double top = Arrays.stream(row).max().orElseThrow() + flat;
      for (int a = 0; a < width; a++) {
        values[(1 + step) * width + a] =
            (float) Math.max((row[a % p] + flat) / top, MessageKernel.FLOOR);
      }
    }
  }

  boolean isFor(SampleLaw otherLaw, double otherVariance) {
    return law == otherLaw && variance == otherVariance;
  }

  /** A periodic row is for a sample in [0, 1) and is doubled, so any other is an offset into it. */
  void findRows(double[] samples, int[] rows) {
    FrameKernels.best().cells(samples, grid, rows, 0);
    if (law.periodic) {
      for (int i = 0; i < rows.length; i++) {
        int cell = rows[i];
        rows[i] = ((1 + (cell & (gridRows - 1))) * 2 * p + p - (cell >> stepBits)) & ~(cell >> 31);
      }
    } else {
      for (int i = 0; i < rows.length; i++) {
        rows[i] = p + p * rows[i];
      }
    }
  }

  /** Does as {@link SampleLaw#levelDensities}, summed over each residue's integers. */
  private double wrappedRow(double y, double spread, double[] row) {
    boolean flat = law.isFlat(spread);
    Arrays.fill(row, flat ? 1 : 0);
    double nearest = Math.min(y, 1 - y);
    int reach = flat ? -1 : 2 + (int) (10 * Math.sqrt(spread));
    for (int x = -reach; x <= reach; x++) {
      row[Math.floorMod(x, p)] += SampleLaw.density(y - x, nearest, spread);
    }
    return nearest;
  }

  /** Returns {@link Priors#logRatios}, which are made on first use. */
  short[] logRatios(LlrPass pass) {
    if (pass != reader) {
      logRatios = pass.logRatios(this);
      reader = pass;
    }
    return logRatios;
  }

  /** Returns the rows for a packed kernel, which are made on first use. */
  PackedRows packed(PrimeField field) {
    if (packed == null) {
      packed = new PackedRows(values, field);
    }
    return packed;
  }
}
