package org.leechcodes.decode.kernel;

import org.leechcodes.arithmetic.Providers;
import org.leechcodes.decode.plan.Layout;
import org.leechcodes.field.PrimeField;

/**
 * Makes the decoder's arithmetic. This class makes it in plain Java, which is the fallback and the
 * definition that the vector kernels must match.
 */
public class DecoderKernels {
  public static final DecoderKernels SCALAR = new DecoderKernels();

  /** The fastest kernels that this JVM runs. */
  public static DecoderKernels best() {
    return Best.KERNELS;
  }

  private static final class Best {
    static final DecoderKernels KERNELS = Providers.best(DecoderKernels.class, SCALAR);
  }

  /**
   * Returns the arithmetic on sum-product messages. Only a field of 3 to 13 elements can be packed.
   */
  public MessageKernel messageKernel(PrimeField field, boolean packed) {
    return new ScalarMessageKernel(field, packed);
  }

  /** Returns the serial pass for a binary code, with a frame in every lane that there is. */
  public BinaryPass binaryPass(Layout layout) {
    return new BinaryPass(layout, 1);
  }

  /** Returns the min-sum pass, with up to twice as many lanes as a message kernel. */
  public MinSumPass minSumPass(Layout layout, int lanes) {
    return new MinSumPass(layout, 1, 1);
  }
}
