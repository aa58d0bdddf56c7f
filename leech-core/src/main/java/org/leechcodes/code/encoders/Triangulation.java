package org.leechcodes.code.encoders;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.leechcodes.code.sparse.SparseMatrix;

/**
 * Brings a sparse matrix close to triangular form by permutations alone (Richardson and Urbanke,
 * "Efficient encoding of low-density parity-check codes", 2001).
 *
 * <p>A column that only one remaining row touches can be solved by that row, last of all. When
 * there is none, the lightest column's other rows are set aside as the <em>gap</em>. Later columns
 * are preferred, so that the information tends to come first.
 */
final class Triangulation {
  /** The rows of the triangle, in the order in which they are solved. */
  final int[] rows;

  /** The column that each of those rows solves. */
  final int[] columns;

  final int[] gapRows;

  private final SparseMatrix matrix;
  private final int from;
  private final int to;
  private final int[] degree;
  private final boolean[] removed;

  /** Columns by their degree when they were added. Entries that are out of date are skipped. */
  private final TreeMap<Integer, Deque<Integer>> byDegree = new TreeMap<>();

  /** Solves only columns from {@code from} up to {@code to}. Rows without one join the gap. */
  Triangulation(SparseMatrix matrix, int from, int to) {
    this.matrix = matrix;
    this.from = from;
    this.to = to;
    degree = IntStream.range(0, matrix.columns()).map(matrix::columnDegree).toArray();
    removed = new boolean[matrix.rows()];
    IntStream.range(0, degree.length).forEach(this::enqueue);
    int[] solvers = new int[matrix.rows()];
    int[] solved = new int[matrix.rows()];
    int first = solvers.length;
    IntStream.Builder gap = IntStream.builder();
    for (int column = lightest(); column >= 0; column = lightest()) {
      solved[--first] = column;
      for (int index = 0; degree[column] > 0; index++) {
        int row = matrix.rowAt(column, index);
        if (!removed[row]) {
          if (degree[column] > 1) {
            gap.add(row);
          }
          solvers[first] = row;
          remove(row);
        }
      }
    }
    IntStream.range(0, removed.length)
        .filter(row -> !removed[row] && matrix.rowDegree(row) > 0)
        .forEach(gap::add);
    rows = Arrays.copyOfRange(solvers, first, solvers.length);
    columns = Arrays.copyOfRange(solved, first, solved.length);
    gapRows = gap.build().toArray();
  }

  private int lightest() {
    while (!byDegree.isEmpty()) {
      Map.Entry<Integer, Deque<Integer>> bucket = byDegree.firstEntry();
      Integer column = bucket.getValue().pollLast();
      if (column == null) {
        byDegree.pollFirstEntry();
      } else if (degree[column] == bucket.getKey()) {
        return column;
      }
    }
    return -1;
  }

  private void remove(int row) {
    removed[row] = true;
    for (int index = 0; index < matrix.rowDegree(row); index++) {
      int column = matrix.columnAt(row, index);
      degree[column]--;
      enqueue(column);
    }
  }

  private void enqueue(int column) {
    if (degree[column] > 0 && column >= from && column < to) {
      byDegree.computeIfAbsent(degree[column], key -> new ArrayDeque<>()).addLast(column);
    }
  }
}
