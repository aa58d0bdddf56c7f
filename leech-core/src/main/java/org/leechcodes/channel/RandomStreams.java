package org.leechcodes.channel;

import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;

/**
 * A xoshiro256++ generator that jumps at no cost to a stream named by three numbers, such as a
 * seed, a noise level and a frame. A frame's numbers then do not depend on which thread or machine
 * draws them.
 */
public final class RandomStreams extends XoShiRo256PlusPlus {
  private static final long GOLDEN = 0x9e3779b97f4a7c15L;

  private RandomStreams() {
    super(0, 0, 0, 0);
  }

  /** Returns a generator at the stream (seed, 0, 0). */
  public static RandomStreams of(long seed) {
    return new RandomStreams().select(seed, 0, 0);
  }

  /** Moves to the start of a stream. Different names give different states. */
  public RandomStreams select(long seed, long purpose, long index) {
    // A Feistel-like chain: it can be inverted, and every word depends on every input.
    long a = mix(seed + GOLDEN);
    long b = mix(a ^ purpose);
    long c = mix(b ^ index);
    state0 = mix(c + GOLDEN);
    state1 = mix(state0 ^ a);
    state2 = mix(state1 ^ b);
    state3 = mix(state2 + GOLDEN);
    // The superclass keeps the unused half of a word for nextInt(), and its bits for nextBoolean().
    resetCachedState();
    return this;
  }

  /** The output function of SplitMix64. */
  private static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  /**
   * Returns ⌊bound·u⌋ for a 63-bit fraction u, in a way that no library release can change.
   *
   * @throws IllegalArgumentException if the bound is not positive
   */
  @Override
  public int nextInt(int bound) {
    if (bound < 1) {
      throw new IllegalArgumentException("the bound must be positive, not " + bound);
    }
    return (int) Math.multiplyHigh(next() >>> 1, 2L * bound);
  }
}
