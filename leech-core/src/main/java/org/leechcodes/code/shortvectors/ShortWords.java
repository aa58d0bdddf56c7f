package org.leechcodes.code.shortvectors;

import java.util.Arrays;

/**
 * Tests whether a new column of degree 2 would complete a short lattice vector.
 *
 * <p>The walks from the new column's two ends are followed to half the bound each, and meet.
 */
public final class ShortWords {
  /** A cost is below the bound, which is at most 2 to this power. */
  private static final int COST_BITS = 8;

  private final Walker graph;
  private final int p;

  /**
   * At row·p + syndrome: the least cost, plus the stamp of the test that found it. Stamps fall, so
   * an old entry reads as a cost past any bound.
   */
  private int[] costs = new int[0];

  private int stamp;

  private int visits;
  private int limit;

  public enum Verdict {
    CLEAN,
    SHORT_WORD,
    TOO_MUCH_WORK
  }

  public ShortWords(Walker graph) {
    this.graph = graph;
    p = graph.p;
  }

  /**
   * Looks for a codeword through the new column whose squared norm is below the bound.
   *
   * @param work the most states that one walk may visit
   */
  public Verdict test(
      int row, int coefficient, int otherRow, int otherCoefficient, int bound, int work) {
    limit = work;
    for (int x = 1; x <= p / 2 && x * x < bound; x++) {
      int rest = bound - x * x;
      nextStamp();
      visits = 0;
      spread(row, graph.field.multiply(coefficient, x), -1, 0, rest / 2, rest);
      if (visits > limit) {
        return Verdict.TOO_MUCH_WORK;
      }
      visits = 0;
      if (meets(
          otherRow, graph.field.multiply(otherCoefficient, x), -1, 0, rest - rest / 2, rest)) {
        return visits > limit ? Verdict.TOO_MUCH_WORK : Verdict.SHORT_WORD;
      }
    }
    return Verdict.CLEAN;
  }

  private void nextStamp() {
    if (stamp == 0) {
      costs = new int[Math.multiplyExact(graph.rows(), p)];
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
    for (int at = graph.first(row), end = cost < radius ? graph.end(row) : 0; at < end; at++) {
      int twin = graph.twin[at];
      int x = graph.cancel(at, syndrome);
      if (twin >= 0 && at != cameBy && cost + graph.cost(x) < bound) {
        spread(graph.twinRow[at], graph.carry(at, x), twin, cost + graph.cost(x), radius, bound);
      }
    }
  }

  private boolean meets(int row, int syndrome, int cameBy, int cost, int radius, int bound) {
    if (++visits > limit || costs[row * p + p - syndrome] < stamp + bound - cost) {
      return true;
    }
    for (int at = graph.first(row), end = graph.end(row); at < end; at++) {
      int twin = graph.twin[at];
      int x = graph.cancel(at, syndrome);
      if (twin >= 0
          && at != cameBy
          && cost + graph.cost(x) < radius
          && meets(
              graph.twinRow[at], graph.carry(at, x), twin, cost + graph.cost(x), radius, bound)) {
        return true;
      }
    }
    return false;
  }
}
