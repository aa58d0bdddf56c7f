package org.leechcodes.lattice.trellis;

/**
 * The forward half of the Viterbi algorithm: a metric for each state, and the branch by which each
 * was reached. Of equal branches the one with the least overwritten digit wins, in every
 * implementation.
 */
public interface PathMetrics {
  /** A short holds the two-bit decisions of this many steps. */
  int STEPS_IN_WORD = 8;

  /** Returns the shorts in a row of decisions: one for each state, and perhaps more. */
  int width();

  /**
   * Starts a block. Any state can be reached from state 0 in ν steps, so a handicap just above ν
   * cost ranges rules the others out.
   */
  void start(long handicap);

  /**
   * Takes step t, and writes each state's overwritten digit into bits 2(t mod 8) and up of its word
   * in a row of decisions. The higher bits become zero.
   */
  void advance(int t, int phase, int[] floors, long[] remainders, short[] decisions, int row);
}
