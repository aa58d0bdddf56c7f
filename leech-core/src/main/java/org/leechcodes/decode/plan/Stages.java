package org.leechcodes.decode.plan;

import java.util.stream.IntStream;

/**
 * Puts segments in the order of decoding, grouped into stages.
 *
 * <p>The segments of a stage have one shape and share no symbol. They can therefore run side by
 * side in the lanes of a vector, or one after another, with the same result. The order does not
 * depend on the vector width, and stays close to that of the rows.
 */
final class Stages {
  private static final int CAPACITY = 16;

  /** The stages that are open at one time. Stage s has bit s mod 32 in {@link #users}. */
  private static final int OPEN = Integer.SIZE;

  /** The segments in the order of decoding. Empty rows are left out. */
  final int[] order;

  /** Where each stage starts in {@link #order}, then its length. */
  final int[] start;

  private final Segments segments;
  private final int[][] members = new int[OPEN][CAPACITY];
  private final int[] sizes = new int[OPEN];
  private final long[] shapes = new long[OPEN];
  private final int[] users;
  private int conflicts;

  /** Flooding keeps a message for each edge, so there segments may share symbols. */
  Stages(Segments segments, boolean keepApart) {
    this.segments = segments;
    users = new int[segments.matrix.columns()];
    IntStream.Builder ordered = IntStream.builder();
    IntStream.Builder stageSizes = IntStream.builder().add(0);
    int oldest = 0;
    int next = 0;
    for (int segment = 0; segment < segments.count(); segment++) {
      long shape = segments.shape(segment);
      if (shape == 0) {
        continue;
      }
      conflicts = 0;
      if (keepApart) {
        segments.forEachSymbol(segment, symbol -> conflicts |= users[symbol]);
      }
      int stage = oldest;
      while (stage < next && !accepts(stage % OPEN, shape)) {
        stage++;
      }
      if (stage == next && next++ - oldest == OPEN) {
        close(oldest++ % OPEN, ordered, stageSizes);
      }
      add(stage % OPEN, segment, shape);
    }
    while (oldest < next) {
      close(oldest++ % OPEN, ordered, stageSizes);
    }
    order = ordered.build().toArray();
    start = stageSizes.build().toArray();
    for (int stage = 1; stage < start.length; stage++) {
      start[stage] += start[stage - 1];
    }
  }

  private boolean accepts(int slot, long shape) {
    return sizes[slot] < CAPACITY && shapes[slot] == shape && (conflicts >>> slot & 1) == 0;
  }

  private void add(int slot, int segment, long shape) {
    shapes[slot] = shape;
    members[slot][sizes[slot]++] = segment;
    segments.forEachSymbol(segment, symbol -> users[symbol] |= 1 << slot);
  }

  private void close(int slot, IntStream.Builder ordered, IntStream.Builder stageSizes) {
    for (int i = 0; i < sizes[slot]; i++) {
      ordered.add(members[slot][i]);
      segments.forEachSymbol(members[slot][i], symbol -> users[symbol] &= ~(1 << slot));
    }
    stageSizes.add(sizes[slot]);
    sizes[slot] = 0;
  }
}
