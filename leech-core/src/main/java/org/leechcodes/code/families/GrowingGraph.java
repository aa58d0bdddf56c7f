package org.leechcodes.code.families;

import java.util.stream.IntStream;
import org.leechcodes.code.shortvectors.Walker;
import org.leechcodes.code.sparse.SparseMatrix;
import org.leechcodes.field.PrimeField;

/** A Tanner graph under construction, with the searches that keep its cycles long. */
final class GrowingGraph {
  final PrimeField field;
  final int rows;

  /** The entries, row by row. */
  final Walker walker;

  /** The most entries in a row. */
  private final int capacity;

  private final int[] pattern;
  private final int[] columnStart;
  private final int[] columnSize;
  private final int[] columnRow;
  private final int[] markedAt;
  private final int[] queue;
  private final int[] visitedAt;
  private int mark;
  private int search;

  GrowingGraph(PrimeField field, int rows, int capacity, int[] pattern, int[] columnDegrees) {
    this.field = field;
    this.pattern = pattern;
    this.rows = rows;
    this.capacity = capacity;
    walker = new Walker(field, rows, row -> capacity);
    columnStart = new int[columnDegrees.length + 1];
    IntStream.range(0, columnDegrees.length)
        .forEach(c -> columnStart[c + 1] = columnStart[c] + columnDegrees[c]);
    columnSize = new int[columnDegrees.length];
    columnRow = new int[columnStart[columnDegrees.length]];
    markedAt = new int[rows];
    visitedAt = new int[rows];
    queue = new int[rows];
  }

  /** Adds an entry, and returns its index. */
  int add(int row, int symbol, int coefficient) {
    int at = walker.add(row, symbol, coefficient);
    columnRow[columnStart[symbol] + columnSize[symbol]++] = row;
    return at;
  }

  /** Adds a whole column of degree 2. */
  void join(int symbol, int row, int coefficient, int otherRow, int otherCoefficient) {
    int first = add(row, symbol, coefficient);
    int second = add(otherRow, symbol, otherCoefficient);
    walker.join(first, row, second, otherRow);
  }

  boolean hasRoom(int row) {
    return size(row) < capacity;
  }

  private int size(int row) {
    return walker.end(row) - walker.first(row);
  }

  /**
   * Draws a coefficient: the pattern's next, or else one from the classes {h, −h} that the row has
   * used least.
   */
  int drawCoefficient(int row, StableRandom random) {
    if (pattern.length > 0) {
      return CoefficientRule.patterned(field, pattern, size(row), random);
    }
    int p = field.order();
    while (true) {
      int candidate = 1 + random.below(p - 1);
      int clashes = 0;
      for (int at = walker.first(row); at < walker.end(row); at++) {
        clashes +=
            walker.coefficient[at] == candidate || walker.coefficient[at] == p - candidate ? 1 : 0;
      }
      if (clashes <= size(row) / (p / 2)) {
        return candidate;
      }
    }
  }

  void clearMarks() {
    mark++;
  }

  boolean isMarked(int row) {
    return markedAt[row] == mark;
  }

  /**
   * Marks a row and those nearest to it, up to about a budget. Those one step away are always
   * marked, which bars 4-cycles, and with a budget of 100 so are those at two steps, which bars
   * 6-cycles.
   */
  void markNear(int start, int budget) {
    search++;
    int count = visit(start, 0);
    int expanded = 1;
    for (int head = 0; head < count && (head < expanded || count < budget); head++) {
      for (int at = walker.first(queue[head]), end = walker.end(queue[head]); at < end; at++) {
        if (walker.twin[at] >= 0) {
          count = visit(walker.twinRow[at], count);
          continue;
        }
        for (int j = 0; j < columnSize[walker.column[at]]; j++) {
          count = visit(columnRow[columnStart[walker.column[at]] + j], count);
        }
      }
      expanded = head == 0 && budget >= 100 ? count : expanded;
    }
  }

  private int visit(int row, int count) {
    if (visitedAt[row] == search) {
      return count;
    }
    visitedAt[row] = search;
    markedAt[row] = mark;
    queue[count] = row;
    return count + 1;
  }

  SparseMatrix toMatrix() {
    SparseMatrix.Builder matrix = SparseMatrix.builder(field, columnSize.length);
    for (int row = 0; row < rows; row++) {
      for (int at = walker.first(row); at < walker.end(row); at++) {
        matrix.add(walker.column[at], walker.coefficient[at]);
      }
      matrix.endRow();
    }
    return matrix.build();
  }

  /** Returns the index of a column's entry in a row that has one. */
  int entry(int row, int symbol) {
    int at = walker.first(row);
    while (walker.column[at] != symbol) {
      at++;
    }
    return at;
  }
}
