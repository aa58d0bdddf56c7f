package org.leechcodes.lattice.sphere;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.leechcodes.BadInputException;

/**
 * An exact closest-vector search in one reduced basis, for one thread.
 *
 * <p>Babai's point is found in exact arithmetic, so the enumeration of Schnorr and Euchner sees
 * only small offsets, whatever the sizes of the basis and the target. It runs in doubles on
 * intervals: a branch is cut only if it is certainly worse, and candidates that doubles cannot
 * separate are compared exactly. Each subtree is bounded by its own best distance, so that tiny
 * levels are not drowned by huge ones in a badly scaled lattice.
 */
public final class SphereSearch {
  /** Bounds the rounding error of a centre, which is a sum of a few dozen small terms. */
  private static final double SLACK = 1e-11;

  /** A wider doubt would make the search in doubles slow, and often end in a tie. */
  private static final double MOST_SLACK = 1e-6;

  /** An exact comparison counts as this many nodes. */
  private static final int EXACT_COST = 2000;

  private final ReducedBasis basis;
  private final int n;
  private final double[] norms;
  private final double[][] mu;

  /** centres[k] holds the centres of the levels below k, given the choices from k up. */
  private final double[][] centres;

  private final int[] offsets;
  private final int[] best;
  private double bestLow;
  private double bestHigh;
  private Comparator<int[]> exactOrder = Arrays::compare;
  private long nodesLeft;
  private boolean excludesZero;
  private double slack = SLACK;

  /** Whether the latest search met candidates that doubles could not separate. */
  private boolean tied;

  /**
   * Row j is b*_j/|b*_j|², whose product with a target is its coordinate along b*_j. They are made
   * on first use.
   */
  private double[][] duals = new double[0][];

  public SphereSearch(ReducedBasis basis) {
    this.basis = basis;
    n = basis.rows.length;
    norms =
        IntStream.range(0, n)
            .mapToDouble(j -> ReducedBasis.ratio(basis.volumes[j + 1], basis.volumes[j]))
            .toArray();
    mu = new double[n][];
    Arrays.setAll(
        mu,
        i ->
            IntStream.range(0, i)
                .mapToDouble(j -> ReducedBasis.ratio(basis.lambda[i][j], basis.volumes[j + 1]))
                .toArray());
    centres = new double[n + 1][n];
    offsets = new int[n];
    best = new int[n];
  }

  /** Raises the nodes that may still be visited, up to a limit. */
  public void allow(long nodes, long limit) {
    nodesLeft = Math.min(limit, nodesLeft + nodes);
  }

  /** Subtracts from the target its nearest point of the lattice multiplied by the denominator. */
  public void reduce(BigInteger[] target, BigInteger denominator) {
    BigInteger[] along = new BigInteger[n];
    basis.project(target, along);
    for (int j = n - 1; j >= 0; j--) {
      BigInteger unit = denominator.multiply(basis.volumes[j + 1]);
      BigInteger multiple = ReducedBasis.round(along[j], unit).multiply(denominator);
      ReducedBasis.subtract(along, basis.lambda[j], multiple);
      ReducedBasis.subtract(target, basis.rows[j], multiple);
      centres[n][j] = ReducedBasis.ratio(along[j], unit);
    }
    finish(target, denominator);
  }

  /**
   * Adds a target's nearest point to a sum, with no exact arithmetic on the way. Returns false, and
   * may have spoilt the sum, if doubles cannot be sure of it.
   *
   * @param sizes for each coordinate, a number that it is right to a few last places of
   */
  public boolean addNearest(double[] target, double[] sizes, BigInteger[] sum) {
    duals = duals.length == 0 ? duals(target.length) : duals;
    double[] centre = centres[n];
    double largest = 0;
    for (int j = 0; j < n; j++) {
      double size = 0;
      centre[j] = 0;
      for (int i = 0; i < target.length; i++) {
        centre[j] += target[i] * duals[j][i];
        size += Math.abs(sizes[i] * duals[j][i]);
      }
      largest = Math.max(largest, size);
    }
    double[] rounded = new double[n];
    for (int j = n - 1; j >= 0; j--) {
      rounded[j] = Math.rint(centre[j]);
      centre[j] -= rounded[j];
      largest += Math.abs(rounded[j]);
      for (int i = 0; i < j; i++) {
        centre[i] -= rounded[j] * mu[j][i];
      }
    }
    // Each term of a centre is a few last places out, and so is each sum of them.
    double doubt = SLACK + (target.length + n + 16) * Math.ulp(1.0) * largest;
    if (!(doubt < MOST_SLACK)) {
      return false;
    }
    exactOrder = Arrays::compare;
    enumerate(doubt);
    for (int j = 0; j < n; j++) {
      ReducedBasis.subtract(sum, basis.rows[j], BigInteger.valueOf(-(long) rounded[j] - best[j]));
    }
    return !tied;
  }

