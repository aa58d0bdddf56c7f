package org.leechcodes.vector;

import java.util.Arrays;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;
import org.leechcodes.lattice.trellis.ConvolutionalCode;
import org.leechcodes.lattice.trellis.PathMetrics;
import org.leechcodes.vector.jit.Width;

/**
 * Path metrics in 16-bit lanes, for a <em>group</em> of neighbouring states at a time.
 *
 * <p>A group's predecessors are read by a few plain loads, its <em>taps</em>. When the phase's
 * digit lies above the group they are M other groups. When the group holds d values of the digit,
 * they are M + d − 1 windows a stride apart, and the lanes that a window carries out of the digit
 * get a prohibitive cost. Outputs are linear in the state, so a group's branch costs depend on it
 * only through the label of its first state: one table serves all groups.
 */
final class VectorPathMetrics implements PathMetrics {
  private static final VectorSpecies<Short> SHORTS =
      VectorSpecies.of(short.class, VectorShape.forBitSize(Width.lanes() * Integer.SIZE));
  private static final int W = SHORTS.length();

  /** Seven taps, in shorts. */
  private static final int TAPS = 7 * W;

  /** Room for the shifted loads at either end. With the array's header it aligns the rows. */
  private static final int PAD = 24;

  private final ConvolutionalCode code;
  private final short[] metrics;

  /** The states in a row, or a whole vector if they are fewer. */
  private final int width;

  /**
   * For each phase, output and target modulo M·scale: that output's cost in each tap and lane of
   * the group whose label is 0. Output 0's includes the prohibitive cost.
   */
  private final short[][] outputCosts;

  private int tabulatedScale;

  /** For this step: where each output's costs start when a label adds 0 to 3 to it. */
  private final int[] costRows = new int[2 * 4];

  VectorPathMetrics(ConvolutionalCode code, int rows) {
    this.code = code;
    width = Math.max(W, code.states);
    metrics = new short[Math.toIntExact(2L * PAD + (long) rows * width)];
    outputCosts = new short[code.memory][0];
  }

  /** Metrics stay within 2ν + 2 cost ranges of zero, and the prohibitive cost is twice that. */
  static boolean fits(ConvolutionalCode code, long scale) {
    return code.states >= 16 && (6 * code.memory + 8) * code.costRange(scale) <= Short.MAX_VALUE;
  }

  /** Returns how many values of a digit one group holds. */
  private int held(int stride) {
    return Math.max(1, Math.min(code.ring, W / stride));
  }

  private void tabulate(int scale) {
    tabulatedScale = scale;
    int targets = code.ring * scale;
    int prohibitive = (4 * code.memory + 5) * (int) code.costRange(scale);
    for (int phase = 0; phase < code.memory; phase++) {
      int stride = code.stride(phase);
      int held = held(stride);
      short[] costs = new short[PAD + 2 * targets * TAPS];
      for (int at = 0; at < 2 * TAPS; at++) {
        int j = at / TAPS;
        int lane = at % W % code.states;
        int old = at % TAPS / W - (held - 1) + lane / stride % held;
        int output = code.output(j, phase, lane, old);
        int bar = j == 0 && (old < 0 || old >= code.ring) ? prohibitive : 0;
        for (int floor = 0, to = PAD + j * targets * TAPS + at % TAPS; floor < code.ring; floor++) {
          int k = code.step(output, floor);
          for (int remainder = 0; remainder < scale; remainder++, to += TAPS) {
            costs[to] = (short) (k * (k * scale - 2 * remainder) + bar);
          }
        }
      }
      outputCosts[phase] = costs;
    }
  }

  @Override
  public void start(int row, long handicap) {
    Arrays.fill(metrics, offset(row), offset(row + 1), (short) handicap);
    // A row that is wider than the states holds them again and again.
    for (int at = offset(row); at < offset(row + 1); at += code.states) {
      metrics[at] = 0;
    }
  }

  @Override
  public void advance(int from, int to, int t, int[] floors, long[] remainders, long scale) {
    int phase = t % code.memory;
    int stride = code.stride(phase);
    if (scale != tabulatedScale) {
      tabulate((int) scale);
    }
    for (int added = 0; added < 4; added++) {
      // Adding to an output is the same as subtracting from its target.
      for (int j = 0; j < 2; j++) {
        int floor = j * code.ring + ((floors[2 * t + j] - added) & (code.ring - 1));
        costRows[4 * j + added] =
            PAD + (floor * tabulatedScale + (int) remainders[2 * t + j]) * TAPS;
      }
    }
    if (code.ring == 4 && stride >= W) {
      selectAcross(offset(from), offset(to), code.labels[phase], outputCosts[phase], stride);
    } else {
      select(offset(from), offset(to), code.labels[phase], outputCosts[phase], stride);
    }
  }

