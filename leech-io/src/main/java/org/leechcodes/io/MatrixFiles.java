package org.leechcodes.io;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.leechcodes.BadInputException;
import org.leechcodes.code.ParityCheckMatrix;

/**
 * Reads and writes parity-check matrices.
 *
 * <p>An alist starts "n m" for a binary matrix and "n m p" for a prime field, where each index is
 * followed by its value. {@link MatrixReader} reads binary files too, and has more settings. A
 * Matrix Market file names its prime in a comment, "% p = 13".
 */
public final class MatrixFiles {
  private MatrixFiles() {}

  /**
   * Reads a matrix in any text format.
   *
   * @throws BadInputException if it is malformed, or over GF(2^m)
   */
  public static ParityCheckMatrix read(RowReader in) {
    return new MatrixReader().read(in.rows);
  }

  /**
   * Reads a matrix over an expected prime, which the file then need not name.
   *
   * @throws BadInputException if it is malformed, or over another field
   */
  public static ParityCheckMatrix read(RowReader in, OptionalInt prime) {
    return prime.isPresent()
        ? new MatrixReader().withPrime(prime.getAsInt()).read(in.rows)
        : read(in);
  }

  /**
   * Reads where a matrix's nonzero entries are, over any field, as a binary matrix.
   *
   * @throws BadInputException if it is malformed
   */
  public static ParityCheckMatrix readGraph(RowReader in) {
    return new MatrixReader().graphOnly().read(in.rows);
  }

  /** Writes a Matrix Market coordinate file. */
  public static void writeMatrixMarket(ParityCheckMatrix matrix, OutputStream stream)
      throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.US_ASCII));
    out.write(
        "%%MatrixMarket matrix coordinate integer general\n% p = " + matrix.field().order() + "\n");
    writeRow(out, new int[] {matrix.rows(), matrix.columns(), matrix.entries()});
    for (int row = 0; row < matrix.rows(); row++) {
      for (int index = 0; index < matrix.rowDegree(row); index++) {
        writeRow(
            out, new int[] {row + 1, matrix.columnAt(row, index) + 1, matrix.valueAt(row, index)});
      }
    }
    out.flush();
  }

  /** Writes an alist, with the shorter lists padded by zeros. */
  public static void writeAlist(ParityCheckMatrix matrix, OutputStream stream) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.US_ASCII));
    boolean binary = matrix.field().order() == 2;
    int[] columnDegrees = IntStream.range(0, matrix.columns()).map(matrix::columnDegree).toArray();
    int[] rowDegrees = IntStream.range(0, matrix.rows()).map(matrix::rowDegree).toArray();
    int tallest = Arrays.stream(columnDegrees).max().orElse(0);
    int widest = Arrays.stream(rowDegrees).max().orElse(0);
    out.write(
        matrix.columns()
            + " "
            + matrix.rows()
            + (binary ? "" : " " + matrix.field().order())
            + "\n");
    out.write(tallest + " " + widest + "\n");
    writeRow(out, columnDegrees);
    writeRow(out, rowDegrees);
    int step = binary ? 1 : 2;
    int[] list = new int[step * tallest];
    for (int column = 0; column < matrix.columns(); column++) {
      Arrays.fill(list, 0);
      for (int index = 0; index < columnDegrees[column]; index++) {
        list[step * index + step - 1] = matrix.get(matrix.rowAt(column, index), column);
        list[step * index] = matrix.rowAt(column, index) + 1;
      }
      writeRow(out, list);
    }
    list = new int[step * widest];
    for (int row = 0; row < matrix.rows(); row++) {
      Arrays.fill(list, 0);
      for (int index = 0; index < rowDegrees[row]; index++) {
        list[step * index + step - 1] = matrix.valueAt(row, index);
        list[step * index] = matrix.columnAt(row, index) + 1;
      }
      writeRow(out, list);
    }
    out.flush();
  }

  /** Writes integers on one line, with spaces between them. */
  public static void writeRow(Writer out, int[] values) throws IOException {
    for (int i = 0; i < values.length; i++) {
      out.write(i == 0 ? Integer.toString(values[i]) : " " + values[i]);
    }
    out.write('\n');
  }
}
