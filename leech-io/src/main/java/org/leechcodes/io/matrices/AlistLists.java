package org.leechcodes.io.matrices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.leechcodes.BadInputException;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.field.PrimeField;
import org.leechcodes.io.text.IntRows;
import org.leechcodes.io.text.TextRows;

/**
 * The second part of a full alist: a list for each column, then one for each row.
 *
 * <p>Indices count from 1 or from 0, and a short list may be padded with zeros, with ones, with
 * negative numbers or with indices past the end. The degrees tell entries from padding, and the two
 * halves must agree, so a wrong guess at the numbering cannot pass.
 */
final class AlistLists {
  private final TextRows in;
  private final List<IntRows.Row> lists;
  private final AlistReader.Header header;
  private final PrimeField field;
  private final int firstIndex;

  /** Whether the padding is the index 1, so that even an empty list has a line of numbers. */
  private final boolean paddedWithOnes;

  private int taken;
  private long line;

  private interface EntrySink {
    void accept(int index, int value);
  }

  private AlistLists(
      TextRows in,
      List<IntRows.Row> lists,
      AlistReader.Header header,
      PrimeField field,
      int firstIndex,
      boolean paddedWithOnes) {
    this.paddedWithOnes = paddedWithOnes;
    this.in = in;
    this.lists = lists;
    this.header = header;
    this.field = field;
    this.firstIndex = firstIndex;
    line = header.line();
  }

  /** If no reading fits, the refusal is that of the one that got furthest. */
  static ParityCheckMatrix read(IntRows rows, AlistReader.Header header, PrimeField field) {
    List<IntRows.Row> lists = new ArrayList<>();
    while (rows.hasNext()) {
      lists.add(rows.next("its lists"));
    }
    BadInputException refusal = null;
    long furthest = -1;
    for (AlistLists reading :
        List.of(
            new AlistLists(rows.in, lists, header, field, 1, false),
            new AlistLists(rows.in, lists, header, field, 0, false),
            new AlistLists(rows.in, lists, header, field, 1, true))) {
      try {
        return reading.read();
      } catch (BadInputException misfit) {
        refusal = reading.line > furthest ? misfit : refusal;
        furthest = Math.max(furthest, reading.line);
      }
    }
    throw Objects.requireNonNull(refusal);
  }

  private ParityCheckMatrix read() {
    int[] columnDegrees = header.columnDegrees();
    int[] rowDegrees = header.rowDegrees();
    // The column half is held as a matrix of its own, the transpose.
    ParityCheckMatrix.Builder columns = ParityCheckMatrix.builder(field, rowDegrees.length);
    for (int column = 0; column < columnDegrees.length; column++) {
      readList("column", column, columnDegrees[column], rowDegrees.length, columns::add);
      columns.endRow();
    }
    ParityCheckMatrix transpose = in.located(columns::build);
    for (int index = 0; index < rowDegrees.length; index++) {
      int row = index;
      readList(
          "row",
          row,
          rowDegrees[row],
          columnDegrees.length,
          (column, value) -> requireAgreement(row, column, value, transpose.get(column, row)));
      if (transpose.columnDegree(row) != rowDegrees[row]) {
        throw error(
            "the halves disagree: row %d has %d entries, but the column lists give it %d",
            row + 1, rowDegrees[row], transpose.columnDegree(row));
      }
    }
    if (nextList().isPresent()) {
      throw error("the file goes on after its last row");
    }
    return transpose.transposed();
  }

  private void requireAgreement(int row, int column, int value, int other) {
    if (other == 0) {
      throw error(
          "the halves disagree: row %d lists column %d, whose own list lacks it",
          row + 1, column + 1);
    }
    if (other != value) {
      throw error(
          "the halves disagree: row %d gives column %d the value %d, and that column's list gives %d",
          row + 1, column + 1, value, other);
    }
  }

  private void readList(String kind, int owner, int degree, int count, EntrySink sink) {
    if (degree == 0 && !paddedWithOnes) {
      return;
    }
    IntRows.Row list =
        nextList()
            .orElseThrow(() -> error("the file ends before the list of %s %d", kind, owner + 1));
    int order = header.order();
    // "n m 2" heads both kinds of list. One with values has twice the nonzero numbers.
    boolean pairs =
        order > 2
            || (header.declaresOrder()
                && Arrays.stream(list.values()).filter(value -> value > 0).count() == 2L * degree);
    int step = pairs ? 2 : 1;
    if (list.size() % step != 0) {
      throw error("%s %d has an index without a value", kind, owner + 1);
    }
    int last = firstIndex + count - 1;
    Set<Integer> seen = new HashSet<>();
    for (int at = 0; at < list.size(); at += step) {
      int index = list.get(at);
      int value = pairs ? list.get(at + 1) : 1;
      boolean isPadding =
          seen.size() >= degree
              ? index <= (paddedWithOnes ? 1 : 0) || index > last
              : index < firstIndex && index >= -1 && (!pairs || value <= 0);
      if (isPadding) {
        continue;
      }
      if (index < firstIndex || index > last) {
        throw error(
            "%s %d lists the index %d, outside %d to %d", kind, owner + 1, index, firstIndex, last);
      }
      if (!seen.add(index)) {
        throw error("%s %d lists the index %d twice", kind, owner + 1, index);
      }
      if (value < (AlistReader.isExtensionField(order) ? 0 : 1) || value >= order) {
        throw error("%s %d has the value %d, outside 1 to %d", kind, owner + 1, value, order - 1);
      }
      if (seen.size() <= degree) {
        sink.accept(index - firstIndex, field.order() == order ? value : 1);
      }
    }
    if (seen.size() != degree) {
      throw error(
          "%s %d has degree %d, but its list has %d entries", kind, owner + 1, degree, seen.size());
    }
  }

  /** An empty list is a blank line or a line of padding, so both are skipped. */
  private Optional<IntRows.Row> nextList() {
    while (taken < lists.size()) {
      IntRows.Row list = lists.get(taken++);
      line = list.line();
      if (!list.all(value -> value < firstIndex)) {
        return Optional.of(list);
      }
    }
    return Optional.empty();
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private BadInputException error(String format, Object... values) {
    return in.errorAt(line, format, values);
  }
}
