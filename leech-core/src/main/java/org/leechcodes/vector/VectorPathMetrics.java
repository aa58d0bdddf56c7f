package org.leechcodes.vector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;
import org.leechcodes.lattice.trellis.ConvolutionalCode;
import org.leechcodes.lattice.trellis.PathMetrics;
import org.leechcodes.vector.jit.Width;

/**
 * Path metrics in 16-bit lanes, for a <em>group</em> of neighbouring states at a time.
 *
 * <p>A metric is times four, and a branch's cost has its overwritten digit in the two low bits, so
 * the least sum names its branch. When the phase's digit lies above the group, the predecessors are
 * M other groups. When it lies within, a shuffle brings each to its lane. Outputs are linear in the
 * state, so a group's branch costs depend on it only through the label of its first state: one
 * table serves all groups.
 */
final class VectorPathMetrics implements PathMetrics {
  private static final VectorSpecies<Short> SHORTS =
      VectorSpecies.of(short.class, VectorShape.forBitSize(Width.lanes() * Integer.SIZE));
  private static final int W = SHORTS.length();

  /** With an array's header, this aligns its vectors. */
  private static final int PAD = 24;

  private final ConvolutionalCode code;
  private final int scale;

  /**
   * The states in a row, or a whole vector if they are fewer: it then holds them again and again.
   */
  private final int width;

  /** Two rows, which take turns. */
  private final short[] metrics;

  /** What state 0's metric is kept near, so that the others fit on both sides of it. */
  private final int origin;

  /**
   * For each phase, output, target modulo M·scale and overwritten digit: that output's cost in each
   * lane of the group whose label is 0.
   */
  private final short[][] outputCosts;

  /** For each phase and overwritten digit: the lane of each lane's predecessor. */
  private final List<VectorShuffle<Short>> predecessors = new ArrayList<>();

  /** For this step: where each output's costs start when a label adds 0 to 3 to it. */
  private final int[] costRows = new int[2 * 4];

  private int from;
  private int to;

  VectorPathMetrics(ConvolutionalCode code, int scale) {
    this.code = code;
    this.scale = scale;
    width = Math.max(W, code.states);
    metrics = new short[PAD + 2 * width];
    origin = Short.MIN_VALUE + 4 * (code.memory + 1) * (int) code.costRange(scale);
    outputCosts = new short[code.memory][];
    Arrays.setAll(outputCosts, this::tabulate);
    for (int at = 0; at < 4 * code.memory; at++) {
      int stride = code.stride(at / 4);
      int old = at % code.ring;
      predecessors.add(
          VectorShuffle.fromOp(
              SHORTS, lane -> ((lane & ~((code.ring - 1) * stride)) + old * stride) % W));
    }
  }

  /** A sum lies from ν + 1 cost ranges below state 0's metric to 2ν + 2 above it. */
  static boolean fits(ConvolutionalCode code, long scale) {
    return code.states >= 16 && code.costRange(scale) * 4 * (3 * code.memory + 3) < 1 << Short.SIZE;
  }

