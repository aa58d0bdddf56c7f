package org.leechcodes.io;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.leechcodes.BadInputException;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.field.PrimeField;

/**
 * Reads MacKay's alist layout and its non-binary relatives.
 *
 * <p>A full alist has the sizes, the two largest degrees, the column degrees, the row degrees, a
 * list for each column and a list for each row. Files of codes over GF(2^m) may omit the largest
 * degrees and the columns; their rows are then either pairs (column from 1, exponent), or a block
 * of columns from 0 and then a block of values.
 */
final class AlistReader {
  private final RowReader in;
  private final IntList row = new IntList();
  private int n;
  private int m;
  private int order = 2;
  private boolean declaresOrder;

  AlistReader(RowReader in) {
    this.in = in;
    if (!in.nextRow()) {
      throw new BadInputException("%s has no matrix in it", in.name());
    }
    readRow();
    if (row.size() != 2 && row.size() != 3) {
      throw in.error(
          "an alist starts with 'n m' or 'n m p', but this row has %d values", row.size());
    }
    n = row.get(0);
    m = row.get(1);
    requireSize(in, m, n);
    declaresOrder = row.size() == 3;
    order = declaresOrder ? row.get(2) : 2;
  }

  static void requireSize(RowReader in, int rows, int columns) {
    if (Math.min(rows, columns) < 1 || Math.max(rows, columns) > ParityCheckMatrix.MAX_LENGTH) {
      throw in.error(
          "the header claims %d columns and %d rows; each must be from 1 to %d",
          columns, rows, ParityCheckMatrix.MAX_LENGTH);
    }
  }

  /** Returns whether the file is over GF(2^m) for some m above 1. */
  boolean isExtensionField() {
    return order > 2 && Integer.bitCount(order) == 1;
  }

  /** Reads a matrix over the prime field that the header names. */
  ParityCheckMatrix read() {
    if (isExtensionField()) {
      throw in.error(
          "this code is over GF(%d), whose arithmetic is not that of the integers mod %1$d, so it gives no lattice: "
              + "Construction A needs a prime; to keep its graph with new coefficients, add --redraw -p PRIME",
          order);
    }
    PrimeField field = in.located(() -> PrimeField.of(order));
    next("the largest degrees");
    return readFull(field);
  }

  /** Reads only where the nonzero entries are, as a binary matrix. */
  ParityCheckMatrix readGraph() {
    next("the degrees");
    boolean full = row.size() == 2 || !isExtensionField();
    return full ? readFull(PrimeField.of(2)) : readRowsOnly();
  }

  private ParityCheckMatrix readFull(PrimeField field) {
    if (row.size() != 2) {
      throw in.error("expected the largest column and row degrees, found %d values", row.size());
    }
    int tallest = row.get(0);
    int widest = row.get(1);
    next("the column degrees");
    IntList columnDegrees = degrees("column", n, Math.min(m, tallest));
    next("the row degrees");
    IntList rowDegrees = degrees("row", m, Math.min(n, widest));
    // The column half is held as a matrix of its own, the transpose.
    ParityCheckMatrix.Builder columns = ParityCheckMatrix.builder(field, m);
    for (int column = 0; column < n; column++) {
      readList("column", column, columnDegrees.get(column), m, field, columns::add);
      columns.endRow();
    }
    ParityCheckMatrix transpose = in.located(columns::build);
    ParityCheckMatrix.Builder rows = ParityCheckMatrix.builder(field, n);
    for (int index = 0; index < m; index++) {
      int check = index;
      readList(
          "row",
          check,
          rowDegrees.get(check),
          n,
          field,
          (column, value) -> {
            requireAgreement(check, column, value, transpose.get(column, check));
            rows.add(column, value);
          });
      if (transpose.columnDegree(check) != rowDegrees.get(check)) {
        throw in.error(
            "the halves disagree: row %d has %d entries, but the column lists give it %d",
            check + 1, rowDegrees.get(check), transpose.columnDegree(check));
      }
      rows.endRow();
    }
    if (nextList()) {
      throw in.error("the file goes on after its last row");
    }
    return rows.build();
  }

  private void requireAgreement(int check, int column, int value, int other) {
    if (other == 0) {
      throw in.error(
          "the halves disagree: row %d lists column %d, whose own list lacks it",
          check + 1, column + 1);
    }
    if (other != value) {
      throw in.error(
          "the halves disagree: row %d gives column %d the value %d, and that column's list gives %d",
          check + 1, column + 1, value, other);
    }
  }

  private interface EntrySink {
    void accept(int index, int value);
  }

