package org.leechcodes.decode.kernel;

import java.util.Arrays;
import org.leechcodes.decode.plan.SyndromeTable;
import org.leechcodes.field.PrimeField;

/**
 * Arithmetic on messages, for several independent lanes at once.
 *
 * <p>A message at offset x holds entry a of lane l at x + a·lanes + l. A <em>doubled</em> message
 * is followed by a copy of itself, so that a cyclic index needs no remainder.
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

  public final int p;
  public final int lanes;

  /** The floats in one message. */
  public final int size;

  /** The offset of entry h·a within a message, at h·p + a. */
  public final int[] order;

  /** The low bits of a float that {@link #decide} replaces with the entry's index. */
  public final int indexMask;

  public MessageKernel(PrimeField field, int lanes) {
    p = field.order();
    this.lanes = lanes;
    size = p * lanes;
    order = new int[p * p];
    Arrays.setAll(order, i -> field.multiply(i / p, i % p) * lanes);
    indexMask = Integer.highestOneBit(p - 1) * 2 - 1;
  }

  /** out[b] = Σ u[a]·v[b − a], summed in ascending a, for a doubled v. */
  public abstract void convolve(float[] f, int u, int v, int out);

  /** out[b] = Σ u[a]·v[b + a], summed in ascending a, for a doubled v. */
  public abstract void correlate(float[] f, int u, int v, int out);

  /** to[h·a] = x[a]·y[a], scaled. The result may overwrite an operand only if h = 1. */
  public abstract void product(float[] xs, int x, float[] ys, int y, int h, float[] to, int at);

  /** Writes x[a]·y[a], scaled and doubled. */
  public abstract void productTwice(float[] f, int x, int y, int at);

  /** to[a] = x[h·a]. */
  public abstract void permute(float[] from, int x, int h, float[] to, int at);

  /** Writes, for each lane, the a with the largest x[a]·y[a]. */
  public abstract void decide(float[] xs, int x, float[] ys, int y, int[] to, int at);

  /**
   * Tests the decisions, held as symbol·lanes + lane, against every check. Returns a bit for each
   * of the {@code wanted} lanes that breaks none, and stops as soon as none is left.
   */
  public abstract int satisfiedLanes(SyndromeTable checks, int[] decisions, int wanted);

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

  /** to[h·a] = x[a], from p adjacent floats into the lane that {@code at} points to. */
  public void copyIntoLane(float[] from, int x, int h, float[] to, int at) {
    for (int a = 0; a < p; a++) {
      to[at + order[h * p + a]] = from[x + a];
    }
  }

  /** to[h·a] = x[a]·y[a], not scaled, from adjacent floats into one lane. */
  public void productIntoLane(float[] from, int x, int y, int h, float[] to, int at) {
    for (int a = 0; a < p; a++) {
      to[at + order[h * p + a]] = from[x + a] * from[y + a];
    }
  }

  /** to[a] = x[h·a], from one lane into adjacent floats. */
  public void permuteFromLane(float[] from, int x, int h, float[] to, int at) {
    for (int a = 0; a < p; a++) {
      to[at + a] = from[x + order[h * p + a]];
    }
  }
}
