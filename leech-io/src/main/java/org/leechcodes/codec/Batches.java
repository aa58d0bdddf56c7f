package org.leechcodes.codec;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.Arrays;

/**
 * Copies a batch's rows from and to one block of memory in the machine's byte order, as NumPy and C
 * hold them.
 *
 * @since 0.3
 */
public final class Batches {
  private Batches() {}

  /** Returns the bytes that a buffer has left, as rows of a width. */
  public static byte[][] bytes(ByteBuffer memory, int width) {
    byte[][] rows = new byte[memory.remaining() / width][width];
    Arrays.stream(rows).forEach(memory.slice()::get);
    return rows;
  }

  /** Returns the doubles that a buffer has left, as rows of a width. */
  public static double[][] doubles(ByteBuffer memory, int width) {
    DoubleBuffer values = memory.slice().order(ByteOrder.nativeOrder()).asDoubleBuffer();
    double[][] rows = new double[values.remaining() / width][width];
    Arrays.stream(rows).forEach(values::get);
    return rows;
  }

  /** Writes rows of bytes one after another. */
  public static void copy(byte[][] rows, ByteBuffer memory) {
    Arrays.stream(rows).forEach(memory.slice()::put);
  }

  /** Writes rows of doubles one after another. */
  public static void copy(double[][] rows, ByteBuffer memory) {
    Arrays.stream(rows)
        .forEach(memory.slice().order(ByteOrder.nativeOrder()).asDoubleBuffer()::put);
  }
}