  private double[][] duals(int columns) {
    double[][] rows = new double[n][columns];
    BigInteger[] along = new BigInteger[n];
    for (int i = 0; i < columns; i++) {
      BigInteger[] unit = new BigInteger[columns];
      Arrays.fill(unit, BigInteger.ZERO);
      unit[i] = BigInteger.ONE;
      basis.project(unit, along);
      for (int j = 0; j < n; j++) {
        rows[j][i] = ReducedBasis.ratio(along[j], basis.volumes[j + 1]);
      }
    }
    return rows;
  }

  /** Returns a shortest vector that is not zero. */
  public BigInteger[] shortest() {
    BigInteger[] vector = new BigInteger[basis.rows[0].length];
    Arrays.fill(vector, BigInteger.ZERO);
    Arrays.fill(centres[n], 0);
    excludesZero = true;
    finish(vector, BigInteger.ONE);
    excludesZero = false;
    return vector;
  }

  private void finish(BigInteger[] target, BigInteger denominator) {
    exactOrder =
        Comparator.comparing(
            choice -> {
              BigInteger[] rest = move(target.clone(), choice, denominator);
              return ReducedBasis.dot(rest, rest);
            });
    enumerate(SLACK);
    move(target, best, denominator);
  }

  /** Returns the squared distance from a uniformly random point to the lattice. */
  public double randomDistance(UniformRandomProvider random) {
    Arrays.setAll(centres[n], j -> random.nextDouble() - 0.5);
    // Only the distance matters, so any order will do between candidates that doubles cannot
    // separate.
    exactOrder = Arrays::compare;
    enumerate(SLACK);
    return bestHigh;
  }

  private BigInteger[] move(BigInteger[] target, int[] choice, BigInteger denominator) {
    for (int j = 0; j < n; j++) {
      ReducedBasis.subtract(
          target, basis.rows[j], denominator.multiply(BigInteger.valueOf(choice[j])));
    }
    return target;
  }

  private void enumerate(double doubt) {
    slack = doubt;
    tied = false;
    bestLow = Double.POSITIVE_INFINITY;
    bestHigh = Double.POSITIVE_INFINITY;
    descend(n - 1, Double.POSITIVE_INFINITY, 0, 0);
  }

  /** Returns an upper limit on the least cost of the levels up to this one, or the budget. */
  private double descend(int level, double budget, double low, double high) {
    if (level < 0) {
      if (excludesZero && Arrays.stream(offsets).allMatch(offset -> offset == 0)) {
        return Double.POSITIVE_INFINITY;
      }
      consider(low, high);
      return 0;
    }
    double[] above = centres[level + 1];
    double[] below = centres[level];
    double[] row = mu[level];
    double centre = above[level];
    double bound = budget;
    int z = (int) Math.rint(centre);
    for (int step = centre >= z ? 1 : -1; ; z += step, step = -step - Integer.signum(step)) {
      double least = Math.max(0, Math.abs(centre - z) - slack);
      double most = Math.abs(centre - z) + slack;
      least *= least * norms[level];
      most *= most * norms[level];
      if (least > bound) {
        return bound;
      }
      if (--nodesLeft < 0) {
        throw new BadInputException(
            "the nearest-point search in %d dimensions was stopped, as it could run for hours; use a smaller lattice, or a basis reduced by BKZ",
            n);
      }
      offsets[level] = z;
      for (int j = 0; j < level; j++) {
        below[j] = above[j] - z * row[j];
      }
      bound = Math.min(bound, most + descend(level - 1, bound - least, low + least, high + most));
    }
  }

  private void consider(double low, double high) {
    boolean better = high < bestLow;

    if (!better && low <= bestHigh) {
      tied = true;
      nodesLeft -= EXACT_COST;
      better = exactOrder.compare(offsets, best) < 0;
    }
    if (better) {
      System.arraycopy(offsets, 0, best, 0, n);
      bestLow = low;
      bestHigh = high;
    }
  }
}
