package org.leechcodes.code;

import java.util.BitSet;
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

  /**
   * Returns the matrix of the codewords that are zero in some columns, without those columns. The
   * others keep their order, and a row that is left empty goes too.
   *
   * @throws BadInputException if no column is left
   * @since 0.3
   */
  public static ParityCheckMatrix shortened(ParityCheckMatrix matrix, BitSet columns) {
    return new ParityCheckMatrix(matrix.sparse.without(new BitSet(), columns));
  }

  /**
   * Returns a matrix without some columns of degree 1 and their rows. If those columns are not
   * sent, their rows tell a decoder nothing.
   *
   * @throws BadInputException if a column has another degree
   * @since 0.3
   */
  public static ParityCheckMatrix pruned(ParityCheckMatrix matrix, BitSet columns) {
    BitSet rows = new BitSet();
    for (int column : columns.stream().toArray()) {
      if (matrix.columnDegree(column) != 1) {
        throw new BadInputException(
            "column %d has %d entries, not one", column + 1, matrix.columnDegree(column));
      }
      rows.set(matrix.rowAt(column, 0));
    }
    return new ParityCheckMatrix(matrix.sparse.without(rows, columns));
  }
}