  /** An empty list is a blank line or a line of zeros, so both are skipped. */
  private void readList(
      String kind, int owner, int degree, int limit, PrimeField field, EntrySink sink) {
    if (degree == 0) {
      return;
    }
    if (!nextList()) {
      throw in.error("the file ends before the list of %s %d", kind, owner + 1);
    }
    // "n m 2" heads both kinds of list. One with values has twice the nonzero numbers.
    boolean pairs = order > 2 || (declaresOrder && nonzeros() == 2 * degree);
    int step = pairs ? 2 : 1;
    if (row.size() % step != 0) {
      throw in.error("%s %d has an index without a value", kind, owner + 1);
    }
    Set<Integer> seen = new HashSet<>();
    for (int at = 0; at < row.size(); at += step) {
      int index = row.get(at);
      int value = pairs ? row.get(at + 1) : Integer.signum(index);
      if (index == 0 && value == 0) {
        continue;
      }
      requireIndex(kind, owner, index, 1, limit, seen);
      if (value < (isExtensionField() ? 0 : 1) || value >= order) {
        throw in.error(
            "%s %d has the value %d, outside 1 to %d", kind, owner + 1, value, order - 1);
      }
      if (seen.size() <= degree) {
        sink.accept(index - 1, field.order() == order ? value : 1);
      }
    }
    if (seen.size() != degree) {
      throw in.error(
          "%s %d has degree %d, but its list has %d entries", kind, owner + 1, degree, seen.size());
    }
  }

  private ParityCheckMatrix readRowsOnly() {
    long degreesLine = in.line();
    IntList columnDegrees = degrees("column", n, m);
    next("the row degrees");
    IntList rowDegrees = degrees("row", m, n);
    ParityCheckMatrix.Builder rows = ParityCheckMatrix.builder(PrimeField.of(2), n);
    int step = 0;
    for (int check = 0; check < m; check++) {
      int degree = rowDegrees.get(check);
      if (degree > 0) {
        next("row " + (check + 1));
        step = step > 0 ? step : row.size() == 2 * degree ? 2 : 1;
        requireCount(check, step * degree);
        Set<Integer> seen = new HashSet<>();
        for (int at = 0; at < row.size(); at += step) {
          requireIndex("row", check, row.get(at), step - 1, n + step - 2, seen);
          rows.add(row.get(at) - step + 1, 1);
        }
      }
      rows.endRow();
    }
    for (int check = 0; step == 1 && check < m; check++) {
      if (rowDegrees.get(check) > 0) {
        next("the values of row " + (check + 1));
        requireCount(check, rowDegrees.get(check));
      }
    }
    if (in.nextRow()) {
      throw in.error("the file goes on after its last row");
    }
    ParityCheckMatrix matrix = in.located(rows::build);
    for (int column = 0; column < n; column++) {
      if (matrix.columnDegree(column) != columnDegrees.get(column)) {
        throw in.errorAt(
            degreesLine,
            "column %d has degree %d, but %d rows list it",
            column + 1,
            columnDegrees.get(column),
            matrix.columnDegree(column));
      }
    }
    return matrix;
  }

  private void requireCount(int check, int count) {
    if (row.size() != count) {
      throw in.error("row %d should have %d values, not %d", check + 1, count, row.size());
    }
  }

  private void requireIndex(
      String kind, int owner, int index, int first, int last, Set<Integer> seen) {
    if (index < first || index > last) {
      throw in.error(
          "%s %d lists the index %d, outside %d to %d", kind, owner + 1, index, first, last);
    }
    if (!seen.add(index)) {
      throw in.error("%s %d lists the index %d twice", kind, owner + 1, index);
    }
  }

  /** Reads degrees from the current row on: some writers wrap these long lines. */
  private IntList degrees(String kind, int count, int largest) {
    IntList degrees = new IntList();
    long start = in.line();
    int limit = Math.min(largest, ParityCheckMatrix.MAX_DEGREE);
    while (true) {
      if (degrees.size() + row.size() > count) {
        throw in.errorAt(
            start,
            "expected %d %s degrees, found %d",
            count,
            kind,
            degrees.size() > 0 ? degrees.size() : row.size());
      }
      for (int at = 0; at < row.size(); at++) {
        if (row.get(at) < 0 || row.get(at) > limit) {
          throw in.error(
              "%s %d has degree %d, outside 0 to %d", kind, degrees.size() + 1, row.get(at), limit);
        }
        degrees.add(row.get(at));
      }
      if (degrees.size() == count) {
        return degrees;
      }
      next("all " + count + " " + kind + " degrees are given");
    }
  }

  private int nonzeros() {
    return (int) IntStream.range(0, row.size()).filter(at -> row.get(at) != 0).count();
  }

  private boolean nextList() {
    while (in.nextRow()) {
      readRow();
      if (nonzeros() > 0) {
        return true;
      }
    }
    return false;
  }

  private void next(String what) {
    if (!in.nextRow()) {
      throw in.error("the file ends before %s", what);
    }
    readRow();
  }

  private void readRow() {
    row.clear();
    while (in.hasValue()) {
      row.add(in.integer());
    }
  }
}
