package org.leechcodes.lattice;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.Parameters;
import org.leechcodes.lattice.sphere.HermiteForm;
import org.leechcodes.lattice.sphere.ReducedBasis;

/**
 * The lattice of any full-rank integer basis, with an exact sphere decoder as its quantizer.
 *
 * <p>The search takes time exponential in the dimension, and one that would take more than about
 * half a minute is stopped with a {@link BadInputException}. Messages depend on the lattice alone;
 * which of two equally near points is sent may depend on the basis too.
 */
public final class IntegerLattice implements ShapingLattice {
  /** The largest dimension. */
  public static final int MAX_DIMENSION = 64;

  /** The most bits in an entry of a basis. */
  public static final int MAX_ENTRY_BITS = 256;

  static final String BASIS = "basis";

  private final String name;
  private final BigInteger[][] given;
  private final BigInteger volume;
  private final BigInteger[][] hermite;
  private final List<ReducedBasis> parts;
  private volatile @Nullable TriangularBasis triangular;

  private IntegerLattice(String name, ReducedBasis basis) {
    this.name = name;
    given = ReducedBasis.copy(basis.rows);
    volume = basis.volumes[given.length].sqrt();
    hermite = HermiteForm.of(given, volume);
    parts = basis.reduce().orthogonalParts();
  }

  /**
   * Returns the lattice whose basis vectors are these rows.
   *
   * @throws BadInputException if they are not a square basis within the limits
   */
  public static IntegerLattice of(String name, BigInteger[][] rows) {
    int n = rows.length;
    if (n < 1 || n > MAX_DIMENSION || Arrays.stream(rows).anyMatch(row -> row.length != n)) {
      throw new BadInputException("a basis must be square, with 1 to %d rows", MAX_DIMENSION);
    }
    return new IntegerLattice(name, independent(rows));
  }

  static ReducedBasis independent(BigInteger[][] rows) {
    if (Arrays.stream(rows)
        .flatMap(Arrays::stream)
        .anyMatch(entry -> entry.bitLength() > MAX_ENTRY_BITS)) {
      throw new BadInputException("a basis's entries may have at most %d bits", MAX_ENTRY_BITS);
    }
    ReducedBasis given = new ReducedBasis(rows);
    if (given.dependentRow >= 0) {
      throw new BadInputException(
          "the basis is singular: row %d depends on those before it", given.dependentRow + 1);
    }
    return given;
  }

  /**
   * Returns the lattice of all integer combinations of some rows, which may be dependent.
   *
   * @throws BadInputException if the rows do not span their whole space
   * @since 0.2
   */
  public static IntegerLattice spannedBy(String name, BigInteger[][] rows) {
    int n = rows.length == 0 ? 0 : rows[0].length;
    if (rows.length <= n || Arrays.stream(rows).anyMatch(row -> row.length != n)) {
      return of(name, rows);
    }
    BigInteger[][] independent = independentRows(rows);
    if (independent.length < n) {
      throw new BadInputException(
          "the %d rows span only %d of their %d dimensions", rows.length, independent.length, n);
    }
    BigInteger[][] hermite = HermiteForm.of(rows, of(name, independent).volume);
    return of(name, new ReducedBasis(hermite).reduce().rows);
  }

  /** Gaussian elimination without fractions, which keeps each row that adds to the rank. */
  private static BigInteger[][] independentRows(BigInteger[][] rows) {
    List<BigInteger[]> kept = new ArrayList<>();
    Map<Integer, BigInteger[]> byPivot = new LinkedHashMap<>();
    for (int i = 0; i < rows.length && kept.size() < rows[0].length; i++) {
      BigInteger[] rest = rows[i].clone();
      byPivot.forEach(
          (column, pivot) -> {
            BigInteger entry = rest[column];
            Arrays.setAll(
                rest, j -> rest[j].multiply(pivot[column]).subtract(pivot[j].multiply(entry)));
            BigInteger common = Arrays.stream(rest).reduce(BigInteger.ZERO, BigInteger::gcd);
            Arrays.setAll(rest, j -> rest[j].divide(common.max(BigInteger.ONE)));
          });
      OptionalInt column =
          IntStream.range(0, rest.length).filter(j -> rest[j].signum() != 0).findFirst();
      if (column.isPresent()) {
        byPivot.put(column.getAsInt(), rest);
        kept.add(rows[i]);
      }
    }
    return kept.toArray(BigInteger[][]::new);
  }

