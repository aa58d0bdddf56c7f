package org.leechcodes.decode.plan;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.leechcodes.code.ParityCheckMatrix;

/**
 * Cuts a matrix's rows into segments: runs of checks that are joined into a path by symbols of
 * degree 2, as along a parity chain.
 *
 * <p>Those <em>states</em> are internal to the segment. Its other entries are its <em>edges</em>,
 * and no symbol is on two of them. A segment is a tree, so one pass in each direction solves it. A
 * row with no state is a segment by itself.
 */
final class Segments {
  /** Longer segments save few iterations, and their messages outgrow the first-level cache. */
  private static final int MAX_EDGES = 26;

  final ParityCheckMatrix matrix;

  /** The symbol that joins each row to the next within a segment, or −1. */
  final int[] state;

  /** The first row of each segment, then the number of rows. */
  final int[] firstRow;

  Segments(ParityCheckMatrix matrix, boolean join) {
    this.matrix = matrix;
    int rows = matrix.rows();
    state = new int[rows];
    Arrays.fill(state, -1);
    int[] starts = new int[rows + 1];
    int count = 0;
    int edges = 0;
    for (int row = 0; row < rows; row++) {
      int degree = matrix.rowDegree(row);
      if (join && row > 0 && edges + degree - 2 <= MAX_EDGES) {
        state[row - 1] = stateBefore(row, starts[count - 1]);
      }
      if (row > 0 && state[row - 1] >= 0) {
        edges += degree - 2;
      } else {
        starts[count++] = row;
        edges = degree;
      }
    }
    starts[count] = rows;
    firstRow = Arrays.copyOf(starts, count + 1);
  }

  /** Returns the symbol by which a row can join the segment that starts at {@code start}, or −1. */
  private int stateBefore(int row, int start) {
    // Every row must keep at least one edge.
    if (matrix.rowDegree(row) < 2 || matrix.rowDegree(row - 1) < (row - 1 == start ? 2 : 3)) {
      return -1;
    }
    int found = -1;
    for (int index = 0; index < matrix.rowDegree(row); index++) {
      int symbol = matrix.columnAt(row, index);
      int previous = previousRow(symbol, row);
      if (previous >= start) {
        if (found >= 0 || previous != row - 1 || matrix.columnDegree(symbol) != 2) {
          return -1;
        }
        found = symbol;
      }
    }
    return found;
  }

  private int previousRow(int symbol, int row) {
    int previous = -1;
    for (int index = 0; matrix.rowAt(symbol, index) < row; index++) {
      previous = matrix.rowAt(symbol, index);
    }
    return previous;
  }

  int count() {
    return firstRow.length - 1;
  }

  boolean isState(int row, int symbol) {
    return state[row] == symbol || (row > 0 && state[row - 1] == symbol);
  }

  /** Returns a number that two segments share only if their edges and states alternate alike. */
  long shape(int segment) {
    long states = 0;
    int edges = 0;
    for (int row = firstRow[segment]; row < firstRow[segment + 1]; row++) {
      edges += matrix.rowDegree(row) - (row > firstRow[segment] ? 1 : 0);
      if (state[row] >= 0) {
        states |= 1L << --edges;
      }
    }
    return states << 16 | edges;
  }

  void forEachSymbol(int segment, IntConsumer action) {
    for (int row = firstRow[segment]; row < firstRow[segment + 1]; row++) {
      for (int index = 0; index < matrix.rowDegree(row); index++) {
        action.accept(matrix.columnAt(row, index));
      }
    }
  }
}
