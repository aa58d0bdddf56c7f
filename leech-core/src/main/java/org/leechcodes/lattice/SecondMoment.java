package org.leechcodes.lattice;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.leechcodes.BadInputException;

/**
 * A Monte Carlo estimate of a lattice's normalised second moment G: the mean squared quantization
 * error in each dimension, at unit volume.
 *
 * @param value G
 * @param standardError the estimate's standard error
 */
public record SecondMoment(double value, double standardError) {
  private static final int BATCHES = 64;

  /** Targets lie on this grid, whose own bias in G is below 10^−6. */
  private static final int GRID = 625;

  /** Measures G on at least this many coordinates, drawn uniformly from the basis's box. */
  public static SecondMoment measure(
      ShapingLattice lattice, long coordinates, UniformRandomProvider random) {
    TriangularBasis basis = lattice.basis();
    int n = basis.dimension();
    if ((long) basis.period() * GRID > TriangularBasis.MAX_PERIOD) {
      throw new BadInputException("%s is too coarse to measure on an integer grid", lattice.name());
    }
    Quantizer quantizer = lattice.newQuantizer();
    int[] blocks = new int[Math.toIntExact((coordinates / BATCHES / n + 1) * n)];
    double unit = (double) GRID * GRID * Math.pow(2, 2 * basis.log2Volume() / n);
    double[] means = new double[BATCHES];
    for (int batch = 0; batch < BATCHES; batch++) {
      Arrays.setAll(blocks, i -> random.nextInt(GRID * basis.diagonal(i % n)));
      quantizer.reduce(blocks, GRID);
      means[batch] =
          Arrays.stream(blocks).mapToDouble(x -> (double) x * x).sum() / blocks.length / unit;
    }
    return ofBatches(means);
  }

  static SecondMoment ofBatches(double[] means) {
    double mean = Arrays.stream(means).sum() / means.length;
    double spread = Arrays.stream(means).map(x -> (x - mean) * (x - mean)).sum();
    return new SecondMoment(mean, Math.sqrt(spread / (means.length - 1) / means.length));
  }

  /** Returns the shaping gain over a cube, 10·log₁₀(1/(12G)). */
  public double gainDb() {
    return -10 * Math.log10(12 * value);
  }

  /** Returns the standard error of the gain. */
  public double gainStandardErrorDb() {
    return 10 / Math.log(10) * standardError / value;
  }
}
