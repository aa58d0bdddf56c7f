package org.leechcodes.channel;

import java.util.Objects;
import org.leechcodes.Kernel;
import org.leechcodes.arithmetic.FrameKernels;

/**
 * Draws the Gaussian noise of {@link Kernel#lanes} streams side by side. Each lane gets the very
 * numbers that {@link GaussianChannel} would draw from its stream. It belongs to one thread.
 *
 * @since 0.3
 */
public final class NoiseLanes {
  private static final int LANES = Kernel.lanes();

  /** So many draws at a time stay in the first cache. */
  private static final int DRAWS = 1024;

  private final FrameKernels kernels = FrameKernels.best();
  private final RandomStreams scalar = RandomStreams.of(0);
  private final long[] states = new long[4 * LANES];

  /** A draw is its word times its factor. */
  private final long[] words = new long[DRAWS];

  private final double[] factors = new double[DRAWS];

  /** The places and the values of the draws that took more than one word. */
  private final int[] slowPlaces = new int[DRAWS];

  private final double[] slowValues = new double[DRAWS];

  /** Makes lanes that draw zeros until they are {@link #set}. */
  public NoiseLanes() {}

  /** Returns the most rows that {@link #add} takes. */
  public static int maxRows() {
    return DRAWS / LANES;
  }

  /** Lets a lane go on from where a stream stands. That stream is left as it is. */
  public void set(int lane, RandomStreams stream) {
    stream.save(states, Objects.checkIndex(lane, LANES), LANES);
  }

  /** Adds σ times the next draws to some rows of samples. A row has one sample for each lane. */
  public void add(double[] samples, int rows, double sigma) {
    int count = Objects.checkIndex(rows, maxRows() + 1) * LANES;
    int slow = 0;
    for (int end = 0; end < count; ) {
      end = kernels.nextWords(states, ZigguratLayers.QUICK, words, end, count);
      for (int lanes = slowLanes(end - LANES); lanes != 0; lanes &= lanes - 1) {
        int lane = Integer.numberOfTrailingZeros(lanes);
        slowPlaces[slow] = end - LANES + lane;
        slowValues[slow++] = scalar.redraw(states, lane, LANES);
      }
    }
    findWidths(words, factors, count);
    for (int i = 0; i < slow; i++) {
      words[slowPlaces[i]] = 1;
      factors[slowPlaces[i]] = slowValues[i];
    }
    kernels.addProducts(words, factors, sigma, samples, count);
  }

  /** Returns a bit for each word of a row whose layer is not quick. */
  private int slowLanes(int row) {
    int lanes = 0;
    for (int lane = 0; lane < LANES; lane++) {
      lanes |= (ZigguratLayers.QUICK - 1 - ((int) words[row + lane] & 0xff)) >>> 31 << lane;
    }
    return lanes;
  }

  private static void findWidths(long[] words, double[] widths, int count) {
    for (int i = 0; i < count; i++) {
      widths[i] = ZigguratLayers.WIDTHS[(int) words[i] & 0xff];
    }
  }
}
