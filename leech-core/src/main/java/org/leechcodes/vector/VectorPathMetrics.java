package org.leechcodes.vector;

import java.util.Arrays;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorSpecies;
import org.leechcodes.lattice.trellis.ConvolutionalCode;
import org.leechcodes.lattice.trellis.PathMetrics;
import org.leechcodes.vector.jit.Width;

/**
 * Path metrics in 16-bit lanes, for groups of 16 neighbouring states.
 *
 * <p>A group's predecessors are read by a few plain loads, its <em>taps</em>. When the phase's
 * digit lies above the group they are M other groups. When it lies within, they are the group
 * itself shifted by up to M − 1 strides either way, and the lanes that a shift carries out of their
 * digit get a prohibitive cost. Outputs are linear in the state, so a group's branch costs depend
 * on it only through the label of its first state: one small table serves all groups.
 */
final class VectorPathMetrics implements PathMetrics {
  static final int GROUP = 16;

  private static final VectorSpecies<Short> SHORTS =
      Width.lanes() < 8 ? ShortVector.SPECIES_128 : ShortVector.SPECIES_256;
  private static final int W = SHORTS.length();

  /** Seven taps and a spare, in shorts. */
  private static final int TAPS = 8 * GROUP;

  /** Room for the shifted loads at either end. With the array's header it aligns the rows. */
  private static final int PAD = 24;

  private final ConvolutionalCode code;
  private final short[] metrics;

  /**
   * For each phase, output and target modulo M·scale: that output's cost in each tap and lane of
   * the group whose label is 0. Output 0's includes the prohibitive cost.
   */
  private final short[][] outputCosts;

  private int tabulatedScale;

  /** For this step: where each output's costs start when a label adds 0 to 3 to it. */
  private final int[] costRows = new int[2 * 4];

  /** Branch costs, by label and tap. */
  private final short[] table = new short[16 * TAPS];

  VectorPathMetrics(ConvolutionalCode code, int rows) {
    this.code = code;
    metrics = new short[Math.toIntExact(2L * PAD + (long) rows * code.states)];
    outputCosts = new short[code.memory][0];
  }

  private void tabulate(int scale) {
    tabulatedScale = scale;
    int targets = code.ring * scale;
    int prohibitive = (4 * code.memory + 5) * (int) code.costRange(scale);
    for (int phase = 0; phase < code.memory; phase++) {
      int stride = code.stride(phase);
      outputCosts[phase] = new short[2 * targets * TAPS];
      for (int at = 0; at < outputCosts[phase].length; at++) {
        int lane = at % GROUP;
        int old =
            at % TAPS / GROUP + (stride < GROUP ? lane / stride % code.ring - (code.ring - 1) : 0);
        int j = at / TAPS / targets;
        int target = at / TAPS % targets;
        int k = code.step(code.output(j, phase, lane, old), target / scale);
        boolean barred = j == 0 && (old < 0 || old >= code.ring);
        outputCosts[phase][at] =
            (short) (k * (k * scale - 2 * (target % scale)) + (barred ? prohibitive : 0));
      }
    }
  }

  /** Metrics stay within 2ν + 2 cost ranges of zero, and the prohibitive cost is twice that. */
  static boolean fits(ConvolutionalCode code, long scale) {
    return code.states >= GROUP && (6 * code.memory + 8) * code.costRange(scale) <= Short.MAX_VALUE;
  }

  private int taps(int stride) {
    return stride < GROUP ? 2 * code.ring - 1 : code.ring;
  }

  @Override
  public void start(int row, long handicap) {
    Arrays.fill(metrics, offset(row), offset(row + 1), (short) handicap);
    metrics[offset(row)] = 0;
  }

  @Override
  public void advance(int from, int to, int t, int[] floors, long[] remainders, long scale) {
    int phase = t % code.memory;
    int stride = code.stride(phase);
    int taps = taps(stride);
    if (scale != tabulatedScale) {
      tabulate((int) scale);
    }
    for (int added = 0; added < 4; added++) {
      // Adding to an output is the same as subtracting from its target.
      for (int j = 0; j < 2; j++) {
        int floor = j * code.ring + ((floors[2 * t + j] - added) & (code.ring - 1));
        costRows[4 * j + added] = (floor * tabulatedScale + (int) remainders[2 * t + j]) * TAPS;
      }
    }
    for (int at = 0; at < taps * GROUP; at += W) {
      fillTable(outputCosts[phase], at);
    }
    if (code.ring == 2) {
      selectBinary(offset(from), offset(to), code.labels[phase], stride);
    } else if (stride < GROUP) {
      selectWithin(offset(from), offset(to), code.labels[phase], stride);
    } else {
      selectAcross(offset(from), offset(to), code.labels[phase], stride);
    }
  }

