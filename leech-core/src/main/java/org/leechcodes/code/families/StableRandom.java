package org.leechcodes.code.families;

import org.apache.commons.rng.core.source64.SplitMix64;

/**
 * The random numbers behind code construction.
 *
 * <p>A seed must give the same code for ever, so only SplitMix64's raw output is taken from the
 * library. Its bounded draws and shuffles may change between its releases; these may not.
 */
public final class StableRandom {
  private final SplitMix64 source;

  public StableRandom(long seed) {
    source = new SplitMix64(seed);
  }

  /** Returns ⌊bound·u⌋ for a 63-bit fraction u. The bias is under 2^−32. */
  public int below(int bound) {
    return (int) Math.multiplyHigh(source.nextLong() >>> 1, 2L * bound);
  }

  public void shuffle(int[] values, int from, int to) {
    for (int i = to - 1; i > from; i--) {
      int j = from + below(i - from + 1);
      int value = values[i];
      values[i] = values[j];
      values[j] = value;
    }
  }
}
