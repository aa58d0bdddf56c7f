package org.leechcodes.code.outer;

import java.math.BigInteger;
import java.util.stream.IntStream;

/** The field of the largest prime below a power of two, whose products a double holds exactly. */
public final class WideField {
  /** The most bits of an element. */
  public static final int MAX_BITS = 26;

  /** The prime. */
  public final int order;

  /** The least element whose powers are all the nonzero ones. */
  final int generator;

  public WideField(int bits) {
    order =
        IntStream.iterate((1 << bits) - 1, q -> q - 2)
            .filter(WideField::isPrime)
            .findFirst()
            .orElseThrow();
    generator = IntStream.range(2, order).filter(this::generates).findFirst().orElseThrow();
  }

  private static boolean isPrime(int number) {
    return divisors(number).findAny().isEmpty();
  }

  /** Returns the divisors from 2 up to the root. */
  private static IntStream divisors(int number) {
    return IntStream.rangeClosed(2, (int) Math.sqrt(number)).filter(d -> number % d == 0);
  }

  private boolean generates(int element) {
    return divisors(order - 1)
        .allMatch(d -> power(element, d) != 1 && power(element, (order - 1) / d) != 1);
  }

  /** Returns the element from 0 to q − 1 of any integer. */
  public int reduce(long value) {
    return Math.floorMod(value, order);
  }

  /** Returns the integer nearest zero that stands for the same element. */
  public int centre(long value) {
    return reduce(value + order / 2) - order / 2;
  }

  int multiply(int a, int b) {
    return reduce((long) a * b);
  }

  int power(int base, int exponent) {
    return BigInteger.valueOf(base)
        .modPow(BigInteger.valueOf(exponent), BigInteger.valueOf(order))
        .intValue();
  }

  int inverse(int element) {
    return power(element, order - 2);
  }

  /** Evaluates a polynomial, whose constant term is first. */
  int evaluate(int[] polynomial, int x) {
    int sum = 0;
    for (int i = polynomial.length - 1; i >= 0; i--) {
      sum = reduce((long) sum * x + polynomial[i]);
    }
    return sum;
  }

  /** Returns the first terms of a product of polynomials. */
  int[] product(int[] a, int[] b, int terms) {
    int[] product = new int[terms];
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < b.length && i + j < terms; j++) {
        product[i + j] = reduce(product[i + j] + (long) a[i] * b[j]);
      }
    }
    return product;
  }
}
