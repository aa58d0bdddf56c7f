package org.leechcodes.lattice;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.leechcodes.BadInputException;

/**
 * A Voronoi code (Conway and Sloane, 1983): one least point of each coset of qΛ in a lattice Λ,
 * named by a fixed number of digits from 0 to q − 1. The digits are the point's coefficients on Λ's
 * basis modulo q, which is the box of the paper's lemma 1. They take log₂ q bits a dimension.
 *
 * <p>A point outside the code has the digits of another, far away. That is <em>overload</em>. It
 * belongs to one thread.
 *
 * <pre>{@code
 * Voronoi code = Voronoi.of(ShapingLattices.e8(), 4);
 * Voronoi.Index index = code.index(samples);
 * double[] point = code.point(index.digits());
 * }</pre>
 *
 * @since 0.3
 */
public final class Voronoi {
  /** The largest q. */
  public static final int MAX_Q = 1 << 16;

  private final int q;
  private final Geometry lattice;

  /**
   * A point's name.
   *
   * @param digits one for each basis vector
   * @param overload whether they stand for another point
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Index(int[] digits, boolean overload) {}

  /**
   * Points are numerators over the denominator. The last operator takes a point to the least of its
   * coset of qΛ.
   */
  private record Geometry(
      int rank,
      int dimension,
      int denominator,
      Function<double[], long[]> nearest,
      UnaryOperator<long[]> coefficients,
      UnaryOperator<long[]> combine,
      UnaryOperator<long[]> reduce) {}

  private Voronoi(int q, Geometry lattice) {
    if (q < 2 || q > MAX_Q) {
      throw new BadInputException("q must be from 2 to %d, not %d", MAX_Q, q);
    }
    this.q = q;
    this.lattice = lattice;
  }

  /**
   * Returns the code of an integer lattice, on its triangular basis.
   *
   * @throws BadInputException if q is out of range, or q times the lattice's period is over 2^22
   */
  public static Voronoi of(ShapingLattice lattice, int q) {
    TriangularBasis basis = lattice.basis();
    Quantizer quantizer = lattice.newQuantizer();
    int n = basis.dimension();
    if (q <= MAX_Q && (long) q * basis.period() > 1 << 22) {
      throw new BadInputException(
          "q times the period of %s, %d, must be at most %d",
          lattice.name(), basis.period(), 1 << 22);
    }
    Function<double[], long[]> nearest =
        target -> {
          long[] point = new long[n];
          quantizer.nearest(target, point);
          return point;
        };
    UnaryOperator<long[]> reduce =
        point -> {
          int[] block =
              Arrays.stream(point).mapToInt(x -> Math.floorMod(x, q * basis.period())).toArray();
          quantizer.reduce(block, q);
          return Arrays.stream(block).asLongStream().toArray();
        };
    return new Voronoi(
        q,
        new Geometry(
            n, n, 1, nearest, point -> basis.coefficients(point, q), basis::combine, reduce));
  }

  /**
   * Returns the code of a root lattice or its dual.
   *
   * @throws BadInputException if q is out of range
   */
  public static Voronoi of(RootLattice lattice, int q) {
    double unit = (double) q * lattice.denominator();
    UnaryOperator<long[]> reduce =
        point -> {
          long[] coarse =
              lattice.nearest(Arrays.stream(point).mapToDouble(x -> x / unit).toArray());
          Arrays.setAll(coarse, i -> point[i] - q * coarse[i]);
          return coarse;
        };
    return new Voronoi(
        q,
        new Geometry(
            lattice.rank(),
            lattice.dimension(),
            lattice.denominator(),
            lattice::nearest,
            lattice::coefficients,
            lattice::combine,
            reduce));
  }

  /** Returns the digits of an index. */
  public int digits() {
    return lattice.rank;
  }

  /** Returns the coordinates of a point. */
  public int dimension() {
    return lattice.dimension;
  }

  /**
   * Returns the index of the lattice point that is nearest to a target. A lattice point is its own
   * nearest.
   *
   * @throws BadInputException if the target has another dimension, or a coordinate is beyond 10^15
   */
  public Index index(double[] target) {
    long[] point = lattice.nearest.apply(target);
    int[] digits =
        Arrays.stream(lattice.coefficients.apply(point))
            .mapToInt(c -> Math.floorMod(c, q))
            .toArray();
    return new Index(digits, !Arrays.equals(numerators(digits), point));
  }

  /**
   * Returns the point of an index. Of a coset's least points it is always the same one.
   *
   * @throws BadInputException if there are too few or too many digits, or one is out of range
   */
  public double[] point(int[] digits) {
    if (digits.length != lattice.rank) {
      throw new BadInputException("an index has %d digits, not %d", lattice.rank, digits.length);
    }
    for (int digit : digits) {
      if (digit < 0 || digit >= q) {
        throw new BadInputException("a digit must be from 0 to %d, not %d", q - 1, digit);
      }
    }
    return Arrays.stream(numerators(digits))
        .mapToDouble(x -> (double) x / lattice.denominator)
        .toArray();
  }

  /**
   * Does as {@link #index} for targets that lie one after another. Returns each one's digits,
   * followed by 1 for overload or else 0.
   *
   * @throws BadInputException if they are not whole targets, or as {@link #index} does
   */
  public int[] indices(double[] targets) {
    int n = lattice.dimension;
    return IntStream.range(0, (targets.length + n - 1) / n)
        .mapToObj(
            i -> index(Arrays.copyOfRange(targets, i * n, Math.min(targets.length, (i + 1) * n))))
        .flatMapToInt(
            index ->
                IntStream.concat(Arrays.stream(index.digits), IntStream.of(index.overload ? 1 : 0)))
        .toArray();
  }

  /**
   * Does as {@link #point} for indices that lie one after another.
   *
   * @throws BadInputException as that does
   */
  public double[] points(int[] digits) {
    int n = lattice.rank;
    return IntStream.range(0, (digits.length + n - 1) / n)
        .mapToObj(
            i -> point(Arrays.copyOfRange(digits, i * n, Math.min(digits.length, (i + 1) * n))))
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  private long[] numerators(int[] digits) {
    return lattice.reduce.apply(
        lattice.combine.apply(Arrays.stream(digits).asLongStream().toArray()));
  }
}
