package org.leechcodes.vector;

import org.leechcodes.decode.kernel.BinaryPass;
import org.leechcodes.decode.kernel.FrameLanes;
import org.leechcodes.decode.kernel.MessageKernel;
import org.leechcodes.decode.plan.Layout;
import org.leechcodes.field.PrimeField;
import org.leechcodes.lattice.leech.LeechSearch;
import org.leechcodes.lattice.trellis.ConvolutionalCode;
import org.leechcodes.lattice.trellis.PathMetrics;
import org.leechcodes.vector.jit.Width;

/** The one door to the arithmetic kernels. No other package names a vector class. */
public interface KernelProvider {
  /** Returns the vector kernels if this JVM runs them, and otherwise the scalar ones. */
  static KernelProvider best() {
    // Through a static method, so that vector code links only when it is used.
    return Width.isVector() ? VectorProvider.create() : scalar();
  }

  /** Returns the scalar kernels: the fallback, and the definition that the others must match. */
  static KernelProvider scalar() {
    return new ScalarProvider();
  }

  /**
   * Returns the arithmetic on sum-product messages. Only a field of 3 to 13 elements can be packed.
   */
  MessageKernel messageKernel(PrimeField field, boolean packed);

  /** Returns the serial pass for a binary code, with a frame in every lane that there is. */
  BinaryPass binaryPass(Layout layout);

  /** Returns the fastest pass that has a frame in each of a kernel's lanes. */
  FrameLanes frameLanes(Layout layout, MessageKernel kernel);

  /** Returns the fastest Leech search that is exact at a scale. */
  LeechSearch leechSearch(long scale);

  /** Returns Viterbi metrics that are exact at a scale. */
  PathMetrics pathMetrics(ConvolutionalCode code, long scale);
}
