package org.leechcodes.code;

/**
 * A systematic [n, k] linear code over a prime field.
 *
 * <p>Implement this to plug in a code with an encoder of your own. An implementation must be
 * immutable: threads share it.
 */
public interface LinearCode {
  /** Returns H, whose null space is the code. */
  ParityCheckMatrix parityChecks();

  /** Returns k, the number of information symbols. */
  int dimension();

  /**
   * Encodes the first k entries of {@code information} into the n entries of {@code codeword}. All
   * entries lie from 0 to p − 1.
   */
  void encode(int[] information, int[] codeword);

  /** Returns the codeword position that carries information symbol {@code index} unchanged. */
  default int informationPosition(int index) {
    return index;
  }
}