  /** Returns the first of some equally long rows that is a combination of earlier ones, or −1. */
  public static int firstDependentRow(BigInteger[][] rows) {
    return new ReducedBasis(rows).dependentRow;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public int dimension() {
    return hermite.length;
  }

  @Override
  public Parameters parameters() {
    return describe(Arrays.stream(given).map(Arrays::stream));
  }

  /** Rows go as text, since JSON readers round large numbers. */
  static Parameters describe(Stream<Stream<? extends Number>> rows) {
    return Parameters.NONE.with(
        BASIS,
        rows.map(row -> row.map(Object::toString).collect(Collectors.joining(" "))).toList());
  }

  static IntegerLattice of(Parameters parameters) {
    List<String> rows = parameters.items(BASIS).stream().map(String::valueOf).toList();
    if (!rows.stream()
        .allMatch(row -> row.matches("(-?[0-9]{1,80}( |$)){1," + MAX_DIMENSION + "}"))) {
      throw new BadInputException(
          "each row of a basis must be up to %d integers between spaces", MAX_DIMENSION);
    }
    return of(
        BASIS,
        rows.stream()
            .map(
                row -> Stream.of(row.split(" ", 0)).map(BigInteger::new).toArray(BigInteger[]::new))
            .toArray(BigInteger[][]::new));
  }

  /** Returns the volume of a fundamental cell. */
  public BigInteger volume() {
    return volume;
  }

  /** Returns the lower-triangular Hermite normal form, with entries of any size. */
  public BigInteger[][] hermiteForm() {
    return ReducedBasis.copy(hermite);
  }

  /** Returns the basis as it was given. */
  public BigInteger[][] givenBasis() {
    return ReducedBasis.copy(given);
  }

  /**
   * Returns the Hermite normal form.
   *
   * @throws BadInputException if the lattice is too coarse to shape with
   */
  @Override
  public TriangularBasis basis() {
    TriangularBasis known = triangular;
    if (known == null) {
      int bits =
          Arrays.stream(hermite)
              .flatMap(Arrays::stream)
              .mapToInt(BigInteger::bitLength)
              .max()
              .orElseThrow();
      if (bits > 30) {
        throw new BadInputException(
            "%s is too coarse to shape with: its triangular basis has an entry of %d bits, and the limit is 30",
            name, bits);
      }
      known =
          TriangularBasis.of(
              Arrays.stream(hermite)
                  .map(row -> Arrays.stream(row).mapToInt(BigInteger::intValue).toArray())
                  .toArray(int[][]::new));
      triangular = known;
    }
    return known;
  }

  @Override
  public Quantizer newQuantizer() {
    return new SphereQuantizer(dimension(), parts);
  }

  /**
   * Returns a nearest point to a target of any size, whose coordinates are given over a common
   * positive denominator.
   *
   * @throws BadInputException if the target has the wrong length, or the search is stopped
   * @since 0.2
   */
  public BigInteger[] nearest(BigInteger[] numerators, BigInteger denominator) {
    return newSearch().nearest(numerators, denominator);
  }

  /**
   * Returns a search for many targets.
   *
   * @since 0.3
   */
  public BasisSearch newSearch() {
    return new BasisSearch(dimension(), parts);
  }

  @Override
  public int measuredCoordinates() {
    return 1 << 17;
  }

  /** Returns a source of G's samples: squared errors in each dimension, at unit volume. */
  DoubleSupplier errors(UniformRandomProvider random) {
    SphereQuantizer quantizer = new SphereQuantizer(dimension(), parts);
    int shift = Math.max(0, volume.bitLength() - 62);
    double log2Volume = shift + Math.log(volume.shiftRight(shift).doubleValue()) / Math.log(2);
    double unit = dimension() * Math.pow(2, 2 * log2Volume / dimension());
    return () -> quantizer.randomDistance(random) / unit;
  }
}