  /** Add, compare and select, for 2, 3, 5 or 7 taps. */
  private void select(int from, int to, byte[] labels, short[] costs, int stride) {
    short[] m = metrics;
    ShortVector lift = ShortVector.broadcast(SHORTS, (short) -m[from]);
    int taps = code.ring + held(stride) - 1;
    int outside = ~((code.ring - 1) * stride);
    int lowest = from - (held(stride) - 1) * stride;
    for (int state = 0; state < labels.length; state += W) {
      int source = lowest + (state & outside);
      int x = costRows[labels[state] & 3];
      int y = costRows[4 + (labels[state] >> 2 & 3)];
      ShortVector best =
          ShortVector.fromArray(SHORTS, m, source)
              .add(ShortVector.fromArray(SHORTS, costs, x))
              .add(ShortVector.fromArray(SHORTS, costs, y))
              .min(
                  ShortVector.fromArray(SHORTS, m, source + stride)
                      .add(ShortVector.fromArray(SHORTS, costs, x + W))
                      .add(ShortVector.fromArray(SHORTS, costs, y + W)));
      if (taps > 2) {
        best =
            ShortVector.fromArray(SHORTS, m, source + 2 * stride)
                .add(ShortVector.fromArray(SHORTS, costs, x + 2 * W))
                .add(ShortVector.fromArray(SHORTS, costs, y + 2 * W))
                .min(best);
      }
      if (taps > 3) {
        best =
            ShortVector.fromArray(SHORTS, m, source + 3 * stride)
                .add(ShortVector.fromArray(SHORTS, costs, x + 3 * W))
                .add(ShortVector.fromArray(SHORTS, costs, y + 3 * W))
                .min(
                    ShortVector.fromArray(SHORTS, m, source + 4 * stride)
                        .add(ShortVector.fromArray(SHORTS, costs, x + 4 * W))
                        .add(ShortVector.fromArray(SHORTS, costs, y + 4 * W)))
                .min(best);
      }
      if (taps > 5) {
        best =
            ShortVector.fromArray(SHORTS, m, source + 5 * stride)
                .add(ShortVector.fromArray(SHORTS, costs, x + 5 * W))
                .add(ShortVector.fromArray(SHORTS, costs, y + 5 * W))
                .min(
                    ShortVector.fromArray(SHORTS, m, source + 6 * stride)
                        .add(ShortVector.fromArray(SHORTS, costs, x + 6 * W))
                        .add(ShortVector.fromArray(SHORTS, costs, y + 6 * W)))
                .min(best);
      }
      lift.add(best).intoArray(m, to + state);
    }
  }

  /** Over Z₄, for a digit above the group: four groups share their four predecessors. */
  private void selectAcross(int from, int to, byte[] labels, short[] costs, int stride) {
    ShortVector origin = ShortVector.broadcast(SHORTS, metrics[from]);
    for (int index = 0; index < labels.length / 4; index += W) {
      int first = index + 3 * (index & -stride);
      ShortVector m0 = ShortVector.fromArray(SHORTS, metrics, from + first).sub(origin);
      ShortVector m1 = ShortVector.fromArray(SHORTS, metrics, from + first + stride).sub(origin);
      ShortVector m2 =
          ShortVector.fromArray(SHORTS, metrics, from + first + 2 * stride).sub(origin);
      ShortVector m3 =
          ShortVector.fromArray(SHORTS, metrics, from + first + 3 * stride).sub(origin);
      for (int digit = 0; digit < 4; digit++) {
        int state = first + digit * stride;
        int x = costRows[labels[state] & 3];
        int y = costRows[4 + (labels[state] >> 2 & 3)];
        m0.add(ShortVector.fromArray(SHORTS, costs, x))
            .add(ShortVector.fromArray(SHORTS, costs, y))
            .min(
                m3.add(ShortVector.fromArray(SHORTS, costs, x + 3 * W))
                    .add(ShortVector.fromArray(SHORTS, costs, y + 3 * W)))
            .min(
                m1.add(ShortVector.fromArray(SHORTS, costs, x + W))
                    .add(ShortVector.fromArray(SHORTS, costs, y + W)))
            .min(
                m2.add(ShortVector.fromArray(SHORTS, costs, x + 2 * W))
                    .add(ShortVector.fromArray(SHORTS, costs, y + 2 * W)))
            .intoArray(metrics, to + state);
      }
    }
  }

  @Override
  public long get(int row, int state) {
    return metrics[offset(row) + state];
  }

  private int offset(int row) {
    return PAD + row * width;
  }
}
