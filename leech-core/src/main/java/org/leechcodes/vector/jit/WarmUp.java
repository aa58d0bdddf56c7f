package org.leechcodes.vector.jit;

/** Readies the JIT for vector code, once. */
public final class WarmUp {
  private WarmUp() {}

  /** Returns when the Vector API's methods have been profiled, or at once for the scalar kernel. */
  public static void run() {
    if (Width.isVector()) {
      VectorProfile.fill();
    }
  }
}
