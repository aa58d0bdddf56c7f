package org.leechcodes.io.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.leechcodes.io.internal.Numbers;

/**
 * An exact rational number, in lowest terms and with a positive denominator.
 *
 * @param numerator the numerator
 * @param denominator the denominator
 */
public record Fraction(BigInteger numerator, BigInteger denominator) {
  public Fraction {
    BigInteger common =
        numerator.gcd(denominator).multiply(BigInteger.valueOf(denominator.signum()));
    numerator = numerator.divide(common);
    denominator = denominator.divide(common);
  }

  public static Fraction of(BigDecimal value) {
    BigDecimal plain = value.setScale(Math.max(0, value.scale()));
    return new Fraction(plain.unscaledValue(), BigInteger.TEN.pow(plain.scale()));
  }

  /** Parses a decimal number, or a quotient of two such as -1/2. */
  public static Optional<Fraction> parse(String text) {
    String[] parts = text.split("/", -1);
    if (parts.length > 2 || !Arrays.stream(parts).allMatch(Numbers::isDecimal)) {
      return Optional.empty();
    }
    Fraction top = of(new BigDecimal(parts[0]));
    Fraction bottom = of(parts.length == 1 ? BigDecimal.ONE : new BigDecimal(parts[1]));
    return bottom.numerator.signum() == 0
        ? Optional.empty()
        : Optional.of(
            top.times(
                new Fraction(
                    /* numerator= */ bottom.denominator, /* denominator= */ bottom.numerator)));
  }

  /** Returns the least number that makes all of some fractions whole. */
  public static BigInteger commonDenominator(Stream<Fraction> values) {
    return values
        .map(Fraction::denominator)
        .reduce(BigInteger.ONE, (a, b) -> a.divide(a.gcd(b)).multiply(b));
  }

  public Fraction times(Fraction other) {
    return new Fraction(
        numerator.multiply(other.numerator), denominator.multiply(other.denominator));
  }

  /** Returns the numerator over a multiple of the denominator. */
  public BigInteger over(BigInteger common) {
    return numerator.multiply(common.divide(denominator));
  }

  public BigDecimal round(MathContext precision) {
    return new BigDecimal(numerator).divide(new BigDecimal(denominator), precision);
  }

  /** Returns a plain decimal if one is exact, and otherwise a quotient. */
  @Override
  public String toString() {
    boolean ends =
        BigInteger.TEN.modPow(BigInteger.valueOf(denominator.bitLength()), denominator).signum()
            == 0;
    return ends ? round(MathContext.UNLIMITED).toPlainString() : numerator + "/" + denominator;
  }
}
