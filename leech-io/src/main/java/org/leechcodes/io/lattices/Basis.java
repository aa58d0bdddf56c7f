package org.leechcodes.io.lattices;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.leechcodes.BadInputException;
import org.leechcodes.io.text.Fraction;
import org.leechcodes.io.text.TextRows;
import org.leechcodes.lattice.BasisSearch;
import org.leechcodes.lattice.IntegerLattice;

/**
 * What a lattice's file holds: an integer lattice, to be divided by a denominator.
 *
 * @param gram whether the basis is the Cholesky factor of a Gram matrix, and so has no coordinates
 *     of the user's
 * @param embedding the user's rows, if they are fewer than their columns. The lattice is then their
 *     Gram matrix's.
 */
public record Basis(
    IntegerLattice scaled, BigInteger denominator, boolean gram, Optional<Embedding> embedding) {
  /** A lattice within a larger space: the points of a search, over a denominator. */
  public record Embedding(BasisSearch search, BigInteger denominator) {}

  /** Rounded decimals make dependent rows independent, which would give a far finer lattice. */
  public static final int MAX_SPANNING_DENOMINATOR = 1000;

  private static final int CHOLESKY_DIGITS = 20;
  private static final MathContext WORKING = new MathContext(200);

  /** Reads a lattice. With {@code gram} the numbers are inner products. */
  public static Basis read(TextRows in, String name, boolean gram) {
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

    Optional<BigDecimal[][]> factor = cholesky(rows);
    if (gram || printout.isGram) {
      return in.located(() -> ofFactor(name, factor.orElseThrow(Basis::notGram)));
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
  private static void dropHeading(TextRows in, Printout printout) {
    List<String> first = printout.rows.get(0).stream().map(Fraction::toString).toList();
    int height = printout.rows.size() - 1;
    int width = printout.rows.get(height).size();
    boolean isSize =
        first.equals(List.of(Integer.toString(height), Integer.toString(width)))
            || (height == width && width > 1 && first.equals(List.of(Integer.toString(width))));
    if ((height >= width || first.size() != width)
        && (isSize || (height == width && first.size() == width && TextRows.isCounting(first)))) {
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

  private static Basis ofRows(TextRows in, String name, Printout printout) {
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
    int dependent = rows.length <= n ? IntegerLattice.firstDependentRow(rows) : -1;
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
    if (rows.length < n) {
      in.note("", "its %d rows of %d entries are taken as a lattice of rank %1$d", rows.length, n);
      return in.located(() -> embedded(name, rows, common));
    }
    Basis file =
        new Basis(
            in.located(() -> IntegerLattice.spannedBy(name, rows)),
            common,
            false,
            Optional.empty());
    if (rows.length > n) {
      in.note("", "its %d rows of %d entries are taken as a generating set", rows.length, n);
    }
    return file;
  }

  private static Basis embedded(String name, BigInteger[][] rows, BigInteger common) {
    List<List<Fraction>> products =
        Arrays.stream(rows)
            .map(x -> Arrays.stream(rows).map(y -> new Fraction(dot(x, y), common.pow(2))).toList())
            .toList();
    Basis shape =
        ofFactor(
            name,
            cholesky(products)
                .orElseThrow(
                    () ->
                        new BadInputException(
                            "the rows are too close to dependent; reduce them first")));
    return new Basis(
        shape.scaled,
        shape.denominator,
        true,
        Optional.of(new Embedding(BasisSearch.of(rows), common)));
  }

  private static BigInteger dot(BigInteger[] x, BigInteger[] y) {
    return IntStream.range(0, x.length)
        .mapToObj(i -> x[i].multiply(y[i]))
        .reduce(BigInteger.ZERO, BigInteger::add);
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

  private static Basis ofFactor(String name, BigDecimal[][] factor) {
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
    return new Basis(
        IntegerLattice.of(name, rows), BigInteger.TEN.pow(places), true, Optional.empty());
  }
}
