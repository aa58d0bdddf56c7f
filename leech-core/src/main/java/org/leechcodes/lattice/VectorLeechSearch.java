package org.leechcodes.lattice;

import jdk.incubator.vector.IntVector;
import org.leechcodes.Kernel;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * The Leech search with one block in each 32-bit lane. Its tables are those of {@link
 * ScalarLeechSearch}, with a vector for each entry.
 */
final class VectorLeechSearch implements LeechSearch {
  /** Three clamped pairs, each 16·scale + 1, must fit above the tag. */
  static final int MAX_SCALE = 680;

  private static final int W = Kernel.lanes();
  private static final VectorSpecies<Integer> INTS = VectorSpecies.of(int.class, VectorShape.forBitSize(W * Integer.SIZE));


  private final int[] narrowRemainders = new int[24 * W];
  private final int[] costs = new int[24 * 8 * W];
  private final int[] couples = new int[2 * 8 * W];
  private final int[] columns = new int[6 * 32 * W];
  private final int[] pairs = new int[3 * 64 * W];
  private final int[] best = new int[W];

  @Override
  public int lanes() {
    return W;
  }

  @Override
  public void search(int[] floors, long[] remainders, long scale, long[] metrics) {
    for (int i = 0; i < narrowRemainders.length; i++) {
      narrowRemainders[i] = (int) remainders[i];
    }
    for (int i = 0; i < 24; i++) {
      fillCosts(floors, i, (int) scale);
    }
    int ceiling = (16 * (int) scale + 1) << TAG_BITS;
    for (int quarter = 0; quarter < 4; quarter++) {
      for (int column = 0; quarter % 2 == 0 && column < 6; column++) {
        fillCouples(column, quarter / 2);
        fillColumn(column, ceiling);
      }
      fillPairs(quarter % 2, ceiling);
      searchWords(quarter);
      for (int lane = 0; lane < W; lane++) {
        metrics[quarter * W + lane] = best[lane];
      }
    }
  }

  private void fillCosts(int[] floors, int i, int scale) {
    IntVector twice = IntVector.fromArray(INTS, narrowRemainders, i * W).lanewise(VectorOperators.LSHL, 1);
    IntVector lift = twice.sub(scale).max(0);
    IntVector start = IntVector.broadcast(INTS, 3).sub(IntVector.fromArray(INTS, floors, i * W));
    for (int j = 0; j < 8; j++) {
      IntVector k = start.add(j).and(7).sub(3);
      k.mul(scale).sub(twice).mul(k).add(lift).lanewise(VectorOperators.LSHL, TAG_BITS).intoArray(costs, (8 * i + j) * W);
    }
  }

  private void fillCouples(int column, int h) {
    for (int bits = 0; bits < 8; bits++) {
      int first = 32 * column + 16 * (bits >> 2) + h;
      int upper = (first + 2 * (bits & 1)) * W;
      int lower = (first + 8 + (bits & 2)) * W;
      IntVector x0 = IntVector.fromArray(INTS, costs, upper);
      IntVector x1 = IntVector.fromArray(INTS, costs, upper + 4 * W);
      IntVector y0 = IntVector.fromArray(INTS, costs, lower);
      IntVector y1 = IntVector.fromArray(INTS, costs, lower + 4 * W);
      x0.add(y0).min(x1.add(y1)).intoArray(couples, 2 * bits * W);
      x0.add(y1).min(x1.add(y0)).intoArray(couples, 2 * bits * W + W);
    }
  }

  private void fillColumn(int column, int ceiling) {
    for (int bits = 0; bits < 16; bits++) {
      int upper = 2 * (bits & 3) * W;
      int lower = (8 + 2 * (bits >> 2)) * W;
      IntVector x0 = IntVector.fromArray(INTS, couples, upper);
      IntVector x1 = IntVector.fromArray(INTS, couples, upper + W);
      IntVector y0 = IntVector.fromArray(INTS, couples, lower);
      IntVector y1 = IntVector.fromArray(INTS, couples, lower + W);
      int choice = POSITIONS[bits];
      int to = (32 * column + choice) * W;
      x0.add(y0).min(x1.add(y1)).min(ceiling).or(TAGS[32 * column + choice]).intoArray(columns, to);
      x0.add(y1).min(x1.add(y0)).min(ceiling).or(TAGS[32 * column + choice + 2]).intoArray(columns, to + 2 * W);
    }
  }

