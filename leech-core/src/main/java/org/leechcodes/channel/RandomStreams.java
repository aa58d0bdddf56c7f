package org.leechcodes.channel;

import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * A xoshiro256++ generator that jumps at no cost to a stream named by three numbers, such as a
 * seed, a noise level and a frame. A frame's numbers then do not depend on which thread or machine
 * draws them.
 */
public final class RandomStreams extends XoShiRo256PlusPlus {
  private static final long GOLDEN = 0x9e3779b97f4a7c15L;

  private final ZigguratSampler.NormalizedGaussian gaussian =
      ZigguratSampler.NormalizedGaussian.of(this);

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

  /**
   * Adds σ times the very numbers that Commons RNG's ziggurat would draw from this stream, but
   * sooner.
   */
  void addGaussian(double[] samples, double sigma) {
    for (int i = addWhileQuick(samples, sigma, 0);
        i < samples.length;
        i = addWhileQuick(samples, sigma, i + 1)) {
      samples[i] += sigma * gaussian.sample();
    }
  }

  /**
   * Keeps the generator's state in registers. Returns the first sample that needs more than one
   * word.
   */
  private int addWhileQuick(double[] samples, double sigma, int first) {
    long s0 = state0;
    long s1 = state1;
    long s2 = state2;
    long s3 = state3;
    int i = first;
    for (; i < samples.length; i++) {
      long word = Long.rotateLeft(s0 + s3, 23) + s0;
      int layer = (int) word & 0xff;
      if (layer >= ZigguratLayers.QUICK) {
        break;
      }
      samples[i] += sigma * (ZigguratLayers.WIDTHS[layer] * word);
      long shifted = s1 << 17;
      s2 ^= s0;
      s3 ^= s1;
      s1 ^= s2;
      s0 ^= s3;
      s2 ^= shifted;
      s3 = Long.rotateLeft(s3, 45);
    }
    state0 = s0;
    state1 = s1;
    state2 = s2;
    state3 = s3;
    return i;
  }

  /** Writes the state's four words at an interval. */
  void save(long[] states, int at, int interval) {
    states[at] = state0;
    states[at + interval] = state1;
    states[at + 2 * interval] = state2;
    states[at + 3 * interval] = state3;
  }

  /**
   * Takes back the last step of a saved state, draws a Gaussian number from there, and saves the
   * state after it.
   */
  double redraw(long[] states, int at, int interval) {
    long sum = Long.rotateRight(states[at + 3 * interval], 45);
    long mixed = states[at + interval] ^ states[at + 2 * interval];
    state0 = states[at] ^ sum;
    state1 = mixed ^ (mixed << 17) ^ (mixed << 34) ^ (mixed << 51);
    state2 = states[at + interval] ^ state1 ^ state0;
    state3 = sum ^ state1;
    double value = gaussian.sample();
    save(states, at, interval);
    return value;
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
