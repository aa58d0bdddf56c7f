package org.leechcodes.io.samples;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Tells a radio's usual datatypes apart, by the first bytes of a bare capture. */
final class DatatypeGuess {
  /** How far into a capture it looks for samples that are not zero. */
  static final int HEAD_BYTES = 1 << 20;

  private static final int ENOUGH_WORDS = 4096;
  private static final int LEAST_WORDS = 64;

  /** A signal's floats lie within this many octaves of their median, but for a few. */
  private static final int OCTAVES = 12;

  private DatatypeGuess() {}

  /** Leaves the stream as it was. With too little to go on, the samples are floats. */
  static Datatype of(BufferedInputStream in) throws IOException {
    in.mark(HEAD_BYTES);
    ByteBuffer words = ByteBuffer.allocate(4 * ENOUGH_WORDS).order(ByteOrder.LITTLE_ENDIAN);
    byte[] word = new byte[4];
    for (int at = 0;
        at < HEAD_BYTES && words.hasRemaining() && in.readNBytes(word, 0, 4) == 4;
        at += 4) {
      if ((word[0] | word[1] | word[2] | word[3]) != 0) {
        words.put(word);
      }
    }
    in.reset();
    words.flip();
    if (words.limit() < 4 * LEAST_WORDS || areFloats(words)) {
      return Datatype.CF32;
    }
    // Read the wrong way, small numbers look large. A 16-bit number's low byte is the wilder one.
    double low = power(words, 0, 0);
    double high = power(words, 1, 0);
    if (power(words, 0, 0x80) + power(words, 1, 0x80) < 0.9 * (low + high)) {
      return Datatype.CU8;
    }
    return low > 2 * high ? Datatype.CI16 : Datatype.CI8;
  }

  /**
   * Small integers, read as floats, have exponents at the very ends of the range, or all over it.
   */
  private static boolean areFloats(ByteBuffer words) {
    int[] exponents =
        IntStream.range(0, words.limit() / 4)
            .map(i -> Math.getExponent(words.getFloat(4 * i)))
            .sorted()
            .toArray();
    int median = exponents[exponents.length / 2];
    return Math.abs(median) < 100
        && Arrays.stream(exponents).filter(own -> Math.abs(own - median) <= OCTAVES).count()
            > 0.9 * exponents.length;
  }

  /** Returns the mean square of the even or the odd bytes, as signed numbers after an XOR. */
  private static double power(ByteBuffer words, int parity, int flip) {
    return IntStream.range(0, words.limit() / 2)
        .map(i -> (byte) (words.get(2 * i + parity) ^ flip))
        .mapToDouble(value -> value * value)
        .average()
        .orElseThrow();
  }
}