  private void fillPairs(int e, int ceiling) {
    IntVector limit = IntVector.broadcast(INTS, ceiling);
    for (int entry = 0; entry < 3 * 64; entry += 4) {
      int first = (entry & ~63) + 16 * e;
      int x = (first + (entry & 12)) * W;
      int y = (first + 32 + (entry >> 2 & 12)) * W;
      IntVector x0 = IntVector.fromArray(INTS, columns, x);
      IntVector x1 = IntVector.fromArray(INTS, columns, x + W);
      IntVector x2 = IntVector.fromArray(INTS, columns, x + 2 * W);
      IntVector x3 = IntVector.fromArray(INTS, columns, x + 3 * W);
      IntVector y0 = IntVector.fromArray(INTS, columns, y);
      IntVector y1 = IntVector.fromArray(INTS, columns, y + W);
      IntVector y2 = IntVector.fromArray(INTS, columns, y + 2 * W);
      IntVector y3 = IntVector.fromArray(INTS, columns, y + 3 * W);
      int to = entry * W;
      x0.add(y0).min(x1.add(y1)).min(x2.add(y2)).min(x3.add(y3)).min(limit).intoArray(pairs, to);
      x0.add(y1).min(x1.add(y0)).min(x2.add(y3)).min(x3.add(y2)).min(limit).intoArray(pairs, to + W);
      x0.add(y2).min(x1.add(y3)).min(x2.add(y0)).min(x3.add(y1)).min(limit).intoArray(pairs, to + 2 * W);
      x0.add(y3).min(x1.add(y2)).min(x2.add(y1)).min(x3.add(y0)).min(limit).intoArray(pairs, to + 3 * W);
    }
  }

  private void searchWords(int quarter) {
    IntVector least = IntVector.broadcast(INTS, Integer.MAX_VALUE);
    for (int word : HEXACODE) {
      int x = 4 * (word & 15) * W;
      int y = (64 + 4 * (word >> 4 & 15)) * W;
      int z = (128 + 4 * (word >> 8) + quarter) * W;
      IntVector x0 = IntVector.fromArray(INTS, pairs, x);
      IntVector x1 = IntVector.fromArray(INTS, pairs, x + W);
      IntVector x2 = IntVector.fromArray(INTS, pairs, x + 2 * W);
      IntVector x3 = IntVector.fromArray(INTS, pairs, x + 3 * W);
      IntVector y0 = IntVector.fromArray(INTS, pairs, y);
      IntVector y1 = IntVector.fromArray(INTS, pairs, y + W);
      IntVector y2 = IntVector.fromArray(INTS, pairs, y + 2 * W);
      IntVector y3 = IntVector.fromArray(INTS, pairs, y + 3 * W);
      IntVector z0 = IntVector.fromArray(INTS, pairs, z);
      IntVector z1 = IntVector.fromArray(INTS, pairs, z ^ W);
      IntVector z2 = IntVector.fromArray(INTS, pairs, z ^ (2 * W));
      IntVector z3 = IntVector.fromArray(INTS, pairs, z ^ (3 * W));
      IntVector g0 = x0.add(y0).min(x1.add(y1)).min(x2.add(y2)).min(x3.add(y3)).add(z0);
      IntVector g1 = x0.add(y1).min(x1.add(y0)).min(x2.add(y3)).min(x3.add(y2)).add(z1);
      IntVector g2 = x0.add(y2).min(x1.add(y3)).min(x2.add(y0)).min(x3.add(y1)).add(z2);
      IntVector g3 = x0.add(y3).min(x1.add(y2)).min(x2.add(y1)).min(x3.add(y0)).add(z3);
      least = g0.min(g1).min(g2.min(g3)).min(least);
    }
    IntVector.zero(INTS).or(least).intoArray(best, 0);
  }

  
}
