package org.leechcodes.io;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.leechcodes.BadInputException;
import org.leechcodes.io.lattices.Basis;
import org.leechcodes.io.lattices.FileSearch;
import org.leechcodes.io.text.Fraction;
import org.leechcodes.io.text.TextRows;
import org.leechcodes.lattice.IntegerLattice;

/**
 * A lattice from a file, whose entries may be fractions or decimals: an integer lattice divided by
 * a denominator. All arithmetic on it is exact. It is immutable.
 *
 * <p>The file holds a basis, a generating set with dependent rows, or a Gram matrix. A Gram matrix
 * gives no coordinates, so there a vector is written as its coefficients on the basis. The Cholesky
 * factor that stands in for that basis is rounded to about 20 digits.
 *
 * <p>A basis may have fewer rows than columns. Its points are then exact and in its own
 * coordinates, while {@link #scaled} and the triangular basis are those of its Gram matrix.
 *
 * @since 0.2
 */
public final class LatticeFile {

  private static final MathContext SHOWN = new MathContext(12);

  private final IntegerLattice scaled;
  private final BigInteger denominator;
  private final boolean gram;
  private final boolean embedded;

  @SuppressWarnings("ThreadLocalUsage")
  private final ThreadLocal<FileSearch> searches;

  private LatticeFile(Basis basis) {
    scaled = basis.scaled();
    denominator = basis.denominator();
    gram = basis.gram();
    embedded = basis.embedding().isPresent();
    searches = ThreadLocal.withInitial(() -> new FileSearch(basis));
  }

  /**
   * Reads a lattice.
   *
   * @param name the lattice's name in reports
   * @param gram whether the numbers are the inner products of the basis vectors
   * @throws BadInputException if the file does not give a lattice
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
    if (embedded) {
      throw new BadInputException(
          "%s has fewer rows than columns, and shaping needs a square basis", scaled.name());
    }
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
   * if one is exact, and otherwise a quotient such as 1/3. A row may hold several targets, one
   * after another.
   *
   * @throws BadInputException if the row is not whole targets, or the search is stopped
   */
  public List<String> nearest(RowReader in) {
    FileSearch search = searches.get();
    List<Fraction> row = new ArrayList<>();
    int n = search.dimension();
    in.rows.blocks(n, TextRows.LONGEST_ROW, index -> row.add(search.read(in.rows)));
    List<String> points = new ArrayList<>();
    for (int start = 0; start < row.size(); start += n) {
      Fraction[] target = row.subList(start, start + n).toArray(Fraction[]::new);
      Arrays.stream(in.located(() -> search.nearest(target)))
          .map(Fraction::toString)
          .forEach(points::add);
    }
    return points;
  }

  /**
   * Returns a nearest point, rounded to doubles.
   *
   * @throws BadInputException if the target has another dimension or is out of range, or the search
   *     is stopped
   * @since 0.3
   */
  public double[] nearest(double[] target) {
    return searches.get().nearest(target);
  }

  /**
   * Returns the coordinates of a target. They are more than the dimension of {@link #scaled} if the
   * basis has fewer rows than columns.
   *
   * @since 0.3
   */
  public int coordinates() {
    return searches.get().dimension();
  }
}
