package org.leechcodes.io.matrices;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.leechcodes.io.text.IntRows;
import org.leechcodes.io.text.TextRows;

/** Reads a matrix that is written out in full, with an optional heading of its size or columns. */
public final class DenseReader {
  private DenseReader() {}

  /** An alist starts with two or three sizes and then two degrees, which no dense matrix does. */
  public static boolean recognises(IntRows rows, OptionalInt prime) {
    IntRows.Row first = rows.peek(0);
    return (first.size() > 3 && rows.peek(1).size() != 2)
        || hasSize(rows, prime)
        || (rows.hasWidth(2) && isInField(rows, 0, prime))
        || (first.size() > 1 && first.all(value -> value <= 1) && !first.all(value -> value == 1))
        || (first.size() == 3
            && first.all(value -> value < prime.orElse(2))
            && IntStream.of(1, 2)
                .map(i -> rows.peek(i).size())
                .allMatch(size -> size == 3 || size == 0)
            && (rows.peek(1).size() == 3 || first.all(value -> value == 1)));
  }

  /** Returns whether four rows from one on hold only elements of the field. */
  private static boolean isInField(IntRows rows, int from, OptionalInt prime) {
    return IntStream.range(from, from + 4)
        .allMatch(i -> rows.peek(i).all(value -> Math.abs(value) < prime.orElse(2)));
  }

  private static boolean hasSize(IntRows rows, OptionalInt prime) {
    IntRows.Row first = rows.peek(0);
    int width = rows.peek(1).size();
    // Above two columns a size stands out by its length, and otherwise by its large numbers.
    boolean standsOut =
        width > 2
            || (width == 2
                && rows.hasWidth(2)
                && isInField(rows, 1, prime)
                && !isInField(rows, 0, prime));
    return first.size() == 2
        && standsOut
        && (first.get(0) == width || first.get(1) == width)
        && rows.peek(2).size() == (first.get(0) + first.get(1) - width > 1 ? width : 0);
  }

  public static MatrixEntries read(IntRows rows, OptionalInt prime) {
    int stated = 0;
    if (hasSize(rows, prime)) {
      IntRows.Row size = rows.next("its size");
      stated = size.get(0) + size.get(1) - rows.peek(0).size();
    }
    skipColumnNumbers(rows, prime);
    MatrixEntries entries = new MatrixEntries(rows.in.name());
    int width = rows.peek(0).size();
    int height = 0;
    for (; height == 0 || rows.hasNext(); height++) {
      IntRows.Row row = rows.next("its first row");
      if (row.size() != width) {
        throw rows.error("the row has %d entries, and the first has %d", row.size(), width);
      }
      if (prime.isEmpty() && row.all(value -> value >= -1) && !row.all(value -> value >= 0)) {
        throw rows.error("the entry -1 is not binary; this looks like a base matrix of shifts")
            .mendedBy("lift");
      }
      for (int column = 0; column < width; column++) {
        entries.add(height, column, row.get(column), row.line());
      }
    }
    if (stated > 0 && stated != height) {
      throw rows.error("the heading gives %d rows, and the file has %d", stated, height);
    }
    int count = height;
    return rows.located(() -> entries.sized(count, width));
  }

  /** Numbers that the field cannot hold are a heading. Others may be a check. */
  private static void skipColumnNumbers(IntRows rows, OptionalInt prime) {
    IntRows.Row first = rows.peek(0);
    if (first.size() < 3
        || first.get(0) > 1
        || !TextRows.isCounting(
            Arrays.stream(first.values()).mapToObj(Integer::toString).toList())) {
      return;
    }
    if (first.get(first.size() - 1) >= prime.orElse(2)) {
      rows.next("its heading");
    } else {
      rows.in.note(
          "code-header",
          "line %d looks like a heading of column numbers, and is taken as a check",
          first.line());
    }
  }
}
