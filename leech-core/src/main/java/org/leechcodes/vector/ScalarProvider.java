package org.leechcodes.vector;

import org.leechcodes.decode.kernel.BinaryPass;
import org.leechcodes.decode.kernel.FrameLanes;
import org.leechcodes.decode.kernel.MessageKernel;
import org.leechcodes.decode.kernel.ScalarMessageKernel;
import org.leechcodes.decode.plan.Layout;
import org.leechcodes.field.PrimeField;
import org.leechcodes.lattice.leech.LeechSearch;
import org.leechcodes.lattice.leech.ScalarLeechSearch;
import org.leechcodes.lattice.trellis.ConvolutionalCode;
import org.leechcodes.lattice.trellis.PathMetrics;
import org.leechcodes.lattice.trellis.ScalarPathMetrics;

/** The kernels in plain Java. */
class ScalarProvider implements KernelProvider {
  @Override
  public MessageKernel messageKernel(PrimeField field, boolean packed) {
    return new ScalarMessageKernel(field, packed);
  }

  @Override
  public BinaryPass binaryPass(Layout layout) {
    return new BinaryPass(layout, 1);
  }

  @Override
  public FrameLanes frameLanes(Layout layout, MessageKernel kernel) {
    return new FrameLanes(layout, kernel);
  }

  @Override
  public LeechSearch leechSearch(long scale) {
    return new ScalarLeechSearch();
  }

  @Override
  public PathMetrics pathMetrics(ConvolutionalCode code, long scale) {
    return new ScalarPathMetrics(code, scale);
  }
}
