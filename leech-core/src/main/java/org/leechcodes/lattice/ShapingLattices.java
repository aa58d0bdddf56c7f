package org.leechcodes.lattice;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.leechcodes.BadInputException;
import org.leechcodes.Parameters;

/**
 * The built-in shaping lattices, each with a fast, exact quantizer. A new one is a class and a line
 * here: files, the command line and Spark take its name and parameters from this list.
 */
public final class ShapingLattices {
  private static final ShapingLattice CUBE = new CosetLattice("cube", 1, false, 1);
  private static final ShapingLattice D4 = new CosetLattice("d4", 4, false, 0x3, 0x5, 0x9);
  private static final ShapingLattice E8 = new CosetLattice("e8", 8, false, 0x0f, 0x33, 0x55, 0x99);
  private static final ShapingLattice BW16 =
      new CosetLattice("bw16", 16, true, 0x00ff, 0x0f0f, 0x3333, 0x5555, 0x9999);

  private static final List<ShapingLattice> FIXED = List.of(leech(), BW16, E8, D4, CUBE);

  /** The lattices that take parameters, and the frame's length. */
  private static final Map<String, BiFunction<Parameters, Integer, ShapingLattice>>
      MADE_TO_MEASURE = Map.of("trellis", TrellisLattice::of);

  private ShapingLattices() {}

  /**
   * Returns the names of the built-in lattices.
   *
   * @since 0.2
   */
  public static List<String> names() {
    return Stream.concat(
            FIXED.stream().map(ShapingLattice::name), MADE_TO_MEASURE.keySet().stream().sorted())
        .toList();
  }

  /**
   * Returns a lattice for frames of length n, from what its {@link ShapingLattice#name} and {@link
   * ShapingLattice#parameters} gave.
   *
   * @throws BadInputException if there is no such lattice, or none with these parameters
   * @since 0.2
   */
  public static ShapingLattice of(String name, Parameters parameters, int n) {
    if (parameters.has(IntegerLattice.BASIS)) {
      return IntegerLattice.of(parameters);
    }
    return Optional.ofNullable(MADE_TO_MEASURE.get(name))
        .map(factory -> factory.apply(parameters, n))
        .or(() -> named(name))
        .orElseThrow(
            () -> new BadInputException("'%s' is not a shaping that this release knows", name));
  }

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
    return FIXED.stream().filter(lattice -> lattice.name().equals(name)).findFirst();
  }
}
