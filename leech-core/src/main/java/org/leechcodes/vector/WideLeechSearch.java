package org.leechcodes.vector;

import java.util.stream.IntStream;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;
import org.leechcodes.lattice.leech.LeechSearch;
import org.leechcodes.lattice.leech.ScalarLeechSearch;

/**
 * The Leech search for one block at any scale, with a quarter in each of four 64-bit lanes.
 *
 * <p>The quarters differ only in which residue of a coordinate stands for its bits b and s. With h
 * = 1 all are one higher. With e = 1 the top bit of each column is flipped, which keeps its score.
 * Column 0 also takes the quarter into its class, so that the six classes always XOR to zero. After
 * that every lane runs the search of quarter 0, and the tags say what each choice really was.
 */
final class WideLeechSearch implements LeechSearch {
  private static final int W = 4;
  private static final VectorSpecies<Long> LONGS = LongVector.SPECIES_256;

  /**
   * The k from −3 to 4 that gives coordinate i the bits b and s, at ((8i + floor)·4 + b + 2s)·4 +
   * quarter.
   */
  private static final long[] STEPS =
      IntStream.range(0, 24 * 8 * 4 * W)
          .mapToLong(at -> ((residue(at / 128, at / W % 4, at % W) - at / 16 + 3) & 7) - 3)
          .toArray();

  /** The tag of each choice, at (16·column + 4·score + g)·4 + quarter. */
  private static final long[] LANE_TAGS =
      IntStream.range(0, 6 * 16 * W)
          .mapToLong(at -> laneTag(at / 64, at / W % 16, at % W))
          .toArray();

  private final long[] costs = new long[24 * 4 * W];
  private final long[] couples = new long[2 * 8 * W];
  private final long[] columns = new long[6 * 16 * W];
  private final long[] pairs = new long[3 * 64 * W];
  private final long[] best = new long[W];

  private static int residue(int i, int bits, int quarter) {
    // Flipping all four bits b of a column changes its t, and nothing else.
    boolean flipsB = quarter % 2 == 1 && (i < 4 ? i > 0 : i % 4 == 0);
    boolean flipsS = quarter > 1 && i == 0;
    return quarter / 2 + 2 * (bits ^ (flipsB ? 1 : 0) ^ (flipsS ? 2 : 0));
  }

  private static int laneTag(int column, int choice, int quarter) {
    return TAGS[32 * column + (choice ^ (column == 0 ? quarter & 2 : quarter & 1))];
  }

  @Override
  public int lanes() {
    return 1;
  }

  @Override
  public void search(int[] floors, long[] remainders, long scale, int[] steps) {
    for (int i = 0; i < 24; i++) {
      fillCosts(i, floors[i], remainders[i], scale);
    }
    for (int column = 0; column < 6; column++) {
      for (int couple = 0; couple < 4; couple++) {
        fillCouples((16 * column + 8 * (couple >> 1)) * W, couple);
      }
      fillColumn(column, (16 * scale + 1) << TAG_BITS);
    }
    for (int row = 0; row < 3 * 4; row++) {
      fillPairs(32 * (row >> 2), row & 3, 16 * row);
    }
    searchWords();
    int winner = 0;
    for (int quarter = 1; quarter < W; quarter++) {
      winner = best[quarter] < best[winner] ? quarter : winner;
    }
    ScalarLeechSearch.round(
        LeechSearch.pattern((int) best[winner], winner), floors, remainders, scale, steps);
  }

  private void fillCosts(int i, int floor, long remainder, long scale) {
    LongVector twice = LongVector.broadcast(LONGS, (2 * remainder) << TAG_BITS);
    LongVector unit = LongVector.broadcast(LONGS, scale << TAG_BITS);
    LongVector lift = twice.sub(unit).max(0);
    for (int at = 0; at < 4 * W; at += W) {
      LongVector k = LongVector.fromArray(LONGS, STEPS, (8 * i + (floor & 7)) * 4 * W + at);
      k.mul(unit).sub(twice).mul(k).add(lift).intoArray(costs, 4 * i * W + at);
    }
  }

  /** Fills both values of the upper row's bit, for one pair of rows and one lower bit. */
  private void fillCouples(int upper, int couple) {
    int lower = upper + (4 + (couple & 1)) * W;
    LongVector y0 = LongVector.fromArray(LONGS, costs, lower);
    LongVector y1 = LongVector.fromArray(LONGS, costs, lower + 2 * W);
    for (int bit = 0; bit < 2; bit++) {
      LongVector x0 = LongVector.fromArray(LONGS, costs, upper + bit * W);
      LongVector x1 = LongVector.fromArray(LONGS, costs, upper + (bit + 2) * W);
      x0.add(y0).min(x1.add(y1)).intoArray(couples, (4 * couple + 2 * bit) * W);
      x0.add(y1).min(x1.add(y0)).intoArray(couples, (4 * couple + 2 * bit + 1) * W);
    }
  }

