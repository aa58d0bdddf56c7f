package org.leechcodes.code.sparse;

import java.util.Arrays;
import java.util.BitSet;
import org.leechcodes.BadInputException;
import org.leechcodes.field.PrimeField;

/**
 * The storage of a parity-check matrix, by rows and by columns. It is immutable, and the entries of
 * each row and column are in ascending order.
 */
public final class SparseMatrix {
  /** The most columns, and the most rows, that a matrix may have. */
  public static final int MAX_LENGTH = 1 << 25;

  /** The most nonzero entries in one row or column. */
  public static final int MAX_DEGREE = (1 << 14) - 1;

  private final PrimeField field;

  /** The entries of row r are from rowStart[r] up to rowStart[r + 1] in the next two arrays. */
  public final int[] rowStart;

  public final int[] entryColumn;
  public final short[] entryValue;
  private final int[] columnStart;
  private final int[] entryRow;

  private SparseMatrix(Builder builder) {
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

  public static Builder builder(PrimeField field, int columns) {
    return new Builder(field, columns);
  }

  public PrimeField field() {
    return field;
  }

  public int rows() {
    return rowStart.length - 1;
  }

  public int columns() {
    return columnStart.length - 1;
  }

  public int entries() {
    return entryColumn.length;
  }

  public int rowDegree(int row) {
    return rowStart[row + 1] - rowStart[row];
  }

  public int columnDegree(int column) {
    return columnStart[column + 1] - columnStart[column];
  }

  public int columnAt(int row, int index) {
    return entryColumn[rowStart[row] + index];
  }

  public int valueAt(int row, int index) {
    return entryValue[rowStart[row] + index];
  }

  public int rowAt(int column, int index) {
    return entryRow[columnStart[column] + index];
  }

  /** Returns any entry, zero or not. */
  public int get(int row, int column) {
    int entry = Arrays.binarySearch(entryColumn, rowStart[row], rowStart[row + 1], column);
    return entry < 0 ? 0 : entryValue[entry];
  }

  public SparseMatrix transposed() {
    Builder builder = builder(field, rows());
    for (int column = 0; column < columns(); column++) {
      for (int index = 0; index < columnDegree(column); index++) {
        builder.add(rowAt(column, index), get(rowAt(column, index), column));
      }
      builder.endRow();
    }
    return builder.build();
  }

  /**
   * Returns the matrix without some rows and columns, and without any row that this leaves empty.
   */
  public SparseMatrix without(BitSet lostRows, BitSet lostColumns) {
    int[] places = new int[columns()];
    int kept = 0;
    for (int column = 0; column < places.length; column++) {
      places[column] = lostColumns.get(column) ? -1 : kept++;
    }
    Builder builder = builder(field, kept);
    for (int row = lostRows.nextClearBit(0); row < rows(); row = lostRows.nextClearBit(row + 1)) {
      int before = builder.entries;
      for (int entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
        if (places[entryColumn[entry]] >= 0) {
          builder.add(places[entryColumn[entry]], entryValue[entry]);
        }
      }
      if (builder.entries > before) {
        builder.endRow();
      }
    }
    return builder.build();
  }

  /** Returns a row's product with an integer vector, modulo p. */
  public int syndrome(int row, int[] word) {
    int sum = 0;
    for (int entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
      sum += entryValue[entry] * field.reduce(word[entryColumn[entry]]);
    }
    return field.reduce(sum);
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
    public SparseMatrix build() {
      return new SparseMatrix(this);
    }
  }
}
