package org.leechcodes.code.encoders;

import org.leechcodes.code.sparse.SparseMatrix;
import org.leechcodes.field.PrimeField;

/**
 * Encodes for a dual-diagonal matrix, in which each row gives one parity symbol from the one
 * before.
 */
public final class ChainEncoder {
  /** This times p, plus p³, fits an int. */
  private static final int SMALL_SUM = 1 << 22;

  private ChainEncoder() {}

  public static void encode(SparseMatrix matrix, int[] information, int[] codeword) {
    PrimeField field = matrix.field();
    int k = matrix.columns() - matrix.rows();
    System.arraycopy(information, 0, codeword, 0, k);
    if (field.order() == 2) {
      encodeBits(matrix, k, codeword);
      return;
    }
    int parity = 0;
    for (int row = 0; row < matrix.rows(); row++) {
      int last = matrix.rowStart[row + 1] - 1;
      int previous = row == 0 ? last : last - 1;
      int sum = 0;
      for (int entry = matrix.rowStart[row]; entry < previous; entry++) {
        sum += matrix.entryValue[entry] * codeword[matrix.entryColumn[entry]];
      }
      // Each parity waits for the one before, so all that can be is worked out apart from it.
      int factor = field.order() - field.inverse(matrix.entryValue[last]);
      parity =
          field.reduce(
              factor * (sum < SMALL_SUM ? sum : field.reduce(sum))
                  + factor * matrix.entryValue[previous] * parity);
      codeword[k + row] = parity;
    }
  }

  private static void encodeBits(SparseMatrix matrix, int k, int[] codeword) {
    int parity = 0;
    for (int row = 0, entry = 0; row < matrix.rows(); row++) {
      for (int column = matrix.entryColumn[entry];
          column < k;
          column = matrix.entryColumn[++entry]) {
        parity ^= codeword[column];
      }
      entry += row == 0 ? 1 : 2;
      codeword[k + row] = parity;
    }
  }
}
