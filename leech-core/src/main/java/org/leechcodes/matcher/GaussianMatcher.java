package org.leechcodes.matcher;

import org.leechcodes.field.PrimeField;

/**
 * Chooses a member of each symbol's coset c + pZ, so that the frame is a point drawn almost
 * uniformly from the smallest ball that holds all messages. It belongs to one thread.
 *
 * <p>Each coordinate gets the law that it has in that ball, given those before it. The ball's
 * radius follows from the bits and the symbols that are left, so every message fits, whatever it
 * is. With many symbols left that law is a discrete Gaussian (Ling and Belfiore, 2014). With m left
 * it is (1 − x²/ρ²)^((m−1)/2), which keeps the last symbols as small as any others, and the very
 * last takes what remains.
 */
public final class GaussianMatcher {
  /**
   * Above this many symbols, a Gaussian in place of the ball's law loses 0.03 bit in a whole frame.
   */
  private static final int BALL_SYMBOLS = 32;

  /**
   * With more symbols left than this, the law changes so slowly that it is renewed only now and
   * then.
   */
  private static final int SLOW = 256;

  /** The coder counts the bits that are left in these parts. */
  private static final int PARTS_OF_A_BIT = 256;

  /** A ball's law has at most this many ranks, once its low bits are split off. */
  private static final int MAX_RANKS = 512;

  /** Every law has room for one more tail than this. */
  static final int SURE_STEPS = 3;

  /** −log₂ of the volume of the unit ball in m dimensions. */
  private static final double[] BALL_DEFICITS = new double[BALL_SYMBOLS + 1];

  static {
    BALL_DEFICITS[1] = -1;
    for (int m = 2; m <= BALL_SYMBOLS; m++) {
      BALL_DEFICITS[m] = BALL_DEFICITS[m - 2] - StrictMath.log(2 * Math.PI / m) / StrictMath.log(2);
    }
  }

  private final CosetLaws laws;
  private final PrimeField field;
  private final IntervalCoder coder;
  private final int p;
  private final double[] weights = new double[MAX_RANKS];
  private final long[] ballTails = new long[MAX_RANKS];

  /** Makes a matcher for messages of this many bits. */
  public GaussianMatcher(CosetLaws laws, PrimeField field, int bits) {
    this.laws = laws;
    this.field = field;
    coder = new IntervalCoder(bits);
    p = field.order();
  }

  /**
   * Replaces each residue of a codeword by the member of its coset that the message's words choose.
   */
  public void match(int[] message, int offset, int[] point) {
    coder.start(message, offset, true);
    run(point);
  }

  /** Writes the words that choose a point. A point that no message gives yields some message. */
  public void unmatch(int[] point, int[] message, int offset) {
    coder.start(message, offset, false);
    run(point);
  }

  private void run(int[] point) {
    boolean matching = coder.isMatching();
    long[][] tails = laws.at(0);
    int lowBits = 0;
    for (int i = 0; i < point.length; i++) {
      int left = point.length - i;
      int residue = matching ? point[i] : field.reduce(point[i]);
      int rank = matching ? 0 : rank(field, point[i], residue);
      if (left > BALL_SYMBOLS) {
        if (left < SLOW || i % 8 == 0) {
          long gaussianBits = coder.bitsLeft() + gaussianSurplus(left);
          int level = (int) (gaussianBits * CosetLaws.STEPS_A_BIT / PARTS_OF_A_BIT / left);
          lowBits = Math.max(0, level / CosetLaws.STEPS_A_BIT + 1 - CosetLaws.MAX_BITS);
          tails = laws.at(level - lowBits * CosetLaws.STEPS_A_BIT);
        }
        rank = choose(tails[lowBits > 0 ? p : residue], lowBits, rank);
      } else if (left > 1) {
        rank = chooseInBall(left, residue, rank);
      } else {
        rank = (int) (matching ? coder.value() : Math.min(rank, coder.range() - 1));
        coder.narrow(rank, rank + 1L);
      }
      if (matching) {
        point[i] = member(field, rank, residue);
      }
    }
    coder.finish();
  }

  private int chooseInBall(int left, int residue, int known) {
    double log2Radius = (coder.bitsLeft() / 256.0 + BALL_DEFICITS[left]) / left;
    int lowBits = Math.max(0, (int) log2Radius - 6);
    double radius = StrictMath.pow(2, log2Radius - lowBits);
    int count = 0;
    for (; count == 0 || laws.size(lowBits > 0 ? p : residue, count) < radius; count++) {
      double share = laws.size(lowBits > 0 ? p : residue, count) / radius;
      double root = Math.sqrt(Math.max(1e-6, 1 - share * share));
      weights[count] = 1;
      for (int power = left - 1; power > 0; power >>= 1, root *= root) {
        weights[count] *= power % 2 == 1 ? root : 1;
      }
    }
    CosetLaws.fillTails(weights, count, ballTails);
    return choose(ballTails, lowBits, known);
  }

  /**
   * Picks a rank by its tails, and then its low bits. A known rank that the law does not have
   * becomes the last that it has. Parts are rounded towards the low ranks, so a small range is
   * spent on those.
   */
  private int choose(long[] tails, int lowBits, int known) {
    long range = coder.range();
    long value = coder.isMatching() ? coder.value() : range - 1;
    int last = coder.isMatching() ? Integer.MAX_VALUE : known >> lowBits;
    int rank = 0;
    long low = 0;
    long high = range - Math.multiplyHigh(2 * range, tails[0]);
    // The first steps of the loop below, without a branch that the processor would have to guess.
    for (int step = 0; step < SURE_STEPS; step++) {
      long beyond = (high - 1 - value & step - (long) last) >> 63;
      low += high - low & beyond;
      high += range - Math.multiplyHigh(2 * range, tails[step + 1]) - high & beyond;
      rank -= (int) beyond;
    }
    while (high <= value && rank < last) {
      low = high;
      high = range - Math.multiplyHigh(2 * range, tails[++rank]);
    }
    coder.narrow(low, Math.max(high, low + 1));
    for (int bit = lowBits - 1; bit >= 0; bit--) {
      long half = (coder.range() + 1) / 2;
      boolean upper =
          coder.isMatching()
              ? coder.value() >= half
              : (known >> bit & 1) != 0 && half < coder.range();
      coder.narrow(upper ? half : 0, upper ? coder.range() : half);
      rank = 2 * rank + (upper ? 1 : 0);
    }
    return rank;
  }

  /** Returns {@link CosetLaws#member} in a field. */
  public static int member(PrimeField field, int rank, int residue) {
    return CosetLaws.member(field.order(), rank, residue);
  }

  /** Undoes {@link #member}. */
  public static int rank(PrimeField field, int member, int residue) {
    return CosetLaws.rank(field.order(), field.quotient(member), residue);
  }

  /**
   * A ball in m dimensions holds ½·log₂(πm) bits less than the Gaussian of its power. Returns that
   * in the coder's parts of a bit, with ⌊log₂ m⌋ + 2 for the logarithm. Recordings depend on the
   * rounding.
   */
  private static long gaussianSurplus(int dimensions) {
    int log = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(dimensions);
    return (log + 2L) * PARTS_OF_A_BIT / 2;
  }
}
