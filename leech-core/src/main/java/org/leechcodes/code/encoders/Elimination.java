package org.leechcodes.code.encoders;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.leechcodes.BadInputException;
import org.leechcodes.Memory;
import org.leechcodes.code.sparse.SparseMatrix;
import org.leechcodes.field.PrimeField;

/**
 * The encoder of any matrix, whatever its rank or the order of its columns.
 *
 * <p>The triangle of a {@link Triangulation} solves most parity symbols by substitution. Its g gap
 * rows are satisfied by up to g further <em>pivot</em> columns, through one dense g × g matrix. So
 * encoding takes two sparse passes and g² steps, and set-up takes g³.
 */
public final class Elimination {
  /** Set-up takes minutes at this size. */
  private static final int MAX_GAP = 8000;

  private final boolean messageLast;

  private final SparseMatrix matrix;
  private final PrimeField field;
  private final int[] rows;
  private final int[] columns;
  private final int[] gapRows;

  /** For each row of the triangle, −1 over the entry of the column that it solves. */
  private final int[] factors;

  /** Row i combines the gap rows into one with 1 at pivot i and 0 at the other pivots. */
  private final int[][] combinations;

  /** The pivot of each combination, or −1 where the matrix lacks rank. */
  private final int[] pivots;

  private final int[] information;

  @SuppressWarnings("ThreadLocalUsage")
  private final ThreadLocal<int[]> syndromes;

  /** Keeps the triangle out of the first or the last {@code reserved} columns. */
  public Elimination(SparseMatrix matrix, boolean messageLast, int reserved) {
    this.matrix = matrix;
    this.messageLast = messageLast;
    field = matrix.field();
    Triangulation triangle =
        messageLast
            ? new Triangulation(matrix, 0, matrix.columns() - reserved)
            : new Triangulation(matrix, reserved, matrix.columns());
    rows = triangle.rows;
    columns = triangle.columns;
    gapRows = triangle.gapRows;
    int gap = gapRows.length;
    if (gap > MAX_GAP) {
      throw new BadInputException(
          "%d rows of this matrix need dense elimination, and the limit is %d; use a shorter code, or one that is closer to triangular",
          gap, MAX_GAP);
    }
    Memory.require(4L * gap * gap, "the encoder of this matrix");
    factors =
        IntStream.range(0, rows.length)
            .map(i -> field.negate(field.inverse(matrix.get(rows[i], columns[i]))))
            .toArray();
    combinations = new int[gap][gap];
    pivots = new int[gap];
    syndromes = ThreadLocal.withInitial(() -> new int[gap]);
    eliminate();
    BitSet parity = new BitSet();
    IntStream.concat(Arrays.stream(columns), Arrays.stream(pivots))
        .filter(column -> column >= 0)
        .forEach(parity::set);
    information =
        IntStream.range(0, matrix.columns()).filter(column -> !parity.get(column)).toArray();
  }

  /** Gauss-Jordan elimination that makes each row and column of the dense part only when needed. */
  private void eliminate() {
    int gap = pivots.length;
    int[] word = new int[matrix.columns()];
    int[] syndrome = new int[gap];
    IntStream.range(0, gap).forEach(i -> combinations[i][i] = 1);
    for (int i = 0; i < gap; i++) {
      pivots[i] = pivotColumn(combinations[i], word);
      if (pivots[i] < 0) {
        continue;
      }
      Arrays.fill(word, 0);
      word[pivots[i]] = 1;
      substitute(word, syndrome);
      int[] own = combinations[i];
      int inverse = field.inverse(dot(own, syndrome, i + 1));
      Arrays.setAll(own, j -> field.multiply(own[j], inverse));
      for (int other = 0; other < gap; other++) {
        // So far a combination uses only the gap rows up to i, and its own.
        int entry =
            field.reduce(
                dot(combinations[other], syndrome, i + 1) + (other > i ? syndrome[other] : 0));
        if (other != i && entry != 0) {
          addMultiple(combinations[other], own, field.negate(entry), i + 1);
        }
      }
    }
  }

  /**
   * Clears the triangle's columns from a combination of gap rows, and returns the one left that is
   * furthest from where the information belongs, or −1.
   */
  private int pivotColumn(int[] combination, int[] sum) {
    Arrays.fill(sum, 0);
    for (int i = 0; i < gapRows.length; i++) {
      addRow(sum, gapRows[i], field.reduce(combination[i]));
    }
    for (int i = rows.length - 1; i >= 0; i--) {
      addRow(sum, rows[i], field.multiply(field.reduce(sum[columns[i]]), factors[i]));
    }
    for (int step = 0; step < sum.length; step++) {
      int column = messageLast ? step : sum.length - 1 - step;
      if (field.reduce(sum[column]) != 0) {
        return column;
      }
    }
    return -1;
  }

  private void addRow(int[] sum, int row, int factor) {
    for (int index = 0; factor != 0 && index < matrix.rowDegree(row); index++) {
      sum[matrix.columnAt(row, index)] += factor * matrix.valueAt(row, index);
    }
  }

  /** Keeps entries below 2p without a division, in a loop that the JIT vectorises. */
  private void addMultiple(int[] target, int[] source, int factor, int length) {
    int p = field.order();
    int reciprocal = (1 << 22) / p;
    for (int j = 0; j < length; j++) {
      int sum = target[j] + factor * source[j];
      target[j] = sum - p * ((sum * reciprocal) >>> 22);
    }
  }

  private int dot(int[] combination, int[] syndrome, int length) {
    int sum = 0;
    for (int j = 0; j < length; j++) {
      sum += combination[j] * syndrome[j];
    }
    return field.reduce(sum);
  }

  private static int xor(int[] combination, int[] syndrome) {
    int sum = 0;
    for (int j = 0; j < syndrome.length; j++) {
      sum ^= -(combination[j] & 1) & syndrome[j];
    }
    return sum;
  }

  private int xor(int row, int[] word) {
    int sum = 0;
    for (int entry = matrix.rowStart[row]; entry < matrix.rowStart[row + 1]; entry++) {
      sum ^= word[matrix.entryColumn[entry]];
    }
    return sum;
  }

  /** Solves the triangle, and finds what the gap rows then add up to. */
  private void substitute(int[] word, int[] syndrome) {
    boolean binary = field.order() == 2;
    for (int i = 0; i < rows.length; i++) {
      word[columns[i]] = 0;
      word[columns[i]] =
          binary ? xor(rows[i], word) : field.multiply(matrix.syndrome(rows[i], word), factors[i]);
    }
    for (int i = 0; i < gapRows.length; i++) {
      syndrome[i] = binary ? xor(gapRows[i], word) : matrix.syndrome(gapRows[i], word);
    }
  }

  public int dimension() {
    return information.length;
  }

  public int informationPosition(int index) {
    return information[index];
  }

  /** Over F₂ every bit of an entry is a word of its own. */
  public void encode(int[] symbols, int[] codeword) {
    Arrays.fill(codeword, 0);
    for (int i = 0; i < information.length; i++) {
      codeword[information[i]] = symbols[i];
    }
    int[] syndrome = syndromes.get();
    substitute(codeword, syndrome);
    for (int i = 0; i < pivots.length; i++) {
      if (pivots[i] >= 0) {
        codeword[pivots[i]] =
            field.order() == 2
                ? xor(combinations[i], syndrome)
                : field.negate(dot(combinations[i], syndrome, syndrome.length));
      }
    }
    if (pivots.length > 0) {
      substitute(codeword, syndrome);
    }
  }
}
