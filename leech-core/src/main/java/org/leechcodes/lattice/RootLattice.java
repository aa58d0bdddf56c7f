package org.leechcodes.lattice;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.leechcodes.BadInputException;

/**
 * A root lattice or its dual in textbook coordinates, with the quick nearest-point rules of Conway
 * and Sloane's "Sphere Packings, Lattices and Groups", chapter 20. It is immutable, and threads may
 * share it.
 *
 * <table>
 * <caption>The names</caption>
 * <tr><td>a2, a3, …<td>The vectors of n + 1 integers whose sum is 0
 * <tr><td>a2*, a3*, …<td>The projections of all integer vectors onto that plane
 * <tr><td>d3, d4, …<td>The vectors of n integers whose sum is even
 * <tr><td>d3*, d4*, …<td>Zⁿ ∪ (Zⁿ + ½)
 * <tr><td>e8-textbook<td>D₈ ∪ (D₈ + ½)
 * </table>
 *
 * <p>A point is given exactly, as numerators over the {@link #denominator}.
 *
 * @since 0.3
 */
public final class RootLattice {
  /** The largest n. */
  public static final int MAX_RANK = 1024;

  private static final String E8 = "e8-textbook";
  private static final Pattern NAME = Pattern.compile("([ad])(n|[0-9]{1,9})(\\*|-dual)?");

  private enum Family {
    A,
    A_DUAL,
    D,
    D_DUAL,
    E
  }

  private final Family family;
  private final int rank;

  private RootLattice(Family family, int rank) {
    this.family = family;
    this.rank = rank;
  }

  /** Returns the pattern of the names, for messages. */
  public static List<String> names() {
    return List.of(E8, "a2", "a2*", "d3", "d3*", "and so on");
  }

  /**
   * Returns the lattice of a name, in either case, if it is one. "-dual" may stand for the star.
   *
   * @param coordinates the {@link #dimension} for a name with the letter n in place of a number, as
   *     in "an" or "dn*"
   * @throws BadInputException if n is out of range
   */
  public static Optional<RootLattice> named(String name, int coordinates) {
    Matcher parts = NAME.matcher(name.toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      return Optional.of(new RootLattice(Family.E, 8)).filter(any -> name.equalsIgnoreCase(E8));
    }
    boolean plane = parts.group(1).equals("a");
    int rank =
        isMadeToMeasure(name) ? coordinates - (plane ? 1 : 0) : Integer.parseInt(parts.group(2));
    if (rank < 1 || rank > MAX_RANK) {
      throw new BadInputException("the n of %s must be from 1 to %d, not %d", name, MAX_RANK, rank);
    }
    Family own = plane ? Family.A : Family.D;
    Family dual = plane ? Family.A_DUAL : Family.D_DUAL;
    return Optional.of(new RootLattice(parts.group(3) == null ? own : dual, rank));
  }

  /** Returns whether a name has the letter n in place of a number. */
  public static boolean isMadeToMeasure(String name) {
    Matcher parts = NAME.matcher(name.toLowerCase(Locale.ROOT));
    return parts.matches() && parts.group(2).equals("n");
  }

  /** Returns n, the number of vectors in a basis. */
  public int rank() {
    return rank;
  }

  /** Returns the coordinates of a point: n + 1 for Aₙ and its dual, and otherwise n. */
  public int dimension() {
    return family == Family.A || family == Family.A_DUAL ? rank + 1 : rank;
  }

  /** Returns the least number that makes every point's coordinates whole. */
  public int denominator() {
    return switch (family) {
      case A, D -> 1;
      case D_DUAL, E -> 2;
      case A_DUAL -> rank + 1;
    };
  }

  /**
   * Returns the numerators of a nearest point. A target need not lie in Aₙ's plane.
   *
   * @throws BadInputException if the target has another dimension, or a coordinate is beyond 10^15
   */
  public long[] nearest(double[] target) {
    Targets.check(target, dimension());
    long[] point = new long[target.length];
    double[] errors = new double[target.length];
    for (int i = 0; i < point.length; i++) {
      point[i] = (long) Math.rint(target[i]);
      errors[i] = target[i] - point[i];
    }
    switch (family) {
      case A -> balance(point, errors);
      case A_DUAL -> project(point, errors);
      case D -> mendSum(point, errors);
      case D_DUAL, E -> chooseCoset(point, errors);
    }
    return point;
  }