  private void fillTable(short[] costs, int at) {
    ShortVector first0 = ShortVector.fromArray(SHORTS, costs, costRows[0] + at);
    ShortVector first1 = ShortVector.fromArray(SHORTS, costs, costRows[1] + at);
    ShortVector first2 = ShortVector.fromArray(SHORTS, costs, costRows[2] + at);
    ShortVector first3 = ShortVector.fromArray(SHORTS, costs, costRows[3] + at);
    for (int added = 0; added < 4; added++) {
      ShortVector second = ShortVector.fromArray(SHORTS, costs, costRows[4 + added] + at);
      int to = 4 * added * TAPS + at;
      first0.add(second).intoArray(table, to);
      first1.add(second).intoArray(table, to + TAPS);
      first2.add(second).intoArray(table, to + 2 * TAPS);
      first3.add(second).intoArray(table, to + 3 * TAPS);
    }
  }

  /** Add, compare and select over Z₂. Two taps are taken as three, with the last one twice. */
  private void selectBinary(int from, int to, byte[] labels, int stride) {
    ShortVector origin = ShortVector.broadcast(SHORTS, metrics[from]);
    int last = taps(stride) - 1;
    for (int state = 0; state < labels.length; state += W) {
      int source = from + (stride < GROUP ? state - stride : state & ~stride);
      int row = row(labels, state);
      ShortVector.fromArray(SHORTS, metrics, source)
          .add(ShortVector.fromArray(SHORTS, table, row))
          .min(
              ShortVector.fromArray(SHORTS, metrics, source + stride)
                  .add(ShortVector.fromArray(SHORTS, table, row + GROUP)))
          .min(
              ShortVector.fromArray(SHORTS, metrics, source + last * stride)
                  .add(ShortVector.fromArray(SHORTS, table, row + last * GROUP)))
          .sub(origin)
          .intoArray(metrics, to + state);
    }
  }

  /**
   * Over Z₄, for a digit within the group. A constant stride lets the JIT merge the bounds checks.
   */
  private void selectWithin(int from, int to, byte[] labels, int stride) {
    short origin = metrics[from];
    for (int state = 0; stride == 1 && state < labels.length; state += W) {
      selectSeven(from + state, 1, row(labels, state), origin, to + state);
    }
    for (int state = 0; stride == 4 && state < labels.length; state += W) {
      selectSeven(from + state, 4, row(labels, state), origin, to + state);
    }
  }

  private void selectSeven(int centre, int stride, int row, short origin, int to) {
    short[] m = metrics;
    short[] costs = table;
    ShortVector.fromArray(SHORTS, m, centre - 3 * stride)
        .add(ShortVector.fromArray(SHORTS, costs, row))
        .min(
            ShortVector.fromArray(SHORTS, m, centre + 3 * stride)
                .add(ShortVector.fromArray(SHORTS, costs, row + 6 * GROUP)))
        .min(
            ShortVector.fromArray(SHORTS, m, centre - 2 * stride)
                .add(ShortVector.fromArray(SHORTS, costs, row + GROUP)))
        .min(
            ShortVector.fromArray(SHORTS, m, centre - stride)
                .add(ShortVector.fromArray(SHORTS, costs, row + 2 * GROUP)))
        .min(
            ShortVector.fromArray(SHORTS, m, centre)
                .add(ShortVector.fromArray(SHORTS, costs, row + 3 * GROUP)))
        .min(
            ShortVector.fromArray(SHORTS, m, centre + stride)
                .add(ShortVector.fromArray(SHORTS, costs, row + 4 * GROUP)))
        .min(
            ShortVector.fromArray(SHORTS, m, centre + 2 * stride)
                .add(ShortVector.fromArray(SHORTS, costs, row + 5 * GROUP)))
        .sub(origin)
        .intoArray(m, to);
  }

  /** Over Z₄, for a digit above the group: four groups share their four predecessors. */
  private void selectAcross(int from, int to, byte[] labels, int stride) {
    ShortVector origin = ShortVector.broadcast(SHORTS, metrics[from]);
    for (int index = 0; index < labels.length / 4; index += W) {
      int first = index + 3 * (index & -stride);
      ShortVector m0 = ShortVector.fromArray(SHORTS, metrics, from + first);
      ShortVector m1 = ShortVector.fromArray(SHORTS, metrics, from + first + stride);
      ShortVector m2 = ShortVector.fromArray(SHORTS, metrics, from + first + 2 * stride);
      ShortVector m3 = ShortVector.fromArray(SHORTS, metrics, from + first + 3 * stride);
      for (int digit = 0; digit < 4; digit++) {
        int state = first + digit * stride;
        int row = row(labels, state);
        m0.add(ShortVector.fromArray(SHORTS, table, row))
            .min(m3.add(ShortVector.fromArray(SHORTS, table, row + 3 * GROUP)))
            .min(m1.add(ShortVector.fromArray(SHORTS, table, row + GROUP)))
            .min(m2.add(ShortVector.fromArray(SHORTS, table, row + 2 * GROUP)))
            .sub(origin)
            .intoArray(metrics, to + state);
      }
    }
  }

  private static int row(byte[] labels, int state) {
    return labels[state & -GROUP] * TAPS + (state & (GROUP - 1));
  }

  @Override
  public long get(int row, int state) {
    return metrics[offset(row) + state];
  }

  private int offset(int row) {
    return PAD + row * code.states;
  }
}
