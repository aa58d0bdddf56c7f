package org.leechcodes.io.text;

import java.io.Closeable;
import java.io.InputStream;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.leechcodes.BadInputException;
import org.leechcodes.Note;
import org.leechcodes.io.internal.Numbers;

/** The rows of values in a text, with its headings and row labels passed over. */
public final class TextRows implements Closeable {
  /** The most values in a row of several targets. */
  public static final int LONGEST_ROW = 1 << 25;

  private final String name;
  private final RowScanner scanner;
  private Consumer<Note> notes = note -> {};
  private long rowLine = 1;
  private long rows;
  private boolean inRow;
  private boolean ready;
  private boolean primed;
  private boolean labelled;
  private boolean headed;

  public TextRows(InputStream in, String name) {
    this.name = name;
    scanner = new RowScanner(in, name);
  }

  public TextRows reportingTo(Consumer<Note> listener) {
    notes = listener;
    return this;
  }

  public TextRows skipHeading() {
    headed = true;
    return this;
  }

  /** Returns the opening lines that start with %, where Matrix Market keeps its header. */
  public String banner() {
    primed = primed || nextRow();
    return scanner.banner.toString();
  }

  /** Returns the start of the first line that has a value. */
  public String firstLine() {
    banner();
    return peek() + scanner.ahead();
  }

  /** From the next row on, passes over empty cells as if they were not there. */
  public void allowEmptyCells() {
    scanner.sparse = true;
  }

  /** From the first row on, takes empty cells for blanks, which {@link #blanks} counts. */
  public TextRows countingBlanks() {
    scanner.countsBlanks = true;
    return this;
  }

  /** Returns the blank cells before the value that {@link #hasValue} found, or at the row's end. */
  int blanks() {
    return scanner.blanks;
  }

  /** Returns the name that messages use. */
  public String name() {
    return name;
  }

  public boolean nextRow() {
    if (primed) {
      primed = false;
      return true;
    }
    while (hasValue()) {
      ready = false;
    }
    while (scanner.startRow()) {
      inRow = true;
      if (hasValue()) {
        rowLine = scanner.line();
        return (++rows == 1 && (headed || (scanner.indented && mayHeadColumns())))
            ? passHeading()
            : enterRow();
      }
    }
    return false;
  }

  /** Where a blank cell is data, a row that starts with one must show that it is a heading. */
  private boolean mayHeadColumns() {
    List<String> cells =
        Arrays.stream((peek() + scanner.ahead()).split("\"?[,;] *\"?", -1))
            .limit(8)
            .map(String::strip)
            .toList();
    return !scanner.countsBlanks
        || isCounting(cells)
        || cells.stream().noneMatch(Numbers::isDecimal);
  }

  private boolean passHeading() {
    labelled = scanner.indented;
    if (!headed) {
      // Headings that are numbers count the columns. Any others are data with a value missing.
      List<String> cells = texts();
      if (cells.stream().anyMatch(Numbers::isDecimal) && !isCounting(cells)) {
        throw error("value 1 is empty");
      }
    }
    headed = true;
    return nextRow();
  }

  private boolean enterRow() {
    if (scanner.indented && !scanner.countsBlanks) {
      throw error("value 1 is empty");
    }
    if (labelled) {
      ready = false;
      scanner.taken = 0;
    }
    return true;
  }

  /** Returns whether some cells are 0, 1, 2, … or 1, 2, 3, …, as a heading of column numbers is. */
  public static boolean isCounting(List<String> cells) {
    return cells.size() > 1
        && IntStream.of(0, 1)
            .anyMatch(
                first ->
                    IntStream.range(0, cells.size())
                        .allMatch(i -> cells.get(i).equals(Integer.toString(first + i))));
  }

  /** Returns whether the current row is the file's first, and so could be a heading. */
  public boolean mayBeHeading() {
    return rows == 1;
  }

  /** Returns the rest of the current row as it is written. */
  public List<String> texts() {
    List<String> cells = new ArrayList<>();
    while (hasValue()) {
      cells.add(text());
    }
    return cells;
  }

  /** Returns whether the next value ends in something other than a digit. */
  public boolean isWord() {
    return hasValue() && !Character.isDigit(scanner.token.charAt(scanner.token.length() - 1));
  }

  /** Returns the next value as it is written, and leaves it to be read. */
  public String peek() {
    return hasValue() ? scanner.token.toString() : "";
  }

  public boolean hasValue() {
    if (!ready && inRow) {
      ready = scanner.scan();
      inRow = ready;
    }
    return ready;
  }

