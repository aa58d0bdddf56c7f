package org.leechcodes.lattice.trellis;

import java.util.Arrays;

/** Path metrics in 64-bit integers, for any scale. */
public final class ScalarPathMetrics implements PathMetrics {
  private final ConvolutionalCode code;
  private final long[][] rows;

  /** The cost of each label with each overwritten digit, at 4·label + digit. */
  private final long[] costs = new long[64];

  public ScalarPathMetrics(ConvolutionalCode code, int count) {
    this.code = code;
    rows = new long[count][code.states];
  }

  @Override
  public void start(int row, long handicap) {
    Arrays.fill(rows[row], handicap);
    rows[row][0] = 0;
  }

  @Override
  public void advance(int from, int to, int t, int[] floors, long[] remainders, long scale) {
    long[] old = rows[from];
    for (int at = 0; at < costs.length; at++) {
      costs[at] = -old[0];
      for (int j = 0; j < 2; j++) {
        int k =
            code.step(
                (at >> (2 + 2 * j)) + code.taps[j][code.memory] * (at & 3), floors[2 * t + j]);
        costs[at] += k * (k * scale - 2 * remainders[2 * t + j]);
      }
    }
    byte[] labels = code.labels[t % code.memory];
    int stride = code.stride(t % code.memory);
    for (int state = 0; state < labels.length; state++) {
      int first = state & ~((code.ring - 1) * stride);
      long best = old[first] + costs[4 * labels[state]];
      for (int digit = 1; digit < code.ring; digit++) {
        long gain = old[first + digit * stride] + costs[4 * labels[state] + digit] - best;
        best += gain & (gain >> 63);
      }
      rows[to][state] = best;
    }
  }

  @Override
  public long get(int row, int state) {
    return rows[row][state];
  }
}
