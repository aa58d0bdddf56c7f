package org.leechcodes.lattice;

import org.leechcodes.BadInputException;

/** What the quantizers ask of their arguments. */
final class Targets {
  private Targets() {}

  static void check(double[] target, int dimension) {
    if (target.length != dimension) {
      throw new BadInputException("a target has %d coordinates, not %d", dimension, target.length);
    }
    for (int i = 0; i < dimension; i++) {
      if (!(Math.abs(target[i]) <= Quantizer.MAX_COORDINATE)) {
        throw new BadInputException("coordinate %d is %s, outside -1e15 to 1e15", i + 1, target[i]);
      }
    }
  }

  static void check(int[] blocks, int scale, int dimension) {
    if (blocks.length % dimension != 0 || scale < 1) {
      throw new BadInputException(
          "expected whole blocks of %d and a positive scale, got %d coordinates and the scale %d",
          dimension, blocks.length, scale);
    }
  }
}
