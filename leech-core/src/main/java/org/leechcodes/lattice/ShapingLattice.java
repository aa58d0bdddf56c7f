package org.leechcodes.lattice;

/**
 * A full-rank integer lattice Γ with a way to find nearest points.
 *
 * <p>Implement this to shape with a lattice of your own. An implementation must be immutable:
 * threads share it, and each makes its own quantizer.
 */
public interface ShapingLattice {
  /** Returns a short name for reports. */
  String name();

  /**
   * Returns a lower-triangular basis. It fixes the meaning of messages, so it must never change.
   */
  TriangularBasis basis();

  /** Returns a new quantizer, for use by one thread. */
  Quantizer newQuantizer();

  /** Returns the number of coordinates. */
  default int dimension() {
    return basis().dimension();
  }

  /**
   * Returns how many coordinates to quantize when a power is measured. A lattice with a slow
   * quantizer asks for fewer, and gets a less precise figure.
   */
  default int measuredCoordinates() {
    return 1 << 21;
  }

  /**
   * Turns a block of box coordinates of the lattice times α into the labels that messages hold. It
   * must be a bijection of the box. By default the labels are the coordinates themselves.
   */
  default void label(int[] box, int offset, int alpha) {}

  /** Undoes {@link #label}. */
  default void unlabel(int[] labelled, int offset, int alpha) {}
}
