package org.leechcodes.lattice;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.leechcodes.BadInputException;

/**
 * A lower-triangular integer basis T with a positive diagonal, stored sparsely. Rows are basis
 * vectors. The box 0 ≤ s_i &lt; T_ii holds one point of each coset of the lattice in Zⁿ: the set S
 * of the paper's lemma 1.
 */
public final class TriangularBasis {
  /** The largest {@link #period}. */
  public static final int MAX_PERIOD = 1 << 30;

  private final int[] diagonal;
  private final int[] rowStart;
  private final int[] entryColumn;
  private final int[] entryValue;
  private final int period;

  /** The entries are those left of the diagonal. */
  TriangularBasis(int[] diagonal, int[] rowStart, int[] entryColumn, int[] entryValue, int period) {
    this.diagonal = diagonal;
    this.rowStart = rowStart;
    this.entryColumn = entryColumn;
    this.entryValue = entryValue;
    this.period = period;
  }

  /**
   * Returns the basis with these rows. Row i has at least i + 1 entries, and any more are zero.
   *
   * @throws BadInputException if they are not lower-triangular with a positive diagonal
   */
  public static TriangularBasis of(int[][] rows) {
    int n = rows.length;
    int[] diagonal = new int[n];
    int[] rowStart = new int[n + 1];
    IntStream.Builder columns = IntStream.builder();
    IntStream.Builder values = IntStream.builder();
    for (int i = 0; i < n; i++) {
      if (rows[i].length <= i
          || rows[i][i] < 1
          || Arrays.stream(rows[i]).skip(i + 1L).anyMatch(entry -> entry != 0)) {
        throw new BadInputException(
            "row %d of the basis must end in a positive entry on the diagonal", i + 1);
      }
      diagonal[i] = rows[i][i];
      rowStart[i + 1] = rowStart[i];
      for (int j = 0; j < i; j++) {
        if (rows[i][j] != 0) {
          columns.add(j);
          values.add(rows[i][j]);
          rowStart[i + 1]++;
        }
      }
    }
    return new TriangularBasis(
        diagonal, rowStart, columns.build().toArray(), values.build().toArray(), period(rows));
  }

  /**
   * Returns the basis whose odd rows are a band and then a 1, wherever the band has room, and whose
   * other rows are the period times a unit vector.
   */
  static TriangularBasis banded(int n, int[] band, int period) {
    int[] used = IntStream.range(0, band.length).filter(j -> band[j] != 0).toArray();
    int[] diagonal =
        IntStream.range(0, n).map(i -> i % 2 == 1 && i >= band.length ? 1 : period).toArray();
    int[] rowStart = new int[n + 1];
    int[] columns = new int[(n - band.length + 1) / 2 * used.length];
    int[] values = new int[columns.length];
    for (int i = 0, entry = 0; i < n; i++) {
      for (int j = 0; diagonal[i] == 1 && j < used.length; j++, entry++) {
        columns[entry] = i - band.length + used[j];
        values[entry] = band[used[j]];
      }
      rowStart[i + 1] = entry;
    }
    return new TriangularBasis(diagonal, rowStart, columns, values, period);
  }

  /** Returns the least common multiple of the unit vectors' orders modulo the lattice. */
  private static int period(int[][] rows) {
    BigInteger period = BigInteger.ONE;
    for (int unit = 0; unit < rows.length; unit++) {
      BigInteger[] rest = new BigInteger[unit + 1];
      Arrays.fill(rest, BigInteger.ZERO);
      rest[unit] = period;
      for (int i = unit; i >= 0; i--) {
        BigInteger pivot = BigInteger.valueOf(rows[i][i]);
        BigInteger common = rest[i].gcd(pivot);
        BigInteger growth = pivot.divide(common);
        BigInteger multiple = rest[i].divide(common);
        period = period.multiply(growth);
        for (int j = 0; j < i; j++) {
          rest[j] =
              rest[j].multiply(growth).subtract(multiple.multiply(BigInteger.valueOf(rows[i][j])));
        }
      }
    }
    if (period.compareTo(BigInteger.valueOf(MAX_PERIOD)) > 0) {
      throw new BadInputException(
          "the lattice is too coarse to shape with: the least M with M*Z^n inside it has %d bits, and the limit is 30",
          period.bitLength());
    }
    return period.intValue();
  }

