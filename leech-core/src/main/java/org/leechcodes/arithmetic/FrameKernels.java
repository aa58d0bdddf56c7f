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
   * Writes the XOR of one row of a table for every four bits of some bytes. Bits 4i to 4i + 3 with
   * the value v choose row 16i + v.
   */
  public void sumRows(byte[] packed, int bytes, long[] table, long[] sum) {
    for (int word = 0; word < sum.length; word++) {
      long own = 0;
      for (int i = 0; i < 2 * bytes; i++) {
        own ^= table[(16 * i + (packed[i >> 1] >> (4 * (i & 1)) & 15)) * sum.length + word];
      }
      sum[word] = own;
    }
  }
}
