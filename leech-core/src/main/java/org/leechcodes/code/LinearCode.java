package org.leechcodes.code;

import java.util.Arrays;
import org.leechcodes.BadInputException;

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

  /**
   * Encodes up to 32 words of a binary code at once: bit j of every entry belongs to word j. An
   * encoder that only adds entries does them all for the cost of one.
   *
   * @param words how many of the low bits are in use. The codeword's other bits may be anything.
   * @throws BadInputException if the code is not binary
   * @since 0.3
   */
  default void encodeSlices(int[] information, int[] codeword, int words) {
    parityChecks().requireBinary();
    int[] bits = new int[dimension()];
    int[] own = new int[codeword.length];
    Arrays.fill(codeword, 0);
    for (int word = 0; word < words; word++) {
      int place = word;
      Arrays.setAll(bits, i -> information[i] >>> place & 1);
      encode(bits, own);
      Arrays.setAll(codeword, i -> codeword[i] | own[i] << place);
    }
  }

  /** Returns the codeword position that carries information symbol {@code index} unchanged. */
  default int informationPosition(int index) {
    return index;
  }
}
