package org.leechcodes.vector;

import org.leechcodes.Kernel;
import org.leechcodes.decode.kernel.BinaryPass;
import org.leechcodes.decode.kernel.DecoderKernels;
import org.leechcodes.decode.kernel.MessageKernel;
import org.leechcodes.decode.kernel.MinSumPass;
import org.leechcodes.decode.plan.Layout;
import org.leechcodes.field.PrimeField;

/** The decoder's kernels in the Vector API. */
public final class VectorDecoderKernels extends DecoderKernels {
  static {
    Operators.link();
  }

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
  public MinSumPass minSumPass(Layout layout, int lanes) {
    Kernel.warmUp();
    return new VectorMinSumPass(layout, lanes);
  }
}
