package org.leechcodes.lattice;

import org.jspecify.annotations.Nullable;
import org.leechcodes.lattice.trellis.ConvolutionalCode;
import org.leechcodes.lattice.trellis.PathMetrics;
import org.leechcodes.vector.KernelProvider;

/**
 * The exact quantizer of a {@link TrellisLattice}.
 *
 * <p>No decisions are stored. Metrics are kept before each <em>hop</em> of a few steps, and the way
 * back over a hop is found by trying all its paths into the known state. Of equal paths it takes
 * the one whose overwritten digits are least, from the last step to the first.
 *
 * <p>A long block is cut into <em>spans</em> of hops, so that the memory stays small. A first pass
 * keeps the metrics at the start of each, and all but the last are computed again on the way back.
 */
final class ViterbiQuantizer extends GridQuantizer {
  /** A hop has 2 to this power of paths. */
  private static final int HOP_BITS = 4;

  /** A span keeps this many metrics, or more if that leaves fewer for the starts of the spans. */
  private static final int KEPT_METRICS = 3 << 20;

  /**
   * Two rows for the steps within a hop come first, then the spans' starts, then one span's hops.
   */
  private static final int FIRST_START = 2;

  private final ConvolutionalCode code;
  private final KernelProvider kernels;
  private final int length;
  private final int hop;
  private final int span;
  private final int spans;

  /**
   * For each step of the current hop: the cost of the outputs y_0 and y_1, at 8·step + 4j + y_j.
   */
  private final long[] costs = new long[8 * HOP_BITS];

  /** The states on the paths of a hop, and each path's cost so far over its digits. */
  private final int[] states = new int[1 << HOP_BITS];

  private final long[] paths = new long[1 << HOP_BITS];

  private @Nullable PathMetrics rows;
  private long rowsScale;

  ViterbiQuantizer(ConvolutionalCode code, int n, KernelProvider kernels) {
    super(n);
    this.code = code;
    this.kernels = kernels;
    length = n / 2;
    hop = HOP_BITS / code.digitBits;
    int hops = (length + hop - 1) / hop;
    int kept = hops <= KEPT_METRICS / code.states ? hops : (int) Math.ceil(Math.sqrt(hops));
    span = hop * kept;
    spans = (length + span - 1) / span;
  }

  @Override
  void search(int[] floors, long[] remainders, long scale, int[] steps) {
    PathMetrics metrics = metrics(scale);
    metrics.start(FIRST_START, code.memory * code.costRange(scale) + 1);
    for (int t = 0; t < (spans - 1) * span; t++) {
      metrics.advance(rowBefore(t), rowBefore(t + 1), t, floors, remainders, scale);
    }
    int state = 0;
    for (int first = (spans - 1) * span; first >= 0; first -= span) {
      int end = Math.min(length, first + span);
      int lastHop = (end - 1) / hop * hop;
      for (int t = first; t < lastHop; t++) {
        metrics.advance(rowBefore(t), rowBefore(t + 1), t, floors, remainders, scale);
      }
      for (int t = lastHop; t >= first; end = t, t -= hop) {
        fillCosts(t, end, floors, remainders, scale);
        state = follow(bestPath(metrics, t, end, state), t, end, state, floors, steps);
      }
    }
  }

  private int rowBefore(int t) {
    if (t % hop != 0) {
      return t % 2;
    }
    return FIRST_START + (t % span == 0 ? t / span : spans + t % span / hop);
  }

  private void fillCosts(int first, int end, int[] floors, long[] remainders, long scale) {
    for (int i = 2 * first; i < 2 * end; i++) {
      for (int output = 0; output < code.ring; output++) {
        int k = code.step(output, floors[i]);
        costs[4 * (i - 2 * first) + output] = k * (k * scale - 2 * remainders[i]);
      }
    }
  }

  /** Returns the overwritten digits of the best path into a state, the last step's highest. */
  private int bestPath(PathMetrics metrics, int first, int end, int state) {
    states[0] = state;
    paths[0] = 0;
    int count = 1;
    for (int t = end - 1; t >= first; t--, count *= code.ring) {
      int phase = t % code.memory;
      int stride = code.stride(phase);
      int at = 8 * (t - first);
      for (int path = count - 1; path >= 0; path--) {
        int later = states[path];
        long cost = paths[path];
        for (int old = 0; old < code.ring; old++) {
          states[path * code.ring + old] = (later & ~((code.ring - 1) * stride)) + old * stride;
          paths[path * code.ring + old] =
              cost
                  + costs[at + code.output(0, phase, later, old)]
                  + costs[at + 4 + code.output(1, phase, later, old)];
        }
      }
    }
    int row = rowBefore(first);
    long least = Long.MAX_VALUE / 2;
    for (int path = 0; path < count; path++) {
      long gain = ((paths[path] + metrics.get(row, states[path])) << HOP_BITS | path) - least;
      least += gain & (gain >> 63);
    }
    return (int) least & (count - 1);
  }

  /** Writes a path's outputs, and returns the state that it came from. */
  private int follow(int path, int first, int end, int last, int[] floors, int[] steps) {
    int state = last;
    for (int t = end - 1; t >= first; t--) {
      int phase = t % code.memory;
      int old = path >> (code.digitBits * (t - first)) & (code.ring - 1);
      for (int j = 0; j < 2; j++) {
        steps[2 * t + j] = code.step(code.output(j, phase, state, old), floors[2 * t + j]);
      }
      state = (state & ~((code.ring - 1) * code.stride(phase))) + old * code.stride(phase);
    }
    return state;
  }

  private PathMetrics metrics(long scale) {
    if (rows == null || scale != rowsScale) {
      rows = kernels.pathMetrics(code, FIRST_START + spans + span / hop, scale);
      rowsScale = scale;
    }
    return rows;
  }
}
