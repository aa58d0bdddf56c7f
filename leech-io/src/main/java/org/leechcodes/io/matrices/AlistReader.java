package org.leechcodes.io.matrices;

import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.field.PrimeField;
import org.leechcodes.io.text.IntList;
import org.leechcodes.io.text.IntRows;

/**
 * Reads MacKay's alist layout and its non-binary relatives.
 *
 * <p>A full alist has the sizes, the two largest degrees, the column degrees, the row degrees, a
 * list for each column and a list for each row. Files of codes over GF(2^m) may omit the largest
 * degrees and the columns; their rows are then either pairs (column from 1, exponent), or a block
 * of columns from 0 and then a block of values.
 */
public final class AlistReader {
  private final IntRows rows;
  private final int n;
  private final int m;
  private final int order;
  private final boolean declaresOrder;

  /** What a full alist says before its lists, which start after this line. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Header(
      int order, boolean declaresOrder, int[] columnDegrees, int[] rowDegrees, long line) {}

  public AlistReader(IntRows rows) {
    this.rows = rows;
    IntRows.Row sizes = rows.next("its sizes");
    if (sizes.size() != 2 && sizes.size() != 3) {
      throw rows.error(
          "an alist starts with 'n m' or 'n m p', but this row has %d values", sizes.size());
    }
    n = sizes.get(0);
    m = sizes.get(1);
    rows.located(() -> new MatrixEntries(rows.in.name()).sized(m, n));
    declaresOrder = sizes.size() == 3;
    order = declaresOrder ? sizes.get(2) : 2;
  }

  /** Returns whether a field's order is 2^m for some m above 1. */
  public static boolean isExtensionField(int order) {
    return order > 2 && Integer.bitCount(order) == 1;
  }

  /** Reads a matrix over the prime field that the header names. */
  public ParityCheckMatrix read() {
    if (isExtensionField(order)) {
      throw rows.error(
              "this code is over GF(%d), whose arithmetic is not that of the integers mod %1$d, so it gives no lattice: "
                  + "Construction A needs a prime",
              order)
          .mendedBy("redraw");
    }
    return readFull(rows.located(() -> PrimeField.of(order)));
  }

  /** Reads only where the nonzero entries are, as a binary matrix. */
  public ParityCheckMatrix readGraph() {
    boolean full = rows.peek(0).size() == 2 || !isExtensionField(order);
    return full ? readFull(PrimeField.of(2)) : readRowsOnly();
  }

  private ParityCheckMatrix readFull(PrimeField field) {
    IntRows.Row largest = rows.next("the largest degrees");
    if (largest.size() != 2) {
      throw rows.error(
          "expected the largest column and row degrees, found %d values", largest.size());
    }
    int[] columnDegrees = degrees("column", n, Math.min(m, largest.get(0)));
    int[] rowDegrees = degrees("row", m, Math.min(n, largest.get(1)));
    return AlistLists.read(
        rows, new Header(order, declaresOrder, columnDegrees, rowDegrees, rows.in.line()), field);
  }

  private ParityCheckMatrix readRowsOnly() {
    long degreesLine = rows.peek(0).line();
    int[] columnDegrees = degrees("column", n, m);
    int[] rowDegrees = degrees("row", m, n);
    MatrixEntries entries = new MatrixEntries(rows.in.name()).sized(m, n);
    int step = 0;
    for (int check = 0; check < m; check++) {
      if (rowDegrees[check] > 0) {
        step = step > 0 ? step : rows.peek(0).size() == 2 * rowDegrees[check] ? 2 : 1;
        IntRows.Row row = next("row", check, step * rowDegrees[check]);
        for (int at = 0; at < row.size(); at += step) {
          int column = row.get(at) - step + 1;
          if (column < 0 || column >= n) {
            throw rows.error(
                "row %d lists the index %d, outside %d to %d",
                check + 1, row.get(at), step - 1, n + step - 2);
          }
          entries.add(check, column, 1, row.line());
        }
      }
    }
    for (int check = 0; step == 1 && check < m; check++) {
      if (rowDegrees[check] > 0) {
        next("the values of row", check, rowDegrees[check]);
      }
    }
    if (rows.hasNext()) {
      throw rows.in.error("the file goes on after its last row");
    }
    ParityCheckMatrix matrix = entries.graph();
    for (int column = 0; column < n; column++) {
      if (matrix.columnDegree(column) != columnDegrees[column]) {
        throw rows.in.errorAt(
            degreesLine,
            "column %d has degree %d, but %d rows list it",
            column + 1,
            columnDegrees[column],
            matrix.columnDegree(column));
      }
    }
    return matrix;
  }

  private IntRows.Row next(String what, int check, int count) {
    IntRows.Row row = rows.next(what + " " + (check + 1));
    if (row.size() != count) {
      throw rows.error("row %d should have %d values, not %d", check + 1, count, row.size());
    }
    return row;
  }

  /** Reads degrees over as many rows as they take: some writers wrap these long lines. */
  private int[] degrees(String kind, int count, int largest) {
    IntList degrees = new IntList();
    long start = rows.peek(0).line();
    int limit = Math.min(largest, ParityCheckMatrix.MAX_DEGREE);
    while (degrees.size() < count) {
      IntRows.Row row = rows.next("all " + count + " " + kind + " degrees are given");
      if (degrees.size() + row.size() > count) {
        throw rows.in.errorAt(
            start,
            "expected %d %s degrees, found %d",
            count,
            kind,
            degrees.size() > 0 ? degrees.size() : row.size());
      }
      for (int degree : row.values()) {
        if (degree < 0 || degree > limit) {
          throw rows.error(
              "%s %d has degree %d, outside 0 to %d", kind, degrees.size() + 1, degree, limit);
        }
        degrees.add(degree);
      }
    }
    return degrees.toArray();
  }
}
