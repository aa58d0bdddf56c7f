package org.leechcodes.lattice.trellis;

/**
 * Numbered rows of Viterbi path metrics, one metric for each state. Only differences within a row
 * have a meaning, and they are the same in every implementation.
 */
public interface PathMetrics {
  /**
   * Fills a row for the start of the block. Any state can be reached from state 0 in ν steps, so a
   * handicap just above ν cost ranges rules the others out.
   */
  void start(int row, long handicap);

  /** Computes row {@code to} from row {@code from}, for step t's two coordinates. */
  void advance(int from, int to, int t, int[] floors, long[] remainders, long scale);

  long get(int row, int state);
}
