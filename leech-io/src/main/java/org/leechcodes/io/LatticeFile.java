package org.leechcodes.io;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.leechcodes.BadInputException;
import org.leechcodes.io.lattices.Basis;
import org.leechcodes.io.text.Fraction;
import org.leechcodes.lattice.IntegerLattice;
import org.leechcodes.lattice.Quantizer;

/**
 * A lattice from a file, whose entries may be fractions or decimals: an integer lattice divided by
 * a denominator. All arithmetic on it is exact. It is immutable.
 *
 * <p>The file holds a basis, a generating set with dependent rows, or a Gram matrix. A Gram matrix
 * gives no coordinates, so there a vector is written as its coefficients on the basis. The Cholesky
 * factor that stands in for that basis is rounded to about 20 digits.
 *
 * @since 0.2
 */
public final class LatticeFile {

  private static final MathContext SHOWN = new MathContext(12);

  private final IntegerLattice scaled;
  private final BigInteger denominator;
  private final boolean gram;

  private LatticeFile(Basis basis) {
    scaled = basis.scaled();
    denominator = basis.denominator();
    gram = basis.gram();
  }

  /**
   * Reads a lattice.
   *
   * @param name the lattice's name in reports
   * @param gram whether the numbers are the inner products of the basis vectors
   * @throws BadInputException if the file does not give a lattice of full rank
   */
  public static LatticeFile read(RowReader in, String name, boolean gram) {
    return new LatticeFile(Basis.read(in.rows, name, gram));
  }

  /** Returns the lattice times the denominator, which has the same shape and shaping gain. */
  public IntegerLattice scaled() {
    return scaled;
  }

  /**
   * Returns the lattice itself, to shape with.
   *
   * @throws BadInputException if its coordinates are not integers
   */
  public IntegerLattice integral() {
    if (gram) {
      throw new BadInputException(
          "%s is a Gram matrix, and shaping needs a basis of integers", scaled.name());
    }
    if (!denominator.equals(BigInteger.ONE)) {
      throw new BadInputException(
          "%s has entries that are not integers, and shaping needs integers; %s",
          scaled.name(),
          denominator.compareTo(BigInteger.valueOf(Basis.MAX_SPANNING_DENOMINATOR)) <= 0
              ? "multiply it by " + denominator
              : "scale it up and round it");
    }
    return scaled;
  }

  /** Returns the volume of a fundamental cell: exact for integers, and otherwise to 12 digits. */
  public BigDecimal volume() {
    BigDecimal volume = new BigDecimal(scaled.volume());
    return denominator.equals(BigInteger.ONE)
        ? volume
        : plain(volume.divide(new BigDecimal(denominator.pow(scaled.dimension())), SHOWN));
  }

  /**
   * Returns a lower-triangular basis, exact for integers and otherwise to 12 digits: the Hermite
   * normal form, or a Gram matrix's Cholesky factor.
   */
  public List<List<BigDecimal>> triangularBasis() {
    MathContext precision = denominator.equals(BigInteger.ONE) ? MathContext.UNLIMITED : SHOWN;
    return Arrays.stream(gram ? scaled.givenBasis() : scaled.hermiteForm())
        .map(
            row ->
                Arrays.stream(row)
                    .map(entry -> plain(new Fraction(entry, denominator).round(precision)))
                    .toList())
        .toList();
  }

  private static BigDecimal plain(BigDecimal value) {
    BigDecimal stripped = value.stripTrailingZeros();
    return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
  }

  /**
   * Reads a target from the current row, and returns a nearest point. Each coordinate is a decimal
   * if one is exact, and otherwise a quotient such as 1/3.
   *
   * @throws BadInputException if the row is no target, or the search is stopped
   */
  public List<String> nearest(RowReader in) {
    int n = scaled.dimension();
    Fraction[] target = new Fraction[n];
    if (denominator.equals(BigInteger.ONE)) {
      double[] values = new double[n];
      in.reals(values);
      Arrays.setAll(target, i -> exact(values[i]));
    } else {
      in.rows.exactly(n, i -> target[i] = in.rows.fraction());
    }
    return Arrays.stream(in.located(() -> nearest(target))).map(Fraction::toString).toList();
  }

  /**
   * Returns a nearest point, rounded to doubles.
   *
   * @throws BadInputException if the target has another dimension or is out of range, or the search
   *     is stopped
   * @since 0.3
   */
  public double[] nearest(double[] target) {
    if (target.length != scaled.dimension() || !Arrays.stream(target).allMatch(Double::isFinite)) {
      throw new BadInputException(
          "a target must be %d finite numbers, and this one has %d",
          scaled.dimension(), target.length);
    }
    return Arrays.stream(
            nearest(Arrays.stream(target).mapToObj(this::exact).toArray(Fraction[]::new)))
        .mapToDouble(entry -> entry.round(MathContext.DECIMAL128).doubleValue())
        .toArray();
  }

  /**
   * An integer lattice takes a double as it is, as a built-in one does. Any other takes it as it is
   * printed, as its own entries are.
   */
  private Fraction exact(double value) {
    return Fraction.of(
        denominator.equals(BigInteger.ONE) ? new BigDecimal(value) : BigDecimal.valueOf(value));
  }

  private Fraction[] nearest(Fraction[] target) {
    for (int i = 0; i < target.length; i++) {
      if (Math.abs(target[i].round(SHOWN).doubleValue()) > Quantizer.MAX_COORDINATE) {
        throw new BadInputException("coordinate %d is outside -1e15 to 1e15", i + 1);
      }
    }
    BigInteger common = Fraction.commonDenominator(Arrays.stream(target));
    BigInteger[] given =
        Arrays.stream(target).map(entry -> entry.over(common)).toArray(BigInteger[]::new);
    BigInteger[] numerators =
        gram
            ? combine(given)
            : Arrays.stream(given).map(denominator::multiply).toArray(BigInteger[]::new);
    BigInteger[] point = scaled.nearest(numerators, common);
    return Arrays.stream(gram ? coefficients(point) : point)
        .map(entry -> new Fraction(entry, gram ? BigInteger.ONE : denominator))
        .toArray(Fraction[]::new);
  }

  private BigInteger[] combine(BigInteger[] coefficients) {
    BigInteger[][] basis = scaled.givenBasis();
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
    BigInteger[][] basis = scaled.givenBasis();
    for (int i = point.length - 1; i >= 0; i--) {
      point[i] = point[i].divide(basis[i][i]);
      for (int j = 0; j < i; j++) {
        point[j] = point[j].subtract(point[i].multiply(basis[i][j]));
      }
    }
    return point;
  }
}
