package org.leechcodes.lattice;

import java.util.Optional;
import java.util.stream.Stream;

/** The built-in shaping lattices. Each has a fast, exact quantizer. */
public final class ShapingLattices {
  private static final ShapingLattice CUBE = new CosetLattice("cube", 1, false, 1);
  private static final ShapingLattice D4 = new CosetLattice("d4", 4, false, 0x3, 0x5, 0x9);
  private static final ShapingLattice E8 = new CosetLattice("e8", 8, false, 0x0f, 0x33, 0x55, 0x99);
  private static final ShapingLattice BW16 =
      new CosetLattice("bw16", 16, true, 0x00ff, 0x0f0f, 0x3333, 0x5555, 0x9999);

  private ShapingLattices() {}

  /** Returns Z, whose copies shape to a cube, with no gain. */
  public static ShapingLattice cube() {
    return CUBE;
  }

  /** Returns D4, the integer vectors of even sum: volume 2, gain 0.37 dB. */
  public static ShapingLattice d4() {
    return D4;
  }

  /** Returns E8 as the extended Hamming code plus 2Z⁸: volume 16, gain 0.65 dB. */
  public static ShapingLattice e8() {
    return E8;
  }

  /** Returns the Barnes-Wall lattice as Construction B of RM(1,4): volume 2^12, gain 0.86 dB. */
  public static ShapingLattice bw16() {
    return BW16;
  }

  /**
   * Returns the Leech lattice Λ24 times √8, in the coordinates of Conway and Sloane: volume 2^36,
   * minimum squared norm 32, gain 1.03 dB.
   */
  public static ShapingLattice leech() {
    return LeechLattice.INSTANCE;
  }

  /** Returns the lattice above of this name, if there is one. */
  public static Optional<ShapingLattice> named(String name) {
    return Stream.of(CUBE, D4, E8, BW16, leech())
        .filter(lattice -> lattice.name().equals(name))
        .findFirst();
  }
}
