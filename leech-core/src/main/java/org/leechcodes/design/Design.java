package org.leechcodes.design;

import java.util.Locale;
import java.util.Optional;
import org.leechcodes.BadInputException;
import org.leechcodes.Memory;
import org.leechcodes.code.CodeFamily;
import org.leechcodes.code.LinearCode;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.FramesInFlight;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.field.PrimeField;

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
   * Returns the family that the code is drawn from, unless it is given.
   *
   * @since 0.2
   */
  public Optional<CodeFamily> family() {
    return source instanceof Drawn drawn ? Optional.of(drawn.family) : Optional.empty();
  }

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

  /**
   * Returns this design with another code from the same family.
   *
   * @throws BadInputException if the code is a given one
   */
  public Design withCodeSeed(long seed) {
    if (!(source instanceof Drawn drawn)) {
      throw new BadInputException("a given code has no seed");
    }
    return new Design(name, n, field, new Drawn(drawn.family, seed), shaping);
  }

  /**
   * Builds the constellation.
   *
   * @throws BadInputException if the length does not fit, with the nearest that do, or if the
   *     design is too large for the heap, before anything is allocated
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
    Lengths lengths = new Lengths(field, drawn, shaping);
    if (n % Lengths.step(family, shaping) != 0) {
      throw lengths.misfit(n);
    }
    double entries = family.meanColumnDegree() * n;
    // Each row has a parity symbol with two entries. About 19 in 20 of those lie inside a segment
    // of the decoding plan, and need no message on either entry.
    requireMemory(entries, entries - 1.9 * n * (1 - family.rate()));
    return family.code(field, n, drawn.seed).orElseThrow(() -> lengths.tooShort(n));
  }

  /** Returns the first length from n up that fits a family and a shaping. */
  public static int nearestLength(int n, CodeFamily family, Shaping shaping) {
    long step = Lengths.step(family, shaping);
    return Math.toIntExact((Math.max(n, family.minimumLength()) + step - 1) / step * step);
  }

  /**
   * The decoder holds a message for each symbol, and one for each edge that is not on a chain.
   * Samples, points and a quantizer as long as the frame take up to 120 bytes a symbol.
   */
  private void requireMemory(double entries, double edges) {
    double messages = (n + edges) * field.order() * Float.BYTES;

    String what = String.format(Locale.ROOT, "n = %d with p = %d", n, field.order());
    Memory.require(
        FramesInFlight.sharedBytes(n, (long) entries) + (long) messages + 120L * n, what);
  }
}
