package org.leechcodes.vector;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;
import org.leechcodes.lattice.leech.LeechSearch;
import org.leechcodes.vector.jit.Width;

/**
 * The Leech search with one block in each 32-bit lane. Its tables are those of {@link
 * ScalarLeechSearch} with a vector for each entry, except that column 0's classes are stored XORed
 * with the quarter, so that the six always XOR to zero.
 */
final class VectorLeechSearch implements LeechSearch {
  /** Three clamped pairs, each 16·scale + 1, must fit above the tag. */
  static final int MAX_SCALE = 680;

  private static final int W = Width.lanes();
  private static final VectorSpecies<Integer> INTS =
      VectorSpecies.of(int.class, VectorShape.forBitSize(W * Integer.SIZE));

  private final int[] narrowRemainders = new int[24 * W];
  private final int[] costs = new int[24 * 8 * W];
  private final int[] couples = new int[2 * 8 * W];
  private final int[] columns = new int[6 * 32 * W];
  private final int[] pairs = new int[3 * 64 * W];
  private final int[] best = new int[4 * W];
  private final int[] patterns = new int[W];
  private final int[] misses = new int[4 * W];

  /** In bit 0: whether the current column's bits s add up wrongly. */
  private final int[] parity = new int[W];

  @Override
  public int lanes() {
    return W;
  }

  @Override
  public void search(int[] floors, long[] remainders, long scale, int[] steps) {
    for (int i = 0; i < narrowRemainders.length; i++) {
      narrowRemainders[i] = (int) remainders[i];
    }
    for (int i = 0; i < 24; i++) {
      fillCosts(floors, i, (int) scale);
    }
    int ceiling = (16 * (int) scale + 1) << TAG_BITS;
    for (int quarter = 0; quarter < 4; quarter++) {
      for (int column = 0; quarter % 2 == 0 && column < 6; column++) {
        for (int couple = 0; couple < 4; couple++) {
          fillCouples((32 * column + 16 * (couple >> 1) + quarter / 2) * W, couple);
        }
        for (int lower = 0; lower < 4; lower++) {
          fillColumn(column, lower, quarter, ceiling);
        }
      }
      for (int row = 0; row < 3 * 4; row++) {
        fillPairs(64 * (row >> 2) + 16 * (quarter % 2), row & 3, 16 * row, ceiling);
      }
      searchWords(quarter);
    }
    pickWinners();
    for (int column = 0; column < 6; column++) {
      IntVector.fromArray(INTS, patterns, 0)
          .lanewise(VectorOperators.ASHR, 24 + column)
          .intoArray(parity, 0);
      for (int i = 4 * column; i < 4 * column + 4; i++) {
        round(i, floors, (int) scale, steps);
      }
      moveWorst(column, steps);
    }
  }

  private void fillCosts(int[] floors, int i, int scale) {
    IntVector twice =
        IntVector.fromArray(INTS, narrowRemainders, i * W)
            .lanewise(VectorOperators.LSHL, 1 + TAG_BITS);
    IntVector unit = IntVector.broadcast(INTS, scale << TAG_BITS);
    IntVector lift = twice.sub(unit).max(0);
    IntVector start = IntVector.broadcast(INTS, 3).sub(IntVector.fromArray(INTS, floors, i * W));
    for (int j = 0; j < 8; j++) {
      IntVector k = start.add(j).and(7).sub(3);
      k.mul(unit).sub(twice).mul(k).add(lift).intoArray(costs, (8 * i + j) * W);
    }
  }

  /** Fills both values of the upper row's bit, for one pair of rows and one lower bit. */
  private void fillCouples(int upper, int couple) {
    int lower = upper + (8 + 2 * (couple & 1)) * W;
    IntVector y0 = IntVector.fromArray(INTS, costs, lower);
    IntVector y1 = IntVector.fromArray(INTS, costs, lower + 4 * W);
    for (int bit = 0; bit < 2; bit++) {
      IntVector x0 = IntVector.fromArray(INTS, costs, upper + 2 * bit * W);
      IntVector x1 = IntVector.fromArray(INTS, costs, upper + (2 * bit + 4) * W);
      x0.add(y0).min(x1.add(y1)).intoArray(couples, (4 * couple + 2 * bit) * W);
      x0.add(y1).min(x1.add(y0)).intoArray(couples, (4 * couple + 2 * bit + 1) * W);
    }
  }

