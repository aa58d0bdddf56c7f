package org.leechcodes.lattice.leech;

/** The Leech search for one block, in 64-bit integers. Its metrics fit up to a scale of 2^40. */
public final class ScalarLeechSearch implements LeechSearch {

  /** The cost of residue j modulo 8 for coordinate i, at 8i + j. */
  private final long[] costs = new long[24 * 8];

  /** For two rows of a column: the cost of their bits b and the parity s, at 2b + s. */
  private final long[] couples = new long[2 * 8];

  /** At 32·column + 16·e + 4·score + g. */
  private final long[] columns = new long[6 * 32];

  /** At 64·pair + 4·(first score + 4·second score) + g. */
  private final long[] pairs = new long[3 * 64];

  @Override
  public int lanes() {
    return 1;
  }

  @Override
  public void search(int[] floors, long[] remainders, long scale, int[] steps) {
    for (int i = 0; i < 24; i++) {
      long lowest = Math.min(0, scale - 2 * remainders[i]);
      for (int k = -3; k <= 4; k++) {
        costs[8 * i + ((floors[i] + k) & 7)] =
            (k * (k * scale - 2 * remainders[i]) - lowest) << TAG_BITS;
      }
    }
    long ceiling = (16 * scale + 1) << TAG_BITS;
    long least = Long.MAX_VALUE;
    int winner = 0;
    for (int quarter = 0; quarter < 4; quarter++) {
      if (quarter % 2 == 0) {
        fillColumns(quarter / 2, ceiling);
      }
      fillPairs(quarter % 2, ceiling);
      long best = Long.MAX_VALUE;
      for (int word : HEXACODE) {
        for (int g = 0; g < 4; g++) {
          long head = klein(pairs, 4 * (word & 15), 64 + 4 * (word >> 4 & 15), g);
          best = min(best, head + pairs[128 + 4 * (word >> 8) + (g ^ quarter)]);
        }
      }
      winner = best < least ? quarter : winner;
      least = min(least, best);
    }
    round(LeechSearch.pattern((int) least, winner), floors, remainders, scale, steps);
  }

  /** Writes the steps to the nearest point that has a {@link LeechSearch#pattern}. */
  public static void round(int pattern, int[] floors, long[] remainders, long scale, int[] steps) {
    for (int column = 0; column < 6; column++) {
      int parity = pattern >> (24 + column);
      long worst = 0;
      for (int i = 4 * column; i < 4 * column + 4; i++) {
        steps[i] = (((pattern >> 30) + 2 * (pattern >> i) - floors[i] + 1) & 3) - 1;
        parity ^= (floors[i] + steps[i]) >> 2;
        long miss = Math.abs(steps[i] * scale - remainders[i]) << 5 | i;
        worst += miss - min(worst, miss);
      }
      int moved = (int) worst & 31;
      steps[moved] += (parity & 1) * (((steps[moved] - 1) >> 31 & 8) - 4);
    }
  }

  private void fillColumns(int h, long ceiling) {
    for (int column = 0; column < 6; column++) {
      for (int at = 0; at < couples.length; at++) {
        int upper = 32 * column + 16 * (at >> 3) + h + (at & 2);
        int lower = 32 * column + 16 * (at >> 3) + 8 + h + (at >> 1 & 2);
        int s = 4 * (at & 1);
        couples[at] = min(costs[upper] + costs[lower + s], costs[upper + 4] + costs[lower + 4 - s]);
      }
      for (int bits = 0; bits < 16; bits++) {
        int upper = 2 * (bits & 3);
        int lower = 8 + 2 * (bits >> 2);
        for (int s = 0; s < 2; s++) {
          long cost =
              min(couples[upper] + couples[lower + s], couples[upper + 1] + couples[lower + 1 - s]);
          int choice = POSITIONS[bits] + 2 * s;
          columns[32 * column + choice] = min(cost, ceiling) | TAGS[32 * column + choice];
        }
      }
    }
  }

  private void fillPairs(int e, long ceiling) {
    for (int at = 0; at < pairs.length; at++) {
      int first = (at & ~63) + 16 * e;
      pairs[at] =
          min(ceiling, klein(columns, first + (at & 12), first + 32 + (at >> 2 & 12), at & 3));
    }
  }

  /** Returns the least x[i] + y[i XOR g]. */
  private static long klein(long[] metrics, int x, int y, int g) {
    return min(
        min(metrics[x] + metrics[y + g], metrics[x + 1] + metrics[y + (g ^ 1)]),
        min(metrics[x + 2] + metrics[y + (g ^ 2)], metrics[x + 3] + metrics[y + (g ^ 3)]));
  }

  /** For numbers that are not negative. Math.min branches on longs, and these are unpredictable. */
  private static long min(long a, long b) {
    return b + ((a - b) & ((a - b) >> 63));
  }
}
