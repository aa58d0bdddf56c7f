package org.leechcodes.decode.kernel;

import org.leechcodes.decode.plan.SyndromeTable;
import org.leechcodes.field.PrimeField;
import org.leechcodes.vector.jit.Width;

/** The one-lane kernel: the fallback, and the definition that the vector kernels must match. */
public final class ScalarMessageKernel extends MessageKernel {
  private static final boolean FUSED = Width.hasFusedMultiplyAdd();

  public ScalarMessageKernel(PrimeField field) {
    super(field, 1);
  }

  /** Without the instruction, Math.fma is emulated and thousands of times slower. */
  private static float multiplyAdd(float a, float b, float c) {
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
    float scale = scale(xs, x, ys, y);
    for (int a = 0; a < p; a++) {
      to[at + order[h * p + a]] = xs[x + a] * ys[y + a] * scale + FLOOR;
    }
  }

  @Override
  public void productTwice(float[] f, int x, int y, int at) {
    float scale = scale(f, x, f, y);
    for (int a = 0; a < p; a++) {
      float entry = f[x + a] * f[y + a] * scale + FLOOR;
      f[at + a] = entry;
      f[at + p + a] = entry;
    }
  }

  /** Positive floats are in the same order as their bits. */
  private float scale(float[] xs, int x, float[] ys, int y) {
    int top = 0;
    for (int a = 0; a < p; a++) {
      top = Math.max(top, Float.floatToRawIntBits(xs[x + a] * ys[y + a]));
    }
    return Float.intBitsToFloat((top & EXPONENT) ^ EXPONENT);
  }

  @Override
  public void permute(float[] from, int x, int h, float[] to, int at) {
    permuteFromLane(from, x, h, to, at);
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
  public int satisfiedLanes(SyndromeTable checks, int[] decisions, int wanted) {
    for (int row = 0; row < checks.rows; row++) {
      int sum = 0;
      for (int entry = checks.rowStart[row]; entry < checks.rowStart[row + 1]; entry++) {
        sum += checks.weight[entry] * decisions[checks.symbol[entry]];
      }
      if (sum >>> SyndromeTable.QUOTIENT_BITS != 0) {
        return 0;
      }
    }
    return wanted & 1;
  }
}
