package org.leechcodes.cli.embed;

import org.leechcodes.BadInputException;
import org.leechcodes.cli.options.LatticeOptions;
import org.leechcodes.lattice.Quantizer;
import org.leechcodes.lattice.ShapingLattice;
import org.leechcodes.lattice.ShapingLattices;

/** Nearest points of the built-in lattices, for a batch of targets. */
public final class Lattices {
  private Lattices() {}

  /**
   * Returns the points, row after row.
   *
   * @param n the length of a target
   * @param options those that complete a lattice's name
   */
  public static long[] nearest(String name, String[] options, double[] targets, int n) {
    ShapingLattice lattice =
        Arguments.parse(new LatticeOptions(), options)
            .builtIn(name, n)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "'%s' is neither a file nor one of %s",
                        name, String.join(", ", ShapingLattices.names())));
    if (lattice.dimension() != n) {
      throw new BadInputException(
          "a target has %d coordinates, but %s has %d dimensions", n, name, lattice.dimension());
    }
    long[] points = new long[targets.length];
    int count = targets.length / n;
    // Threads take about this many coordinates at a time.
    int stride = 1 + 4096 / n;
    Rows rows = new Rows((count + stride - 1) / stride);
    rows.run(
        Arguments.threads(),
        thread -> {
          Quantizer quantizer = lattice.newQuantizer();
          double[] target = new double[n];
          long[] point = new long[n];
          for (int part = rows.take(); part >= 0; part = rows.take()) {
            for (int row = part * stride; row < Math.min(count, (part + 1) * stride); row++) {
              System.arraycopy(targets, row * n, target, 0, n);
              quantizer.nearest(target, point);
              System.arraycopy(point, 0, points, row * n, n);
            }
          }
        });
    return points;
  }
}
