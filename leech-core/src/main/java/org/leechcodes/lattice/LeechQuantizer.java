package org.leechcodes.lattice;

import org.leechcodes.Kernel;

/**
 * The exact Leech quantizer: it hands blocks to the widest {@link LeechSearch} that can hold them.
 */
final class LeechQuantizer extends GridQuantizer {
  private final LeechSearch scalar = new ScalarLeechSearch();
  private final LeechSearch widest;

  LeechQuantizer(boolean vector) {
    super(LeechLattice.DIMENSION, Kernel.lanes());
    widest = vector ? Vectors.search() : scalar;
  }

  @Override
  int lanes(long scale) {
    return searchFor(scale).lanes();
  }

  @Override
  void search(int[] floors, long[] remainders, long scale, int[] steps) {
    searchFor(scale).search(floors, remainders, scale, steps);
  }

  private LeechSearch searchFor(long scale) {
    return scale <= VectorLeechSearch.MAX_SCALE ? widest : scalar;
  }

  /** A class of its own, so that vector code links only when it is used. */
  private static final class Vectors {
    static LeechSearch search() {
      Kernel.warmUp();
      return new VectorLeechSearch();
    }
  }
}
