package org.leechcodes.lattice;

import org.leechcodes.arithmetic.Divisor;

/**
 * A quantizer that works in integers. Each coordinate of a target is split into floor +
 * remainder/scale, and the integer floor + k then costs k·(k·scale − 2·remainder): its squared
 * distance, up to a factor and a constant. Real targets lie on a grid of 2^−40.
 */
abstract class GridQuantizer implements Quantizer {
  static final long REAL_SCALE = 1L << 40;

  private final int n;
  private final int[] floors;
  private final long[] remainders;
  private final int[] steps;
  private Divisor divisor = new Divisor(1);

  GridQuantizer(int n) {
    this(n, 1);
  }

  GridQuantizer(int n, int maxLanes) {
    this.n = n;
    floors = new int[n * maxLanes];
    remainders = new long[n * maxLanes];
    steps = new int[n * maxLanes];
  }

  /** Returns how many blocks {@link #search} takes at once at this scale. */
  int lanes(long scale) {
    return 1;
  }

  /**
   * Writes each nearest point less its target's floor. Every array holds coordinate i at i·lanes +
   * lane, and only the floors' low bits matter.
   */
  abstract void search(int[] floors, long[] remainders, long scale, int[] steps);

  @Override
  public final int dimension() {
    return n;
  }

  @Override
  public final void nearest(double[] target, long[] point) {
    Targets.check(target, n);
    for (int i = 0; i < n; i++) {
      double floor = Math.floor(target[i]);
      point[i] = (long) floor;
      floors[i] = (int) point[i];
      remainders[i] = (long) ((target[i] - floor) * REAL_SCALE + 0.5);
    }
    search(floors, remainders, REAL_SCALE, steps);
    for (int i = 0; i < n; i++) {
      point[i] += steps[i];
    }
  }

  @Override
  public final void reduce(int[] blocks, int scale) {
    Targets.check(blocks, scale, n);
    int lanes = lanes(scale);
    divisor = divisor.value == scale ? divisor : new Divisor(scale);
    Divisor unit = divisor;
    for (int start = 0; start < blocks.length; start += n * lanes) {
      int busy = Math.min(lanes, (blocks.length - start) / n);
      for (int lane = 0; lane < busy; lane++) {
        split(blocks, start + n * lane, unit, lane, lanes);
      }
      search(floors, remainders, scale, steps);
      for (int lane = 0; lane < busy; lane++) {
        for (int i = start + n * lane, at = lane; at < n * lanes; i++, at += lanes) {
          blocks[i] = (int) remainders[at] - steps[at] * scale;
        }
      }
    }
  }

  private void split(int[] blocks, int start, Divisor scale, int lane, int lanes) {
    for (int i = start, at = lane; i < start + n; i++, at += lanes) {
      int floor = scale.floor(blocks[i]);
      floors[at] = floor;
      remainders[at] = blocks[i] - (long) floor * scale.value;
    }
  }
}
