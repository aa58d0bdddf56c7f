package org.leechcodes.constellation;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.leechcodes.arithmetic.FrameKernels;

/**
 * Maps bits to a constellation's messages and back, in linear time. It is immutable.
 *
 * <p>A message entry whose radix is a power of two is a bit field. The others are gathered, in
 * order, into groups that each hold one binary number as mixed-radix digits, lowest first. A group
 * ends as soon as it wastes at most 0.15% of its capacity: after 10 symbols and 37 bits for p = 13,
 * and never after more than 700 bits. A wrong entry therefore damages only its own field or group.
 * With Gaussian or geometric shaping the limit is 0.015%, or 720 bits.
 *
 * <p>The groups come first in the bit string, then the fields. Bit j is bit j mod 8 of byte j / 8,
 * counted from the least significant.
 */
public final class BitMapping {
  static final double USUAL_WASTE = 0.0015;

  /** At the usual 0.15%, whole bits would cost up to 0.015 dB of the gap. */
  static final double TIGHT_WASTE = 0.00015;

  /** The usual waste is always reached before this. */
  private static final int MAX_GROUP_BITS = 720;

  /** A group of up to this many bits needs no long division. */
  private static final int SHORT_GROUP_BITS = 52;

  private static final int MAX_LIMBS = 24;
  private static final long LIMB = 0xffffffffL;

  private final int[] radices;

  /** The message index after each group's last entry, and the group's bits, in turn. */
  private final int[] groups;

  private final int bits;

  /** The first entry that is a field, and from there on each field's bits, or −1 for a digit. */
  private final int firstField;

  private final byte[] fieldBits;

  /** Whether every entry is one bit. */
  private final boolean binary;

  /** Makes the mapping for a constellation. */
  public BitMapping(Constellation constellation) {
    this(
        IntStream.range(0, constellation.messageLength()).map(constellation::radix).toArray(),
        constellation.shaper().toleratedWaste());
  }

  BitMapping(int[] radices, double waste) {
    this.radices = radices;
    IntStream.Builder ends = IntStream.builder();
    long total = 0;
    BigInteger capacity = BigInteger.ONE;
    for (int i = 0; i < radices.length; i++) {
      if (isField(i)) {
        total += Integer.numberOfTrailingZeros(radices[i]);
      } else {
        capacity = capacity.multiply(BigInteger.valueOf(radices[i]));
      }
      int whole = capacity.bitLength() - 1;
      boolean tight =
          !isField(i)
              && whole >= (1 - waste) * StrictMath.log(capacity.doubleValue()) / StrictMath.log(2);
      if (tight || whole > MAX_GROUP_BITS || (i == radices.length - 1 && whole > 0)) {
        ends.add(i + 1).add(whole);
        total += whole;
        capacity = BigInteger.ONE;
      }
    }
    groups = ends.build().toArray();
    bits = Math.toIntExact(total);
    binary = Arrays.stream(radices).allMatch(radix -> radix == 2);
    firstField = (int) IntStream.range(0, radices.length).takeWhile(i -> !isField(i)).count();
    fieldBits = new byte[radices.length - firstField];
    for (int i = firstField; i < radices.length; i++) {
      fieldBits[i - firstField] =
          (byte) (isField(i) ? Integer.numberOfTrailingZeros(radices[i]) : -1);
    }
  }

  /** Returns the bits that some symbols of one radix hold, at the tight waste. */
  static int tightBits(int radix, int symbols) {
    return new BitMapping(IntStream.generate(() -> radix).limit(symbols).toArray(), TIGHT_WASTE)
        .bits();
  }

  /**
   * Returns the fewest symbols of F_p that hold some bits with geometric shaping.
   *
   * @since 0.3
   */
  public static int symbolsFor(int p, int bits) {
    int symbols = (int) (bits * StrictMath.log(2) / StrictMath.log(p));
    // Each round adds what is sure to be too little, or one.
    for (int lack = bits - tightBits(p, symbols); lack > 0; lack = bits - tightBits(p, symbols)) {
      symbols += Math.max(1, (int) (lack * StrictMath.log(2) / StrictMath.log(p)) - 1);
    }
    return symbols;
  }

  /** Returns the bits in a frame. */
  public int bits() {
    return bits;
  }

  /** Returns the length of the arrays that hold a frame's bits. */
  public int bytes() {
    return (bits + 7) / 8;
  }

  /** Returns a converter, which owns a small buffer and belongs to one thread. */
  public Converter newConverter() {
    return new Converter();
  }

  private boolean isField(int index) {
    return (radices[index] & (radices[index] - 1)) == 0;
  }

  /** Returns an entry's radix within its group, where a field has no digit. */
  private int digits(int index) {
    return isField(index) ? 1 : radices[index];
  }

  /** Converts frames in either direction. */
  public final class Converter {
    private final int[] limbs = new int[MAX_LIMBS];

    /** Bits on their way to the array, lowest first. */
    private long window;

    private int held;
    private int position;

