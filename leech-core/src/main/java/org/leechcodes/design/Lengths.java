package org.leechcodes.design;

import java.math.BigInteger;
import java.util.Locale;
import org.leechcodes.BadInputException;
import org.leechcodes.code.CodeFamily;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.field.PrimeField;

/** The lengths that fit a family and a shaping, and the refusals of those that do not. */
final class Lengths {
  /** A refusal starts no construction once this long has passed, its own length's included. */
  private static final long PATIENCE_NANOS = 600_000_000;

  /** Under a second of construction, in neighbours of rows visited. */
  private static final double QUICK_WORK = 1e7;

  private final PrimeField field;
  private final Design.Drawn code;
  private final long step;
  private final long deadline = System.nanoTime() + PATIENCE_NANOS;

  /** Starts the search for the lengths that a refusal suggests. */
  Lengths(PrimeField field, Design.Drawn code, Shaping shaping) {
    this.field = field;
    this.code = code;
    step = step(code.family(), shaping);
  }

  /** Returns the number that every length is a multiple of. */
  static long step(CodeFamily family, Shaping shaping) {
    BigInteger code = BigInteger.valueOf(family.lengthStep());
    BigInteger block = BigInteger.valueOf(shaping.lengthStep());
    return code.multiply(block).divide(code.gcd(block)).longValueExact();
  }

  /** Returns the refusal of a length that is not a multiple of the step. */
  BadInputException misfit(int n) {
    long below = n / step * step;
    long above = below + step;
    String fault =
        String.format(
            Locale.ROOT,
            "n = %d does not fit this design, whose length is a multiple of %d",
            n,
            step);
    if (above > Design.MAX_LENGTH) {
      return new BadInputException("%s; the nearest is %d", fault, below);
    }
    return hasRoom(below) || (works(below) && works(above))
        ? new BadInputException("%s; the nearest are %d and %d", fault, below, above)
        : new BadInputException("%s; %s", fault, advice(above));
  }

  /** Returns the refusal of a length at which the family has no code. */
  BadInputException tooShort(int n) {
    return new BadInputException(
        "n = %d is too short for a code of these degrees with no 4-cycle; %s", n, advice(n + step));
  }

  /** Names only a length whose code has been drawn. The strides grow, so the search is short. */
  private String advice(long from) {
    long length = Math.max(from, (code.family().minimumLength() + step - 1) / step * step);
    for (int tries = 1; isQuick(length); length += (length * tries++ / 20 / step + 1) * step) {
      if (works(length)) {
        // Only the first try has skipped nothing.
        return (tries == 1 ? "the nearest is " : "the nearest length found is ") + length;
      }
    }
    return "use lower degrees, or a far longer code";
  }

  private boolean works(long length) {
    return length >= code.family().minimumLength()
        && isQuick(length)
        && code.family().code(field, (int) length, code.seed()).isPresent();
  }

  private boolean isQuick(long length) {
    return System.nanoTime() < deadline && length < 1 << 16 && length * reach() < QUICK_WORK;
  }

  /** With far more rows than one column's neighbours, 4-cycles are easy to avoid. */
  private boolean hasRoom(long length) {
    return length >= code.family().minimumLength()
        && length * (1 - code.family().rate()) > 30 * reach();
  }

  /** Returns about how many rows share a column with one of a column's rows. */
  private double reach() {
    CodeFamily family = code.family();
    return Math.pow(family.meanColumnDegree(), 3) / (1 - family.rate());
  }
}
