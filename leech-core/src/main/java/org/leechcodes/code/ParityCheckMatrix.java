package org.leechcodes.code;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.leechcodes.BadInputException;
import org.leechcodes.field.PrimeField;

/**
 * An immutable sparse matrix over a prime field. Rows are checks and columns are symbols, both
 * counted from 0. The entries of each row and column are in ascending order.
 */
public final class ParityCheckMatrix {
  /** The most columns, and the most rows, that a matrix may have. */
  public static final int MAX_LENGTH = 1 << 25;

  /** The most nonzero entries in one row or column. */
  public static final int MAX_DEGREE = (1 << 14) - 1;

  private final PrimeField field;
  final int[] rowStart;
  final int[] entryColumn;
  final short[] entryValue;
  private final int[] columnStart;
  private final int[] entryRow;

  private ParityCheckMatrix(Builder builder) {
    field = builder.field;
    rowStart = Arrays.copyOf(builder.rowStart, builder.rows + 1);
    int entries = rowStart[builder.rows];
    entryColumn = Arrays.copyOf(builder.entryColumn, entries);
    entryValue = Arrays.copyOf(builder.entryValue, entries);
    columnStart = new int[builder.columns + 1];
    for (int column : entryColumn) {
      if (++columnStart[column] > MAX_DEGREE) {
        throw new BadInputException("column %d has more than %d entries", column + 1, MAX_DEGREE);
      }
    }
    for (int column = 1; column < columnStart.length; column++) {
      columnStart[column] += columnStart[column - 1];
    }
    entryRow = new int[entries];
    for (int row = builder.rows - 1; row >= 0; row--) {
      for (int entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
        entryRow[--columnStart[entryColumn[entry]]] = row;
      }
    }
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
    return field;
  }

  /** Returns the number of checks. */
  public int rows() {
    return rowStart.length - 1;
  }

  /** Returns n, the number of symbols. */
  public int columns() {
    return columnStart.length - 1;
  }

  /** Returns the number of nonzero entries. */
  public int entries() {
    return entryColumn.length;
  }

  /** Returns the number of nonzero entries in a row. */
  public int rowDegree(int row) {
    return rowStart[row + 1] - rowStart[row];
  }

  /** Returns the number of nonzero entries in a column. */
  public int columnDegree(int column) {
    return columnStart[column + 1] - columnStart[column];
  }

  /** Returns the column of a row's nonzero entry number {@code index}. */
  public int columnAt(int row, int index) {
    return entryColumn[rowStart[row] + index];
  }

  /** Returns the value of a row's nonzero entry number {@code index}. */
  public int valueAt(int row, int index) {
    return entryValue[rowStart[row] + index];
  }

  /** Returns the row of a column's nonzero entry number {@code index}. */
  public int rowAt(int column, int index) {
    return entryRow[columnStart[column] + index];
  }

  /** Returns any entry, zero or not. */
  public int get(int row, int column) {
    int entry = Arrays.binarySearch(entryColumn, rowStart[row], rowStart[row + 1], column);
    return entry < 0 ? 0 : entryValue[entry];
  }

  /**
   * Returns the matrix whose rows are this one's columns.
   *
   * @since 0.2
   */
  public ParityCheckMatrix transposed() {
    Builder builder = builder(field, rows());
    for (int column = 0; column < columns(); column++) {
      for (int index = 0; index < columnDegree(column); index++) {
        builder.add(rowAt(column, index), get(rowAt(column, index), column));
      }
      builder.endRow();
    }
    return builder.build();
  }

  /** Returns the first row that the integer vector breaks modulo p, or −1 if it breaks none. */
  public int firstBrokenCheck(int[] word) {
    for (int row = 0; row < rows(); row++) {
      if (syndrome(row, word) != 0) {
        return row;
      }
    }
    return -1;
  }

  /** Returns how many rows the integer vector breaks modulo p. */
  public int brokenChecks(int[] word) {
    return (int) IntStream.range(0, rows()).filter(row -> syndrome(row, word) != 0).count();
  }

  /** Returns a row's product with an integer vector, modulo p. */
  int syndrome(int row, int[] word) {
    int sum = 0;
    for (int entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
      sum += entryValue[entry] * field.reduce(word[entryColumn[entry]]);
    }
    return field.reduce(sum);
  }

  /** Returns the length of the Tanner graph's shortest cycle, or nothing if it has no cycle. */
  public OptionalInt girth() {
    return new GirthSearch(this).run();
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
    digest.update(bytes.putInt(field.order()).putInt(columns()).putInt(rows()).flip());
    for (int row = 0; row < rows(); row++) {
      bytes.clear().putInt(rowDegree(row));
      for (int entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
        bytes.putInt(entryColumn[entry]).putInt(entryValue[entry]);
      }
      digest.update(bytes.flip());
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  /** Collects a matrix row by row. Its messages count rows and columns from 1. */
  public static final class Builder {
    private final PrimeField field;
    private final int columns;
    private int[] rowStart = new int[16];
    private int[] entryColumn = new int[16];
    private short[] entryValue = new short[16];
    private int rows;
    private int entries;

    private Builder(PrimeField field, int columns) {
      if (columns < 1 || columns > MAX_LENGTH) {
        throw new BadInputException("a matrix has 1 to %d columns, not %d", MAX_LENGTH, columns);
      }
      this.field = field;
      this.columns = columns;
    }

    /** Adds an entry from 1 to p − 1 to the current row, in any order. */
    public Builder add(int column, int value) {
      if (column < 0 || column >= columns) {
        throw new BadInputException(
            "row %d: column %d is outside 1 to %d", rows + 1, column + 1L, columns);
      }
      if (value < 1 || value >= field.order()) {
        throw new BadInputException(
            "row %d: the entry %d is outside 1 to %d", rows + 1, value, field.order() - 1);
      }
      if (entries - rowStart[rows] == MAX_DEGREE) {
        throw new BadInputException("row %d has more than %d entries", rows + 1, MAX_DEGREE);
      }
      if (entries == entryColumn.length) {
        entryColumn = Arrays.copyOf(entryColumn, entries + entries / 2);
        entryValue = Arrays.copyOf(entryValue, entryColumn.length);
      }
      int at = entries++;
      for (; at > rowStart[rows] && entryColumn[at - 1] >= column; at--) {
        if (entryColumn[at - 1] == column) {
          throw new BadInputException("row %d lists column %d twice", rows + 1, column + 1);
        }
        entryColumn[at] = entryColumn[at - 1];
        entryValue[at] = entryValue[at - 1];
      }
      entryColumn[at] = column;
      entryValue[at] = (short) value;
      return this;
    }

    /** Ends the current row and starts the next. */
    public Builder endRow() {
      if (++rows == rowStart.length) {
        rowStart = Arrays.copyOf(rowStart, rows + rows / 2);
      }
      rowStart[rows] = entries;
      return this;
    }

    /** Returns the matrix of the rows that have been ended. */
    public ParityCheckMatrix build() {
      return new ParityCheckMatrix(this);
    }
  }
}
