package org.leechcodes.io;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.leechcodes.BadInputException;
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
  private static final int CHOLESKY_DIGITS = 20;
  private static final MathContext WORKING = new MathContext(200);
  private static final MathContext SHOWN = new MathContext(12);

  /** Rounded decimals make dependent rows independent, which would give a far finer lattice. */
  private static final int MAX_SPANNING_DENOMINATOR = 1000;

  private final IntegerLattice scaled;
  private final BigInteger denominator;
  private final boolean gram;

  private LatticeFile(IntegerLattice scaled, BigInteger denominator, boolean gram) {
    this.scaled = scaled;
    this.denominator = denominator;
    this.gram = gram;
  }

  /**
   * Reads a lattice.
   *
   * @param name the lattice's name in reports
   * @param gram whether the numbers are the inner products of the basis vectors
   * @throws BadInputException if the file does not give a lattice of full rank
   */
  public static LatticeFile read(RowReader in, String name, boolean gram) {
    Printout printout = new Printout(in);
    List<List<Fraction>> rows = printout.rows;
    if (rows.isEmpty()) {
      throw new BadInputException("%s has no basis in it", in.name());
    }
    dropHeading(in, printout);
    int n = rows.get(0).size();
    for (int i = 0; i < rows.size(); i++) {
      if (rows.get(i).size() != n) {
        throw in.errorAt(
            printout.lines.get(i),
            "the row has %d entries, and the first has %d",
            rows.get(i).size(),
            n);
      }
    }
    if (rows.size() < n) {
      throw in.error(
          "the basis is not square: it ends after %d rows of %d entries", rows.size(), n);
    }
    Optional<BigDecimal[][]> factor = cholesky(rows);
    if (gram || printout.isGram) {
      return in.located(() -> ofFactor(name, factor.orElseThrow(LatticeFile::notGram)));
    }
    if (factor.isPresent()
        && IntStream.range(0, n * n)
            .anyMatch(
                at -> at / n != at % n && rows.get(at / n).get(at % n).numerator().signum() != 0)) {
      in.note(
          "gram",
          "its rows are taken as a basis, but it is symmetric and positive definite, as a Gram matrix is");
    }
    return ofRows(in, name, printout);
  }

  private static BadInputException notGram() {
    return new BadInputException(
        "a Gram matrix is square, symmetric and positive definite, and this is not");
  }

  /** Catalogues start with the size, and spreadsheets with the columns' numbers. */
  private static void dropHeading(RowReader in, Printout printout) {
    List<String> first = printout.rows.get(0).stream().map(Fraction::toString).toList();
    int height = printout.rows.size() - 1;
    int width = printout.rows.get(height).size();
    boolean isSize =
        first.equals(List.of(Integer.toString(height), Integer.toString(width)))
            || (height == width && width > 1 && first.equals(List.of(Integer.toString(width))));
    if (height >= width
        && (isSize || (height == width && first.size() == width && RowReader.isCounting(first)))) {
      if (first.size() == width) {
        in.note(
            "",
            "line %d is taken as a heading, not as a generator; if it is one, move it down",
            printout.lines.get(0));
      }
      printout.rows.remove(0);
      printout.lines.remove(0);
    }
  }

  private static LatticeFile ofRows(RowReader in, String name, Printout printout) {
    BigInteger common = Fraction.commonDenominator(printout.rows.stream().flatMap(List::stream));
    BigInteger[][] rows =
        printout.rows.stream()
            .map(row -> row.stream().map(entry -> entry.over(common)).toArray(BigInteger[]::new))
            .toArray(BigInteger[][]::new);
    if (Arrays.stream(rows)
        .flatMap(Arrays::stream)
        .anyMatch(entry -> entry.bitLength() > IntegerLattice.MAX_ENTRY_BITS)) {
      throw in.error(
          "over one denominator, an entry has more than %d bits", IntegerLattice.MAX_ENTRY_BITS);
    }
    int n = rows[0].length;
    int dependent = rows.length == n ? IntegerLattice.firstDependentRow(rows) : -1;
    if (dependent >= 0) {
      throw in.errorAt(
          printout.lines.get(dependent),
          "the basis is singular: row %d depends on those before it",
          dependent + 1);
    }
    if (rows.length > n && common.compareTo(BigInteger.valueOf(MAX_SPANNING_DENOMINATOR)) > 0) {
      throw in.error(
          "%d rows in %d dimensions must depend on each other exactly, which rounded decimals do not; give a basis",
          rows.length, n);
    }
    LatticeFile file =
        new LatticeFile(in.located(() -> IntegerLattice.spannedBy(name, rows)), common, false);
    if (rows.length > n) {
      in.note("", "its %d rows of %d entries are taken as a generating set", rows.length, n);
    }
    return file;
  }

  /** Returns the lower-triangular L with L·Lᵀ = G, if G is symmetric and positive definite. */
  private static Optional<BigDecimal[][]> cholesky(List<List<Fraction>> gram) {
    int n = gram.get(0).size();
    if (gram.size() != n
        || IntStream.range(0, n * n)
            .anyMatch(at -> !gram.get(at / n).get(at % n).equals(gram.get(at % n).get(at / n)))) {
      return Optional.empty();
    }
    BigDecimal[][] factor = new BigDecimal[n][n];
    for (int i = 0; i < n; i++) {
      Arrays.fill(factor[i], BigDecimal.ZERO);
      for (int j = 0; j <= i; j++) {
        BigDecimal entry = gram.get(i).get(j).round(WORKING);
        BigDecimal rest = entry;
        for (int k = 0; k < j; k++) {
          rest = rest.subtract(factor[i][k].multiply(factor[j][k]), WORKING);
        }
        // What is left of a singular matrix is rounding error.
        if (i == j && rest.compareTo(entry.abs().movePointLeft(WORKING.getPrecision() / 2)) <= 0) {
          return Optional.empty();
        }
        factor[i][j] = i == j ? rest.sqrt(WORKING) : rest.divide(factor[j][j], WORKING);
      }
    }
    return Optional.of(factor);
  }

  private static LatticeFile ofFactor(String name, BigDecimal[][] factor) {
    BigDecimal least =
        IntStream.range(0, factor.length)
            .mapToObj(i -> factor[i][i])
            .min(BigDecimal::compareTo)
            .orElseThrow();
    int places = Math.max(0, CHOLESKY_DIGITS - least.precision() + least.scale());
    BigInteger[][] rows =
        Arrays.stream(factor)
            .map(
                row ->
                    Arrays.stream(row)
                        .map(
                            entry -> entry.setScale(places, RoundingMode.HALF_EVEN).unscaledValue())
                        .toArray(BigInteger[]::new))
            .toArray(BigInteger[][]::new);
    return new LatticeFile(IntegerLattice.of(name, rows), BigInteger.TEN.pow(places), true);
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
          denominator.compareTo(BigInteger.valueOf(MAX_SPANNING_DENOMINATOR)) <= 0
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
      // As for a built-in lattice, a target is the nearest double.
      double[] values = new double[n];
      in.reals(values);
      Arrays.setAll(target, i -> Fraction.of(new BigDecimal(values[i])));
    } else {
      in.exactly(n, i -> target[i] = in.fraction());
    }
    for (int i = 0; i < n; i++) {
      if (Math.abs(target[i].round(SHOWN).doubleValue()) > Quantizer.MAX_COORDINATE) {
        throw in.error("coordinate %d is outside -1e15 to 1e15", i + 1);
      }
    }
    BigInteger common = Fraction.commonDenominator(Arrays.stream(target));
    BigInteger[] given =
        Arrays.stream(target).map(entry -> entry.over(common)).toArray(BigInteger[]::new);
    BigInteger[] numerators =
        gram
            ? combine(given)
            : Arrays.stream(given).map(denominator::multiply).toArray(BigInteger[]::new);
    BigInteger[] point = in.located(() -> scaled.nearest(numerators, common));
    return gram
        ? Arrays.stream(coefficients(point)).map(BigInteger::toString).toList()
        : Arrays.stream(point).map(entry -> new Fraction(entry, denominator).toString()).toList();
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
