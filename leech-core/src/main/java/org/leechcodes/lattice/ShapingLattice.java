package org.leechcodes.lattice;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.leechcodes.BadInputException;
import org.leechcodes.Parameters;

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

  /**
   * Returns the values that make this lattice again. By default that is "basis", its rows as text,
   * and the lattice comes back with the general quantizer. One that is registered in {@link
   * ShapingLattices} gives its own.
   *
   * @since 0.2
   */
  default Parameters parameters() {
    return IntegerLattice.describe(
        IntStream.range(0, dimension()).mapToObj(i -> Arrays.stream(basis().row(i)).boxed()));
  }

  /**
   * Returns the number that a frame's length must be a multiple of: the dimension, unless the
   * lattice is made to measure.
   *
   * @since 0.2
   */
  default int lengthStep() {
    return dimension();
  }

  /**
   * Returns this kind of lattice for frames of another length: itself, unless it is made to
   * measure.
   *
   * @throws BadInputException if there is none for that length
   * @since 0.2
   */
  default ShapingLattice forLength(int n) {
    return this;
  }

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
