package org.leechcodes.vector;

/** The service for {@link VectorFramePasses}, which as vector code cannot be public itself. */
public final class VectorFrameKernels extends VectorFramePasses {
  static {
    Operators.link();
  }
}
