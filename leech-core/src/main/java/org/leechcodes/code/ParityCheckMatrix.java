package org.leechcodes.code;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.leechcodes.BadInputException;
import org.leechcodes.code.sparse.GirthSearch;
import org.leechcodes.code.sparse.SparseMatrix;
import org.leechcodes.field.PrimeField;

/**
 * An immutable sparse matrix over a prime field. Rows are checks and columns are symbols, both
 * counted from 0. The entries of each row and column are in ascending order.
 */
public final class ParityCheckMatrix {
  /** The most columns, and the most rows, that a matrix may have. */
  public static final int MAX_LENGTH = SparseMatrix.MAX_LENGTH;

  /** The most nonzero entries in one row or column. */
  public static final int MAX_DEGREE = SparseMatrix.MAX_DEGREE;

  final SparseMatrix sparse;

  ParityCheckMatrix(SparseMatrix sparse) {
    this.sparse = sparse;
  }

  /** Starts a matrix with the given number of columns and no rows. */
  public static Builder builder(PrimeField field, int columns) {
    return new Builder(field, columns);
  }

  /** Returns the matrix with these dense rows, of which there must be at least one. */
  public static ParityCheckMatrix of(PrimeField field, int[][] rows) {
    Builder builder = builder(field, rows[0].length);
    for (int[] row : rows) {
      for (int column = 0; column < row.length; column++) {
        if (row[column] != 0) {
          builder.add(column, row[column]);
        }
      }
      builder.endRow();
    }
    return builder.build();
  }

  /** Returns the field of the entries. */
  public PrimeField field() {
    return sparse.field();
  }

  /** Returns the number of checks. */
  public int rows() {
    return sparse.rows();
  }

  /** Returns n, the number of symbols. */
  public int columns() {
    return sparse.columns();
  }

  /** Returns the number of nonzero entries. */
  public int entries() {
    return sparse.entries();
  }

  /** Returns the number of nonzero entries in a row. */
  public int rowDegree(int row) {
    return sparse.rowDegree(row);
  }

  /** Returns the number of nonzero entries in a column. */
  public int columnDegree(int column) {
    return sparse.columnDegree(column);
  }

  /** Returns the column of a row's nonzero entry number {@code index}. */
  public int columnAt(int row, int index) {
    return sparse.columnAt(row, index);
  }

  /** Returns the value of a row's nonzero entry number {@code index}. */
  public int valueAt(int row, int index) {
    return sparse.valueAt(row, index);
  }

  /** Returns the row of a column's nonzero entry number {@code index}. */
  public int rowAt(int column, int index) {
    return sparse.rowAt(column, index);
  }

  /**
   * Returns the row, the column and the value of each nonzero entry in turn, row by row.
   *
   * @since 0.3
   */
  public int[] entryList() {
    return IntStream.range(0, rows())
        .flatMap(
            row ->
                IntStream.range(0, rowDegree(row))
                    .flatMap(index -> IntStream.of(row, columnAt(row, index), valueAt(row, index))))
        .toArray();
  }

  /** Returns any entry, zero or not. */
  public int get(int row, int column) {
    return sparse.get(row, column);
  }

  /**
   * Returns the matrix whose rows are this one's columns.
   *
   * @since 0.2
   */
  public ParityCheckMatrix transposed() {
    return new ParityCheckMatrix(sparse.transposed());
  }

  /** Returns the first row that the integer vector breaks modulo p, or −1 if it breaks none. */
  public int firstBrokenCheck(int[] word) {
    for (int row = 0; row < rows(); row++) {
      if (sparse.syndrome(row, word) != 0) {
        return row;
      }
    }
    return -1;
  }

  /** Returns how many rows the integer vector breaks modulo p. */
  public int brokenChecks(int[] word) {
    return (int) IntStream.range(0, rows()).filter(row -> sparse.syndrome(row, word) != 0).count();
  }

  /** Returns the length of the Tanner graph's shortest cycle, or nothing if it has no cycle. */
  public OptionalInt girth() {
    return new GirthSearch(sparse).run();
  }

  /**
   * Returns the SHA-256 hash, in hexadecimal, of these big-endian 32-bit integers: p, columns,
   * rows, then for each row its degree and each entry's column (from 0) and value.
   */
  public String fingerprint() {
    MessageDigest digest;
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("every JVM has SHA-256", impossible);
    }
    ByteBuffer bytes = ByteBuffer.allocate(8 * MAX_DEGREE + 16);
    digest.update(bytes.putInt(field().order()).putInt(columns()).putInt(rows()).flip());
    for (int row = 0; row < rows(); row++) {
      bytes.clear().putInt(rowDegree(row));
      for (int index = 0; index < rowDegree(row); index++) {
        bytes.putInt(columnAt(row, index)).putInt(valueAt(row, index));
      }
      digest.update(bytes.flip());
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  /** Collects a matrix row by row. Its messages count rows and columns from 1. */
  public static final class Builder {
    private final SparseMatrix.Builder sparse;

    private Builder(PrimeField field, int columns) {
      sparse = SparseMatrix.builder(field, columns);
    }

    /** Adds an entry from 1 to p − 1 to the current row, in any order. */
    public Builder add(int column, int value) {
      sparse.add(column, value);
      return this;
    }

    /** Ends the current row and starts the next. */
    public Builder endRow() {
      sparse.endRow();
      return this;
    }

    /** Returns the matrix of the rows that have been ended. */
    public ParityCheckMatrix build() {
      return new ParityCheckMatrix(sparse.build());
    }
  }

  void requireBinary() {
    if (field().order() != 2) {
      throw new BadInputException(
          "only a binary code has bit slices, and this one is over %s", field());
    }
  }
}
