package org.leechcodes.lattice;

import org.jspecify.annotations.Nullable;
import org.leechcodes.Kernel;
import org.leechcodes.lattice.kernel.QuantizerKernels;
import org.leechcodes.lattice.leech.LeechSearch;

/**
 * The exact Leech quantizer, for step 4 of the paper's encoding (section III-A). It hands blocks to
 * the widest search that can hold them, where the paper uses a sphere decoder.
 */
final class LeechQuantizer extends GridQuantizer {
  private final QuantizerKernels kernels;
  private @Nullable LeechSearch search;
  private long searchScale;

  LeechQuantizer(QuantizerKernels kernels) {
    super(LeechLattice.DIMENSION, Kernel.lanes());
    this.kernels = kernels;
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
    if (search == null || scale != searchScale) {
      search = kernels.leechSearch(scale);
      searchScale = scale;
    }
    return search;
  }
}
