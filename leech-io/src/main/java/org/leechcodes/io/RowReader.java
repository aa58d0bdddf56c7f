package org.leechcodes.io;

import java.io.Closeable;
import java.io.InputStream;
import java.math.BigInteger;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.leechcodes.BadInputException;
import org.leechcodes.Note;
import org.leechcodes.io.internal.IoErrors;
import org.leechcodes.io.internal.Numbers;

/**
 * Reads rows of numbers from text, as people and programs really write them.
 *
 * <p>Values are separated by spaces, tabs, commas or semicolons, and may be quoted. Any line
 * ending, any Unicode encoding and gzip will do. Blank rows are skipped, and {@code #} or {@code %}
 * starts a comment. Brackets group rows as NumPy, MATLAB, PARI, Magma, Mathematica and fplll print
 * them, so {@code [[1 0][0 1]]} and {@code [1, 0; 0, 1]} are two rows. A row that mixes commas with
 * other separators is refused, since its commas may be decimal ones.
 *
 * <p>A heading as pandas and R write it, with an empty first cell, is skipped, and so is the row
 * label that then starts each row.
 */
public final class RowReader implements Closeable {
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

  /**
   * Reads a stream, which messages call by this name.
   *
   * @throws BadInputException if it cannot be read, or is not text
   */
  public RowReader(InputStream in, String name) {
    this.name = name;
    scanner = new RowScanner(in, name);
  }

  /**
   * Opens a file.
   *
   * @throws BadInputException if it cannot be read, or is not text
   */
  public static RowReader open(Path file) {
    return new RowReader(IoErrors.open(file), file.toString());
  }

  /**
   * Sends the remarks on this text to a listener, and returns this reader.
   *
   * @since 0.2
   */
  public RowReader reportingTo(Consumer<Note> listener) {
    notes = listener;
    return this;
  }

  /**
   * Takes the first row for a heading, whatever it holds, and returns this reader.
   *
   * @since 0.2
   */
  public RowReader skipHeading() {
    headed = true;
    return this;
  }

  /** Returns the opening lines that start with %, where Matrix Market keeps its header. */
  String banner() {
    primed = primed || nextRow();
    return scanner.banner.toString();
  }

  /** Returns the start of the first line that has a value. */
  String firstLine() {
    banner();
    return peek() + scanner.ahead();
  }

  /** From the next row on, passes over empty cells as if they were not there. */
  void allowEmptyCells() {
    scanner.sparse = true;
  }

  /** Returns the name that messages use. */
  public String name() {
    return name;
  }

  /**
   * Moves to the next row that has a value, and returns false at the end of the file.
   *
   * @throws BadInputException if the text is malformed
   */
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
        return (++rows == 1 && (headed || scanner.indented)) ? passHeading() : enterRow();
      }
    }
    return false;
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
    if (scanner.indented) {
      throw error("value 1 is empty");
    }
    if (labelled) {
      ready = false;
      scanner.taken = 0;
    }
    return true;
  }

  /** Returns whether some cells are 0, 1, 2, … or 1, 2, 3, …, as a heading of column numbers is. */
  static boolean isCounting(List<String> cells) {
    return cells.size() > 1
        && IntStream.of(0, 1)
            .anyMatch(
                first ->
                    IntStream.range(0, cells.size())
                        .allMatch(i -> cells.get(i).equals(Integer.toString(first + i))));
  }

  /** Returns whether the current row is the file's first, and so could be a heading. */
  boolean mayBeHeading() {
    return rows == 1;
  }

  /** Returns the rest of the current row as it is written. */
  List<String> texts() {
    List<String> cells = new ArrayList<>();
    while (hasValue()) {
      cells.add(text());
    }
    return cells;
  }

  /** Returns whether the next value ends in something other than a digit. */
  boolean isWord() {
    return hasValue() && !Character.isDigit(scanner.token.charAt(scanner.token.length() - 1));
  }

  /** Returns the next value as it is written, and leaves it to be read. */
  String peek() {
    return hasValue() ? scanner.token.toString() : "";
  }

  /**
   * Returns whether the current row has another value.
   *
   * @throws BadInputException if the text is malformed
   */
  public boolean hasValue() {
    if (!ready && inRow) {
      ready = scanner.scan();
      inRow = ready;
    }
    return ready;
  }

  /**
   * Returns the next value of the row as it is written.
   *
   * @throws BadInputException if the row has ended
   */
  public String text() {
    if (!hasValue()) {
      throw error("the row ends after %d values", scanner.taken);
    }
    ready = false;
    return scanner.token.toString();
  }

  /**
   * Returns the next value as a finite number. It may be a quotient, such as 1/2.
   *
   * @throws BadInputException if it is none
   */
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
  Fraction fraction() {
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

  /**
   * Returns the next value as an integer of any size. "3.0" and "3e2" are integers too.
   *
   * @throws BadInputException if it is none
   */
  public BigInteger bigInteger() {
    Fraction value = fraction();
    if (!value.denominator().equals(BigInteger.ONE)) {
      throw badValue("not an integer");
    }
    return value.numerator();
  }

  /**
   * Returns the next value as an int.
   *
   * @throws BadInputException if it is none
   */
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

  /**
   * Reads a row of exactly as many integers as the array holds.
   *
   * @throws BadInputException if the row is anything else
   */
  public void integers(int[] values) {
    exactly(values.length, i -> values[i] = integer());
  }

  /**
   * Reads a row of exactly as many numbers as the array holds.
   *
   * @throws BadInputException if the row is anything else
   */
  public void reals(double[] values) {
    exactly(values.length, i -> values[i] = real());
  }

  /** Calls a reader for each of a row's values, of which there must be this many. */
  void exactly(int count, IntConsumer read) {
    scanner.wanted = count;
    List<String> first = new ArrayList<>();
    int found = 0;
    for (; found < count && hasValue(); found++) {
      if (mayBeHeading()) {
        first.add(peek());
      }
      read.accept(found);
    }
    for (; hasValue(); found++) {
      ready = false;
    }
    if (found != count) {
      throw error("expected %d values, found %d", count, found);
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
  void note(String setting, String format, Object... values) {
    notes.accept(new Note(name + ": " + String.format(Locale.ROOT, format, values), setting));
  }

  /** Returns a refusal that names the file and the current row's line. */
  @SuppressWarnings("AnnotateFormatMethod")
  public BadInputException error(String format, Object... values) {
    return errorAt(rowLine, format, values);
  }

  @SuppressWarnings("AnnotateFormatMethod")
  BadInputException errorAt(long at, String format, Object... values) {
    return scanner.error(at, String.format(Locale.ROOT, format, values));
  }

  /** Runs a step, and gives any refusal of its own the place of the current row. */
  public void locate(Runnable step) {
    located(
        () -> {
          step.run();
          return step;
        });
  }

  /**
   * Does as {@link #locate}, for a step that returns something.
   *
   * @throws BadInputException if the step does, with the place added
   */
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
