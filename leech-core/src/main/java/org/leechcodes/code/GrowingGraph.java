package org.leechcodes.code;

import java.util.stream.IntStream;
import org.leechcodes.field.PrimeField;

/** A Tanner graph under construction, with the searches that keep its cycles long. */
final class GrowingGraph {
  final PrimeField field;
  final int rows;

  /** Entry j of row r is at r·capacity + j in the three arrays below. */
  final int capacity;

  final int[] column;
  final short[] value;

  /** For a column of degree 2, the index of its other entry, and otherwise −1. */
  final int[] twin;

  final int[] size;

  /** For a column of degree 2, the row of its other entry. */
  final int[] twinRow;

  private final int[] columnStart;
  private final int[] columnSize;
  private final int[] columnRow;
  private final int[] markedAt;
  private final int[] queue;
  private final int[] visitedAt;
  private int mark;
  private int search;

  GrowingGraph(PrimeField field, int rows, int capacity, int[] columnDegrees) {
    this.field = field;
    this.rows = rows;
    this.capacity = capacity;
    column = new int[Math.multiplyExact(rows, capacity)];
    value = new short[column.length];
    twin = new int[column.length];
    twinRow = new int[column.length];
    size = new int[rows];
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
    int at = row * capacity + size[row]++;
    column[at] = symbol;
    value[at] = (short) coefficient;
    twin[at] = -1;
    columnRow[columnStart[symbol] + columnSize[symbol]++] = row;
    return at;
  }

  /** Adds a whole column of degree 2. */
  void join(int symbol, int row, int coefficient, int otherRow, int otherCoefficient) {
    int first = add(row, symbol, coefficient);
    int second = add(otherRow, symbol, otherCoefficient);
    twin[first] = second;
    twin[second] = first;
    twinRow[first] = otherRow;
    twinRow[second] = row;
  }

  /** Draws a coefficient from the classes {h, −h} that the row has used least. */
  int drawCoefficient(int row, StableRandom random) {
    int p = field.order();
    while (true) {
      int candidate = 1 + random.below(p - 1);
      int clashes = 0;
      for (int at = row * capacity; at < row * capacity + size[row]; at++) {
        clashes += value[at] == candidate || value[at] == p - candidate ? 1 : 0;
      }
      if (clashes <= size[row] / (p / 2)) {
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
      for (int at = queue[head] * capacity, end = at + size[queue[head]]; at < end; at++) {
        if (twin[at] >= 0) {
          count = visit(twinRow[at], count);
          continue;
        }
        for (int j = 0; j < columnSize[column[at]]; j++) {
          count = visit(columnRow[columnStart[column[at]] + j], count);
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

  ParityCheckMatrix toMatrix() {
    ParityCheckMatrix.Builder matrix = ParityCheckMatrix.builder(field, columnSize.length);
    for (int row = 0; row < rows; row++) {
      for (int at = row * capacity; at < row * capacity + size[row]; at++) {
        matrix.add(column[at], value[at]);
      }
      matrix.endRow();
    }
    return matrix.build();
  }

  /** Returns the index of a column's entry in a row that has one. */
  int entry(int row, int symbol) {
    int at = row * capacity;
    while (column[at] != symbol) {
      at++;
    }
    return at;
  }
}
