package org.leechcodes.matcher;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.leechcodes.channel.RandomStreams;

/**
 * Narrows the range of a message, read as one long number, until one value is left.
 *
 * <p>The messages that agree with the symbols so far are an interval of range·2^left numbers. A
 * model cuts the range into one part for each symbol. <em>Matching</em> picks the part that holds
 * the message. <em>Unmatching</em> is told the part, and adds up where the parts start. Both run
 * the same model, so they cannot disagree.
 *
 * <p>A message is 16-bit words, the first of which may be shorter. They are XORed with a fixed
 * stream, so that zeros and text look as random as any other message. It belongs to one thread.
 */
public final class IntervalCoder {
  private static final int WORD_BITS = 16;

  /** While words are left, the range is at least this, so that a part is exact to 2^−46. */
  private static final long LOW = 1L << 46;

  private static final long SCRAMBLER_SEED = 0x4d61746368L;

  private final int bits;
  private final int words;
  private final int[] scrambler;

  /** For unmatching: the sum of the starts that were passed with each word as the lowest. */
  private final long[] starts;

  private int[] message = new int[0];
  private int offset;
  private boolean matching;
  private int taken;
  private long range;
  private long value;

  /** Makes a coder for messages of this many bits, at least one. */
  public IntervalCoder(int bits) {
    this.bits = bits;
    words = words(bits);
    RandomStreams random = RandomStreams.of(SCRAMBLER_SEED);
    scrambler = IntStream.range(0, words).map(i -> random.nextInt(radix(bits, i))).toArray();
    starts = new long[words];
  }

  /** Returns the words in a message. */
  public static int words(int bits) {
    return (bits + WORD_BITS - 1) / WORD_BITS;
  }

  /** Returns how many values a message's word can take. */
  public static int radix(int bits, int word) {
    return 1 << (word == 0 ? (bits - 1) % WORD_BITS + 1 : WORD_BITS);
  }

  /** Starts to match the message at an offset, or else to unmatch into it. */
  void start(int[] entries, int first, boolean match) {
    message = entries;
    offset = first;
    matching = match;
    if (!match) {
      Arrays.fill(starts, 0);
    }
    taken = 1;
    range = radix(bits, 0);
    value = match ? message[offset] ^ scrambler[0] : 0;
    refill();
  }

  boolean isMatching() {
    return matching;
  }

  long range() {
    return range;
  }

  /** Returns the message's place in the range, when matching. */
  long value() {
    return value;
  }

  /** Returns log₂ of the messages that are left, in 256ths of a bit, and up to 0.09 bit too low. */
  long bitsLeft() {
    int zeros = Long.numberOfLeadingZeros(range);
    return 256L * ((words - taken) * (long) WORD_BITS + 62 - zeros) + (range << zeros >>> 55);
  }

  /** Keeps the part from {@code low} up to {@code high}, which must not be empty. */
  void narrow(long low, long high) {
    if (matching) {
      value -= low;
    } else {
      starts[taken - 1] += low;
    }
    range = high - low;
    refill();
  }

  private void refill() {
    for (; range < LOW && taken < words; taken++) {
      range <<= WORD_BITS;
      value = matching ? value << WORD_BITS | (message[offset + taken] ^ scrambler[taken]) : 0;
    }
  }

  /** Ends a frame. After unmatching, this writes the message. */
  void finish() {
    if (matching && (range > 1 || taken < words)) {
      throw new IllegalStateException("the symbols ran out before the message did");
    }
    long carry = 0;
    for (int word = words - 1; !matching && word >= 0; word--) {
      carry += starts[word];
      message[offset + word] = ((int) carry & (radix(bits, word) - 1)) ^ scrambler[word];
      carry >>>= WORD_BITS;
    }
  }
}
