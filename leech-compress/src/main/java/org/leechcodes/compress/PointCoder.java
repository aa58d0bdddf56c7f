package org.leechcodes.compress;

import java.nio.ByteBuffer;
import org.leechcodes.matcher.CosetLaws;

/**
 * Turns a chunk's lattice point into words and back, by Duda's range variant of asymmetric numeral
 * systems. It belongs to one thread.
 *
 * <p>The state lies from 2^31 up to 2^63, and moves 32 bits at a time. Both directions walk the
 * coordinates in the same way, but the encoder only notes each step, and then takes them in
 * reverse.
 */
final class PointCoder {
  private static final long LEAST_STATE = 1L << 31;

  /** An escaped rank follows as this many plain bits. */
  private static final int ESCAPED_BITS = 26;

  private final Codebook codebook;

  /**
   * For each step of the encoder, from the top: its first slot and its plain bits; its slots in 21
   * bits, or 0 if it is all plain; and the number of plain bits in 5.
   */
  private long[] steps = new long[0];

  private int stepCount;
  private ByteBuffer words = ByteBuffer.allocate(0);
  private long state;

  PointCoder(Codebook codebook) {
    this.codebook = codebook;
  }

  /** Returns the state and the words, in a buffer that the next call reuses. */
  ByteBuffer encode(int[] point, int count, int level) {
    // A coordinate takes two steps at most, each of fewer than 32 bits.
    if (steps.length < 2 * count) {
      steps = new long[2 * count];
      words = ByteBuffer.allocate(Long.BYTES + 2 * count * Integer.BYTES);
    }
    stepCount = 0;
    walk(point, count, level, true);
    int at = words.clear().limit();
    long x = LEAST_STATE;
    for (int i = stepCount - 1; i >= 0; i--) {
      long step = steps[i];
      int plain = (int) step & 31;
      long slots = step >>> 5 & ((1 << 21) - 1);
      int total = slots == 0 ? 0 : Law.BITS;
      slots = Math.max(slots, 1);
      if (x >>> (63 - total - plain) >= slots) {
        at -= Integer.BYTES;
        words.putInt(at, (int) x);
        x >>>= 32;
      }
      long quotient = x / slots;
      x = ((((quotient << total) + x - quotient * slots) << plain) + (step >>> 26));
    }
    return words.putLong(at - Long.BYTES, x).position(at - Long.BYTES);
  }

  /** Reads a point, and returns whether the words were exactly its own. */
  boolean decode(ByteBuffer from, int[] point, int count, int level) {
    words = from;
    state = from.getLong();
    if (state < LEAST_STATE) {
      return false;
    }
    walk(point, count, level, false);
    return state == LEAST_STATE && !from.hasRemaining();
  }

  private void walk(int[] point, int count, int level, boolean encoding) {
    Codebook.Laws[] laws = codebook.at(level);
    BasisRow[] rows = codebook.rows;
    for (int start = 0; start < count; start += rows.length) {
      walkBlock(point, start, Math.min(rows.length, count - start), laws, encoding);
    }
  }

  private void walkBlock(
      int[] point, int start, int length, Codebook.Laws[] byKind, boolean encoding) {
    long near = 0;
    long far = 0;
    for (int i = length - 1; i >= 0; i--) {
      BasisRow row = codebook.rows[i];
      Codebook.Laws laws = byKind[row.kind];
      int step = 1 << laws.shift();
      int residue = (int) near & (step - 1);
      int owed = ((int) near & 7) >> laws.shift();
      near = near >>> 4 | far << 60;
      far >>>= 4;
      Law law = laws.byContext()[8 * residue + ((int) (near + row.multiples[2 * (-owed & 7)]) & 7)];
      if (encoding) {
        put(law, laws.lowBits(), CosetLaws.rank(step, point[start + i] >> laws.shift(), residue));
      } else {
        point[start + i] = CosetLaws.member(step, take(law, laws.lowBits()), residue);
      }
      int multiple = ((point[start + i] >> laws.shift()) - owed) & 7;
      near = (near + row.multiples[2 * multiple]) & BasisRow.DIGITS;
      far = (far + row.multiples[2 * multiple + 1]) & BasisRow.DIGITS;
    }
  }

  private void put(Law law, int lowBits, int rank) {
    int symbol = Math.min(rank >> lowBits, law.escape);
    long first = (long) law.starts[symbol] << lowBits | (rank & ((1 << lowBits) - 1));
    steps[stepCount++] =
        first << 26 | (long) (law.starts[symbol + 1] - law.starts[symbol]) << 5 | lowBits;
    if (symbol == law.escape) {
      steps[stepCount++] = (long) (rank >> lowBits) << 26 | ESCAPED_BITS;
    }
  }

  private int take(Law law, int lowBits) {
    int low = (int) state & ((1 << lowBits) - 1);
    long rest = state >>> lowBits;
    int slot = (int) rest & ((1 << Law.BITS) - 1);
    int symbol = law.symbolAt(slot);
    refill(
        (law.starts[symbol + 1] - law.starts[symbol]) * (rest >>> Law.BITS)
            + slot
            - law.starts[symbol]);
    if (symbol == law.escape) {
      symbol = (int) state & ((1 << ESCAPED_BITS) - 1);
      refill(state >>> ESCAPED_BITS);
    }
    return symbol << lowBits | low;
  }

  private void refill(long rest) {
    state = rest < LEAST_STATE ? rest << 32 | Integer.toUnsignedLong(words.getInt()) : rest;
  }
}
