package org.leechcodes.io;

import java.io.Closeable;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.leechcodes.BadInputException;
import org.leechcodes.Note;
import org.leechcodes.io.internal.IoErrors;
import org.leechcodes.io.text.TextRows;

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
  final TextRows rows;

  /**
   * Reads a stream, which messages call by this name.
   *
   * @throws BadInputException if it cannot be read, or is not text
   */
  public RowReader(InputStream in, String name) {
    rows = new TextRows(in, name);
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
    rows.reportingTo(listener);
    return this;
  }

  /**
   * Takes the first row for a heading, whatever it holds, and returns this reader.
   *
   * @since 0.2
   */
  public RowReader skipHeading() {
    rows.skipHeading();
    return this;
  }

  /** Returns the name that messages use. */
  public String name() {
    return rows.name();
  }

  /**
   * Moves to the next row that has a value, and returns false at the end of the file.
   *
   * @throws BadInputException if the text is malformed
   */
  public boolean nextRow() {
    return rows.nextRow();
  }

  /**
   * Returns whether the current row has another value.
   *
   * @throws BadInputException if the text is malformed
   */
  public boolean hasValue() {
    return rows.hasValue();
  }

  /**
   * Returns the next value of the row as it is written.
   *
   * @throws BadInputException if the row has ended
   */
  public String text() {
    return rows.text();
  }

  /**
   * Returns the next value as a finite number. It may be a quotient, such as 1/2.
   *
   * @throws BadInputException if it is none
   */
  public double real() {
    return rows.real();
  }

  /**
   * Returns the next value as an integer of any size. "3.0" and "3e2" are integers too.
   *
   * @throws BadInputException if it is none
   */
  public BigInteger bigInteger() {
    return rows.bigInteger();
  }

  /**
   * Returns the next value as an int.
   *
   * @throws BadInputException if it is none
   */
  public int integer() {
    return rows.integer();
  }

  /**
   * Reads a row of exactly as many integers as the array holds.
   *
   * @throws BadInputException if the row is anything else
   */
  public void integers(int[] values) {
    rows.integers(values);
  }

  /**
   * Reads a row of exactly as many numbers as the array holds.
   *
   * @throws BadInputException if the row is anything else
   */
  public void reals(double[] values) {
    rows.reals(values);
  }

  /**
   * Reads a row of any multiple of some numbers, and of at most 2^25.
   *
   * @throws BadInputException if the row is anything else
   * @since 0.3
   */
  public double[] blocksOfReals(int count) {
    DoubleStream.Builder values = DoubleStream.builder();
    rows.blocks(count, TextRows.LONGEST_ROW, index -> values.add(rows.real()));
    return values.build().toArray();
  }

  /** Returns the number of the current row's line, from 1. */
  public long line() {
    return rows.line();
  }

  /** Returns a refusal that names the file and the current row's line. */
  @SuppressWarnings("AnnotateFormatMethod")
  public BadInputException error(String format, Object... values) {
    return rows.error(format, values);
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
    return rows.located(step);
  }

  @Override
  public void close() {
    rows.close();
  }
}
