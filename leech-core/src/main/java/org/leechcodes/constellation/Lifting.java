package org.leechcodes.constellation;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leechcodes.field.PrimeField;

/**
 * Turns the residues that a decoder decides into a point, for each lane of a receiver. Each is
 * lifted to its integer nearest the estimate, and then any outer code judges and corrects them.
 * Levels need no lifting.
 */
final class Lifting {
  static final double LARGEST_SAMPLE = 1 << 29;

  private final PrimeField field;
  private final Shaper.Reader reader;
  private final Shaper.@Nullable OuterCheck outer;

  /**
   * For each lane, the lowest of the p integers nearest to each estimate; or the point, once it is
   * settled.
   */
  private final int[][] windows;

  private final boolean[] settled;
  private final List<BitSet> erased;

  Lifting(Constellation constellation, Shaper.Reader reader, int lanes) {
    field = constellation.field();
    this.reader = reader;
    outer = constellation.shaper().newOuterCheck().orElse(null);
    windows = new int[lanes][constellation.shaping().isLattice() ? constellation.length() : 0];
    settled = new boolean[lanes];
    erased = Stream.generate(BitSet::new).limit(lanes).toList();
  }

  boolean hasOuterCode() {
    return outer != null;
  }

  /**
   * Starts a lane's frame. An estimate that is too large for an int, or is not a number, is marked.
   */
  void start(int lane, double[] estimates) {
    int[] lowest = windows[lane];
    double half = field.order() / 2.0;
    settled[lane] = false;
    erased.get(lane).clear();
    for (int i = 0; i < lowest.length; i++) {
      double estimate = estimates[i];
      if (!(Math.abs(estimate) < LARGEST_SAMPLE)) {
        estimate = reader.fold(estimate);
        mark(lane, i);
      }
      lowest[i] = (int) Math.ceil(estimate - half);
    }
  }

  /** Tells the guard that a coordinate is likely to be lifted wrongly. */
  void mark(int lane, int position) {
    erased.get(lane).set(position);
  }

  /** Replaces residues by the point. */
  void lift(int lane, int[] point) {
    int[] lowest = windows[lane];
    if (settled[lane]) {
      System.arraycopy(lowest, 0, point, 0, lowest.length);
      return;
    }
    for (int i = 0; i < lowest.length; i++) {
      point[i] = lowest[i] + field.reduce(point[i] - lowest[i]);
    }
  }

  /**
   * Lifts residues, and returns whether the outer code can make them a point that it accepts. That
   * point is then kept.
   */
  boolean settle(int lane, int[] point, boolean satisfied) {
    lift(lane, point);
    settled[lane] = outer != null && outer.mend(point, erased.get(lane), satisfied);
    if (settled[lane]) {
      System.arraycopy(point, 0, windows[lane], 0, windows[lane].length);
    }
    return settled[lane];
  }
}
