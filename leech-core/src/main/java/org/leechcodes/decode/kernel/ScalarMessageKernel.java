package org.leechcodes.decode.kernel;

import org.leechcodes.Kernel;
import org.leechcodes.decode.plan.SyndromeTable;
import org.leechcodes.field.PrimeField;

/** The one-lane kernel: the fallback, and the definition that the vector kernels must match. */
public final class ScalarMessageKernel extends MessageKernel {
  private static final boolean FUSED = Kernel.hasFusedMultiplyAdd();

  private final float[] products;

  private final float[] unpackedX;
  private final float[] unpackedY;

  public ScalarMessageKernel(PrimeField field, boolean packed) {
    super(field, 1, packed);
    products = new float[p];
    unpackedX = new float[p + 1];
    unpackedY = new float[p + 1];
  }

  /** Without the instruction, Math.fma is emulated and thousands of times slower. */
  static float multiplyAdd(float a, float b, float c) {
    return FUSED ? Math.fma(a, b, c) : a * b + c;
  }

  @Override
  public void convolve(float[] f, int u, int v, int out) {
    slide(f, u, v + p, -1, out);
  }

  @Override
  public void correlate(float[] f, int u, int v, int out) {
    slide(f, u, v, 1, out);
  }

  /** Two sums at a time, since one alone waits for each multiply-add to finish. */
  private void slide(float[] f, int u, int v, int direction, int out) {
    for (int next = 0; next < p; next += 2) {
      int b = Math.min(next, p - 2);
      float even = 0;
      float odd = 0;
      for (int a = 0, at = v + b; a < p; a++, at += direction) {
        even = multiplyAdd(f[u + a], f[at], even);
        odd = multiplyAdd(f[u + a], f[at + 1], odd);
      }
      f[out + b] = even;
      f[out + b + 1] = odd;
    }
  }

  @Override
  public void product(float[] xs, int x, float[] ys, int y, int h, float[] to, int at) {
    float scale = multiply(packed ? unpack(xs, x, unpackedX) : xs, packed ? 0 : x, ys, y);
    for (int a = 0; a < p; a++) {
      to[at + order[h * p + a]] = products[a] * scale + FLOOR;
    }
  }

  @Override
  public void weigh(float[] f, int x, int y, int at) {
    float scale = multiply(f, x, f, y);
    for (int a = 0; a < p; a++) {
      float entry = products[a] * scale + FLOOR;
      f[at + a] = entry;
      f[at + p + a] = entry;
    }
  }

  private float[] unpack(float[] store, int message, float[] entries) {
    for (int a = 0; a < p; a += 2) {
      entries[a] = store[message + (a >> 1)];
      entries[a + 1] = Float.intBitsToFloat(Float.floatToRawIntBits(entries[a]) << 16);
    }
    return entries;
  }

  /** Multiplies a plain message by a stored one, and returns the scale for the products. */
  private float multiply(float[] xs, int x, float[] store, int message) {
    float[] ys = packed ? unpack(store, message, unpackedY) : store;
    int y = packed ? 0 : message;
    // Positive floats are in the same order as their bits.
    int top = 0;
    for (int a = 0; a < p; a++) {
      float product = xs[x + a] * ys[y + a];
      products[a] = product;
      top = Math.max(top, Float.floatToRawIntBits(product));
    }
    return Float.intBitsToFloat((top & EXPONENT) ^ EXPONENT);
  }

  @Override
  public void permute(float[] from, int x, int h, float[] to, int at) {
    if (packed) {
      storeInLane(from, x, quotients[h * p + 1], to, at);
    } else {
      for (int a = 0; a < p; a++) {
        to[at + a] = from[x + order[h * p + a]];
      }
    }
  }

  @Override
  public void decide(float[] xs, int x, float[] ys, int y, int[] to, int at) {
    int top = 0;
    for (int a = 0; a < p; a++) {
      top = Math.max(top, (Float.floatToRawIntBits(xs[x + a] * ys[y + a]) & ~indexMask) | a);
    }
    to[at] = top & indexMask;
  }

  @Override
  public void countBroken(SyndromeTable checks, int row, int[] decisions, int[] counts) {
    int sum = 0;
    for (int entry = checks.rowStart[row]; entry < checks.rowStart[row + 1]; entry++) {
      sum += checks.weight[entry] * decisions[checks.symbol[entry]];
    }
    counts[0] += Math.min(1, sum >>> SyndromeTable.QUOTIENT_BITS);
  }
}
