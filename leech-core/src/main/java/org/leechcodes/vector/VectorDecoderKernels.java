package org.leechcodes.vector;

import org.leechcodes.Kernel;
import org.leechcodes.decode.kernel.BinaryPass;
import org.leechcodes.decode.kernel.DecoderKernels;
import org.leechcodes.decode.kernel.FrameLanes;
import org.leechcodes.decode.kernel.MessageKernel;
import org.leechcodes.decode.plan.Layout;
import org.leechcodes.field.PrimeField;

/** The decoder's kernels in the Vector API. */
public final class VectorDecoderKernels extends DecoderKernels {
  @Override
  public MessageKernel messageKernel(PrimeField field, boolean packed) {
    Kernel.warmUp();
    return UnrolledKernels.create(field, packed);
  }

  @Override
  public BinaryPass binaryPass(Layout layout) {
    Kernel.warmUp();
    return new VectorBinaryPass(layout);
  }

  @Override
  public FrameLanes frameLanes(Layout layout, MessageKernel kernel) {
    return kernel.p == 2 && kernel.lanes > 1 && !layout.serial
        ? new BinaryFloodingLanes(layout, kernel)
        : super.frameLanes(layout, kernel);
  }
}
