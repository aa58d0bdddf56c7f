package org.leechcodes.lattice;

import java.util.Optional;
import java.util.stream.Stream;

/** The built-in shaping lattices. */
public final class ShapingLattices {
  private ShapingLattices() {}

  /**
   * Returns the Leech lattice Λ24 times √8, in the coordinates of Conway and Sloane: volume 2^36,
   * minimum squared norm 32 and a shaping gain of 1.03 dB.
   */
  public static ShapingLattice leech() {
    return LeechLattice.INSTANCE;
  }

  /** Returns the built-in lattice of this name, if there is one. */
  public static Optional<ShapingLattice> named(String name) {
    return Stream.of(leech()).filter(lattice -> lattice.name().equals(name)).findFirst();
  }
}