  /** Six clamped columns fit a long, so nothing after this needs clamping. */
  private void fillColumn(int column, long ceiling) {
    LongVector limit = LongVector.broadcast(LONGS, ceiling);
    for (int pattern = 0; pattern < 8; pattern++) {
      int choice = 4 * (pattern >> 1) + (pattern & 1);
      int upper = 2 * (COLUMN_BITS[choice] & 3) * W;
      int lower = (8 + 2 * (COLUMN_BITS[choice] >> 2)) * W;
      LongVector x0 = LongVector.fromArray(LONGS, couples, upper);
      LongVector x1 = LongVector.fromArray(LONGS, couples, upper + W);
      LongVector y0 = LongVector.fromArray(LONGS, couples, lower);
      LongVector y1 = LongVector.fromArray(LONGS, couples, lower + W);
      int to = (16 * column + choice) * W;
      x0.add(y0)
          .min(x1.add(y1))
          .min(limit)
          .add(LongVector.fromArray(LONGS, LANE_TAGS, to))
          .intoArray(columns, to);
      x0.add(y1)
          .min(x1.add(y0))
          .min(limit)
          .add(LongVector.fromArray(LONGS, LANE_TAGS, to + 2 * W))
          .intoArray(columns, to + 2 * W);
    }
  }

  /** Fills the four first scores of one pair of columns, for one second score. */
  private void fillPairs(int first, int secondScore, int entry) {
    int y = (first + 16 + 4 * secondScore) * W;
    LongVector y0 = LongVector.fromArray(LONGS, columns, y);
    LongVector y1 = LongVector.fromArray(LONGS, columns, y + W);
    LongVector y2 = LongVector.fromArray(LONGS, columns, y + 2 * W);
    LongVector y3 = LongVector.fromArray(LONGS, columns, y + 3 * W);
    for (int step = 0; step < 16 * W; step += 4 * W) {
      int x = first * W + step;
      LongVector x0 = LongVector.fromArray(LONGS, columns, x);
      LongVector x1 = LongVector.fromArray(LONGS, columns, x + W);
      LongVector x2 = LongVector.fromArray(LONGS, columns, x + 2 * W);
      LongVector x3 = LongVector.fromArray(LONGS, columns, x + 3 * W);
      int to = entry * W + step;
      x0.add(y0).min(x1.add(y1)).min(x2.add(y2)).min(x3.add(y3)).intoArray(pairs, to);
      x0.add(y1).min(x1.add(y0)).min(x2.add(y3)).min(x3.add(y2)).intoArray(pairs, to + W);
      x0.add(y2).min(x1.add(y3)).min(x2.add(y0)).min(x3.add(y1)).intoArray(pairs, to + 2 * W);
      x0.add(y3).min(x1.add(y2)).min(x2.add(y1)).min(x3.add(y0)).intoArray(pairs, to + 3 * W);
    }
  }

  private void searchWords() {
    LongVector least = LongVector.broadcast(LONGS, Long.MAX_VALUE);
    for (int head = 0; head < 16; head++) {
      LongVector x0 = LongVector.fromArray(LONGS, pairs, 4 * head * W);
      LongVector x1 = LongVector.fromArray(LONGS, pairs, 4 * head * W + W);
      LongVector x2 = LongVector.fromArray(LONGS, pairs, 4 * head * W + 2 * W);
      LongVector x3 = LongVector.fromArray(LONGS, pairs, 4 * head * W + 3 * W);
      for (int third = 0; third < 64; third += 16) {
        int word = HEXACODE[head + third];
        int y = (64 + (word >> 2 & 60)) * W;
        int z = (128 + (word >> 6 & 60)) * W;
        LongVector y0 = LongVector.fromArray(LONGS, pairs, y);
        LongVector y1 = LongVector.fromArray(LONGS, pairs, y + W);
        LongVector y2 = LongVector.fromArray(LONGS, pairs, y + 2 * W);
        LongVector y3 = LongVector.fromArray(LONGS, pairs, y + 3 * W);
        LongVector g0 = x0.add(y0).min(x1.add(y1)).min(x2.add(y2)).min(x3.add(y3));
        LongVector g1 = x0.add(y1).min(x1.add(y0)).min(x2.add(y3)).min(x3.add(y2));
        LongVector g2 = x0.add(y2).min(x1.add(y3)).min(x2.add(y0)).min(x3.add(y1));
        LongVector g3 = x0.add(y3).min(x1.add(y2)).min(x2.add(y1)).min(x3.add(y0));
        least =
            g0.add(LongVector.fromArray(LONGS, pairs, z))
                .min(g1.add(LongVector.fromArray(LONGS, pairs, z + W)))
                .min(g2.add(LongVector.fromArray(LONGS, pairs, z + 2 * W)))
                .min(g3.add(LongVector.fromArray(LONGS, pairs, z + 3 * W)))
                .min(least);
      }
    }
    LongVector.zero(LONGS).add(least).intoArray(best, 0);
  }
}
