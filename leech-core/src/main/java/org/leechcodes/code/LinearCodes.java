package org.leechcodes.code;

import org.leechcodes.BadInputException;
import org.leechcodes.code.families.CoefficientRule;
import org.leechcodes.code.families.StableRandom;
import org.leechcodes.field.PrimeField;

/** Makes codes from parity-check matrices. */
public final class LinearCodes {
  private LinearCodes() {}

  /**
   * Returns the null space of any matrix, with a systematic encoder: the linear-time one if the
   * matrix is dual-diagonal, and otherwise one found by sparse elimination.
   */
  public static LinearCode of(ParityCheckMatrix matrix) {
    return DualDiagonalCode.fits(matrix)
        ? DualDiagonalCode.of(matrix)
        : new EliminatedCode(matrix, MessagePlacement.FREE, 0);
  }

  /**
   * Returns the null space of any matrix, with the information symbols in given positions. If the
   * other columns are dependent, no encoder has them all there, and a few lie elsewhere: see {@link
   * MessagePlacement#holdsFor}.
   *
   * @throws BadInputException if that leaves too many rows for dense elimination
   * @since 0.2
   */
  public static LinearCode of(ParityCheckMatrix matrix, MessagePlacement placement) {
    LinearCode free = of(matrix);
    return placement.holdsFor(free)
        ? free
        : new EliminatedCode(matrix, placement, free.dimension());
  }

  /**
   * Returns a matrix with the same graph and new coefficients, as few of which as possible are
   * equal or opposite within a row.
   */
  public static ParityCheckMatrix redraw(ParityCheckMatrix graph, PrimeField field, long seed) {
    CoefficientRule rule = new CoefficientRule(field, new StableRandom(seed));
    ParityCheckMatrix.Builder matrix = ParityCheckMatrix.builder(field, graph.columns());
    int[] values = new int[ParityCheckMatrix.MAX_DEGREE];
    for (int row = 0; row < graph.rows(); row++) {
      rule.draw(values, graph.rowDegree(row));
      for (int index = 0; index < graph.rowDegree(row); index++) {
        matrix.add(graph.columnAt(row, index), values[index]);
      }
      matrix.endRow();
    }
    return matrix.build();
  }
}
