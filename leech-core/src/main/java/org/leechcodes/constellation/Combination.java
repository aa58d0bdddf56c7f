package org.leechcodes.constellation;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.leechcodes.BadInputException;
import org.leechcodes.lattice.sphere.ReducedBasis;
import org.leechcodes.lattice.sphere.SphereSearch;

/**
 * What a relay hears and what it decodes, in the compute-and-forward of Nazer and Gastpar (2011).
 *
 * <p>Users send points x_l of one constellation. The relay hears y = Σ h_l·x_l + noise, and decodes
 * Σ a_l·x_l modulo the shaping lattice. It scales y by β, which leaves the <em>effective noise</em>
 * β²σ² + P·‖βh − a‖². Here SNR is P/σ², for each user, and not in dB.
 *
 * <pre>{@code
 * Combination combination = Combination.best(List.of(0.98, 2.03), 50);
 * Decoded sum = constellation.newReceiver().decode(samples, noiseVariance, combination, 0, 1);
 * }</pre>
 *
 * @param gains h
 * @param coefficients a
 * @since 0.2
 */
public record Combination(List<Double> gains, List<Integer> coefficients) {
  /** The most users. */
  public static final int MAX_USERS = 8;

  /** The largest size of a coefficient. */
  public static final int MAX_COEFFICIENT = 1 << 26;

  /** Gains lie between the inverse of this and this, in size. */
  private static final double MAX_GAIN = 1e12;

  /** The search's lattice is rounded to this many bits, which is all that a double has. */
  private static final int PRECISION = 64;

  /**
   * Copies the lists.
   *
   * @throws BadInputException if they differ in length, a gain is zero or not finite, or all
   *     coefficients are zero
   */
  public Combination {
    gains = List.copyOf(gains);
    coefficients = List.copyOf(coefficients);
    requireGains(gains);
    if (coefficients.size() != gains.size()) {
      throw new BadInputException(
          "there are %d gains and %d coefficients; each user needs one of each",
          gains.size(), coefficients.size());
    }
    if (coefficients.stream().allMatch(a -> a == 0)
        || coefficients.stream().anyMatch(a -> Math.abs((long) a) > MAX_COEFFICIENT)) {
      throw new BadInputException(
          "the coefficients must not all be zero, nor any above %d in size", MAX_COEFFICIENT);
    }
  }

  private static void requireGains(List<Double> gains) {
    if (gains.size() < 2 || gains.size() > MAX_USERS) {
      throw new BadInputException("a relay has 2 to %d users, not %d", MAX_USERS, gains.size());
    }
    for (double gain : gains) {
      if (!(Math.abs(gain) >= 1 / MAX_GAIN && Math.abs(gain) <= MAX_GAIN)) {
        throw new BadInputException(
            "a gain must be finite and not zero, from 1e-12 to 1e12 in size, not %s", gain);
      }
    }
  }

  /**
   * Returns the coefficients of the highest computation rate, with h·a positive.
   *
   * <p>They minimise ‖a‖² + SNR·Σ_(i&lt;j) (h_i·a_j − h_j·a_i)², so they are the first coordinates
   * of a shortest vector in a lattice that has those terms as its other coordinates. Above SNR·‖h‖²
   * = 2^52, where coefficients could outgrow doubles, those of that SNR are taken.
   *
   * @throws BadInputException if a gain is zero or not finite, or the SNR is not positive
   */
  public static Combination best(List<Double> gains, double snr) {
    requireGains(gains);
    if (!(snr > 0)) {
      throw new BadInputException("the SNR must be positive, not %s", snr);
    }
    int users = gains.size();
    double weight = Math.sqrt(Math.min(snr, highestSnr(gains)));
    BigInteger[][] rows = new BigInteger[users][users * (users + 1) / 2];
    for (int i = 0, column = users; i < users; i++) {
      Arrays.setAll(rows[i], at -> BigInteger.ZERO);
      rows[i][i] = BigInteger.ONE.shiftLeft(PRECISION);
      for (int j = 0; j < i; j++, column++) {
        rows[i][column] =
            new BigDecimal(Math.scalb(weight * gains.get(j), PRECISION)).toBigInteger();
        rows[j][column] =
            new BigDecimal(Math.scalb(-weight * gains.get(i), PRECISION)).toBigInteger();
      }
    }
    SphereSearch search = new SphereSearch(new ReducedBasis(rows).reduce());
    search.allow(Integer.MAX_VALUE, Integer.MAX_VALUE);
    List<Integer> found =
        Arrays.stream(search.shortest(), 0, users)
            .map(entry -> entry.shiftRight(PRECISION).intValueExact())
            .toList();
    Combination combination = new Combination(gains, found);
    return combination.alignment() > 0
        ? combination
        : new Combination(gains, found.stream().map(a -> -a).toList());
  }

