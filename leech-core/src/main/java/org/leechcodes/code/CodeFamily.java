package org.leechcodes.code;

import java.util.Optional;
import org.leechcodes.BadInputException;
import org.leechcodes.Parameters;
import org.leechcodes.field.PrimeField;

/**
 * A recipe for random codes. The same length and seed give the same code on every machine and in
 * every release.
 *
 * <p>A family is one class, with one line in {@link CodeFamilies}. Files, the command line and
 * Spark take its name and parameters from there.
 */
public interface CodeFamily {
  /**
   * Returns the name under which the family is registered.
   *
   * @since 0.2
   */
  default String name() {
    return getClass().getName();
  }

  /**
   * Returns the version of the construction. A better one is a new version.
   *
   * @since 0.2
   */
  default int version() {
    return 1;
  }

  /**
   * Returns the values that make this family again.
   *
   * @since 0.2
   */
  default Parameters parameters() {
    return Parameters.NONE;
  }

  /** Returns the number that every length of the family is a multiple of. */
  int lengthStep();

  /** Returns a length below which the family has no code. A few above it may have none either. */
  int minimumLength();

  /** Returns k/n. */
  double rate();

  /** Returns about how many nonzero entries H has for each column. */
  double meanColumnDegree();

  /**
   * Draws a dual-diagonal code of length n, or nothing if n is too short to avoid 4-cycles. A
   * family of other codes returns nothing, and overrides {@link #code}.
   *
   * @throws BadInputException if n is not a multiple of {@link #lengthStep}
   */
  Optional<DualDiagonalCode> draw(PrimeField field, int n, long seed);

  /**
   * Draws a code of any structure, or nothing if n is too short. Designs call this.
   *
   * @since 0.2
   */
  default Optional<LinearCode> code(PrimeField field, int n, long seed) {
    return draw(field, n, seed).map(LinearCode.class::cast);
  }

  /**
   * Draws a code with the right degrees and coefficients, but quickly, with less care for cycles.
   */
  default Optional<DualDiagonalCode> sketch(PrimeField field, int n, long seed) {
    return draw(field, n, seed);
  }

  /**
   * Returns the matrix of a {@link #sketch}, or of the {@link #code} if the family's codes are not
   * dual-diagonal.
   *
   * @since 0.3
   */
  default Optional<ParityCheckMatrix> sketchMatrix(PrimeField field, int n, long seed) {
    return sketch(field, n, seed)
        .map(LinearCode.class::cast)
        .or(() -> code(field, n, seed))
        .map(LinearCode::parityChecks);
  }
}
