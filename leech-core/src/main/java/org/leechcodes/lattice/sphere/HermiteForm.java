package org.leechcodes.lattice.sphere;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The lower-triangular Hermite normal form, computed modulo the volume so that entries stay small.
 */
public final class HermiteForm {
  private HermiteForm() {}

  /**
   * Returns the basis with a positive diagonal, and 0 ≤ T_ij &lt; T_jj to the left of it.
   *
   * @param generators at least as many rows as columns, of full rank
   * @param volume the volume of their lattice, or a multiple of it
   */
  public static BigInteger[][] of(BigInteger[][] generators, BigInteger volume) {
    int n = generators[0].length;
    BigInteger[][] rows = ReducedBasis.copy(generators);
    // The vectors that end at or before column j form a lattice that contains modulus·Z^(j + 1).
    BigInteger modulus = volume;
    for (int j = n - 1; j >= 0; j--) {
      for (int i = 0; i < rows.length; i++) {
        if (i < j || i >= n) {
          clear(rows, i, j, modulus);
        }
      }
      BigInteger pivot = rows[j][j].gcd(modulus);
      BigInteger unit = rows[j][j].divide(pivot).modInverse(modulus.divide(pivot));
      rows[j] = combine(unit, rows[j], BigInteger.ZERO, rows[j], modulus);
      rows[j][j] = pivot;
      modulus = modulus.divide(pivot);
    }
    for (int i = 0; i < n; i++) {
      for (int j = i - 1; j >= 0; j--) {
        ReducedBasis.subtract(
            rows[i], rows[j], rows[i][j].subtract(rows[i][j].mod(rows[j][j])).divide(rows[j][j]));
      }
    }
    return Arrays.copyOf(rows, n);
  }

  /** Moves the common divisor of two rows' entries in column j into row j, by a unimodular step. */
  private static void clear(BigInteger[][] rows, int i, int j, BigInteger modulus) {
    BigInteger a = rows[j][j].mod(modulus);
    BigInteger b = rows[i][j].mod(modulus);
    if (b.signum() == 0) {
      rows[i][j] = b;
      return;
    }
    BigInteger common = a.gcd(b);
    a = a.divide(common);
    b = b.divide(common);
    BigInteger u = a.modInverse(b);
    BigInteger v = BigInteger.ONE.subtract(u.multiply(a)).divide(b);
    BigInteger[] pivotRow = combine(u, rows[j], v, rows[i], modulus);
    rows[i] = combine(b.negate(), rows[j], a, rows[i], modulus);
    rows[j] = pivotRow;
  }

  private static BigInteger[] combine(
      BigInteger u, BigInteger[] x, BigInteger v, BigInteger[] y, BigInteger modulus) {
    return IntStream.range(0, x.length)
        .mapToObj(i -> u.multiply(x[i]).add(v.multiply(y[i])).mod(modulus))
        .toArray(BigInteger[]::new);
  }
}
