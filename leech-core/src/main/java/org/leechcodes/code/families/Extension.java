package org.leechcodes.code.families;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.leechcodes.code.sparse.SparseMatrix;

/**
 * Adds rows below a core matrix, each with a new column of degree 1 and a few entries in the core's
 * columns. Those columns are dealt like cards, so that all of a kind gain about as many entries,
 * and one that would close a 4-cycle is put back if another will do. Every constant here is part of
 * version 1 of the extended family.
 */
public final class Extension {
  private static final int PICKS = 30;

  private final SparseMatrix core;
  private final StableRandom random;

  /** The core columns of each new row, and the new rows of each core column. */
  private final int[][] rowColumns;

  private final int[][] columnRows;

  /** The latest new row in which each column would close a 4-cycle, plus one. */
  private final int[] barred;

  private Extension(SparseMatrix core, int rows, long seed) {
    this.core = core;
    random = new StableRandom(Long.reverse(seed));
    rowColumns = new int[rows][];
    columnRows = new int[core.columns()][0];
    barred = new int[core.columns()];
  }

  /**
   * Returns the whole matrix.
   *
   * @param types the new rows, in proportion to their shares. Where the core has no heavy columns,
   *     or no light ones, the others stand in.
   * @param pattern the coefficients of a row up to their signs, starting with its own column's
   */
  public static SparseMatrix apply(
      SparseMatrix core, int rows, List<RowPlan.Type> types, int[] pattern, long seed) {
    Extension extension = new Extension(core, rows, seed);
    extension.connect(types);
    return extension.matrix(pattern);
  }

  private void connect(List<RowPlan.Type> types) {
    Deck light = new Deck(column -> core.columnDegree(column) <= 2);
    Deck heavy = new Deck(column -> core.columnDegree(column) > 2);
    double[] owed = new double[types.size()];
    double total = 0;
    for (RowPlan.Type type : types) {
      total += type.share();
    }
    for (int row = 0; row < rowColumns.length; row++) {
      int next = 0;
      for (int i = 0; i < owed.length; i++) {
        owed[i] += types.get(i).share();
        next = owed[i] > owed[next] ? i : next;
      }
      owed[next] -= total;
      rowColumns[row] = new int[0];
      for (int entry = 0; entry < types.get(next).light() + types.get(next).heavy(); entry++) {
        add(row, (entry < types.get(next).light() ? light : heavy).deal(row));
      }
    }
  }

  /** A core of very few columns can deal one twice, and the row then goes without. */
  private void add(int row, int column) {
    if (Arrays.stream(rowColumns[row]).anyMatch(held -> held == column)) {
      return;
    }
    for (int index = 0; index < core.columnDegree(column); index++) {
      int check = core.rowAt(column, index);
      for (int at = core.rowStart[check]; at < core.rowStart[check + 1]; at++) {
        barred[core.entryColumn[at]] = row + 1;
      }
    }
    for (int earlier : columnRows[column]) {
      for (int neighbour : rowColumns[earlier]) {
        barred[neighbour] = row + 1;
      }
    }
    rowColumns[row] = appended(rowColumns[row], column);
    columnRows[column] = appended(columnRows[column], row);
  }

  private static int[] appended(int[] values, int value) {
    int[] longer = Arrays.copyOf(values, values.length + 1);
    longer[values.length] = value;
    return longer;
  }

  private SparseMatrix matrix(int[] pattern) {
    SparseMatrix.Builder matrix =
        SparseMatrix.builder(core.field(), core.columns() + rowColumns.length);
    for (int row = 0; row < core.rows(); row++) {
      for (int index = 0; index < core.rowDegree(row); index++) {
        matrix.add(core.columnAt(row, index), core.valueAt(row, index));
      }
      matrix.endRow();
    }
    for (int row = 0; row < rowColumns.length; row++) {
      for (int entry = 0; entry <= rowColumns[row].length; entry++) {
        matrix.add(
            entry == 0 ? core.columns() + row : rowColumns[row][entry - 1],
            CoefficientRule.patterned(core.field(), pattern, entry, random));
      }
      matrix.endRow();
    }
    return matrix.build();
  }

  /** The columns of one kind. Those before {@code left} are still to be dealt in this round. */
  private final class Deck {
    private final int[] columns;
    private int left;

    Deck(IntPredicate kind) {
      int[] own = IntStream.range(0, core.columns()).filter(kind).toArray();
      columns = own.length > 0 ? own : IntStream.range(0, core.columns()).toArray();
    }

    int deal(int row) {
      left = left == 0 ? columns.length : left;
      int pick = random.below(left);
      for (int attempt = 1; attempt < 2 * PICKS && barred[columns[pick]] == row + 1; attempt++) {
        pick = random.below(attempt < PICKS ? left : columns.length);
      }
      int column = columns[pick];
      if (pick < left) {
        columns[pick] = columns[--left];
        columns[left] = column;
      }
      return column;
    }
  }
}
