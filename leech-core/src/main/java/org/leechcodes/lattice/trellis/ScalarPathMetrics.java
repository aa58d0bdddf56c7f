package org.leechcodes.lattice.trellis;

import java.util.Arrays;

/** Path metrics in 64-bit integers, for any scale. */
public final class ScalarPathMetrics implements PathMetrics {
  private final ConvolutionalCode code;
  private final long scale;

  /** The cost of each label with each overwritten digit, over that digit, at 4·label + digit. */
  private final long[] costs = new long[64];

  /** Each metric is times four, to leave room for a digit. */
  private long[] metrics;

  private long[] spare;

  public ScalarPathMetrics(ConvolutionalCode code, long scale) {
    this.code = code;
    this.scale = scale;
    metrics = new long[code.states];
    spare = new long[code.states];
  }

  @Override
  public int width() {
    return code.states;
  }

  @Override
  public void start(long handicap) {
    Arrays.fill(metrics, 4 * handicap);
    metrics[0] = 0;
  }

  @Override
  public void advance(
      int t, int phase, int[] floors, long[] remainders, short[] decisions, int row) {
    long[] old = metrics;
    metrics = spare;
    spare = old;
    for (int at = 0; at < costs.length; at++) {
      costs[at] = (at & 3) - old[0];
      for (int j = 0; j < 2; j++) {
        int k =
            code.step(
                (at >> (2 + 2 * j)) + code.taps[j][code.memory] * (at & 3), floors[2 * t + j]);
        costs[at] += 4L * k * (k * scale - 2 * remainders[2 * t + j]);
      }
    }
    byte[] labels = code.labels[phase];
    int stride = code.stride(phase);
    int shift = 2 * (t % STEPS_IN_WORD);
    for (int state = 0; state < labels.length; state++) {
      int first = state & ~((code.ring - 1) * stride);
      long best = old[first] + costs[4 * labels[state]];
      for (int digit = 1; digit < code.ring; digit++) {
        long gain = old[first + digit * stride] + costs[4 * labels[state] + digit] - best;
        best += gain & (gain >> 63);
      }
      metrics[state] = best & -4;
      decisions[row + state] =
          (short) ((decisions[row + state] & ((1 << shift) - 1)) | ((best & 3) << shift));
    }
  }
}
