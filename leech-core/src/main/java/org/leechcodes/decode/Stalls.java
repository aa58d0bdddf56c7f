package org.leechcodes.decode;

/**
 * Finds the frames that will not converge: those whose number of broken checks is large, and has
 * not fallen for a long while.
 *
 * <p>A frame with few broken checks may wander for a hundred iterations and still converge, and
 * such frames make up the error floor, so they always get the whole limit. With hundreds, decoding
 * is at a fixed point of density evolution, which it seldom leaves.
 */
final class Stalls {
  private static final int MANY_CHECKS = 200;

  /** The checks are counted from this iteration on, at this interval. Most frames end sooner. */
  private static final int FIRST_COUNT = 16;

  private static final int INTERVAL = 4;

  /** The wait for a new low is this share of the iteration limit, and never shorter than usual. */
  private static final int PARTS_OF_LIMIT = 6;

  private final BatchDecoder decoder;
  private final int patience;
  private final int[] lows;
  private final int[] lowsAt;

  Stalls(BatchDecoder decoder, int maxIterations) {
    this.decoder = decoder;
    patience =
        Math.max(maxIterations, DecoderSettings.DEFAULT.maxIterations())
            / PARTS_OF_LIMIT
            / INTERVAL
            * INTERVAL;
    lows = new int[decoder.lanes()];
    lowsAt = new int[decoder.lanes()];
  }

  void start(int lane) {
    lows[lane] = Integer.MAX_VALUE;
  }

  /** Returns a bit for each of the running lanes that has stalled. */
  int find(int running, int[] iterations) {
    int due = 0;
    for (int lane = 0; lane < lows.length; lane++) {
      if (iterations[lane] >= FIRST_COUNT
          && iterations[lane] % INTERVAL == 0
          && lows[lane] > MANY_CHECKS) {
        due |= running & 1 << lane;
      }
    }
    if (due == 0) {
      return 0;
    }
    int[] broken = decoder.brokenChecks();
    int stalled = 0;
    for (; due != 0; due &= due - 1) {
      int lane = Integer.numberOfTrailingZeros(due);
      if (broken[lane] < lows[lane]) {
        lows[lane] = broken[lane];
        lowsAt[lane] = iterations[lane];
      } else if (iterations[lane] - lowsAt[lane] >= patience) {
        stalled |= 1 << lane;
      }
    }
    return stalled;
  }
}
