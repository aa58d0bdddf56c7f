package org.leechcodes.link;

import org.apache.commons.rng.UniformRandomProvider;
import org.leechcodes.arithmetic.FrameKernels;
import org.leechcodes.constellation.BitMapping;

/**
 * Draws a frame's bits and their message, in the way that a seed has always given them. It belongs
 * to one thread.
 *
 * @since 0.2
 * @deprecated It serves Leech's own links. Use {@link
 *     org.leechcodes.constellation.Constellation#randomMessage}.
 */
@Deprecated(since = "0.3")
public final class RandomMessages {
  private final BitMapping mapping;
  private final BitMapping.Converter converter;

  /** Makes the source for a constellation's mapping. */
  public RandomMessages(BitMapping mapping) {
    this.mapping = mapping;
    converter = mapping.newConverter();
  }

  /** Fills in random bits, with zeros in the last byte's spare ones, and their message. */
  public void draw(UniformRandomProvider random, byte[] bits, int[] message) {
    int whole = bits.length & -8;
    for (int i = 0; i < whole; i += 8) {
      FrameKernels.LONGS.set(bits, i, random.nextLong());
    }
    long word = 0;
    for (int i = whole; i < bits.length; i++) {
      word = i % 8 == 0 ? random.nextLong() : word >>> 8;
      bits[i] = (byte) word;
    }
    if (mapping.bits() % 8 != 0) {
      bits[bits.length - 1] &= (byte) ((1 << mapping.bits() % 8) - 1);
    }
    converter.toMessage(bits, message);
  }
}
