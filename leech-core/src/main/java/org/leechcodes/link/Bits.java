package org.leechcodes.link;

import java.util.stream.IntStream;
import org.leechcodes.arithmetic.FrameKernels;

/** Converts arrays that hold a bit in each byte. Packed bit j is bit j mod 8 of byte j/8. */
final class Bits {

  /** Multiplying by this moves the low bit of byte j to bit 56 + j, and no two products overlap. */
  private static final long GATHER = 0x0102040810204080L;

  /** For each byte, its bits as the bytes of a word. */
  private static final long[] SPREAD =
      IntStream.range(0, 256)
          .mapToLong(
              value -> IntStream.range(0, 8).mapToLong(j -> (value >> j & 1L) << (8 * j)).sum())
          .toArray();

  private Bits() {}

  static byte[] packed(byte[] bits) {
    byte[] packed = new byte[(bits.length + 7) / 8];
    for (int i = 0; i < bits.length / 8; i++) {
      packed[i] = (byte) (((long) FrameKernels.LONGS.get(bits, 8 * i) * GATHER) >>> 56);
    }
    for (int j = bits.length & -8; j < bits.length; j++) {
      packed[j / 8] |= (byte) (bits[j] << (j % 8));
    }
    return packed;
  }

  static byte[] unpacked(byte[] packed, int count) {
    byte[] bits = new byte[count];
    for (int i = 0; i < count / 8; i++) {
      FrameKernels.LONGS.set(bits, 8 * i, SPREAD[packed[i] & 0xff]);
    }
    for (int j = count & -8; j < count; j++) {
      bits[j] = (byte) (packed[j / 8] >> (j % 8) & 1);
    }
    return bits;
  }

  /** Returns some of a binary word's bits. */
  static byte[] pick(int[] word, int[] columns) {
    byte[] bits = new byte[columns.length];
    for (int i = 0; i < bits.length; i++) {
      bits[i] = (byte) word[columns[i]];
    }
    return bits;
  }
}
