package org.leechcodes.code;

import java.util.Arrays;
import java.util.SortedMap;
import org.leechcodes.field.PrimeField;

/**
 * A pool of walks over a matrix's columns of degree 2, which join rows like the edges of a graph.
 *
 * <p>A value on a column leaves a syndrome in the row at its far end. One value on another column
 * cancels that, and leaves a syndrome in the next row, and so on. A walk is known by its last step,
 * and its cost is the squared norm of its values.
 */
final class Walks {
  /**
   * Over a large field a walk of small values could be long enough to overflow a caller's stack.
   */
  private static final int MOST_STEPS = 500;

  final PrimeField field;
  final int p;

  /** The edges that leave each row start here. */
  final int[] starts;

  /** For each edge: its column, the row that it reaches, and its coefficients at both ends. */
  final int[] columns;

  final int[] targets;
  final int[] near;
  private final int[] far;

  /**
   * For each walk: the one that it extends or −1, its last edge, that edge's value, and its cost.
   */
  int[] before = new int[64];

  int[] edge = new int[64];
  int[] value = new int[64];
  int[] cost = new int[64];
  private int[] steps = new int[64];
  int size;

  Walks(ParityCheckMatrix matrix) {
    field = matrix.field();
    p = field.order();
    starts = new int[matrix.rows() + 1];
    columns = new int[matrix.entries()];
    targets = new int[columns.length];
    near = new int[columns.length];
    far = new int[columns.length];
    int at = 0;
    for (int row = 0; row < matrix.rows(); row++) {
      for (int index = 0; index < matrix.rowDegree(row); index++) {
        int column = matrix.columnAt(row, index);
        if (matrix.columnDegree(column) == 2) {
          columns[at] = column;
          targets[at] = matrix.rowAt(column, 0) + matrix.rowAt(column, 1) - row;
          near[at] = matrix.valueAt(row, index);
          far[at] = matrix.get(targets[at], column);
          at++;
        }
      }
      starts[row + 1] = at;
    }
  }

  int square(int x) {
    return field.magnitude(x) * field.magnitude(x);
  }

  /**
   * Extends a walk, or −1 for none, along an edge so as to cancel a syndrome in the edge's own row.
   *
   * @return the new walk, or −1 if it would turn back or reach the limit
   */
  int extend(int walk, int along, int syndrome, int limit) {
    int x = field.multiply(p - syndrome, field.inverse(near[along]));
    int total = square(x) + (walk < 0 ? 0 : cost[walk]);
    if (total >= limit
        || (walk >= 0 && (columns[edge[walk]] == columns[along] || steps[walk] == MOST_STEPS))) {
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
    return targets[edge[walk]];
  }

  /** Returns the syndrome that it leaves there. */
  int syndrome(int walk) {
    return field.multiply(far[edge[walk]], value[walk]);
  }

  /** Adds the values of some walks to a word, and returns the word. */
  SortedMap<Integer, Integer> addTo(SortedMap<Integer, Integer> word, int... walks) {
    for (int last : walks) {
      for (int walk = last; walk >= 0; walk = before[walk]) {
        word.merge(columns[edge[walk]], value[walk], (a, b) -> (a + b) % p);
      }
    }
    return word;
  }
}
