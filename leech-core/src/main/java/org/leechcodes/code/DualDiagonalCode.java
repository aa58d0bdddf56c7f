package org.leechcodes.code;

import org.leechcodes.BadInputException;
import org.leechcodes.field.PrimeField;

/**
 * A code with H = (L | R), where R is square with nonzeros on its diagonal and just below it (the
 * paper's equations 11 and 12).
 *
 * <p>Each parity symbol follows from the one before, so encoding is linear in n (section V-A). The
 * first k positions carry the information.
 */
public final class DualDiagonalCode implements LinearCode {
  /** This times p, plus p³, fits an int. */
  private static final int SMALL_SUM = 1 << 22;

  private final ParityCheckMatrix matrix;

  private DualDiagonalCode(ParityCheckMatrix matrix) {
    this.matrix = matrix;
  }

  /**
   * Returns the code of a dual-diagonal matrix.
   *
   * @throws BadInputException if the matrix has another form
   */
  public static DualDiagonalCode of(ParityCheckMatrix matrix) {
    if (!fits(matrix)) {
      throw new BadInputException(
          "the matrix is not dual-diagonal: its last %d columns must have nonzeros on the diagonal, just below it and nowhere else",
          matrix.rows());
    }
    return new DualDiagonalCode(matrix);
  }

  /** Returns whether a matrix is dual-diagonal, with at least one information column. */
  public static boolean fits(ParityCheckMatrix matrix) {
    int m = matrix.rows();
    int k = matrix.columns() - m;
    boolean fits = k > 0;
    for (int row = 0; fits && row < m; row++) {
      int degree = row == m - 1 ? 1 : 2;
      fits =
          matrix.columnDegree(k + row) == degree
              && matrix.rowAt(k + row, 0) == row
              && matrix.rowAt(k + row, degree - 1) == row + degree - 1;
    }
    return fits;
  }

  @Override
  public ParityCheckMatrix parityChecks() {
    return matrix;
  }

  @Override
  public int dimension() {
    return matrix.columns() - matrix.rows();
  }

  @Override
  public void encode(int[] information, int[] codeword) {
    PrimeField field = matrix.field();
    int k = dimension();
    System.arraycopy(information, 0, codeword, 0, k);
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
}