  /** Returns n. */
  public int dimension() {
    return diagonal.length;
  }

  /** Returns T_ii. */
  public int diagonal(int i) {
    return diagonal[i];
  }

  /** Returns row i in full. */
  public int[] row(int i) {
    int[] row = new int[diagonal.length];
    row[i] = diagonal[i];
    for (int entry = rowStart[i]; entry < rowStart[i + 1]; entry++) {
      row[entryColumn[entry]] = entryValue[entry];
    }
    return row;
  }

  /**
   * Returns numbers that are congruent to a lattice point's coefficients modulo q. All may be done
   * modulo q·period.
   */
  long[] coefficients(long[] point, int q) {
    long modulus = (long) q * period;
    long[] rest = point.clone();
    for (int i = diagonal.length - 1; i >= 0; i--) {
      rest[i] = Math.floorMod(rest[i], modulus) / diagonal[i];
      for (int entry = rowStart[i]; entry < rowStart[i + 1]; entry++) {
        rest[entryColumn[entry]] =
            (rest[entryColumn[entry]] - rest[i] * entryValue[entry]) % modulus;
      }
    }
    return rest;
  }

  /** Returns the combination of the rows with some coefficients. */
  long[] combine(long[] coefficients) {
    long[] point = new long[diagonal.length];
    for (int i = 0; i < point.length; i++) {
      point[i] += coefficients[i] * diagonal[i];
      for (int entry = rowStart[i]; entry < rowStart[i + 1]; entry++) {
        point[entryColumn[entry]] += coefficients[i] * entryValue[entry];
      }
    }
    return point;
  }

  /** Returns the least M for which the lattice contains M·Zⁿ. */
  public int period() {
    return period;
  }

  /** Returns log₂ of the lattice's volume. */
  public double log2Volume() {
    return Arrays.stream(diagonal).mapToDouble(StrictMath::log).sum() / StrictMath.log(2);
  }

  /**
   * Returns the basis multiplied by a positive integer.
   *
   * @throws BadInputException if the factor is out of range
   */
  public TriangularBasis times(int factor) {
    if (factor < 1 || (long) factor * period > MAX_PERIOD) {
      throw new BadInputException(
          "the scale must be from 1 to %d, not %d", MAX_PERIOD / period, factor);
    }
    return factor == 1
        ? this
        : new TriangularBasis(
            Arrays.stream(diagonal).map(entry -> entry * factor).toArray(),
            rowStart,
            entryColumn,
            Arrays.stream(entryValue).map(entry -> entry % period * factor).toArray(),
            period * factor);
  }

  /**
   * Replaces the block r at {@code offset} by the point of the box in its coset, as in the paper's
   * equations 7 to 9.
   *
   * <p>The last coordinate is touched by the last row alone, so clearing the coordinates from last
   * to first never disturbs one that is done. All of it may be done modulo the period, which keeps
   * the numbers small. A period that is a power of two survives overflow and needs no division.
   */
  public void reduceIntoBox(int[] r, int offset) {
    boolean wraps = Integer.bitCount(period) == 1;
    for (int i = diagonal.length - 1; i >= 0; i--) {
      int value = wraps ? r[offset + i] & (period - 1) : Math.floorMod(r[offset + i], period);
      int multiple =
          wraps ? value >> Integer.numberOfTrailingZeros(diagonal[i]) : value / diagonal[i];
      r[offset + i] = value - multiple * diagonal[i];
      for (int entry = rowStart[i]; entry < rowStart[i + 1]; entry++) {
        int at = offset + entryColumn[entry];
        long rest = r[at] - (long) multiple * entryValue[entry];
        r[at] = (int) (wraps ? rest : rest % period);
      }
    }
  }
}
