package org.leechcodes.lattice;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A Monte Carlo estimate of a lattice's normalised second moment G: the mean squared quantization
 * error in each dimension, at unit volume.
 *
 * @param value G
 * @param standardError the estimate's standard error
 */
public record SecondMoment(double value, double standardError) {
  private static final int BATCHES = 64;

  /** Targets lie on this grid. Its own bias in the gain is below 0.0005 dB. */
  private static final int GRID = 101;

  /** Measures G on at least this many coordinates of uniformly random targets. */
  public static SecondMoment measure(
      ShapingLattice lattice, long coordinates, UniformRandomProvider random) {
    int blocks = Math.toIntExact(coordinates / BATCHES / lattice.dimension() + 1);
    DoubleSupplier batch;
    if (lattice instanceof IntegerLattice general) {
      DoubleSupplier errors = general.errors(random);
      batch = () -> DoubleStream.generate(errors).limit(blocks).sum() / blocks;
    } else {
      batch = onGrid(lattice, blocks, random);
    }
    double[] means = DoubleStream.generate(batch).limit(BATCHES).toArray();
    double mean = Arrays.stream(means).sum() / BATCHES;
    double spread = Arrays.stream(means).map(x -> (x - mean) * (x - mean)).sum();
    return new SecondMoment(mean, Math.sqrt(spread / (BATCHES - 1) / BATCHES));
  }

  /** Uses the encoder's own fast call, on points of the basis's box. */
  private static DoubleSupplier onGrid(
      ShapingLattice lattice, int count, UniformRandomProvider random) {
    TriangularBasis box = lattice.basis().times(GRID);
    int n = box.dimension();
    Quantizer quantizer = lattice.newQuantizer();
    int[] blocks = new int[Math.multiplyExact(count, n)];
    double unit = blocks.length * Math.pow(2, 2 * box.log2Volume() / n);
    return () -> {
      Arrays.setAll(blocks, i -> random.nextInt(box.diagonal(i % n)));
      quantizer.reduce(blocks, GRID);
      return Arrays.stream(blocks).mapToDouble(x -> (double) x * x).sum() / unit;
    };
  }

  /** Returns the shaping gain over a cube, 10·log₁₀(1/(12G)): the paper's equation 5. */
  public double gainDb() {
    return -10 * Math.log10(12 * value);
  }

  /** Returns the standard error of the gain. */
  public double gainStandardErrorDb() {
    return 10 / Math.log(10) * standardError / value;
  }
}
