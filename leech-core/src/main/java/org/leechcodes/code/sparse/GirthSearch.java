package org.leechcodes.code.sparse;

import java.util.Arrays;
import java.util.OptionalInt;

/**
 * Finds a Tanner graph's shortest cycle by a breadth-first search from each check.
 *
 * <p>A check is removed once searched, and with it every node that is left with one neighbour, so
 * trees and long chains cost linear time. Nodes 0 to m − 1 are the checks; the symbols follow.
 */
public final class GirthSearch {
  private final SparseMatrix matrix;
  private final int rows;
  private final int[] liveNeighbours;
  private final boolean[] removed;
  private final int[] depth;
  private final int[] queue;

  public GirthSearch(SparseMatrix matrix) {
    this.matrix = matrix;
    rows = matrix.rows();
    int nodes = rows + matrix.columns();
    liveNeighbours = new int[nodes];
    Arrays.setAll(liveNeighbours, this::degree);
    removed = new boolean[nodes];
    depth = new int[nodes];
    Arrays.fill(depth, -1);
    queue = new int[nodes];
  }

  public OptionalInt run() {
    for (int node = 0; node < removed.length; node++) {
      if (!removed[node] && liveNeighbours[node] < 2) {
        remove(node);
      }
    }
    int best = Integer.MAX_VALUE;
    for (int root = 0; root < rows && best > 4; root++) {
      if (!removed[root]) {
        best = shorterCycle(root, best);
        remove(root);
      }
    }
    return best == Integer.MAX_VALUE ? OptionalInt.empty() : OptionalInt.of(best);
  }

  /** The graph is bipartite, so a cycle closes when two paths meet in the next layer. */
  private int shorterCycle(int root, int limit) {
    int best = limit;
    int size = 1;
    queue[0] = root;
    depth[root] = 0;
    for (int head = 0; head < size && 2 * depth[queue[head]] + 2 < best; head++) {
      int node = queue[head];
      for (int index = 0; index < degree(node); index++) {
        int next = neighbour(node, index);
        if (depth[next] > depth[node]) {
          best = 2 * depth[next];
        } else if (depth[next] < 0 && !removed[next]) {
          depth[next] = depth[node] + 1;
          queue[size++] = next;
        }
      }
    }
    for (int i = 0; i < size; i++) {
      depth[queue[i]] = -1;
    }
    return best;
  }

  private void remove(int first) {
    int size = 1;
    queue[0] = first;
    removed[first] = true;
    while (size > 0) {
      int node = queue[--size];
      for (int index = 0; index < degree(node); index++) {
        int next = neighbour(node, index);
        if (!removed[next] && --liveNeighbours[next] < 2) {
          removed[next] = true;
          queue[size++] = next;
        }
      }
    }
  }

  private int degree(int node) {
    return node < rows ? matrix.rowDegree(node) : matrix.columnDegree(node - rows);
  }

  private int neighbour(int node, int index) {
    return node < rows ? rows + matrix.columnAt(node, index) : matrix.rowAt(node - rows, index);
  }
}