  private void fillColumn(int column, int lower, int twiceH, int ceiling) {
    IntVector y0 = IntVector.fromArray(INTS, couples, (8 + 2 * lower) * W);
    IntVector y1 = IntVector.fromArray(INTS, couples, (9 + 2 * lower) * W);
    for (int upper = 0; upper < 4; upper++) {
      IntVector x0 = IntVector.fromArray(INTS, couples, 2 * upper * W);
      IntVector x1 = IntVector.fromArray(INTS, couples, (2 * upper + 1) * W);
      int choice = 32 * column + POSITIONS[4 * lower + upper];
      int to = (column == 0 ? choice ^ twiceH ^ (choice >> 4) : choice) * W;
      x0.add(y0).min(x1.add(y1)).min(ceiling).or(TAGS[choice]).intoArray(columns, to);
      x0.add(y1).min(x1.add(y0)).min(ceiling).or(TAGS[choice + 2]).intoArray(columns, to ^ (2 * W));
    }
  }

  /** Fills the four first scores of one pair of columns, for one second score. */
  private void fillPairs(int first, int secondScore, int entry, int ceiling) {
    IntVector limit = IntVector.broadcast(INTS, ceiling);
    int y = (first + 32 + 4 * secondScore) * W;
    IntVector y0 = IntVector.fromArray(INTS, columns, y);
    IntVector y1 = IntVector.fromArray(INTS, columns, y + W);
    IntVector y2 = IntVector.fromArray(INTS, columns, y + 2 * W);
    IntVector y3 = IntVector.fromArray(INTS, columns, y + 3 * W);
    for (int step = 0; step < 16 * W; step += 4 * W) {
      int x = first * W + step;
      IntVector x0 = IntVector.fromArray(INTS, columns, x);
      IntVector x1 = IntVector.fromArray(INTS, columns, x + W);
      IntVector x2 = IntVector.fromArray(INTS, columns, x + 2 * W);
      IntVector x3 = IntVector.fromArray(INTS, columns, x + 3 * W);
      int to = entry * W + step;
      x0.add(y0).min(x1.add(y1)).min(x2.add(y2)).min(x3.add(y3)).min(limit).intoArray(pairs, to);
      x0.add(y1)
          .min(x1.add(y0))
          .min(x2.add(y3))
          .min(x3.add(y2))
          .min(limit)
          .intoArray(pairs, to + W);
      x0.add(y2)
          .min(x1.add(y3))
          .min(x2.add(y0))
          .min(x3.add(y1))
          .min(limit)
          .intoArray(pairs, to + 2 * W);
      x0.add(y3)
          .min(x1.add(y2))
          .min(x2.add(y1))
          .min(x3.add(y0))
          .min(limit)
          .intoArray(pairs, to + 3 * W);
    }
  }

