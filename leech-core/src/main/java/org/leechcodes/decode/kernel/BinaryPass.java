package org.leechcodes.decode.kernel;

import java.util.Arrays;
import org.leechcodes.decode.plan.Layout;
import org.leechcodes.jvm.CacheLines;

/**
 * Sum-product for a binary code, in steps of 1/256. This class is the one-lane version, which the
 * vector one must match.
 *
 * <p>Within a check, each input becomes the odds that its sign is wrong, and two running sums hold
 * the weights of an even and of an odd number of wrong signs. That is the tanh rule with no
 * subtraction, so it stays accurate for ratios up to 2^56.
 */
public class BinaryPass extends LlrPass {
  public static final int ORIGIN = SegmentPass.ORIGIN;

  /** Each edge can double the running sums, which must stay finite. */
  private static final int MAX_ROW_DEGREE = 120;

  public static final int FRACTION_BITS = 8;
  public static final int LARGEST = 56 << FRACTION_BITS;

  /** From a logarithm's fraction to a float's. */
  public static final int SHIFT = 23 - FRACTION_BITS;

  /** The bits of the float 1, and those of any float's fraction. */
  public static final int ONE = 0x3f800000;

  public static final int FRACTION = 0x007fffff;

  /** Adding this leaves a number's multiples of 1/256 in the low bits of the sum. */
  public static final float ROUNDER = 0x1p15f;

  public static final int LOG_BIAS = Float.floatToRawIntBits(ROUNDER) + (ONE >> SHIFT);

  /** From 0 to 1, these cubics give 2^x − 1 within 0.0003, and log₂(1 + x) within 0.001. */
  public static final float EXP1 = 0.6951786f;

  public static final float EXP2 = 0.2261487f;
  public static final float EXP3 = 0.0786727f;
  public static final float LOG1 = 1.4228653f;
  public static final float LOG2 = -0.5820856f;
  public static final float LOG3 = 0.1592203f;

  /**
   * The first vector is all ones for a lane whose answers count, and 0 for one that has just been
   * loaded.
   */
  public final int[] store;

  /**
   * Where the current row's inputs, the totals and the answers start. Each has a vector for an
   * edge, a symbol or an entry.
   */
  public final int inputs;

  public final int totals;
  public final int answers;

  /** For each edge of the current row: its odds, then the two sums of the edges before it. */
  public final float[] sums;

  public BinaryPass(Layout plan, int lanes) {
    super(plan, lanes, 1 << FRACTION_BITS);
    inputs = ORIGIN + lanes;
    totals = inputs + MAX_ROW_DEGREE * lanes;
    answers = totals + n * lanes;
    int length = Math.toIntExact(length(plan, lanes));
    store = new int[lanes > 1 ? CacheLines.length(length, Integer.BYTES) : length];
    sums = new float[3 * MAX_ROW_DEGREE * lanes];
  }

  /** Returns the ints that a pass with some lanes holds. */
  public static long length(Layout plan, int lanes) {
    return ORIGIN + (1L + MAX_ROW_DEGREE + plan.matrix.columns() + plan.matrix.entries()) * lanes;
  }

  /** Returns whether this pass can decode a plan. */
  public static boolean fits(Layout plan) {
    return plan.serial
        && plan.matrix.field().order() == 2
        && plan.maxSegmentEdges <= MAX_ROW_DEGREE;
  }

  /** Returns the bytes for each frame in flight. */
  public static long bytesPerFrame(Layout plan) {
    return Integer.BYTES * ((long) plan.matrix.columns() + plan.matrix.entries());
  }

  @Override
  final int total(int lane, int symbol) {
    return store[totals + symbol * lanes() + lane];
  }

  @Override
  final void load(int lane, short[] logs, int[] rows, int offset) {
    int width = lanes();
    for (int i = 0, at = totals + lane; i < rows.length; i++, at += width) {
      store[at] = logs[rows[i] + offset];
    }
    store[ORIGIN + lane] = 0;
  }

  @Override
  public final void iterate() {
    for (int row = 0; row < checks.rows; row++) {
      update(checks.rowStart[row], checks.rowStart[row + 1] - checks.rowStart[row]);
    }
    Arrays.fill(store, ORIGIN, inputs, -1);
  }

  /** Updates the check whose entries start at {@code first}, and its symbols' totals. */
  public void update(int first, int degree) {
    int signs = 0;
    float even = 1;
    float odd = 0;
    for (int j = 0; j < degree; j++) {
      int input =
          store[totals + checks.symbol[first + j]] - (store[answers + first + j] & store[ORIGIN]);
      float odds = exp(Math.min(Math.abs(input), LARGEST));
      store[inputs + j] = input;
      signs ^= input;
      sums[3 * j] = odds;
      sums[3 * j + 1] = even;
      sums[3 * j + 2] = odd;
      even = ScalarMessageKernel.multiplyAdd(odds, odd, even);
      odd = ScalarMessageKernel.multiplyAdd(odds, sums[3 * j + 1], odd);
    }
    even = 1;
    odd = 0;
    for (int j = degree - 1; j >= 0; j--) {
      float right = ScalarMessageKernel.multiplyAdd(sums[3 * j + 1], even, sums[3 * j + 2] * odd);
      float wrong = ScalarMessageKernel.multiplyAdd(sums[3 * j + 1], odd, sums[3 * j + 2] * even);
      int sign = (signs ^ store[inputs + j]) >> 31;
      int answer = (Math.min(log(right / wrong), LARGEST) ^ sign) - sign;
      store[answers + first + j] = answer;
      store[totals + checks.symbol[first + j]] = store[inputs + j] + answer;
      float next = ScalarMessageKernel.multiplyAdd(sums[3 * j], odd, even);
      odd = ScalarMessageKernel.multiplyAdd(sums[3 * j], even, odd);
      even = next;
    }
  }

  /** Returns 2^(−steps/256). */
  private static float exp(int steps) {
    int bits = ONE - (steps << SHIFT);
    float x = fraction(bits);
    return ScalarMessageKernel.multiplyAdd(quadratic(x, EXP3, EXP2, EXP1), x, 1)
        * Float.intBitsToFloat(bits & MessageKernel.EXPONENT);
  }

  /** Returns 256·log₂ of a positive number, rounded. */
  static int log(float ratio) {
    int bits = Float.floatToRawIntBits(ratio);
    float x = fraction(bits);
    return Float.floatToRawIntBits(
            ScalarMessageKernel.multiplyAdd(quadratic(x, LOG3, LOG2, LOG1), x, ROUNDER))
        + ((bits & MessageKernel.EXPONENT) >> SHIFT)
        - LOG_BIAS;
  }

  private static float fraction(int bits) {
    return Float.intBitsToFloat((bits & FRACTION) | ONE) - 1;
  }

  private static float quadratic(float x, float square, float linear, float constant) {
    return ScalarMessageKernel.multiplyAdd(
        ScalarMessageKernel.multiplyAdd(square, x, linear), x, constant);
  }

  @Override
  final int steps(float ratio) {
    return log(ratio);
  }
}