  public String text() {
    if (!hasValue()) {
      throw error("the row ends after %d values", scanner.taken);
    }
    ready = false;
    return scanner.token.toString();
  }

  public double real() {
    double value =
        Numbers.isDecimal(peek())
            ? Double.parseDouble(text())
            : fraction().round(MathContext.DECIMAL128).doubleValue();
    if (Double.isInfinite(value)) {
      throw badValue("too large");
    }
    return value;
  }

  /**
   * Returns the next value exactly. Mathematica writes a precision after `, and an exponent as *^.
   */
  public Fraction fraction() {
    String text = text();
    return Optional.of(text)
        .filter(cell -> cell.length() <= RowScanner.MAX_TOKEN)
        .flatMap(cell -> Fraction.parse(cell.replaceFirst("`[0-9.]*", "").replace("*^", "e")))
        .orElseThrow(
            () ->
                text.equals("...")
                    ? error("the printout leaves values out at '...'; write it with numpy.savetxt")
                    : badValue("not a finite number"));
  }

  public BigInteger bigInteger() {
    Fraction value = fraction();
    if (!value.denominator().equals(BigInteger.ONE)) {
      throw badValue("not an integer");
    }
    return value.numerator();
  }

  public int integer() {
    StringBuilder token = scanner.token;
    if (hasValue() && token.length() < 10) {
      int value = 0;
      int at = 0;
      for (; at < token.length() && token.charAt(at) >= '0' && token.charAt(at) <= '9'; at++) {
        value = 10 * value + token.charAt(at) - '0';
      }
      if (at == token.length()) {
        ready = false;
        return value;
      }
    }
    BigInteger value = bigInteger();
    if (value.bitLength() > 31) {
      throw badValue("too large");
    }
    return value.intValue();
  }

  public void integers(int[] values) {
    exactly(values.length, i -> values[i] = integer());
  }

  public void reals(double[] values) {
    exactly(values.length, i -> values[i] = real());
  }

  /** Calls a reader for each of a row's values, of which there must be this many. */
  public void exactly(int count, IntConsumer read) {
    blocks(count, count, read);
  }

  /** Does the same for a row of any multiple of some values, up to a limit. */
  public void blocks(int count, int most, IntConsumer read) {
    scanner.wanted = count;
    List<String> first = new ArrayList<>();
    int found = 0;
    for (; found < most && hasValue(); found++) {
      if (mayBeHeading()) {
        first.add(peek());
      }
      read.accept(found);
    }
    for (; hasValue(); found++) {
      ready = false;
    }
    if (found == 0 || found % count != 0 || found > most) {
      throw error(
          "expected %d values, found %d%s",
          count, found, most > count ? "; a row may hold any multiple, up to " + most : "");
    }
    if (isCounting(first) && scanner.banner.indexOf("%%") < 0) {
      note(
          "header",
          "line %d looks like a heading of column numbers, and is taken as data",
          rowLine);
    }
  }

  private BadInputException badValue(String problem) {
    StringBuilder token = scanner.token;
    String shown = token.length() > 24 ? token.substring(0, 24) + "..." : token.toString();
    BadInputException refusal =
        error(
            "value %d is '%s', which is %s",
            scanner.taken, shown.replaceAll("[^\\p{Graph}]", "?"), problem);
    boolean word = Character.isLetter(shown.charAt(0)) && !shown.matches("(?i)nan|inf.*");
    return mayBeHeading() && scanner.taken == 1 && word ? refusal.mendedBy("header") : refusal;
  }

  /** Returns the number of the current row's line, from 1. */
  public long line() {
    return rowLine;
  }

  /** Reports "(file): (remark)" to the listener. */
  @SuppressWarnings("AnnotateFormatMethod")
  public void note(String setting, String format, Object... values) {
    notes.accept(new Note(name + ": " + String.format(Locale.ROOT, format, values), setting));
  }

  /** Returns a refusal that names the file and the current row's line. */
  @SuppressWarnings("AnnotateFormatMethod")
  public BadInputException error(String format, Object... values) {
    return errorAt(rowLine, format, values);
  }

  @SuppressWarnings("AnnotateFormatMethod")
  public BadInputException errorAt(long at, String format, Object... values) {
    return scanner.error(at, String.format(Locale.ROOT, format, values));
  }

  /** Runs a step, and gives any refusal of its own the place of the current row. */
  public <T> T located(Supplier<T> step) {
    try {
      return step.get();
    } catch (BadInputException refusal) {
      throw refusal.at(name + ", line " + rowLine);
    }
  }

  @Override
  public void close() {
    scanner.close();
  }
}
