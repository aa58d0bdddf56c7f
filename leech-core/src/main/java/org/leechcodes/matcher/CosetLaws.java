package org.leechcodes.matcher;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;

/**
 * The discrete Gaussians on the cosets c + pZ, for each entropy in steps of 1/32 bit. It is
 * thread-safe.
 *
 * <p>A coset's members go by <em>rank</em>: 0 for the one nearest zero, and so on outwards. A law
 * is its <em>tails</em>: the chance of a rank above each, as a fraction of 2^63, down to a last of
 * 0. They come from StrictMath, and so are the same on every machine.
 */
public final class CosetLaws {
  static final int STEPS_A_BIT = 32;

  /**
   * A wider law is one of under this many bits, with uniform bits below it. That costs 0.002 dB.
   */
  static final int MAX_BITS = 6;

  /** Members further out than this many standard deviations are never sent. */
  private static final double REACH = 5.6;

  private static final int BISECTIONS = 30;

  final int p;
  private final AtomicReferenceArray<long[][]> byLevel =
      new AtomicReferenceArray<>(STEPS_A_BIT * MAX_BITS);

  /** Makes the laws of any modulus, each on first use. */
  public CosetLaws(int p) {
    this.p = p;
  }

  /**
   * Returns the tails of each residue at a level. Residue p stands for ranks that have lost their
   * low bits.
   */
  long[][] at(int level) {
    long[][] laws = byLevel.get(level);
    if (laws == null) {
      double deviation = deviation((level + 0.5) / STEPS_A_BIT);
      laws =
          IntStream.rangeClosed(0, p)
              .mapToObj(residue -> tails(weights(residue, deviation)))
              .toArray(long[][]::new);
      byLevel.set(level, laws);
    }
    return laws;
  }

  /** Returns the size of a coset's member of a rank, in units of p. */
  double size(int residue, int rank) {
    double nearest = residue == p ? 0.25 : Math.min(residue, p - residue) / (double) p;
    int steps = (rank + 1) / 2;
    return steps + (rank % 2 == 0 ? nearest : -nearest);
  }

  /**
   * Returns the standard deviation, in units of p, at which the residues have this mean entropy.
   */
  private double deviation(double bits) {
    double high = StrictMath.pow(2, bits) / Math.sqrt(2 * Math.PI * Math.E);
    double low = 0;
    // From two bits on, the continuous Gaussian's is right to nine digits.
    for (int step = 0; bits < 2 && step < BISECTIONS; step++) {
      double middle = step == 0 ? 2 * high : (low + high) / 2;
      if (step == 0
          || IntStream.range(0, p).mapToDouble(residue -> entropy(weights(residue, middle))).sum()
              > p * bits) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  /**
   * Returns the member of a coset of pZ that has a rank. Odd ranks lie on the other side of zero
   * from the nearest.
   */
  public static int member(int p, int rank, int residue) {
    int steps = (rank >> 1) ^ -(rank & 1);
    return residue + p * (steps ^ (p - 2 * residue) >> 31);
  }

  /** Undoes {@link #member}, for the member residue + p·quotient. */
  public static int rank(int p, int quotient, int residue) {
    int steps = quotient ^ (p - 2 * residue) >> 31;
    return (steps << 1 ^ steps >> 31) & Integer.MAX_VALUE;
  }

  /**
   * Returns a Gaussian's total over a coset, for a deviation in units of p, and a density of 1 at
   * zero.
   */
  public double mass(int residue, double deviation) {
    double nearest = size(residue, 0) / deviation;
    return StrictMath.exp(-nearest * nearest / 2)
        * Arrays.stream(weights(residue, deviation)).reduce(0, Double::sum);
  }

  /** Returns each rank's density over that of the first, for a deviation in units of p. */
  public double[] weights(int residue, double deviation) {
    double nearest = size(residue, 0);
    return IntStream.iterate(
            0, rank -> rank < 2 || size(residue, rank) < REACH * deviation, rank -> rank + 1)
        .mapToDouble(
            rank ->
                StrictMath.exp(
                    (nearest * nearest - size(residue, rank) * size(residue, rank))
                        / (2 * deviation * deviation)))
        .toArray();
  }

  private static double entropy(double[] weights) {
    double total = 0;
    double sum = 0;
    for (double weight : weights) {
      total += weight;
      sum += weight > 0 ? weight * StrictMath.log(weight) : 0;
    }
    return (StrictMath.log(total) - sum / total) / StrictMath.log(2);
  }

  private static long[] tails(double[] weights) {
    long[] tails = new long[Math.max(weights.length, GaussianMatcher.SURE_STEPS + 1)];
    fillTails(weights, weights.length, tails);
    return tails;
  }

  /** Writes the tails of some weights, the first of which is the largest. */
  static void fillTails(double[] weights, int count, long[] tails) {
    double total = 0;
    for (int rank = 0; rank < count; rank++) {
      total += weights[rank];
    }
    double rest = 0;
    for (int rank = count - 1; rank >= 0; rank--) {
      tails[rank] = (long) (rest / total * 0x1p63);
      rest += weights[rank];
    }
  }
}
