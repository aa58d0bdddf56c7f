package org.leechcodes.codec;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Copies a batch's rows, which are all of one length, from and to one block of memory in the
 * machine's byte order, as NumPy and C hold them.
 *
 * @since 0.3
 */
public final class Batches {
  /** From this many bytes up, all cores copy. Most of the time goes to touching fresh pages. */
  private static final int LARGE = 1 << 20;

  private Batches() {}

  /** Returns the bytes that a buffer has left, as rows of a width. */
  public static byte[][] bytes(ByteBuffer memory, int width) {
    ByteBuffer values = memory.slice();
    byte[][] rows = new byte[values.remaining() / width][];
    forEachRow(
        rows.length,
        memory,
        row -> {
          rows[row] = new byte[width];
          values.get(row * width, rows[row]);
        });
    return rows;
  }

  /** Returns the doubles that a buffer has left, as rows of a width. */
  public static double[][] doubles(ByteBuffer memory, int width) {
    DoubleBuffer values = asDoubles(memory);
    double[][] rows = new double[values.remaining() / width][];
    forEachRow(
        rows.length,
        memory,
        row -> {
          rows[row] = new double[width];
          values.get(row * width, rows[row]);
        });
    return rows;
  }

  /** Writes rows of bytes one after another. */
  public static void copy(byte[][] rows, ByteBuffer memory) {
    ByteBuffer values = memory.slice();
    forEachRow(rows.length, memory, row -> values.put(row * rows[row].length, rows[row]));
  }

  /** Writes rows of doubles one after another. */
  public static void copy(double[][] rows, ByteBuffer memory) {
    DoubleBuffer values = asDoubles(memory);
    forEachRow(rows.length, memory, row -> values.put(row * rows[row].length, rows[row]));
  }

  private static DoubleBuffer asDoubles(ByteBuffer memory) {
    return memory.slice().order(ByteOrder.nativeOrder()).asDoubleBuffer();
  }

  private static void forEachRow(int rows, ByteBuffer memory, IntConsumer action) {
    IntStream all = IntStream.range(0, rows);
    (memory.remaining() < LARGE ? all : all.parallel()).forEach(action);
  }
}
