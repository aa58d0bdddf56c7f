package org.leechcodes.field;

import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.arithmetic.Divisor;

/** The field F_p of the integers 0 to p − 1, for a prime p up to {@value #MAX_ORDER}. */
public final class PrimeField {
  /** The largest supported prime. */
  public static final int MAX_ORDER = 257;

  private final int p;
  private final int[] inverses;
  private final Divisor divisor;

  private PrimeField(int p) {
    this.p = p;
    divisor = new Divisor(p);
    inverses = new int[p];
    inverses[1] = 1;
    for (int a = 2; a < p; a++) {
      inverses[a] = (p - p / a) * inverses[p % a] % p;
    }
  }

  /**
   * Returns F_p.
   *
   * @throws BadInputException if p is composite or out of range
   */
  public static PrimeField of(int p) {
    if (p < 2 || p > MAX_ORDER) {
      throw new BadInputException("p must be a prime from 2 to %d, not %d", MAX_ORDER, p);
    }
    int factor = smallestFactor(p);
    if (factor != p) {
      throw new BadInputException(
          "p must be prime, but %d = %d x %d; the nearest primes are %d and %d",
          p, factor, p / factor, nextPrime(p, -1), nextPrime(p, 1));
    }
    return new PrimeField(p);
  }

  private static int smallestFactor(int value) {
    int factor = 2;
    while (value % factor != 0) {
      factor++;
    }
    return factor;
  }

  private static int nextPrime(int from, int step) {
    return smallestFactor(from) == from ? from : nextPrime(from + step, step);
  }

  /** Returns p. */
  public int order() {
    return p;
  }

  /** Returns ⌊value/p⌋ for any integer. */
  public int quotient(int value) {
    return divisor.floor(value);
  }

  /** Returns the residue of any integer, from 0 to p − 1. */
  public int reduce(int value) {
    return value - p * quotient(value);
  }

  /** Returns a·b for two elements. */
  public int multiply(int a, int b) {
    return reduce(a * b);
  }

  /**
   * Returns the least absolute value of an integer that is congruent to an element.
   *
   * @since 0.2
   */
  public int magnitude(int a) {
    return Math.min(a, p - a);
  }

  /** Returns −a for an element. */
  public int negate(int a) {
    return a == 0 ? 0 : p - a;
  }

  /**
   * Returns 1/a for a nonzero element.
   *
   * @throws ArithmeticException if it is zero
   */
  public int inverse(int a) {
    if (a == 0) {
      throw new ArithmeticException("zero has no inverse");
    }
    return inverses[a];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PrimeField field && field.p == p;
  }

  @Override
  public int hashCode() {
    return p;
  }

  @Override
  public String toString() {
    return "F_" + p;
  }
}