    /** The radix of the latest digit. Nearly all have the same. */
    private int radix;

    private long reciprocal;

    private Converter() {}

    /** Writes the message for a frame's bits. Spare bits in the last byte are ignored. */
    public void toMessage(byte[] data, int[] message) {
      if (binary) {
        FrameKernels.best().unpack(data, message, 0, bits);
        return;
      }
      int bit = 0;
      for (int group = 0, i = 0; group < groups.length; bit += groups[group + 1], group += 2) {
        int width = groups[group + 1];
        if (width <= SHORT_GROUP_BITS) {
          splitShort(read(data, bit, width), i, groups[group], message);
          i = groups[group];
          continue;
        }
        int top = (width - 1) / 32;
        for (int limb = 0; limb <= top; limb++) {
          limbs[limb] = (int) read(data, bit + 32 * limb, Math.min(32, width - 32 * limb));
        }
        // One long division gives as many digits as fit an int.
        while (i < groups[group]) {
          int end = i;
          long product = 1;
          for (; end < groups[group] && product * digits(end) <= Integer.MAX_VALUE; end++) {
            product *= digits(end);
          }
          int rest = divide(top, (int) product);
          top -= top > 0 && limbs[top] == 0 ? 1 : 0;
          splitShort(rest, i, end, message);
          i = end;
        }
      }
      readFields(data, bit, message);
    }

    /** Writes a number's digits. The reciprocal is exact while number × radix is below 2^64. */
    private void splitShort(long number, int first, int end, int[] message) {
      long rest = number;
      for (int i = first; i < end; i++) {
        if (!isField(i)) {
          if (radices[i] != radix) {
            radix = radices[i];
            reciprocal = Long.divideUnsigned(-1, radix) + 1;
          }
          long higher =
              radix < 1 << (Long.SIZE - SHORT_GROUP_BITS)
                  ? Math.multiplyHigh(rest, reciprocal)
                  : rest / radix;
          message[i] = (int) (rest - higher * radix);
          rest = higher;
        }
      }
    }

    private void readFields(byte[] data, int start, int[] message) {
      int bit = start;
      int end = start;
      long ahead = 0;
      for (int i = 0; i < fieldBits.length; i++) {
        int width = fieldBits[i];
        if (bit + width > end) {
          end = Math.min(bits, bit + SHORT_GROUP_BITS);
          ahead = read(data, bit, end - bit);
        }
        if (width >= 0) {
          message[firstField + i] = (int) ahead & ((1 << width) - 1);
          ahead >>>= width;
          bit += width;
        }
      }
    }

    /**
     * Writes a message's bits, with zeros in the last byte's spare ones. A group that is too large
     * to have come from bits, as after a decoding error, loses its top bit.
     */
    public void toBits(int[] message, byte[] data) {
      if (binary) {
        FrameKernels.best().pack(message, data, 0, bits);
        return;
      }
      window = 0;
      held = 0;
      position = 0;
      for (int group = 0, start = 0; group < groups.length; start = groups[group], group += 2) {
        int width = groups[group + 1];
        int top = (width - 1) / 32;
        Arrays.fill(limbs, 0, top + 1, 0);
        for (int i = groups[group] - 1; i >= start; ) {
          long carry = 0;
          long product = 1;
          for (; i >= start && product * digits(i) <= Integer.MAX_VALUE; i--) {
            product *= digits(i);
            carry = carry * digits(i) + (isField(i) ? 0 : message[i]);
          }
          for (int limb = 0; limb <= top; limb++) {
            carry += (limbs[limb] & LIMB) * product;
            limbs[limb] = (int) carry;
            carry >>>= 32;
          }
        }
        for (int limb = 0; limb <= top; limb++) {
          write(data, limbs[limb], Math.min(32, width - 32 * limb));
        }
      }
      for (int i = 0; i < fieldBits.length; i++) {
        if (fieldBits[i] >= 0) {
          write(data, message[firstField + i], fieldBits[i]);
        }
      }
      write(data, 0, -held & 7);
    }

    private int divide(int top, int radix) {
      long remainder = 0;
      for (int limb = top; limb >= 0; limb--) {
        long value = remainder << 32 | (limbs[limb] & LIMB);
        long quotient = value / radix;
        limbs[limb] = (int) quotient;
        remainder = value - quotient * radix;
      }
      return (int) remainder;
    }

    private static long read(byte[] data, int bit, int count) {
      long word = 0;
      if (bit >> 3 < data.length - 7) {
        word = (long) FrameKernels.LONGS.get(data, bit >> 3);
      } else {
        for (int at = (bit + count - 1) >> 3; at >= bit >> 3; at--) {
          word = word << 8 | (data[at] & 0xff);
        }
      }
      return word >>> (bit & 7) & ((1L << count) - 1);
    }

    private void write(byte[] data, int value, int count) {
      window |= (value & ((1L << count) - 1)) << held;
      for (held += count; held >= 8; held -= 8) {
        data[position++] = (byte) window;
        window >>>= 8;
      }
    }
  }
}
