package org.leechcodes.io.text;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.leechcodes.BadInputException;

/**
 * A text's rows of integers, with a look ahead, so that its layout can be told before it is read.
 */
public final class IntRows {
  /** Stands for an empty block in a base matrix. */
  private static final Pattern DASH = Pattern.compile("[-–—]");

  /** A binary row with no separators. A shorter one could be a number. */
  private static final Pattern BITS = Pattern.compile("[01]{4,}");

  public final TextRows in;
  private final List<Row> ahead = new ArrayList<>();
  private final IntList scratch = new IntList();
  private long line = 1;
  private boolean started;
  private boolean packed;

  @SuppressWarnings("ArrayRecordComponent")
  public record Row(int[] values, long line) {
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

  public IntRows(TextRows in) {
    this.in = in;
  }

  /** Returns a row that is yet to be taken, counted from 0. Past the end it is empty. */
  public Row peek(int index) {
    while (ahead.size() <= index && in.nextRow()) {
      ahead.add(read());
    }
    return index < ahead.size() ? ahead.get(index) : new Row(new int[0], line);
  }

  private Row read() {
    scratch.clear();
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
      if (in.isWord()) {
        scratch.add(word());
      } else {
        scratch.add(in.integer());
      }
    }
    return new Row(scratch.toArray(), in.line());
  }

  /** NumPy prints a boolean matrix as True and False. */
  private int word() {
    String word = in.peek();
    if (DASH.matcher(word).matches() || word.matches("(?i)true|false")) {
      return in.text().length() == 1 ? -1 : word.length() == 4 ? 1 : 0;
    }
    return in.integer();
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
