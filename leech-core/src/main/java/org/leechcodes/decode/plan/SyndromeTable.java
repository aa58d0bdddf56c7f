package org.leechcodes.decode.plan;

import java.math.BigInteger;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.field.PrimeField;

/**
 * The parity checks in a form that needs no division.
 *
 * <p>Each coefficient is multiplied by the inverse of p modulo 2^32. A sum that p divides then
 * comes out as the small quotient, and any other as at least 2^32 / p (Granlund and Montgomery,
 * "Division by invariant integers using multiplication", 1994). For p = 2 the factor is 2^31.
 */
public final class SyndromeTable {
  /** A quotient is below MAX_DEGREE · 257 &lt; 2^23, and 2^32 / 257 is above that. */
  public static final int QUOTIENT_BITS = 23;

  public final int rows;
  public final int[] rowStart;
  public final int[] symbol;
  public final int[] weight;

  /** The decoder's value for symbol v is scale[v] times the code's. */
  public SyndromeTable(ParityCheckMatrix matrix, short[] scale) {
    PrimeField field = matrix.field();
    int p = field.order();
    int factor =
        p == 2
            ? 1 << 31
            : BigInteger.valueOf(p).modInverse(BigInteger.ONE.shiftLeft(32)).intValue();
    rows = matrix.rows();
    rowStart = new int[rows + 1];
    symbol = new int[matrix.entries()];
    weight = new int[matrix.entries()];
    int entry = 0;
    for (int row = 0; row < rows; row++) {
      for (int index = 0; index < matrix.rowDegree(row); index++, entry++) {
        symbol[entry] = matrix.columnAt(row, index);
        weight[entry] =
            factor
                * field.multiply(matrix.valueAt(row, index), field.inverse(scale[symbol[entry]]));
      }
      rowStart[row + 1] = entry;
    }
  }
}
