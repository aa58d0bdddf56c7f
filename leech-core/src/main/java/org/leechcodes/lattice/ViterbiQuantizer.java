package org.leechcodes.lattice;

import org.jspecify.annotations.Nullable;
import org.leechcodes.lattice.trellis.ConvolutionalCode;
import org.leechcodes.lattice.trellis.PathMetrics;
import org.leechcodes.vector.KernelProvider;

/**
 * The exact quantizer of a {@link TrellisLattice}.
 *
 * <p>No decisions are stored. A first pass keeps the metrics at the start of each span of about √T
 * steps. The spans are then recomputed from last to first, and each is traced back from its
 * metrics. That doubles the arithmetic, but the memory is small enough to stay in the cache.
 */
final class ViterbiQuantizer extends GridQuantizer {
  private final ConvolutionalCode code;
  private final KernelProvider kernels;
  private final int length;
  private final int span;
  private final int spans;
  private @Nullable PathMetrics rows;
  private long rowsScale;

  ViterbiQuantizer(ConvolutionalCode code, int n, KernelProvider kernels) {
    super(n);
    this.code = code;
    this.kernels = kernels;
    length = n / 2;
    span = (int) Math.ceil(Math.sqrt(length));
    spans = (length + span - 1) / span;
  }

  @Override
  void search(int[] floors, long[] remainders, long scale, int[] steps) {
    // Row s is the start of span s. The rows after those hold the steps within one span.
    PathMetrics metrics = metrics(scale);
    metrics.start(0, code.memory * code.costRange(scale) + 1);
    for (int t = 0, from = 0; t < (spans - 1) * span; t++) {
      int to = (t + 1) % span == 0 ? (t + 1) / span : spans + t % 2;
      metrics.advance(from, to, t, floors, remainders, scale);
      from = to;
    }
    int state = 0;
    for (int first = (spans - 1) * span; first >= 0; first -= span) {
      int last = Math.min(length, first + span) - 1;
      for (int t = first; t < last; t++) {
        metrics.advance(rowBefore(t), rowBefore(t + 1), t, floors, remainders, scale);
      }
      for (int t = last; t >= first; t--) {
        state = stepBack(metrics, t, state, floors, remainders, scale, steps);
      }
    }
  }

  private int rowBefore(int t) {
    return t % span == 0 ? t / span : spans + t % span;
  }

  /** Finds the best branch into a state, the first of equals, and returns where it came from. */
  private int stepBack(
      PathMetrics metrics,
      int t,
      int state,
      int[] floors,
      long[] remainders,
      long scale,
      int[] steps) {
    int phase = t % code.memory;
    int stride = code.stride(phase);
    int first = state & ~((code.ring - 1) * stride);
    int row = rowBefore(t);
    long least = Long.MAX_VALUE;
    int best = 0;
    for (int old = 0; old < code.ring; old++) {
      long metric = metrics.get(row, first + old * stride);
      for (int j = 0; j < 2; j++) {
        int k = code.step(code.output(j, phase, state, old), floors[2 * t + j]);
        metric += k * (k * scale - 2 * remainders[2 * t + j]);
      }
      best = metric < least ? old : best;
      least = Math.min(least, metric);
    }
    for (int j = 0; j < 2; j++) {
      steps[2 * t + j] = code.step(code.output(j, phase, state, best), floors[2 * t + j]);
    }
    return first + best * stride;
  }

  private PathMetrics metrics(long scale) {
    if (rows == null || scale != rowsScale) {
      rows = kernels.pathMetrics(code, spans + span + 1, scale);
      rowsScale = scale;
    }
    return rows;
  }
}
