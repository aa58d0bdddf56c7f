package org.leechcodes.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.leechcodes.BadInputException;
import org.leechcodes.io.internal.IoErrors;
import org.leechcodes.io.internal.TextDecoding;

/**
 * Reads rows of numbers from text, as people and programs really write them.
 *
 * <p>Values are separated by spaces, tabs, commas or semicolons, and may be quoted. Any line ending
 * and any encoding of {@link TextDecoding} will do. Blank rows are skipped, and {@code #} or {@code
 * %} starts a comment. A closing square bracket ends a row, so {@code [[1 0][0 1]]} is two rows. A
 * row that mixes commas with other separators is refused, since its commas may be decimal ones.
 */
public final class RowReader implements Closeable {
  private static final int MAX_TOKEN = 4096;
  private static final int END = -1;
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][+-]?[0-9]{1,4})?");

  private final String name;
  private final Reader reader;
  private final char[] buffer = new char[1 << 14];
  private final StringBuilder token = new StringBuilder();
  private int filled;
  private int position;
  private int current;
  private long line = 1;
  private long rowLine = 1;
  private int taken;
  private boolean inRow;
  private boolean ready;
  private boolean sawComma;
  private boolean sawOtherSeparator;
  private final StringBuilder banner = new StringBuilder();

  /** Reads a stream, which messages call by this name. */
  public RowReader(InputStream in, String name) {
    this.name = name;
    try {
      reader = TextDecoding.reader(in);
    } catch (IOException failure) {
      throw IoErrors.cannot("read", name, failure);
    }
    advance();
    while (isBlank(current)
        || current == '\n'
        || current == '\r'
        || current == '%'
        || current == '#') {
      if (current != '%' && current != '#') {
        advance();
      } else if (current == '#' || banner.length() > MAX_TOKEN) {
        restOfLine();
      } else {
        banner.append(restOfLine()).append('\n');
      }
    }
  }

  /** Opens a file. */
  public static RowReader open(Path file) {
    return new RowReader(IoErrors.open(file), file.toString());
  }

  /** Returns the opening lines that start with %, where Matrix Market keeps its header. */
  String banner() {
    return banner.toString();
  }

  /** Returns the name that messages use. */
  public String name() {
    return name;
  }

  /** Moves to the next row that has a value, and returns false at the end of the file. */
  public boolean nextRow() {
    while (hasValue()) {
      ready = false;
    }
    while (current != END) {
      boolean bracket = current == ']';
      if (endsRow(current)) {
        advance();
      }
      if (bracket && current == ',') {
        advance();
      }
      inRow = true;
      taken = 0;
      sawComma = false;
      sawOtherSeparator = false;
      long start = line;
      if (hasValue()) {
        rowLine = start;
        if (!token.toString().startsWith("sep=")) {
          return true;
        }
        ready = false;
        restOfLine();
      }
    }
    return false;
  }

  /** Returns whether the current row has another value. */
  public boolean hasValue() {
    if (!ready && inRow) {
      scan();
    }
    return ready;
  }

  private void scan() {
    int marks = 0;
    boolean comma = false;
    for (; isBlank(current) || current == ',' || current == ';'; advance()) {
      marks += isBlank(current) ? 0 : 1;
      comma |= current == ',';
    }
    if (current == '#' || current == '%') {
      restOfLine();
    }
    if (endsRow(current)) {
      inRow = false;
      return;
    }
    token.setLength(0);
    for (;
        !endsRow(current)
            && !isBlank(current)
            && current != ','
            && current != ';'
            && current != '#';
        advance()) {
      if (token.length() == MAX_TOKEN) {
        throw errorAt(line, "value %d is longer than %d characters", taken + 1, MAX_TOKEN);
      }
      token.append(current == '−' ? '-' : (char) current);
    }
    if (marks > (taken == 0 ? 0 : 1)) {
      throw errorAt(line, "value %d is empty", taken + 1);
    }
    sawComma |= comma;
    sawOtherSeparator |= taken > 0 && !comma;
    if (sawComma && sawOtherSeparator) {
      throw errorAt(
          line, "the row mixes commas with other separators; write decimals with a point");
    }
    taken++;
    ready = true;
  }

  /** Returns the next value of the row as it is written. */
  public String text() {
    if (!hasValue()) {
      throw error("the row ends after %d values", taken);
    }
    ready = false;
    return token.toString();
  }

  /** Returns the next value as a finite number. */
  public double real() {
    double value = Double.parseDouble(number());
    if (Double.isInfinite(value)) {
      throw badValue("too large");
    }
    return value;
  }

  /** Returns the next value as an integer of any size. "3.0" and "3e2" are integers too. */
  public BigInteger bigInteger() {
    try {
      return new BigDecimal(number()).toBigIntegerExact();
    } catch (ArithmeticException fraction) {
      throw badValue("not an integer");
    }
  }

  /** Returns the next value as an int. */
  public int integer() {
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

  /** Reads a row of exactly as many integers as the array holds. */
  public void integers(int[] values) {
    exactly(values.length, i -> values[i] = integer());
  }

  /** Reads a row of exactly as many numbers as the array holds. */
  public void reals(double[] values) {
    exactly(values.length, i -> values[i] = real());
  }

  private void exactly(int count, IntConsumer read) {
    int found = 0;
    for (; found < count && hasValue(); found++) {
      read.accept(found);
    }
    for (; hasValue(); found++) {
      ready = false;
    }
    if (found != count) {
      throw error("expected %d values, found %d", count, found);
    }
  }

  private String number() {
    String text = text();
    if (!NUMBER.matcher(text).matches()) {
      throw badValue("not a finite number");
    }
    return text;
  }

  private BadInputException badValue(String problem) {
    String shown = token.length() > 24 ? token.substring(0, 24) + "..." : token.toString();
    return error(
        "value %d is '%s', which is %s", taken, shown.replaceAll("[^\\p{Graph}]", "?"), problem);
  }

  /** Returns the number of the current row's line, from 1. */
  public long line() {
    return rowLine;
  }

  /** Returns a refusal that names the file and the current row's line. */
  @SuppressWarnings("AnnotateFormatMethod")
  public BadInputException error(String format, Object... values) {
    return errorAt(rowLine, format, values);
  }

  @SuppressWarnings("AnnotateFormatMethod")
  BadInputException errorAt(long at, String format, Object... values) {
    return new BadInputException(
        "%s, line %d: %s", name, at, String.format(Locale.ROOT, format, values));
  }

  /** Runs a step, and gives any refusal of its own the place of the current row. */
  public void locate(Runnable step) {
    located(
        () -> {
          step.run();
          return step;
        });
  }

  /** Does as {@link #locate}, for a step that returns something. */
  public <T> T located(Supplier<T> step) {
    try {
      return step.get();
    } catch (BadInputException refusal) {
      throw error("%s", refusal.getMessage());
    }
  }

  private String restOfLine() {
    StringBuilder text = new StringBuilder();
    for (; current != END && current != '\n' && current != '\r'; advance()) {
      if (text.length() < MAX_TOKEN) {
        text.append((char) current);
      }
    }
    if (TextDecoding.startsWithSpreadsheetError(text)) {
      throw errorAt(line, "a cell holds a spreadsheet's error, not a number");
    }
    return text.toString();
  }

  private static boolean endsRow(int c) {
    return c == END || c == '\n' || c == '\r' || c == ']';
  }

  /** With the byte-order marks of joined files, and the end-of-file mark of old Windows tools. */
  private static boolean isBlank(int c) {
    return c == ' '
        || c == '\t'
        || c == '"'
        || c == '['
        || c == '\f'
        || c == 0x1a
        || c == 0xfeff
        || (c > 0x7f && Character.isSpaceChar(c));
  }

  private void advance() {
    int previous = current;
    if (position == filled) {
      try {
        filled = Math.max(0, reader.read(buffer));
      } catch (IOException failure) {
        throw IoErrors.cannot("read", name, failure);
      }
      position = 0;
    }
    current = filled == 0 ? END : buffer[position++];
    line += previous == '\n' || (previous == '\r' && current != '\n') ? 1 : 0;
  }

  @Override
  public void close() {
    try {
      reader.close();
    } catch (IOException failure) {
      throw IoErrors.cannot("read", name, failure);
    }
  }
}