  /** If the sum is odd, rounds the worst coordinate the other way. */
  private static void mendSum(long[] point, double[] errors) {
    long sum = 0;
    int worst = 0;
    for (int i = 0; i < point.length; i++) {
      sum += point[i];
      worst = Math.abs(errors[i]) > Math.abs(errors[worst]) ? i : worst;
    }
    int step = (int) (sum & 1) * (errors[worst] < 0 ? -1 : 1);
    point[worst] += step;
    errors[worst] -= step;
  }

  /** Takes the nearer of the integers' point and that of the integers plus ½. */
  private void chooseCoset(long[] point, double[] errors) {
    long[] floors = new long[point.length];
    double[] others = new double[point.length];
    for (int i = 0; i < point.length; i++) {
      floors[i] = point[i] - (errors[i] < 0 ? 1 : 0);
      others[i] = errors[i] + (errors[i] < 0 ? 0.5 : -0.5);
    }
    if (family == Family.E) {
      mendSum(point, errors);
      mendSum(floors, others);
    }
    double saving = 0;
    for (int i = 0; i < point.length; i++) {
      saving += errors[i] * errors[i] - others[i] * others[i];
    }
    for (int i = 0; i < point.length; i++) {
      point[i] = saving > 0 ? 2 * floors[i] + 1 : 2 * point[i];
    }
  }

  /**
   * Takes the sum off evenly, and what is left of it from the coordinates that were rounded up
   * most.
   */
  private static void balance(long[] point, double[] errors) {
    long sum = Arrays.stream(point).sum();
    int[] order = ascending(errors);
    for (int i = 0; i < point.length; i++) {
      point[order[i]] -=
          Math.floorDiv(sum, point.length) + (i < Math.floorMod(sum, point.length) ? 1 : 0);
    }
  }

  /**
   * Lowering the coordinates one by one, in that order, passes through the best point of each coset
   * of Aₙ (McKilliam, Clarkson and Quinn, 2008).
   */
  private static void project(long[] point, double[] errors) {
    int[] order = ascending(errors);
    double sum = Arrays.stream(errors).sum();
    double squares = 0;
    double least = Double.POSITIVE_INFINITY;
    int best = 0;
    for (int lowered = 0; lowered < point.length; lowered++) {
      double distance = squares - (sum + lowered) * (sum + lowered) / point.length;
      best = distance < least ? lowered : best;
      least = Math.min(least, distance);
      squares += 2 * errors[order[lowered]] + 1;
    }
    for (int i = 0; i < best; i++) {
      point[order[i]]--;
    }
    long total = Arrays.stream(point).sum();
    Arrays.setAll(point, i -> point.length * point[i] - total);
  }

  private static int[] ascending(double[] errors) {
    return IntStream.range(0, errors.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> errors[i]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /**
   * Returns a point's coefficients on a fixed basis. That of Aₙ is e_(i+1) − e_i, and that of its
   * dual the projections of e_1 to e_n. Dₙ has 2e_0 and then e_i − e_(i−1). The two others end in
   * the vector of halves, after the basis of Z or D in one dimension less.
   */
  long[] coefficients(long[] point) {
    long[] c = Arrays.copyOfRange(point, point.length - rank, point.length);
    if (family == Family.A_DUAL) {
      Arrays.setAll(c, i -> (c[i] - point[0]) / point.length);
      return c;
    }
    int whole = denominator() == 2 ? rank - 1 : rank;
    for (int i = 0; whole < rank && i < whole; i++) {
      c[i] = (c[i] - c[whole]) / 2;
    }
    for (int i = whole - 2; family != Family.D_DUAL && i >= 0; i--) {
      c[i] += c[i + 1];
    }
    c[0] /= family == Family.D || family == Family.E ? 2 : 1;
    return c;
  }

  /** Undoes {@link #coefficients}. */
  long[] combine(long[] coefficients) {
    long[] point = new long[dimension()];
    System.arraycopy(coefficients, 0, point, point.length - rank, rank);
    if (family == Family.A_DUAL) {
      long total = Arrays.stream(point).sum();
      Arrays.setAll(point, i -> point.length * point[i] - total);
      return point;
    }
    int whole = denominator() == 2 ? rank - 1 : point.length;
    point[0] *= family == Family.D || family == Family.E ? 2 : 1;
    for (int i = 0; family != Family.D_DUAL && i < whole - 1; i++) {
      point[i] -= point[i + 1];
    }
    for (int i = 0; whole < point.length && i < whole; i++) {
      point[i] = 2 * point[i] + point[whole];
    }
    return point;
  }
}
