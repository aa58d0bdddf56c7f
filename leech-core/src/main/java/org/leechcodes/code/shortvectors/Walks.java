package org.leechcodes.code.shortvectors;

import java.util.Arrays;
import java.util.SortedMap;

/** A pool of the walks that a search has made, as a tree: each is known by its last step. */
final class Walks {
  /**
   * Over a large field a walk of small values could be long enough to overflow a caller's stack.
   */
  private static final int MOST_STEPS = 500;

  private final Walker graph;

  /**
   * For each walk: the one that it extends or −1, its last edge, that edge's value, and its cost.
   */
  int[] before = new int[64];

  int[] edge = new int[64];
  int[] value = new int[64];
  int[] cost = new int[64];
  private int[] steps = new int[64];
  int size;

  Walks(Walker graph) {
    this.graph = graph;
  }

  /**
   * Extends a walk, or −1 for none, along an edge so as to cancel a syndrome in the edge's own row.
   *
   * @return the new walk, or −1 if it would turn back or reach the limit
   */
  int extend(int walk, int along, int syndrome, int limit) {
    int x = graph.cancel(along, syndrome);
    int total = graph.cost(x) + (walk < 0 ? 0 : cost[walk]);
    if (total >= limit
        || (walk >= 0
            && (graph.column[edge[walk]] == graph.column[along] || steps[walk] == MOST_STEPS))) {
      return -1;
    }
    if (size == cost.length) {
      before = Arrays.copyOf(before, 2 * size);
      edge = Arrays.copyOf(edge, 2 * size);
      value = Arrays.copyOf(value, 2 * size);
      cost = Arrays.copyOf(cost, 2 * size);
      steps = Arrays.copyOf(steps, 2 * size);
    }
    before[size] = walk;
    edge[size] = along;
    value[size] = x;
    cost[size] = total;
    steps[size] = walk < 0 ? 1 : steps[walk] + 1;
    return size++;
  }

  /** Returns the row in which a walk ends. */
  int row(int walk) {
    return graph.twinRow[edge[walk]];
  }

  /** Returns the syndrome that it leaves there. */
  int syndrome(int walk) {
    return graph.carry(edge[walk], value[walk]);
  }

  /** Adds the values of some walks to a word, and returns the word. */
  SortedMap<Integer, Integer> addTo(SortedMap<Integer, Integer> word, int... walks) {
    for (int last : walks) {
      for (int walk = last; walk >= 0; walk = before[walk]) {
        word.merge(graph.column[edge[walk]], value[walk], (a, b) -> (a + b) % graph.p);
      }
    }
    return word;
  }
}
