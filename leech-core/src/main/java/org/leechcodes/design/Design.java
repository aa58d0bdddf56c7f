package org.leechcodes.design;

import java.math.BigInteger;
import java.util.Locale;
import org.leechcodes.BadInputException;
import org.leechcodes.Memory;
import org.leechcodes.code.CodeFamily;
import org.leechcodes.code.LinearCode;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.FramesInFlight;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.field.PrimeField;
import org.leechcodes.lattice.TrellisLattice;

/**
 * The parameters of a constellation. Equal parameters build the same constellation on every machine
 * and in every release.
 *
 * <pre>{@code
 * Constellation constellation = Presets.paper(999).withShaping(Shaping.NONE).build();
 * }</pre>
 */
public final class Design {
  /** The largest n. */
  public static final int MAX_LENGTH = ParityCheckMatrix.MAX_LENGTH;

  /** The name of a design that is no preset. */
  public static final String CUSTOM = "custom";

  private final String name;
  private final int n;
  private final PrimeField field;
  private final Source source;
  private final Shaping shaping;

  /** Where a design's code comes from. */
  public sealed interface Source {}

  /**
   * A code drawn from a family.
   *
   * @param family the family
   * @param seed selects the code
   */
  public record Drawn(CodeFamily family, long seed) implements Source {}

  /**
   * A code of the user's.
   *
   * @param code the code
   */
  public record Given(LinearCode code) implements Source {}

  private Design(String name, int n, PrimeField field, Source source, Shaping shaping) {
    if (n < 1 || n > MAX_LENGTH) {
      throw new BadInputException("n must be from 1 to %d, not %d", MAX_LENGTH, n);
    }
    this.name = name;
    this.n = n;
    this.field = field;
    this.source = source;
    this.shaping = shaping;
  }

  /** Returns the design of a family's code with seed 1. */
  public static Design of(int n, PrimeField field, CodeFamily family, Shaping shaping) {
    return new Design(CUSTOM, n, field, new Drawn(family, 1), shaping);
  }

  /** Returns the design of a given code. */
  public static Design of(LinearCode code, Shaping shaping) {
    ParityCheckMatrix matrix = code.parityChecks();
    return new Design(CUSTOM, matrix.columns(), matrix.field(), new Given(code), shaping);
  }

  /** Returns the preset's name, or {@value #CUSTOM}. It is only a label. */
  public String name() {
    return name;
  }

  /** Returns n. */
  public int length() {
    return n;
  }

  /** Returns F_p. */
  public PrimeField field() {
    return field;
  }

  /** Returns where the code comes from. */
  public Source source() {
    return source;
  }

  /** Returns the shaping. */
  public Shaping shaping() {
    return shaping;
  }

  /** Returns this design under another name. */
  public Design withName(String other) {
    return new Design(other, n, field, source, shaping);
  }

  /** Returns this design with another shaping. */
  public Design withShaping(Shaping other) {
    return new Design(name, n, field, source, other);
  }

  /** Returns this design with another code from the same family. */
  public Design withCodeSeed(long seed) {
    if (!(source instanceof Drawn drawn)) {
      throw new BadInputException("a given code has no seed");
    }
    return new Design(name, n, field, new Drawn(drawn.family, seed), shaping);
  }

  /**
   * Builds the constellation. A length that does not fit is refused with the nearest that do, and a
   * design too large for the heap is refused before anything is allocated.
   */
  public Constellation build() {
    if (source instanceof Drawn drawn) {
      return Constellation.of(draw(drawn), shaping);
    }
    LinearCode code = ((Given) source).code;
    requireMemory(code.parityChecks().entries(), code.parityChecks().entries());
    return Constellation.of(code, shaping);
  }

  private LinearCode draw(Drawn drawn) {
    CodeFamily family = drawn.family;
    long step = lengthStep(family, shaping);
    long shortest = nearestLength(1, family, shaping);
    if (n % step != 0) {
      long below = n / step * step;
      long above = Math.max(shortest, below + step);
      throw new BadInputException(
          "n = %d does not fit this design, whose length is a multiple of %d; the nearest %s",
          n,
          step,
          below < shortest
              ? "is " + above
              : above > MAX_LENGTH ? "is " + below : "are " + below + " and " + above);
    }
    double entries = family.meanColumnDegree() * n;
    requireMemory(entries, entries - 1.9 * n * (1 - family.rate()));
    return family.draw(field, n, drawn.seed).orElseThrow(() -> tooShort(drawn, step, shortest));
  }

  /** Returns the first length from n up that fits a family and a shaping. */
  public static int nearestLength(int n, CodeFamily family, Shaping shaping) {
    long step = lengthStep(family, shaping);
    return Math.toIntExact((Math.max(n, family.minimumLength()) + step - 1) / step * step);
  }

  private static long lengthStep(CodeFamily family, Shaping shaping) {
    BigInteger code = BigInteger.valueOf(family.lengthStep());
    // A trellis is made to measure, for any even length.
    BigInteger block =
        BigInteger.valueOf(
            shaping instanceof Shaping.Voronoi voronoi
                ? voronoi.lattice() instanceof TrellisLattice ? 2 : voronoi.lattice().dimension()
                : 1);
    return code.multiply(block).divide(code.gcd(block)).longValueExact();
  }

  /** The search takes strides of a twentieth, so that dense families are refused quickly too. */
  private BadInputException tooShort(Drawn drawn, long step, long shortest) {
    long length = Math.max(shortest, n + step);
    while (length < 1 << 16 && drawn.family.draw(field, (int) length, drawn.seed).isEmpty()) {
      length += (length / 20 / step + 1) * step;
    }
    return new BadInputException(
        "n = %d is too short for a code of these degrees with no 4-cycle; %s",
        n,
        length < 1 << 16 ? "the nearest length found is " + length : "try " + length + " or more");
  }

  /** The decoder holds a message for each symbol, and one for each edge that is not on a chain. */
  private void requireMemory(double entries, double edges) {
    double messages = (n + edges) * field.order() * Float.BYTES;
    messages +=
        shaping instanceof Shaping.Voronoi voronoi ? 70.0 * voronoi.lattice().dimension() : 0;
    String what = String.format(Locale.ROOT, "n = %d with p = %d", n, field.order());
    Memory.require(FramesInFlight.sharedBytes(n, (long) entries) + (long) messages + 50L * n, what);
  }
}
