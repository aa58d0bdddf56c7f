package org.leechcodes;

import org.leechcodes.vector.jit.WarmUp;
import org.leechcodes.vector.jit.Width;

/**
 * Which arithmetic kernel this JVM runs: the Vector API at the processor's width, or scalar code.
 *
 * <p>The vector kernel needs {@code --add-modules jdk.incubator.vector}, the C2 compiler and fused
 * multiply-add in hardware. Without them the scalar kernel runs, and one warning that says why goes
 * to the {@code org.leechcodes} system logger. The system property {@code leech.kernel} forces a
 * choice: {@code scalar}, {@code 128}, {@code 256} or {@code 512}. A width that the processor lacks
 * is emulated, slowly.
 *
 * <p>All kernels give the same results bit for bit, except the scalar one on a processor without
 * fused multiply-add, which rounds differently.
 */
public final class Kernel {
  private Kernel() {}

  /** Returns "scalar", "scalar-nofma", or "vector-" and the width in bits. */
  public static String name() {
    if (isVector()) {
      return "vector-" + lanes() * Float.SIZE;
    }
    return hasFusedMultiplyAdd() ? "scalar" : "scalar-nofma";
  }

  /** Returns whether the Vector API is in use. */
  public static boolean isVector() {
    return Width.isVector();
  }

  /** Returns the number of 32-bit lanes in a vector: 1 for the scalar kernel. */
  public static int lanes() {
    return Width.lanes();
  }

  /** Returns whether the processor has fused multiply-add. */
  public static boolean hasFusedMultiplyAdd() {
    return Width.hasFusedMultiplyAdd();
  }

  /**
   * Readies the JIT for vector code, which takes a fraction of a second once. Decoders and
   * quantizers call this themselves; call it early to keep that time out of the first frame.
   */
  public static void warmUp() {
    WarmUp.run();
  }
}
