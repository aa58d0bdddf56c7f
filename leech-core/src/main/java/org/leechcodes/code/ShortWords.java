package org.leechcodes.code;

import org.leechcodes.field.PrimeField;

/**
 * Tests whether a new column of degree 2 would complete a short lattice vector.
 *
 * <p>Such columns join rows like the edges of a graph. A value on one leaves a syndrome t in a row,
 * which one value on another column cancels, leaving a syndrome in the next row, and so on. If the
 * walk closes, the values are a codeword, whose squared norm is the sum of their least squares
 * modulo p. The walks from the new column's two ends are followed to half the bound each, and meet.
 */
final class ShortWords {
  private static final int SLOT_BITS = 14;

  private final GrowingGraph graph;
  private final PrimeField field;
  private final int p;

  /** A hash table from (row, syndrome) to the least cost, emptied by a new stamp. */
  private final long[] keys = new long[1 << SLOT_BITS];

  private final int[] costs = new int[1 << SLOT_BITS];
  private final int[] stamps = new int[1 << SLOT_BITS];
  private int stamp;
  private int visits;
  private int limit;

  enum Verdict {
    CLEAN,
    SHORT_WORD,
    TOO_MUCH_WORK
  }

  ShortWords(GrowingGraph graph) {
    this.graph = graph;
    field = graph.field;
    p = field.order();
  }

  /**
   * Looks for a codeword through the new column whose squared norm is below the bound.
   *
   * @param work the most states that one walk may visit, at most 4,096
   */
  Verdict test(int row, int coefficient, int otherRow, int otherCoefficient, int bound, int work) {
    limit = work;
    for (int x = 1; x <= p / 2 && x * x < bound; x++) {
      int rest = bound - x * x;
      stamp++;
      visits = 0;
      spread(row, field.multiply(coefficient, x), -1, 0, rest / 2, rest);
      if (visits > limit) {
        return Verdict.TOO_MUCH_WORK;
      }
      visits = 0;
      if (meets(otherRow, field.multiply(otherCoefficient, x), -1, 0, rest - rest / 2, rest)) {
        return visits > limit ? Verdict.TOO_MUCH_WORK : Verdict.SHORT_WORD;
      }
    }
    return Verdict.CLEAN;
  }

  /** Records every state within the radius, and the first one past it on each walk. */
  private void spread(int row, int syndrome, int cameBy, int cost, int radius, int bound) {
    if (cost >= bound || ++visits > limit) {
      return;
    }
    int slot = find(row, syndrome);
    if (stamps[slot] == stamp && costs[slot] <= cost) {
      return;
    }
    stamps[slot] = stamp;
    costs[slot] = cost;
    for (int at = row * graph.capacity;
        cost < radius && at < row * graph.capacity + graph.size[row];
        at++) {
      int twin = graph.twin[at];
      if (twin >= 0 && at != cameBy) {
        int x = cancelling(at, syndrome);
        spread(
            twin / graph.capacity,
            field.multiply(graph.value[twin], x),
            twin,
            cost + square(x),
            radius,
            bound);
      }
    }
  }

  private boolean meets(int row, int syndrome, int cameBy, int cost, int radius, int bound) {
    int slot = find(row, p - syndrome);
    if (++visits > limit || (stamps[slot] == stamp && costs[slot] + cost < bound)) {
      return true;
    }
    for (int at = row * graph.capacity; at < row * graph.capacity + graph.size[row]; at++) {
      int twin = graph.twin[at];
      int x = cancelling(at, syndrome);
      if (twin >= 0
          && at != cameBy
          && cost + square(x) < radius
          && meets(
              twin / graph.capacity,
              field.multiply(graph.value[twin], x),
              twin,
              cost + square(x),
              radius,
              bound)) {
        return true;
      }
    }
    return false;
  }

  private int cancelling(int entry, int syndrome) {
    return field.multiply(p - syndrome, field.inverse(graph.value[entry]));
  }

  private int square(int x) {
    int least = Math.min(x, p - x);
    return least * least;
  }

  /** Returns a state's slot, or the free one where it belongs. */
  private int find(int row, int syndrome) {
    long key = (long) row * p + syndrome;
    int slot = (int) ((key * 0x9e3779b97f4a7c15L) >>> (Long.SIZE - SLOT_BITS));
    while (stamps[slot] == stamp && keys[slot] != key) {
      slot = (slot + 1) & (keys.length - 1);
    }
    keys[slot] = key;
    return slot;
  }
}
