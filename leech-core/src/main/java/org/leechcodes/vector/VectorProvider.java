package org.leechcodes.vector;

import org.leechcodes.decode.kernel.BinaryPass;
import org.leechcodes.decode.kernel.FrameLanes;
import org.leechcodes.decode.kernel.MessageKernel;
import org.leechcodes.decode.plan.Layout;
import org.leechcodes.field.PrimeField;
import org.leechcodes.lattice.leech.LeechSearch;
import org.leechcodes.lattice.trellis.ConvolutionalCode;
import org.leechcodes.lattice.trellis.PathMetrics;
import org.leechcodes.vector.jit.WarmUp;
import org.leechcodes.vector.jit.Width;

/**
 * The kernels of the Vector API. Where their narrow lanes would overflow, the scalar ones serve.
 */
final class VectorProvider extends ScalarProvider {
  static KernelProvider create() {
    return new VectorProvider();
  }

  @Override
  public MessageKernel messageKernel(PrimeField field, boolean packed) {
    WarmUp.run();
    return UnrolledKernels.create(field, packed);
  }

  @Override
  public BinaryPass binaryPass(Layout layout) {
    WarmUp.run();
    return new VectorBinaryPass(layout);
  }

  @Override
  public FrameLanes frameLanes(Layout layout, MessageKernel kernel) {
    return kernel.p == 2 && kernel.lanes > 1 && !layout.serial
        ? new BinaryFloodingLanes(layout, kernel)
        : super.frameLanes(layout, kernel);
  }

  @Override
  public LeechSearch leechSearch(long scale) {
    WarmUp.run();
    if (scale <= VectorLeechSearch.MAX_SCALE) {
      return new VectorLeechSearch();
    }
    return Width.lanes() >= 8 ? new WideLeechSearch() : super.leechSearch(scale);
  }

  @Override
  public PathMetrics pathMetrics(ConvolutionalCode code, long scale) {
    return VectorPathMetrics.fits(code, scale)
        ? new VectorPathMetrics(code, (int) scale)
        : super.pathMetrics(code, scale);
  }
}
