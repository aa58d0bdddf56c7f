package org.leechcodes.compress;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.leechcodes.matcher.CosetLaws;

/**
 * Turns a chunk's lattice point into words and back, by Duda's range variant of asymmetric numeral
 * systems. It belongs to one thread.
 *
 * <p>A state lies from 2^31 up to 2^63, and moves 32 bits at a time. Each step waits for its state,
 * and for the coordinate before it in its block. So two states take turns, and several blocks go
 * side by side. The encoder first notes its steps, and then takes them in reverse.
 */
final class PointCoder {
  private static final long LEAST_STATE = 1L << 31;
  private static final int STATE_BYTES = 2 * Long.BYTES;

  /** The blocks that go side by side. */
  private static final int BLOCKS = 8;

  /** An escaped rank follows as this many plain bits. */
  private static final int ESCAPED_BITS = 26;

  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);

  private final Codebook codebook;
  private final Cosets cosets = new Cosets(BLOCKS);

  /**
   * For each step of the encoder, from the top: its first slot and its plain bits; its slots in 21
   * bits, or 0 if it is all plain; and the number of plain bits in 5.
   */
  private long[] steps = new long[0];

  private int stepCount;
  private byte[] words = new byte[0];

  /** The decoder's next word, and its states, the one whose turn it is first. */
  private int position;

  private long state;
  private long waiting;

  /** Codes one row's coordinates, which lie a block apart. */
  private interface RowCoder {
    void code(BasisRow row, Codebook.Laws laws, int[] point, int first, int end);
  }

  PointCoder(Codebook codebook) {
    this.codebook = codebook;
  }

  private void walk(int[] point, int count, int level, RowCoder coder) {
    Codebook.Laws[] laws = codebook.at(level);
    BasisRow[] rows = codebook.rows;
    for (int start = 0; start < count; start += BLOCKS * rows.length) {
      int end = Math.min(count, start + BLOCKS * rows.length);

      for (int i = Math.min(rows.length, end - start) - 1; i >= 0; i--) {
        coder.code(rows[i], laws[rows[i].kind], point, start + i, end);
      }
    }
  }

  /** Returns the states and the words, in a buffer that the next call reuses. */
  ByteBuffer encode(int[] point, int count, int level) {
    // A coordinate takes two steps at most, each of fewer than 32 bits.
    if (steps.length < 2 * count) {
      steps = new long[2 * count];
      words = new byte[STATE_BYTES + 2 * count * Integer.BYTES];
    }
    stepCount = 0;
    walk(point, count, level, this::put);
    int at = words.length;
    long x = LEAST_STATE;
    long other = LEAST_STATE;
    for (int i = stepCount - 1; i >= 0; i--) {
      long step = steps[i];
      int plain = (int) step & 31;
      long slots = step >>> 5 & ((1 << 21) - 1);
      int total = slots == 0 ? 0 : Law.BITS;
      slots |= (slots - 1) >>> 63;
      // Words come at random, so a mask says whether this one counts.
      int full = (int) ((slots - 1 - (x >>> (63 - total - plain))) >> 63);
      WORDS.set(words, at - Integer.BYTES, (int) x);
      at -= full & Integer.BYTES;
      x >>>= full & Integer.SIZE;
      long quotient = x / slots;
      long next = (((quotient << total) + x - quotient * slots) << plain) + (step >>> 26);
      x = other;
      other = next;
    }
    at -= STATE_BYTES;
    return ByteBuffer.wrap(words).putLong(at, other).putLong(at + Long.BYTES, x).position(at);
  }

  private void put(BasisRow row, Codebook.Laws laws, int[] point, int first, int end) {
    int shift = laws.shift();
    int step = 1 << shift;
    int lowBits = laws.lowBits();
    int count = stepCount;
    for (int at = first, block = 0; at < end; at += codebook.rows.length, block++) {
      int digits = cosets.digits(block);
      Law law = laws.byDigits()[digits];
      int rank = CosetLaws.rank(step, point[at] >> shift, digits & (step - 1));
      cosets.advance(block, row, (point[at] - (digits & 7)) >> shift);
      int symbol = Math.min(rank >> lowBits, law.escape);
      long slot = (long) law.starts[symbol] << lowBits | (rank & ((1 << lowBits) - 1));
      steps[count++] =
          slot << 26 | (long) (law.starts[symbol + 1] - law.starts[symbol]) << 5 | lowBits;
      if (symbol == law.escape) {
        steps[count++] = (long) (rank >> lowBits) << 26 | ESCAPED_BITS;
      }
    }
    stepCount = count;
  }

  /** Reads a point, and returns whether the words were exactly its own. */
  boolean decode(ByteBuffer from, int[] point, int count, int level) {
    if (from.remaining() < STATE_BYTES) {
      return false;
    }
    state = from.getLong();
    waiting = from.getLong();
    int length = from.remaining();
    // A word is read before it is known to be needed.
    words = words.length < length + Integer.BYTES ? new byte[2 * length + Integer.BYTES] : words;
    from.get(words, 0, length);
    position = 0;
    if (Math.min(state, waiting) < LEAST_STATE) {
      return false;
    }
    walk(point, count, level, this::take);
    return state == LEAST_STATE && waiting == LEAST_STATE && position == length;
  }

  private void take(BasisRow row, Codebook.Laws laws, int[] point, int first, int end) {
    int shift = laws.shift();
    int step = 1 << shift;
    int lowBits = laws.lowBits();
    for (int at = first, block = 0; at < end; at += codebook.rows.length, block++) {
      int digits = cosets.digits(block);
      Law law = laws.byDigits()[digits];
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
      int coordinate = CosetLaws.member(step, symbol << lowBits | low, digits & (step - 1));
      point[at] = coordinate;
      cosets.advance(block, row, (coordinate - (digits & 7)) >> shift);
    }
  }

  /**
   * Ends a state's turn. Past the end of the words it reads anything, and {@link #decode} then
   * fails.
   */
  private void refill(long rest) {
    long lacking = (rest - LEAST_STATE) >> 63;
    long word =
        Integer.toUnsignedLong(
            (int) WORDS.get(words, Math.min(position, words.length - Integer.BYTES)));
    position += (int) lacking & Integer.BYTES;
    state = waiting;
    waiting = rest << (lacking & Integer.SIZE) | (word & lacking);
  }
}
