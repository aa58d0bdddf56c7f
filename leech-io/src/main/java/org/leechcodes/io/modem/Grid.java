package org.leechcodes.io.modem;

import java.util.Arrays;

/**
 * The values that a clean sample can have: some levels, continued outwards by their outermost
 * steps.
 */
final class Grid {
  private final double[] levels;

  /** With no levels it is the integers. */
  Grid(double[] given) {
    levels =
        given.length == 0
            ? new double[] {0, 1}
            : Arrays.stream(given).map(level -> level + 0.0).sorted().distinct().toArray();
  }

  /** Returns the mean step. */
  double spacing() {
    return (levels[levels.length - 1] - levels[0]) / (levels.length - 1);
  }

  /** Returns a number that is whole on the grid, and linear between. */
  double index(double x) {
    int below = below(x);
    return below + (x - levels[below]) / (levels[below + 1] - levels[below]);
  }

  double nearest(double x) {
    int below = below(x);
    return levels[below] + (Math.rint(index(x)) - below) * (levels[below + 1] - levels[below]);
  }

  private int below(double x) {
    int found = Arrays.binarySearch(levels, x);
    return Math.max(0, Math.min(levels.length - 2, found < 0 ? -found - 2 : found));
  }
}
