package org.leechcodes.lattice;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.leechcodes.lattice.kernel.QuantizerKernels;
import org.leechcodes.lattice.trellis.ConvolutionalCode;
import org.leechcodes.lattice.trellis.PathMetrics;

/**
 * The exact quantizer of a {@link TrellisLattice}.
 *
 * <p>Decisions are kept for a window of steps. When it is full, the survivors of all states are
 * followed back until they have merged into one. The best path passes through that state whatever
 * comes later, so everything before it is final. Should they not merge, the window grows.
 */
final class ViterbiQuantizer extends GridQuantizer {
  /** Survivors merge within about a hundred steps, and finding where costs as much as 200 more. */
  static final int WINDOW = 1280;

  /** With an array's header, this aligns its vectors. */
  private static final int PAD = 24;

  private final ConvolutionalCode code;
  private final QuantizerKernels kernels;
  private final int length;
  private final int window;

  /** The distinct states on the survivors at one step, and the last step at which each was met. */
  private final int[] survivors;

  private final int[] metAt;

  private @Nullable PathMetrics metrics;
  private long metricsScale;
  private int width;

  /** Rows of decisions, from that of step {@link #firstKept} on. */
  private short[] decisions = new short[0];

  private int firstKept;

  ViterbiQuantizer(ConvolutionalCode code, int n, QuantizerKernels kernels, int window) {
    super(n);
    this.code = code;
    this.kernels = kernels;
    length = n / 2;
    this.window = Math.min(window, length + PathMetrics.STEPS_IN_WORD);
    survivors = new int[code.states];
    metAt = new int[code.states];
  }

  @Override
  void search(int[] floors, long[] remainders, long scale, int[] steps) {
    PathMetrics forward = metrics(scale);
    forward.start(code.memory * code.costRange(scale) + 1);
    firstKept = 0;
    for (int t = 0, phase = 0; t < length; t++, phase = phase + 1 == code.memory ? 0 : phase + 1) {
      if (row(t) == decisions.length) {
        makeRoom(t, floors, steps);
      }
      forward.advance(t, phase, floors, remainders, decisions, row(t));
    }
    traceBack(length, 0, floors, steps);
  }

  private int row(int t) {
    return PAD + (t - firstKept) / PathMetrics.STEPS_IN_WORD * width;
  }

  /** Settles the steps before the survivors merge, and drops their decisions. */
  private void makeRoom(int end, int[] floors, int[] steps) {
    Arrays.setAll(survivors, state -> state);
    Arrays.fill(metAt, -1);
    int merged = end;
    for (int count = survivors.length; count > 1 && merged > firstKept; ) {
      count = stepBack(--merged, count);
    }
    traceBack(merged, survivors[0], floors, steps);
    int kept = row(end) - row(merged);
    short[] old = decisions;
    decisions =
        2 * kept > old.length - PAD ? new short[Math.addExact(old.length, old.length - PAD)] : old;
    System.arraycopy(old, row(merged), decisions, PAD, kept);
    firstKept = merged - merged % PathMetrics.STEPS_IN_WORD;
  }

  /** Replaces the survivors after step t by those before it, and returns how many they are. */
  private int stepBack(int t, int count) {
    int row = row(t);
    int stride = code.stride(t % code.memory);
    int left = 0;
    for (int i = 0; i < count; i++) {
      int state = predecessor(survivors[i], digit(row, t, survivors[i]), stride);
      survivors[left] = state;
      left += Math.min(1, (metAt[state] ^ t) & Integer.MAX_VALUE);
      metAt[state] = t;
    }
    return left;
  }

  /** Writes the outputs of the kept steps on the path into a state. */
  private void traceBack(int end, int last, int[] floors, int[] steps) {
    int state = last;
    for (int t = end - 1, phase = t % code.memory;
        t >= firstKept;
        t--, phase = (phase == 0 ? code.memory : phase) - 1) {
      int old = digit(row(t), t, state);
      for (int j = 0; j < 2; j++) {
        steps[2 * t + j] = code.step(code.output(j, phase, state, old), floors[2 * t + j]);
      }
      state = predecessor(state, old, code.stride(phase));
    }
  }

  private int digit(int row, int t, int state) {
    return decisions[row + state] >> (2 * (t % PathMetrics.STEPS_IN_WORD)) & 3;
  }

  private int predecessor(int state, int old, int stride) {
    return (state & ~((code.ring - 1) * stride)) + old * stride;
  }

  private PathMetrics metrics(long scale) {
    if (metrics == null || scale != metricsScale) {
      metrics = kernels.pathMetrics(code, scale);
      metricsScale = scale;
      width = metrics.width();
      decisions = new short[PAD + window / PathMetrics.STEPS_IN_WORD * width];
    }
    return metrics;
  }
}
