package org.leechcodes.vector;

import org.leechcodes.Kernel;
import org.leechcodes.lattice.kernel.QuantizerKernels;
import org.leechcodes.lattice.leech.LeechSearch;
import org.leechcodes.lattice.trellis.ConvolutionalCode;
import org.leechcodes.lattice.trellis.PathMetrics;

/**
 * The quantizers' searches in the Vector API. Where their narrow lanes would overflow, the scalar
 * ones serve.
 */
public final class VectorQuantizerKernels extends QuantizerKernels {
  static {
    Operators.link();
  }

  @Override
  public LeechSearch leechSearch(long scale) {
    Kernel.warmUp();
    if (scale <= VectorLeechSearch.MAX_SCALE) {
      return new VectorLeechSearch();
    }
    return Kernel.lanes() >= 8 ? new WideLeechSearch() : super.leechSearch(scale);
  }

  @Override
  public PathMetrics pathMetrics(ConvolutionalCode code, long scale) {
    return VectorPathMetrics.fits(code, scale)
        ? new VectorPathMetrics(code, (int) scale)
        : super.pathMetrics(code, scale);
  }
}
