package org.leechcodes.io.text;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.leechcodes.BadInputException;

/**
 * A text's rows of integers, with a look ahead, so that its layout can be told before it is read.
 */
public final class IntRows {
  /** Stands for an empty block in a base matrix. */
  private static final Pattern EMPTY_BLOCK = Pattern.compile("[-–—∞]|(?i)nan?|inf");

  private static final Pattern SUM = Pattern.compile("[0-9]{1,9}(\\+[0-9]{1,9})+");

  /** A binary row with no separators. A shorter one could be a number. */
  private static final Pattern BITS = Pattern.compile("[01]{4,}");

  public final TextRows in;
  private final List<Row> ahead = new ArrayList<>();
  private final IntList scratch = new IntList();
  private final List<int[]> cells = new ArrayList<>();
  private final boolean shifts;
  private long line = 1;
  private boolean started;
  private boolean packed;

  /**
   * One row.
   *
   * @param cells only in a table of shifts: the terms of each cell, of which a blank one has none.
   *     The values are the first terms.
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Row(int[] values, List<int[]> cells, long line) {
    /** Returns whether a blank cell lies between two values. */
    public boolean hasGaps() {
      return cells.stream()
          .dropWhile(cell -> cell.length == 0)
          .limit(values.length)
          .anyMatch(cell -> cell.length == 0);
    }

    public int size() {
      return values.length;
    }

    public int get(int index) {
      return values[index];
    }

    public boolean all(IntPredicate test) {
      return Arrays.stream(values).allMatch(test);
    }
  }

  /** With {@code shifts}, each row also has its cells, which may be sums. */
  public IntRows(TextRows in, boolean shifts) {
    this.in = in;
    this.shifts = shifts;
  }

  /** Returns a row that is yet to be taken, counted from 0. Past the end it is empty. */
  public Row peek(int index) {
    while (ahead.size() <= index && in.nextRow()) {
      ahead.add(read());
    }
    return index < ahead.size() ? ahead.get(index) : new Row(new int[0], List.of(), line);
  }

  private Row read() {
    scratch.clear();
    if (shifts) {
      return readCells();
    }
    if ((packed || !started) && BITS.matcher(in.peek()).matches()) {
      String digits = in.text();
      packed |= !in.hasValue();
      if (packed) {
        digits.chars().forEach(digit -> scratch.add(digit - '0'));
      } else {
        scratch.add(new BigInteger(digits).min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue());
      }
    }
    started = true;
    while (in.hasValue()) {
      scratch.add(value());
    }
    return new Row(scratch.toArray(), List.of(), in.line());
  }

  private Row readCells() {
    cells.clear();
    while (true) {
      boolean more = in.hasValue();
      cells.addAll(Collections.nCopies(in.blanks(), new int[0]));
      if (!more) {
        return new Row(scratch.toArray(), List.copyOf(cells), in.line());
      }
      int[] terms =
          SUM.matcher(in.peek()).matches()
              ? Arrays.stream(in.text().split("\\+", -1)).mapToInt(Integer::parseInt).toArray()
              : new int[] {value()};
      cells.add(terms);
      scratch.add(terms[0]);
    }
  }

  /** NumPy prints a boolean matrix as True and False. */
  private int value() {
    if (!in.isWord()) {
      return in.integer();
    }
    String word = in.peek();
    if (word.matches("(?i)true|false")) {
      return Boolean.parseBoolean(in.text()) ? 1 : 0;
    }
    if (EMPTY_BLOCK.matcher(word).matches() && (shifts || word.length() == 1)) {
      in.text();
      return -1;
    }
    return in.integer();
  }

  /** Returns whether the first five rows, or all if there are fewer, have this many values. */
  public boolean hasWidth(int width) {
    return IntStream.range(0, 5)
        .map(i -> peek(i).size())
        .allMatch(size -> size == width || size == 0);
  }

  public boolean hasNext() {
    return peek(0).size() > 0;
  }

  /** Takes the next row, which holds what a refusal says is missing. */
  public Row next(String what) {
    if (!hasNext()) {
      throw error("the file ends before %s", what);
    }
    line = ahead.get(0).line;
    return ahead.remove(0);
  }

  /** Returns a refusal at the line of the row taken last. */
  @SuppressWarnings("AnnotateFormatMethod")
  public BadInputException error(String format, Object... values) {
    return in.errorAt(line, format, values);
  }

  /** Runs a step, and gives any refusal the line of the row taken last. */
  public <T> T located(Supplier<T> step) {
    try {
      return step.get();
    } catch (BadInputException refusal) {
      throw refusal.at(in.name() + ", line " + line);
    }
  }
}