  private void searchWords(int quarter) {
    IntVector least = IntVector.broadcast(INTS, Integer.MAX_VALUE);
    for (int head = 0; head < 16; head++) {
      IntVector x0 = IntVector.fromArray(INTS, pairs, 4 * head * W);
      IntVector x1 = IntVector.fromArray(INTS, pairs, 4 * head * W + W);
      IntVector x2 = IntVector.fromArray(INTS, pairs, 4 * head * W + 2 * W);
      IntVector x3 = IntVector.fromArray(INTS, pairs, 4 * head * W + 3 * W);
      for (int third = 0; third < 64; third += 16) {
        int word = HEXACODE[head + third];
        int y = (64 + (word >> 2 & 60)) * W;
        int z = (128 + (word >> 6 & 60)) * W;
        IntVector y0 = IntVector.fromArray(INTS, pairs, y);
        IntVector y1 = IntVector.fromArray(INTS, pairs, y + W);
        IntVector y2 = IntVector.fromArray(INTS, pairs, y + 2 * W);
        IntVector y3 = IntVector.fromArray(INTS, pairs, y + 3 * W);
        IntVector g0 = x0.add(y0).min(x1.add(y1)).min(x2.add(y2)).min(x3.add(y3));
        IntVector g1 = x0.add(y1).min(x1.add(y0)).min(x2.add(y3)).min(x3.add(y2));
        IntVector g2 = x0.add(y2).min(x1.add(y3)).min(x2.add(y0)).min(x3.add(y1));
        IntVector g3 = x0.add(y3).min(x1.add(y2)).min(x2.add(y1)).min(x3.add(y0));
        least =
            g0.add(IntVector.fromArray(INTS, pairs, z))
                .min(g1.add(IntVector.fromArray(INTS, pairs, z + W)))
                .min(g2.add(IntVector.fromArray(INTS, pairs, z + 2 * W)))
                .min(g3.add(IntVector.fromArray(INTS, pairs, z + 3 * W)))
                .min(least);
      }
    }
    // A loop-carried vector must not be a receiver: C2 may not know its class, and would box it.
    IntVector.zero(INTS).or(least).intoArray(best, quarter * W);
  }

  private void pickWinners() {
    for (int lane = 0; lane < W; lane++) {
      int least =
          Math.min(
              Math.min(best[lane], best[W + lane]),
              Math.min(best[2 * W + lane], best[3 * W + lane]));
      int losers = 0;
      for (int quarter = 0; quarter < 4; quarter++) {
        losers |= (least - best[quarter * W + lane]) >>> 31 << quarter;
      }
      patterns[lane] = LeechSearch.pattern(least, Integer.numberOfTrailingZeros(~losers));
    }
  }

  private void round(int i, int[] floors, int scale, int[] steps) {
    IntVector pattern = IntVector.fromArray(INTS, patterns, 0);
    IntVector floor = IntVector.fromArray(INTS, floors, i * W);
    IntVector bit = pattern.lanewise(VectorOperators.ASHR, i);
    IntVector step =
        pattern
            .lanewise(VectorOperators.ASHR, 30)
            .add(bit)
            .add(bit)
            .sub(floor)
            .add(1)
            .and(3)
            .sub(1);
    step.intoArray(steps, i * W);
    floor
        .add(step)
        .lanewise(VectorOperators.ASHR, 2)
        .lanewise(VectorOperators.XOR, IntVector.fromArray(INTS, parity, 0))
        .intoArray(parity, 0);
    IntVector miss = step.mul(scale).sub(IntVector.fromArray(INTS, narrowRemainders, i * W));
    IntVector.zero(INTS)
        .sub(miss)
        .max(miss)
        .lanewise(VectorOperators.LSHL, 2)
        .or(i & 3)
        .intoArray(misses, (i & 3) * W);
  }

  private void moveWorst(int column, int[] steps) {
    // An even parity lifts the bar out of every coordinate's reach.
    IntVector bar =
        IntVector.fromArray(INTS, misses, 0)
            .max(IntVector.fromArray(INTS, misses, W))
            .max(IntVector.fromArray(INTS, misses, 2 * W))
            .max(IntVector.fromArray(INTS, misses, 3 * W))
            .sub(IntVector.fromArray(INTS, parity, 0).and(1));
    for (int row = 0; row < 4; row++) {
      IntVector step = IntVector.fromArray(INTS, steps, (4 * column + row) * W);
      IntVector chosen =
          bar.sub(IntVector.fromArray(INTS, misses, row * W)).lanewise(VectorOperators.ASHR, 31);
      IntVector move = step.sub(1).lanewise(VectorOperators.ASHR, 31).and(8).sub(4);
      step.add(move.and(chosen)).intoArray(steps, (4 * column + row) * W);
    }
  }
}
