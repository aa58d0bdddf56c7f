package org.leechcodes.code.shortvectors;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.leechcodes.code.sparse.SparseMatrix;
import org.leechcodes.field.PrimeField;

/**
 * Steps along a matrix's columns of degree 2, which join rows like the edges of a graph.
 *
 * <p>A value on such a column leaves a syndrome in the row at its far end. One value on another
 * column of that row cancels it, and leaves a syndrome in the next row, and so on. If the walk
 * closes, its values are a codeword. A value's <em>cost</em> is its least square modulo p, so the
 * costs add up to the squared norm of the shortest lattice vector that the codeword lifts to.
 *
 * <p>The graph may grow between walks. A row's entries keep the order in which they were added.
 */
public final class Walker {
  public final PrimeField field;
  final int p;

  /** For each entry: its column and its coefficient. */
  public final int[] column;

  public final short[] coefficient;

  /**
   * For each entry: the other one of its column and that one's row, or −1 if it cannot be walked
   * along.
   */
  public final int[] twin;

  public final int[] twinRow;

  /** Row r has the entries from bounds[2r] up to bounds[2r + 1], and room up to the next row's. */
  private final int[] bounds;

  /** At h·p + a: the product h·a, and the x for which h·x + a = 0. */
  private final short[] products;

  private final short[] cancelling;
  private final int[] costs;

  /** Makes a graph with no entries yet, given the room for them in each row. */
  public Walker(PrimeField field, int rows, IntUnaryOperator room) {
    this.field = field;
    p = field.order();
    bounds = new int[2 * rows];
    int entries = 0;
    for (int row = 0; row < rows; row++) {
      bounds[2 * row] = entries;
      bounds[2 * row + 1] = entries;
      entries = Math.addExact(entries, room.applyAsInt(row));
    }
    column = new int[entries];
    coefficient = new short[entries];
    twin = new int[entries];
    twinRow = new int[entries];
    products = new short[p * p];
    cancelling = new short[p * p];
    for (int at = p; at < p * p; at++) {
      products[at] = (short) field.multiply(at / p, at % p);
      cancelling[at - at % p + field.negate(products[at])] = (short) (at % p);
    }
    costs = IntStream.range(0, p).map(field::magnitude).map(size -> size * size).toArray();
  }

  /** Returns the graph of a matrix's columns of degree 2. */
  static Walker of(SparseMatrix matrix) {
    Walker walker = new Walker(matrix.field(), matrix.rows(), matrix::rowDegree);
    for (int column = 0; column < matrix.columns(); column++) {
      if (matrix.columnDegree(column) == 2) {
        int row = matrix.rowAt(column, 0);
        int other = matrix.rowAt(column, 1);
        walker.join(
            walker.add(row, column, matrix.get(row, column)), row,
            walker.add(other, column, matrix.get(other, column)), other);
      }
    }
    return walker;
  }

  /** Adds an entry to a row, and returns its index. */
  public int add(int row, int symbol, int value) {
    int entry = bounds[2 * row + 1]++;
    column[entry] = symbol;
    coefficient[entry] = (short) value;
    twin[entry] = -1;
    return entry;
  }

  /** Lets walks pass between the two entries of a column. */
  public void join(int entry, int row, int other, int otherRow) {
    twin[entry] = other;
    twin[other] = entry;
    twinRow[entry] = otherRow;
    twinRow[other] = row;
  }

  int rows() {
    return bounds.length / 2;
  }

  /** Returns a row's first entry. */
  public int first(int row) {
    return bounds[2 * row];
  }

  /** Returns the index after a row's last entry. */
  public int end(int row) {
    return bounds[2 * row + 1];
  }

  /** Returns the value of an entry's column that cancels a syndrome in the entry's row. */
  int cancel(int entry, int syndrome) {
    return cancelling[coefficient[entry] * p + syndrome];
  }

  /** Returns the syndrome that a value of an entry's column leaves in the row at its far end. */
  int carry(int entry, int value) {
    return products[coefficient[twin[entry]] * p + value];
  }

  int cost(int value) {
    return costs[value];
  }
}
