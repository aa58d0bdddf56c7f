package org.leechcodes.lattice;

import org.leechcodes.Kernel;

/**
 * The exact Leech quantizer: feeds blocks to a {@link LeechSearch} and turns its tags into points.
 * Integer targets are handled exactly, and real ones on a grid of 2^−40.
 */
final class LeechQuantizer implements Quantizer {
  private static final int N = LeechLattice.DIMENSION;

  /** A column's four bits b, at {@link LeechSearch#POSITIONS}. */
  private static final byte[] COLUMN_BITS = new byte[32];

  static {
    for (int bits = 0; bits < 16; bits++) {
      COLUMN_BITS[LeechSearch.POSITIONS[bits]] = (byte) bits;
    }
  }

  private final LeechSearch scalar = new ScalarLeechSearch();
  private final LeechSearch widest;
  private final int[] floors;
  private final long[] remainders;
  private final long[] metrics;

  /** The nearest point of one block, less the target's floor. */
  private final int[] steps = new int[N];

  LeechQuantizer(boolean vector) {
    widest = vector ? Vectors.search() : scalar;
    floors = new int[N * widest.lanes()];
    remainders = new long[N * widest.lanes()];
    metrics = new long[4 * widest.lanes()];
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
    scalar.search(floors, remainders, scale, metrics);
    resolve(0, 1, scale);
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
          remainders[i * lanes + lane] = x - floor * scale;
        }
      }
      search.search(floors, remainders, scale, metrics);
      for (int lane = 0; lane < busy; lane++) {
        resolve(lane, lanes, scale);
        for (int i = 0; i < N; i++) {
          blocks[start + N * lane + i] = (int) remainders[i * lanes + lane] - steps[i] * scale;
        }
      }
    }
  }

  /** Fills {@link #steps} from a lane's winning tag. */
  private void resolve(int lane, int lanes, long scale) {
    int quarter = 0;
    for (int other = 1; other < 4; other++) {
      quarter = metrics[other * lanes + lane] < metrics[quarter * lanes + lane] ? other : quarter;
    }
    int tag = (int) metrics[quarter * lanes + lane];
    int word = LeechSearch.HEXACODE[tag >> LeechSearch.SCORE_SHIFT & 63];
    int lastClass = quarter;
    for (int column = 0; column < 6; column++) {
      int g = column < 5 ? tag >> (2 * column) & 3 : lastClass;
      lastClass ^= g;
      int bits = COLUMN_BITS[16 * (quarter & 1) + 4 * (word >> (2 * column) & 3) + (g & 1)];
      // Round each coordinate modulo 4. If the bits s then add up wrongly, move the worst by 4.
      int parity = g >> 1;
      long worst = -1;
      for (int row = 0; row < 4; row++) {
        int at = (4 * column + row) * lanes + lane;
        int step = (((quarter >> 1) + 2 * (bits >> row & 1) - floors[at] + 1) & 3) - 1;
        steps[4 * column + row] = step;
        parity ^= (floors[at] + step) >> 2;
        long miss = step * scale - remainders[at];
        long excess = (Math.abs(miss) << 2 | row) - worst;
        worst += excess & ~(excess >> 63);
      }
      int moved = 4 * column + (int) (worst & 3);
      steps[moved] += (parity & 1) * (-4 - 8 * ((steps[moved] - 1) >> 31));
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
