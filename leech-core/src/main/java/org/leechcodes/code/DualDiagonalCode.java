package org.leechcodes.code;

import org.leechcodes.BadInputException;
import org.leechcodes.code.encoders.ChainEncoder;

/**
 * A code with H = (L | R), where R is square with nonzeros on its diagonal and just below it (the
 * paper's equations 11 and 12).
 *
 * <p>Each parity symbol follows from the one before, so encoding is linear in n (section V-A). The
 * first k positions carry the information.
 */
public final class DualDiagonalCode implements LinearCode {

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
    ChainEncoder.encode(matrix.sparse, information, codeword);
  }

  /** Over F₂ the encoder only takes XORs, which treat every bit alike. */
  @Override
  public void encodeSlices(int[] information, int[] codeword, int words) {
    matrix.requireBinary();
    encode(information, codeword);
  }
}
