package org.leechcodes.lattice.sphere;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An LLL-reduced basis (δ = 0.99) with its Gram-Schmidt data, all in exact integers. The method is
 * the integral one of de Weger, as in Cohen's "A Course in Computational Algebraic Number Theory".
 *
 * <p>With Gram-Schmidt vectors b*_j, volumes[j + 1] = volumes[j]·|b*_j|², and lambda[i][j] =
 * volumes[j + 1]·μ_ij. The rows may be fewer than their length.
 */
public final class ReducedBasis {
  private static final BigInteger NUMERATOR = BigInteger.valueOf(99);
  private static final BigInteger DENOMINATOR = BigInteger.valueOf(100);

  public final BigInteger[][] rows;
  public final BigInteger[] volumes;
  public final BigInteger[][] lambda;

  /**
   * The first row that is a combination of earlier ones, or −1. If there is one, nothing is done.
   */
  public final int dependentRow;

  public ReducedBasis(BigInteger[][] basis) {
    int n = basis.length;
    rows = ReducedBasis.copy(basis);
    volumes = new BigInteger[n + 1];
    volumes[0] = BigInteger.ONE;
    lambda = new BigInteger[n][];
    int row = 0;
    for (; row < n && volumes[row].signum() > 0; row++) {
      lambda[row] = new BigInteger[row + 1];
      project(rows[row], lambda[row]);
      volumes[row + 1] = lambda[row][row];
    }
    dependentRow = volumes[row].signum() == 0 ? row - 1 : -1;
  }

  /** Writes volumes[j + 1] times the vector's coordinate along b*_j, for as many j as fit. */
  public void project(BigInteger[] vector, BigInteger[] scaled) {
    for (int j = 0; j < scaled.length; j++) {
      BigInteger value = dot(vector, rows[j]);
      for (int i = 0; i < j; i++) {
        value =
            volumes[i + 1]
                .multiply(value)
                .subtract(scaled[i].multiply(lambda[j][i]))
                .divide(volumes[i]);
      }
      scaled[j] = value;
    }
  }

  public ReducedBasis reduce() {
    for (int k = 1; k < rows.length; ) {
      shorten(k, k - 1);
      BigInteger swapped = volumes[k - 1].multiply(volumes[k + 1]).add(lambda[k][k - 1].pow(2));
      if (swapped.multiply(DENOMINATOR).compareTo(volumes[k].pow(2).multiply(NUMERATOR)) < 0) {
        swap(k, swapped.divide(volumes[k]));
        k = Math.max(1, k - 1);
      } else {
        for (int j = k - 2; j >= 0; j--) {
          shorten(k, j);
        }
        k++;
      }
    }
    return this;
  }

  private void shorten(int k, int j) {
    if (lambda[k][j].abs().shiftLeft(1).compareTo(volumes[j + 1]) > 0) {
      BigInteger multiple = round(lambda[k][j], volumes[j + 1]);
      subtract(rows[k], rows[j], multiple);
      subtract(lambda[k], lambda[j], multiple);
    }
  }

  private void swap(int k, BigInteger volume) {
    Collections.swap(Arrays.asList(rows), k, k - 1);
    for (int j = 0; j < k - 1; j++) {
      BigInteger kept = lambda[k][j];
      lambda[k][j] = lambda[k - 1][j];
      lambda[k - 1][j] = kept;
    }
    BigInteger between = lambda[k][k - 1];
    for (int i = k + 1; i < rows.length; i++) {
      BigInteger old = lambda[i][k];
      lambda[i][k] =
          volumes[k + 1]
              .multiply(lambda[i][k - 1])
              .subtract(between.multiply(old))
              .divide(volumes[k]);
      lambda[i][k - 1] =
          volume.multiply(old).add(between.multiply(lambda[i][k])).divide(volumes[k + 1]);
    }
    volumes[k] = volume;
    lambda[k - 1][k - 1] = volume;
  }

  /** Splits the basis into bases of mutually orthogonal lattices. */
  public List<ReducedBasis> orthogonalParts() {
    int[] part = IntStream.range(0, rows.length).toArray();
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < i; j++) {
        int from = part[i];
        int to = part[j];
        if (from != to && dot(rows[i], rows[j]).signum() != 0) {
          Arrays.setAll(part, row -> part[row] == from ? to : part[row]);
        }
      }
    }
    return Arrays.stream(part)
        .distinct()
        .mapToObj(
            id ->
                IntStream.range(0, rows.length)
                    .filter(row -> part[row] == id)
                    .mapToObj(row -> rows[row])
                    .toArray(BigInteger[][]::new))
        .map(ReducedBasis::new)
        .toList();
  }

  /** Subtracts a multiple of the source from as many entries as the source has. */
  public static void subtract(BigInteger[] target, BigInteger[] source, BigInteger multiple) {
    for (int i = 0; multiple.signum() != 0 && i < source.length; i++) {
      target[i] = target[i].subtract(multiple.multiply(source[i]));
    }
  }

  public static BigInteger dot(BigInteger[] x, BigInteger[] y) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < x.length; i++) {
      sum = y[i].signum() == 0 ? sum : sum.add(x[i].multiply(y[i]));
    }
    return sum;
  }

  /** Returns the integer nearest to a fraction with a positive denominator. Halves round up. */
  public static BigInteger round(BigInteger numerator, BigInteger denominator) {
    BigInteger[] division =
        numerator.shiftLeft(1).add(denominator).divideAndRemainder(denominator.shiftLeft(1));
    return division[1].signum() < 0 ? division[0].subtract(BigInteger.ONE) : division[0];
  }

  /** Returns a fraction of any size as a double. */
  public static double ratio(BigInteger numerator, BigInteger denominator) {
    int top = Math.max(0, numerator.bitLength() - 62);
    int bottom = Math.max(0, denominator.bitLength() - 62);
    return Math.scalb(
        numerator.shiftRight(top).doubleValue() / denominator.shiftRight(bottom).doubleValue(),
        top - bottom);
  }

  public static BigInteger[][] copy(BigInteger[][] rows) {
    return Arrays.stream(rows).map(BigInteger[]::clone).toArray(BigInteger[][]::new);
  }
}
