package org.leechcodes.code;

import java.util.Arrays;
import java.util.stream.IntStream;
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
  /** A cost is below the bound, which is at most 2 to this power. */
  private static final int COST_BITS = 8;

  private final GrowingGraph graph;
  private final PrimeField field;
  private final int p;

  /** At h·p + a: the product h·a, and the x for which h·x + a = 0. */
  private final short[] products;

  private final short[] cancelling;
  private final int[] squares;

  /**
   * At row·p + syndrome: the least cost, plus the stamp of the test that found it. Stamps fall, so
   * an old entry reads as a cost past any bound.
   */
  private int[] costs = new int[0];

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

    products = new short[p * p];
    cancelling = new short[p * p];
    for (int at = p; at < p * p; at++) {
      products[at] = (short) field.multiply(at / p, at % p);
      cancelling[at - at % p + field.negate(products[at])] = (short) (at % p);
    }
    squares = IntStream.range(0, p).map(field::magnitude).map(x -> x * x).toArray();
  }

  /**
   * Looks for a codeword through the new column whose squared norm is below the bound.
   *
   * @param work the most states that one walk may visit
   */
  Verdict test(int row, int coefficient, int otherRow, int otherCoefficient, int bound, int work) {
    limit = work;
    for (int x = 1; x <= p / 2 && x * x < bound; x++) {
      int rest = bound - x * x;
      nextStamp();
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

  private void nextStamp() {
    if (stamp == 0) {
      costs = new int[Math.multiplyExact(graph.rows, p)];
      Arrays.fill(costs, Integer.MAX_VALUE);
      stamp = Integer.MAX_VALUE >> COST_BITS << COST_BITS;
    }
    stamp -= 1 << COST_BITS;
  }

  /** Records every state within the radius, and the first one past it on each walk. */
  private void spread(int row, int syndrome, int cameBy, int cost, int radius, int bound) {
    if (++visits > limit || costs[row * p + syndrome] <= stamp + cost) {
      return;
    }
    costs[row * p + syndrome] = stamp + cost;
    for (int at = row * graph.capacity, end = cost < radius ? at + graph.size[row] : 0;
        at < end;
        at++) {
      int twin = graph.twin[at];
      int x = cancelling[graph.value[at] * p + syndrome];
      if (twin >= 0 && at != cameBy && cost + squares[x] < bound) {
        spread(
            graph.twinRow[at],
            products[graph.value[twin] * p + x],
            twin,
            cost + squares[x],
            radius,
            bound);
      }
    }
  }

  private boolean meets(int row, int syndrome, int cameBy, int cost, int radius, int bound) {
    if (++visits > limit || costs[row * p + p - syndrome] < stamp + bound - cost) {
      return true;
    }
    for (int at = row * graph.capacity, end = at + graph.size[row]; at < end; at++) {
      int twin = graph.twin[at];
      int x = cancelling[graph.value[at] * p + syndrome];
      if (twin >= 0
          && at != cameBy
          && cost + squares[x] < radius
          && meets(
              graph.twinRow[at],
              products[graph.value[twin] * p + x],
              twin,
              cost + squares[x],
              radius,
              bound)) {
        return true;
      }
    }
    return false;
  }
}
