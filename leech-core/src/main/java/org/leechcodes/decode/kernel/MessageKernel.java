package org.leechcodes.decode.kernel;

import java.util.Arrays;
import org.leechcodes.decode.plan.SyndromeTable;
import org.leechcodes.field.PrimeField;

/**
 * Arithmetic on messages, for several independent lanes at once.
 *
 * <p>A message at offset x holds entry a of lane l at x + a·lanes + l. Priors and slots are
 * <em>stored</em> messages, which a <em>packed</em> kernel keeps in half the room: word w is entry
 * 2w with its low 16 bits replaced by the high 16 of entry 2w + 1, modulo p. That keeps a float's
 * range, and each entry to within 0.8%. For any other kernel a stored message is a plain one.
 *
 * <p>A product is <em>scaled</em>: multiplied by the power of two that brings its largest entry
 * into [2, 4), which is exact and needs no division, and then raised by {@link #FLOOR}. So every
 * entry of every message is at least FLOOR, a product of two is a normal float, and no input can
 * cause a NaN, an infinity or a denormal.
 */
public abstract class MessageKernel {
  public static final float FLOOR = 0x1p-56f;

  /** A float's exponent bits. Flipping them turns 2^e into 2^(1 − e). */
  public static final int EXPONENT = 0x7f800000;

  /** Larger fields spend their time in convolutions, and gain little from packing. */
  public static final int LARGEST_PACKED = 13;

  public final int p;
  public final int lanes;
  public final boolean packed;

  /** The floats in one message. */
  public final int size;

  /** The floats in one stored message. */
  public final int stored;

  /** A message of this float is uniform, whether it is read as a plain or as a stored one. */
  public final float uniform;

  /** The offset of entry h·a within a message, at h·p + a. */
  public final int[] order;

  /** The element a/h, at h·p + a. */
  public final int[] quotients;

  /** The logarithm of each nonzero element, to the base of the least primitive root. */
  public final float[] logarithms;

  /** The low bits of a float that {@link #decide} replaces with the entry's index. */
  public final int indexMask;

  private final int[] powers;

  public MessageKernel(PrimeField field, int lanes, boolean packed) {
    p = field.order();
    this.lanes = lanes;
    this.packed = packed;
    size = p * lanes;
    stored = words(p, packed) * lanes;
    uniform = packed ? pack(1, 1) : 1;
    order = new int[p * p];
    Arrays.setAll(order, i -> field.multiply(i / p, i % p) * lanes);
    quotients = new int[p * p];
    Arrays.setAll(quotients, i -> i < p ? 0 : field.multiply(field.inverse(i / p), i % p));
    indexMask = Integer.highestOneBit(p - 1) * 2 - 1;
    powers = new int[p - 1];
    logarithms = new float[p];
    for (int root = 1, period = 0; period < p - 1; root++) {
      period = 0;
      for (int power = 1; period == 0 || power != 1; power = field.multiply(power, root)) {
        logarithms[power] = period;
        powers[period++] = power;
      }
    }
  }

  /** Returns the floats in one lane of a stored message. */
  public static int words(int p, boolean packed) {
    return packed ? (p + 1) / 2 : p;
  }

  /** Returns the word for two neighbouring entries. */
  public static float pack(float even, float odd) {
    return Float.intBitsToFloat(
        (Float.floatToRawIntBits(even) & -0x10000) | (Float.floatToRawIntBits(odd) >>> 16));
  }

  /** out[b] = Σ u[a]·v[b − a], summed in ascending a, for a v that {@link #weigh} wrote. */
  public abstract void convolve(float[] f, int u, int v, int out);

  /** out[b] = Σ u[a]·v[b + a], summed in ascending a, for a v that {@link #weigh} wrote. */
  public abstract void correlate(float[] f, int u, int v, int out);

  /**
   * to[h·a] = x[a]·y[a], scaled, for stored x and y. The result may overwrite an operand only if h
   * = 1.
   */
  public abstract void product(float[] xs, int x, float[] ys, int y, int h, float[] to, int at);

  /**
   * Writes x[a]·y[a], scaled, for a stored y. It takes the room of two messages: kernels that loop
   * add a copy, so that a cyclic index needs no remainder.
   */
  public abstract void weigh(float[] f, int x, int y, int at);

  /** Stores x[h·a] as to[a]. */
  public abstract void permute(float[] from, int x, int h, float[] to, int at);

  /**
   * Multiplies the stored message x by the stored y, scaled. It may use a plain message at {@code
   * spare}.
   */
  public void multiplyStored(float[] f, int x, int y, int spare) {
    product(f, x, f, y, 1, f, spare);
    permute(f, spare, 1, f, x);
  }

  /** Does as the {@link #multiplyStored} of a kernel with one lane. */
  public void multiplyAdjacent(MessageKernel one, float[] f, int x, int y, int spare) {
    one.multiplyStored(f, x, y, spare);
  }

  /** Writes, for each lane, the a with the largest x[a]·y[a]. */
  public abstract void decide(float[] xs, int x, float[] ys, int y, int[] to, int at);

  /** Adds 1 to the count of each lane whose decisions, at symbol·lanes + lane, break a check. */
  public abstract void countBroken(SyndromeTable checks, int row, int[] decisions, int[] counts);

  /** out[h·a] = x[a], where each lane has its own h, whose logarithm is at {@code logs}. */
  public void multiplyLanes(float[] f, int x, int logs, int out) {
    for (int lane = 0; lane < lanes; lane++) {
      int row = powers[(int) f[logs + lane]] * p;
      for (int a = 0; a < p; a++) {
        f[out + order[row + a] + lane] = f[x + a * lanes + lane];
      }
    }
  }

  /** Undoes {@link #multiplyLanes}. */
  public void divideLanes(float[] f, int x, int logs, int out) {
    for (int lane = 0; lane < lanes; lane++) {
      int row = powers[(int) f[logs + lane]] * p;
      for (int a = 0; a < p; a++) {
        f[out + a * lanes + lane] = f[x + order[row + a] + lane];
      }
    }
  }

  /** Adds each lane's 1 − Σq² to its sum, where q is the message scaled to a total of 1. */
  public void addUncertainty(float[] from, int x, float[] sums) {
    for (int lane = 0; lane < lanes; lane++) {
      float total = 0;
      float squares = 0;
      for (int at = x + lane; at < x + size; at += lanes) {
        total += from[at];
        squares += from[at] * from[at];
      }
      sums[lane] += 1 - squares / (total * total);
    }
  }

  /** Stores x[a] as to[h·a], from p adjacent floats into the lane that {@code at} points to. */
  public void storeInLane(float[] from, int x, int h, float[] to, int at) {
    for (int a = 0, word = at; a < p; a++, word += lanes) {
      float entry = from[x + quotients[h * p + a]];
      to[word] = packed ? pack(entry, from[x + quotients[h * p + (++a < p ? a : 0)]]) : entry;
    }
  }

  /** Makes one lane of a stored message uniform. */
  public void clearLane(float[] to, int at) {
    for (int word = 0; word < words(p, packed); word++) {
      to[at + word * lanes] = uniform;
    }
  }

  /** Copies a stored message from adjacent floats into one lane. */
  public void copyIntoLane(float[] from, int x, float[] to, int at) {
    for (int word = 0; word < words(p, packed); word++) {
      to[at + word * lanes] = from[x + word];
    }
  }

  /** Copies a stored message from one lane into adjacent floats. */
  public void copyFromLane(float[] from, int x, float[] to, int at) {
    for (int word = 0; word < words(p, packed); word++) {
      to[at + word] = from[x + word * lanes];
    }
  }
}
