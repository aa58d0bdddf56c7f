package org.leechcodes.code;

import java.util.Optional;
import org.leechcodes.field.PrimeField;

/**
 * A recipe for random codes. The same length and seed give the same code on every machine and in
 * every release.
 */
public sealed interface CodeFamily permits RegularFamily, IrregularFamily {
  /** Returns the number that every length of the family is a multiple of. */
  int lengthStep();

  /** Returns a length below which the family has no code. A few above it may have none either. */
  int minimumLength();

  /** Returns k/n. */
  double rate();

  /** Returns about how many nonzero entries H has for each column. */
  double meanColumnDegree();

  /** Draws a code of length n, or nothing if n is too short to avoid 4-cycles. */
  Optional<DualDiagonalCode> draw(PrimeField field, int n, long seed);

  /**
   * Draws a code with the right degrees and coefficients, but quickly, with less care for cycles.
   */
  default Optional<DualDiagonalCode> sketch(PrimeField field, int n, long seed) {
    return draw(field, n, seed);
  }
}
