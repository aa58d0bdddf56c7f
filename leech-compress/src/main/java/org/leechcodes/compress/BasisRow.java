package org.leechcodes.compress;

import java.util.List;
import org.leechcodes.lattice.TriangularBasis;

/**
 * A row of a triangular basis, as the coder needs it. Every built-in lattice holds 8Zⁿ, and its
 * rows reach back fewer than 32 coordinates. So what the rows above a coordinate add to it and to
 * the next ones is 32 digits modulo 8, in two words with four bits a digit.
 */
final class BasisRow {
  static final long DIGITS = 0x7777777777777777L;

  /** The index of its {@link Kind}. */
  final int kind;

  /**
   * For each multiple modulo 8, the two words of its entries left of the diagonal, the nearest
   * first.
   */
  final long[] multiples = new long[16];

  /**
   * What a coordinate's law depends on.
   *
   * @param diagonal T_ii, a power of two
   * @param next the diagonal entry of the coordinate that is coded next, or 1 if there is none
   * @param link the row's entry at that coordinate, modulo {@code next}
   */
  record Kind(int diagonal, int next, int link) {}

  /** Adds the row's kind to a list, unless it is there. */
  BasisRow(TriangularBasis basis, int i, List<Kind> kinds) {
    int[] row = basis.row(i);
    int next = i == 0 ? 1 : basis.diagonal(i - 1);
    Kind own = new Kind(row[i], next, i == 0 ? 0 : row[i - 1] & (next - 1));
    if (!kinds.contains(own)) {
      kinds.add(own);
    }
    kind = kinds.indexOf(own);
    for (int multiple = 0; multiple < 8; multiple++) {
      for (int back = 0; back < Math.min(i, 32); back++) {
        multiples[2 * multiple + back / 16] |=
            ((long) multiple * row[i - 1 - back] & 7) << (4 * (back % 16));
      }
    }
  }
}