  private static double highestSnr(List<Double> gains) {
    return ((double) MAX_COEFFICIENT * MAX_COEFFICIENT - 1) / squares(gains);
  }

  /**
   * Returns the least SNR at which the best coefficients reach a rate, or infinity.
   *
   * <p>Coefficients that reach the rate do so from some SNR on. The best ones there can only do so
   * sooner, so the descent ends at the least, in a few steps.
   *
   * @throws BadInputException if a gain is zero or not finite
   */
  public static double leastSnr(List<Double> gains, double rate) {
    // With L users the rate grows as log₂(SNR)/2L at worst, and this start is seldom too low.
    double start = Math.pow(4, rate * gains.size() + 1) / squares(gains);
    double least = best(gains, start).snrFor(rate);
    least = Double.isFinite(least) ? least : best(gains, highestSnr(gains)).snrFor(rate);
    while (Double.isFinite(least)) {
      double next = best(gains, least).snrFor(rate);
      if (!(next < least)) {
        break;
      }
      least = next;
    }
    return least;
  }

  private static double squares(List<? extends Number> values) {
    return values.stream().mapToDouble(value -> value.doubleValue() * value.doubleValue()).sum();
  }

  /** Returns h·a. */
  private double alignment() {
    return IntStream.range(0, gains.size())
        .mapToDouble(l -> gains.get(l) * coefficients.get(l))
        .sum();
  }

  /** Returns ‖h‖²‖a‖² − (h·a)², as a sum of squares, in which nothing cancels. */
  private double mismatch() {
    double sum = 0;
    for (int i = 0; i < gains.size(); i++) {
      for (int j = 0; j < i; j++) {
        sum += Math.pow(gains.get(i) * coefficients.get(j) - gains.get(j) * coefficients.get(i), 2);
      }
    }
    return sum;
  }

  /**
   * Returns the β of the least effective noise, SNR·(h·a)/(1 + SNR·‖h‖²). The SNR may be infinite.
   */
  public double scaling(double snr) {
    return alignment() / (1 / snr + squares(gains));
  }

  /** Returns the effective noise that a scaling leaves, as a share of P. */
  public double effectiveNoise(double scaling, double snr) {
    return scaling * scaling / snr
        + IntStream.range(0, gains.size())
            .mapToDouble(l -> Math.pow(scaling * gains.get(l) - coefficients.get(l), 2))
            .sum();
  }

  /** Returns the computation rate ½·log₂(P / effective noise), in bits a dimension, or 0. */
  public double rate(double snr) {
    return Math.max(0, -StrictMath.log(effectiveNoise(scaling(snr), snr)) / StrictMath.log(4));
  }

  /**
   * Returns the SNR at which the computation rate is this one, or infinity if it never gets there.
   */
  public double snrFor(double rate) {
    double share = StrictMath.pow(4, -rate);
    double room = share * squares(gains) - mismatch();
    return room > 0 ? (squares(coefficients) - share) / room : Double.POSITIVE_INFINITY;
  }
}