  private short[] tabulate(int phase) {
    int targets = code.ring * scale;
    short[] costs = new short[PAD + 2 * targets * code.ring * W];
    for (int j = 0; j < 2; j++) {
      for (int at = 0; at < code.ring * W; at++) {
        int output = code.output(j, phase, at % W % code.states, at / W);
        for (int floor = 0, entry = PAD + j * targets * code.ring * W + at;
            floor < code.ring;
            floor++) {
          int k = code.step(output, floor);
          for (int remainder = 0; remainder < scale; remainder++, entry += code.ring * W) {
            int cost = k * (k * scale - 2 * remainder) - Math.min(0, scale - 2 * remainder);
            costs[entry] = (short) (4 * cost + j * (at / W));
          }
        }
      }
    }
    return costs;
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public void start(long handicap) {
    from = PAD + width;
    to = PAD;
    for (int state = 0; state < width; state++) {
      metrics[to + state] = (short) (origin + (state % code.states == 0 ? 0 : 4 * handicap));
    }
  }

  @Override
  public void advance(
      int t, int phase, int[] floors, long[] remainders, short[] decisions, int row) {
    int older = from;
    from = to;
    to = older;
    for (int added = 0; added < 4; added++) {
      // Adding to an output is the same as subtracting from its target.
      for (int j = 0; j < 2; j++) {
        int floor = j * code.ring + ((floors[2 * t + j] - added) & (code.ring - 1));
        costRows[4 * j + added] =
            PAD + (floor * scale + (int) remainders[2 * t + j]) * code.ring * W;
      }
    }
    if (code.stride(phase) < W) {
      selectWithin(phase);
    } else {
      selectAcross(phase);
    }
    keep(decisions, row, 2 * (t % STEPS_IN_WORD));
  }

  /** Add, compare and select, for a digit that is within the group, wholly or in part. */
  private void selectWithin(int phase) {
    byte[] labels = code.labels[phase];
    short[] costs = outputCosts[phase];
    int stride = code.stride(phase);
    int upper = 2 * stride & -W & (code.ring - 1) * stride;
    VectorShuffle<Short> lanes0 = predecessors.get(4 * phase);
    VectorShuffle<Short> lanes1 = predecessors.get(4 * phase + 1);
    VectorShuffle<Short> lanes2 = predecessors.get(4 * phase + 2);
    VectorShuffle<Short> lanes3 = predecessors.get(4 * phase + 3);
    for (int state = 0; state < labels.length; state += W) {
      ShortVector low = ShortVector.fromArray(SHORTS, metrics, from + (state & ~upper));
      int x = costRows[labels[state] & 3];
      int y = costRows[4 + (labels[state] >> 2 & 3)];
      ShortVector best =
          low.rearrange(lanes0)
              .add(ShortVector.fromArray(SHORTS, costs, x))
              .add(ShortVector.fromArray(SHORTS, costs, y))
              .min(
                  low.rearrange(lanes1)
                      .add(ShortVector.fromArray(SHORTS, costs, x + W))
                      .add(ShortVector.fromArray(SHORTS, costs, y + W)));
      if (code.ring == 2) {
        best.intoArray(metrics, to + state);
      } else {
        ShortVector high = ShortVector.fromArray(SHORTS, metrics, from + (state | upper));
        best.min(
                high.rearrange(lanes2)
                    .add(ShortVector.fromArray(SHORTS, costs, x + 2 * W))
                    .add(ShortVector.fromArray(SHORTS, costs, y + 2 * W))
                    .min(
                        high.rearrange(lanes3)
                            .add(ShortVector.fromArray(SHORTS, costs, x + 3 * W))
                            .add(ShortVector.fromArray(SHORTS, costs, y + 3 * W))))
            .intoArray(metrics, to + state);
      }
    }
  }

  private void selectAcross(int phase) {
    byte[] labels = code.labels[phase];
    short[] costs = outputCosts[phase];
    int stride = code.stride(phase);
    int outside = ~((code.ring - 1) * stride);
    for (int state = 0; state < labels.length; state += W) {
      int first = from + (state & outside);
      int x = costRows[labels[state] & 3];
      int y = costRows[4 + (labels[state] >> 2 & 3)];
      ShortVector best =
          ShortVector.fromArray(SHORTS, metrics, first)
              .add(ShortVector.fromArray(SHORTS, costs, x))
              .add(ShortVector.fromArray(SHORTS, costs, y))
              .min(
                  ShortVector.fromArray(SHORTS, metrics, first + stride)
                      .add(ShortVector.fromArray(SHORTS, costs, x + W))
                      .add(ShortVector.fromArray(SHORTS, costs, y + W)));
      if (code.ring == 2) {
        best.intoArray(metrics, to + state);
      } else {
        best.min(
                ShortVector.fromArray(SHORTS, metrics, first + 2 * stride)
                    .add(ShortVector.fromArray(SHORTS, costs, x + 2 * W))
                    .add(ShortVector.fromArray(SHORTS, costs, y + 2 * W))
                    .min(
                        ShortVector.fromArray(SHORTS, metrics, first + 3 * stride)
                            .add(ShortVector.fromArray(SHORTS, costs, x + 3 * W))
                            .add(ShortVector.fromArray(SHORTS, costs, y + 3 * W))))
            .intoArray(metrics, to + state);
      }
    }
  }

  /** Moves the digits from the new metrics to the decisions, and state 0's metric to the origin. */
  private void keep(short[] decisions, int row, int shift) {
    ShortVector lift = ShortVector.broadcast(SHORTS, (short) (origin - (metrics[to] & -4)));
    ShortVector earlier = ShortVector.broadcast(SHORTS, (short) ((1 << shift) - 1));
    ShortVector place = ShortVector.broadcast(SHORTS, (short) (1 << shift));
    for (int state = 0; state < width; state += W) {
      ShortVector sum = ShortVector.fromArray(SHORTS, metrics, to + state);
      sum.and((short) -4).add(lift).intoArray(metrics, to + state);
      ShortVector.fromArray(SHORTS, decisions, row + state)
          .and(earlier)
          .or(sum.and((short) 3).mul(place))
          .intoArray(decisions, row + state);
    }
  }
}
