package org.leechcodes.lattice;

import org.leechcodes.Kernel;

/**
 * The exact Leech quantizer: it feeds blocks to the lanes of a {@link LeechSearch}. Integer targets
 * are handled exactly, and real ones on a grid of 2^−40.
 */
final class LeechQuantizer implements Quantizer {
  private static final int N = LeechLattice.DIMENSION;

  private final LeechSearch scalar = new ScalarLeechSearch();
  private final LeechSearch widest;
  private final int[] floors;
  private final long[] remainders;
  private final int[] steps;

  LeechQuantizer(boolean vector) {
    widest = vector ? Vectors.search() : scalar;
    floors = new int[N * widest.lanes()];
    remainders = new long[N * widest.lanes()];
    steps = new int[N * widest.lanes()];
  }

  @Override
  public int dimension() {
    return N;
  }

  @Override
  public void nearest(double[] target, long[] point) {
    Targets.check(target, N);
    long scale = ScalarLeechSearch.MAX_SCALE;
    for (int i = 0; i < N; i++) {
      point[i] = (long) Math.floor(target[i]);
      floors[i] = (int) point[i];
      remainders[i] = Math.round((target[i] - point[i]) * scale);
    }
    scalar.search(floors, remainders, scale, steps);
    for (int i = 0; i < N; i++) {
      point[i] += steps[i];
    }
  }

  @Override
  public void reduce(int[] blocks, int scale) {
    Targets.check(blocks, scale, N);
    LeechSearch search = scale <= VectorLeechSearch.MAX_SCALE ? widest : scalar;
    int lanes = search.lanes();
    for (int start = 0; start < blocks.length; start += N * lanes) {
      int busy = Math.min(lanes, (blocks.length - start) / N);
      for (int lane = 0; lane < busy; lane++) {
        for (int i = 0; i < N; i++) {
          int x = blocks[start + N * lane + i];
          int floor = Math.floorDiv(x, scale);
          floors[i * lanes + lane] = floor;
          remainders[i * lanes + lane] = x - (long) floor * scale;
        }
      }
      search.search(floors, remainders, scale, steps);
      for (int lane = 0; lane < busy; lane++) {

        for (int i = 0; i < N; i++) {
          blocks[start + N * lane + i] =
              (int) remainders[i * lanes + lane] - steps[i * lanes + lane] * scale;
        }
      }
    }
  }

  /** A class of its own, so that vector code links only when it is used. */
  private static final class Vectors {
    static LeechSearch search() {
      Kernel.warmUp();
      return new VectorLeechSearch();
    }
  }
}
