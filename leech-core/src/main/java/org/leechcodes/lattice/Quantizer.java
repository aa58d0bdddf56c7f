package org.leechcodes.lattice;

/**
 * Finds nearest points of a lattice. It may own buffers, so it belongs to one thread. Among equally
 * near points it must always choose the same one.
 */
public interface Quantizer {
  /** The largest size of a target's coordinate. */
  double MAX_COORDINATE = 1e15;

  /** Returns the lattice's dimension. */
  int dimension();

  /** Writes a lattice point nearest to the target. */
  void nearest(double[] target, long[] point);

  /**
   * Subtracts from each block of {@link #dimension} coordinates a nearest point of the lattice
   * multiplied by {@code scale}. This is the encoder's call; override it to work in integers.
   */
  default void reduce(int[] blocks, int scale) {
    double[] target = new double[dimension()];
    long[] point = new long[dimension()];
    for (int start = 0; start < blocks.length; start += target.length) {
      for (int i = 0; i < target.length; i++) {
        target[i] = blocks[start + i] / (double) scale;
      }
      nearest(target, point);
      for (int i = 0; i < target.length; i++) {
        blocks[start + i] = Math.toIntExact(blocks[start + i] - scale * point[i]);
      }
    }
  }
}
