package org.leechcodes.arithmetic;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * The passes over a frame's bits and samples that come before and after its iterations. This class
 * does them in plain Java, which is the fallback and the definition that the vector kernels must
 * match.
 *
 * <p>Packed bit j is bit j mod 8 of byte j/8.
 */
public class FrameKernels {
  /** Larger samples have lost their fraction, and count as erasures. */
  public static final double LARGEST = 0x1p40;

  public static final FrameKernels SCALAR = new FrameKernels();

  /** Reads and writes eight bytes of packed bits at a time. */
  public static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  /** The fastest kernels that this JVM runs. */
  public static FrameKernels best() {
    return Best.KERNELS;
  }

  private static final class Best {
    static final FrameKernels KERNELS = Providers.best(FrameKernels.class, SCALAR);
  }

  /** Writes the packed bits from one up to another, each as the entry of its own number. */
  public void unpack(byte[] packed, int[] bits, int from, int to) {
    for (int i = from; i < to; i++) {
      bits[i] = packed[i >> 3] >> (i & 7) & 1;
    }
  }

  /** Undoes {@link #unpack}, from a multiple of 8. The last byte's spare bits become 0. */
  public void pack(int[] bits, byte[] packed, int from, int to) {
    for (int i = from; i < to; i += 8) {
      int value = 0;
      for (int j = Math.min(to, i + 8) - 1; j >= i; j--) {
        value = (value << 1) | (bits[j] & 1);
      }
      packed[i >> 3] = (byte) value;
    }
  }

  /**
   * Returns the first entry in a range that is negative or not below a bound, or the range's end.
   */
  public int firstOutside(int[] values, int bound, int from, int to) {
    int i = from;
    while (i < to && values[i] >= 0 && values[i] < bound) {
      i++;
    }
    return i;
  }

  /**
   * Writes each sample's cell of a grid, from one on: ⌊((y − origin)·scale + margin)·steps⌋, kept
   * from 0 to {@code last}. An erasure gets −1.
   */
  public void cells(double[] samples, Grid grid, int[] cells, int from) {
    for (int i = from; i < cells.length; i++) {
      double y = samples[i];
      double place =
          grid.period > 0
              ? y - grid.period * Math.floor(y * (1 / grid.period))
              : (y - grid.origin) * grid.scale + grid.margin;
      cells[i] =
          Math.abs(y) < LARGEST ? Math.max(0, Math.min(grid.last, (int) (place * grid.steps))) : -1;
    }
  }

  /**
   * Evenly spaced cells.
   *
   * @param period if it is positive, a sample's place is its remainder by this, and the next three
   *     do not apply
   */
  public record Grid(
      double period, double origin, double scale, double margin, double steps, int last) {}

  /**
   * Steps a xoshiro256++ generator in each lane, and writes a row of words for each step. It stops
   * after the first row in which some word's low byte has reached a limit.
   *
   * @param states each of the four words of the state, for all lanes
   * @return where the next row starts
   */
  public int nextWords(long[] states, int limit, long[] words, int from, int to) {
    int lanes = states.length / 4;
    int i = from;
    for (boolean below = true; below && i < to; ) {
      for (int lane = 0; lane < lanes; lane++, i++) {
        long s0 = states[lane];
        long s1 = states[lanes + lane];
        long s2 = states[2 * lanes + lane];
        long s3 = states[3 * lanes + lane];
        words[i] = Long.rotateLeft(s0 + s3, 23) + s0;
        below &= (words[i] & 0xff) < limit;
        states[lane] = s0 ^ s3 ^ s1;
        states[lanes + lane] = s1 ^ s2 ^ s0;
        states[2 * lanes + lane] = s2 ^ s0 ^ (s1 << 17);
        states[3 * lanes + lane] = Long.rotateLeft(s3 ^ s1, 45);
      }
    }
    return i;
  }

  /** Adds σ·(factor·word) to the first samples, which fill whole rows of lanes. */
  public void addProducts(
      long[] words, double[] factors, double sigma, double[] samples, int count) {
    for (int i = 0; i < count; i++) {
      samples[i] += sigma * (factors[i] * words[i]);
    }
  }

  /**
   * Writes a row of samples for each slice. A lane whose bit of the slice is 0 gets a level, and
   * the others its negative.
   */
  public void modulate(int[] slices, double level, double[] samples) {
    int lanes = samples.length / slices.length;
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (slices[i / lanes] >>> (i % lanes) & 1) == 0 ? level : -level;
    }
  }

  /**
   * Takes the stages of a Walsh–Hadamard transform of a power of two of values, by rising stride
   * and below a given one, which is the size for all. They go two at a time.
   */
  public void hadamard(float[] x, int first, int size, int toStride) {
    int stride = 1;
    for (; 4 * stride <= toStride; stride *= 4) {
      for (int group = 0; group < size / 4; group++) {
        int i = first + 4 * group - 3 * (group & (stride - 1));
        float sum = x[i] + x[i + stride];
        float difference = x[i] - x[i + stride];
        float upperSum = x[i + 2 * stride] + x[i + 3 * stride];
        float upperDifference = x[i + 2 * stride] - x[i + 3 * stride];
        x[i] = sum + upperSum;
        x[i + stride] = difference + upperDifference;
        x[i + 2 * stride] = sum - upperSum;
        x[i + 3 * stride] = difference - upperDifference;
      }
    }
    for (int pair = 0; stride < toStride && pair < size / 2; pair++) {
      int i = first + 2 * pair - (pair & (stride - 1));
      float sum = x[i] + x[i + stride];
      x[i + stride] = x[i] - x[i + stride];
      x[i] = sum;
    }
  }
}
