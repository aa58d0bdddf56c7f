package org.leechcodes.io.lattices;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.leechcodes.BadInputException;
import org.leechcodes.io.text.Fraction;
import org.leechcodes.io.text.TextRows;
import org.leechcodes.lattice.BasisSearch;
import org.leechcodes.lattice.Quantizer;

/**
 * Finds nearest points of a file's lattice, in the file's own coordinates. It belongs to one
 * thread.
 */
public final class FileSearch {
  private static final int EXACT_BITS = 53;

  private final BasisSearch search;
  private final BigInteger denominator;

  /** If targets and points are coefficients: the triangular basis that they are on. */
  private final BigInteger[][] basis;

  public FileSearch(Basis file) {
    search = file.embedding().map(own -> own.search().copy()).orElseGet(file.scaled()::newSearch);
    denominator = file.embedding().map(Basis.Embedding::denominator).orElse(file.denominator());
    basis =
        file.gram() && file.embedding().isEmpty()
            ? file.scaled().givenBasis()
            : new BigInteger[0][];
  }

  public int dimension() {
    return search.dimension();
  }

  private boolean isGram() {
    return basis.length > 0;
  }

  /**
   * Reads a coordinate. An integer lattice takes the nearest double, as a built-in one does. Any
   * other takes what is written, as it does for its own entries.
   */
  public Fraction read(TextRows in) {
    return denominator.equals(BigInteger.ONE) ? exact(in.real()) : in.fraction();
  }

  private Fraction exact(double value) {
    return Fraction.of(
        denominator.equals(BigInteger.ONE) ? new BigDecimal(value) : BigDecimal.valueOf(value));
  }

  public Fraction[] nearest(Fraction[] target) {
    double[] rounded =
        Arrays.stream(target)
            .mapToDouble(entry -> rounded(entry.numerator(), entry.denominator()))
            .toArray();
    return Arrays.stream(numerators(rounded, () -> target))
        .map(entry -> new Fraction(entry, unit()))
        .toArray(Fraction[]::new);
  }

  /** Returns a nearest point, rounded to doubles. */
  public double[] nearest(double[] target) {
    if (target.length != dimension() || !Arrays.stream(target).allMatch(Double::isFinite)) {
      throw new BadInputException(
          "a target must be %d finite numbers, and this one has %d", dimension(), target.length);
    }
    BigInteger[] numerators =
        numerators(
            target, () -> Arrays.stream(target).mapToObj(this::exact).toArray(Fraction[]::new));
    double[] point = new double[target.length];
    Arrays.setAll(point, i -> rounded(numerators[i], unit()));
    return point;
  }

  private BigInteger unit() {
    return isGram() ? BigInteger.ONE : denominator;
  }

  private static double rounded(BigInteger top, BigInteger bottom) {
    return Math.max(top.bitLength(), bottom.bitLength()) <= EXACT_BITS
        ? (double) top.longValue() / bottom.longValue()
        : new Fraction(top, bottom).round(MathContext.DECIMAL128).doubleValue();
  }

  /** Asks for the exact target only if its doubles leave a doubt. */
  private BigInteger[] numerators(double[] target, Supplier<Fraction[]> exact) {
    double[] scaled = new double[target.length];
    double[] sizes = new double[target.length];
    for (int i = 0; i < target.length; i++) {
      if (Math.abs(target[i]) > Quantizer.MAX_COORDINATE) {
        throw new BadInputException("coordinate %d is outside -1e15 to 1e15", i + 1);
      }
      for (int j = isGram() ? 0 : i; j <= i; j++) {
        double term = target[i] * (isGram() ? basis[i][j] : denominator).doubleValue();
        scaled[j] += term;
        sizes[j] += Math.abs(term) * (isGram() ? target.length : 1);
      }
    }
    BigInteger[] point =
        search.nearestIfClear(scaled, sizes).orElseGet(() -> nearestExactly(exact.get()));
    return isGram() ? coefficients(point) : point;
  }

  private BigInteger[] nearestExactly(Fraction[] target) {
    BigInteger common = Fraction.commonDenominator(Arrays.stream(target));
    BigInteger[] given =
        Arrays.stream(target).map(entry -> entry.over(common)).toArray(BigInteger[]::new);
    return search.nearest(
        isGram()
            ? combine(given)
            : Arrays.stream(given).map(denominator::multiply).toArray(BigInteger[]::new),
        common);
  }

  private BigInteger[] combine(BigInteger[] coefficients) {
    BigInteger[] sum = new BigInteger[basis.length];
    Arrays.setAll(
        sum,
        j ->
            IntStream.range(j, basis.length)
                .mapToObj(i -> coefficients[i].multiply(basis[i][j]))
                .reduce(BigInteger.ZERO, BigInteger::add));
    return sum;
  }

  /** Undoes {@link #combine} in place. The basis is triangular, so the last comes first. */
  private BigInteger[] coefficients(BigInteger[] point) {
    for (int i = point.length - 1; i >= 0; i--) {
      point[i] = point[i].divide(basis[i][i]);
      for (int j = 0; j < i; j++) {
        point[j] = point[j].subtract(point[i].multiply(basis[i][j]));
      }
    }
    return point;
  }
}
