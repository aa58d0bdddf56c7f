package org.leechcodes.compress;

import java.util.Arrays;

/**
 * The chances of the ranks in one coset, as whole shares of 2^20. After the ranks comes the
 * <em>escape</em>, which stands for any higher one.
 */
final class Law {
  static final int BITS = 20;

  /** A slot's first bits lead to the first symbol that it can be. */
  private static final int INDEX_BITS = 8;

  /** Where each symbol's slots start, and then 2^20. */
  final int[] starts;

  final int escape;
  private final byte[] index = new byte[1 << INDEX_BITS];

  /**
   * Every symbol gets one slot and its share of the rest, rounded down. Rank 0 gets what is left.
   */
  Law(double[] weights) {
    escape = weights.length;
    double total = Arrays.stream(weights).reduce(0, Double::sum);
    starts = new int[escape + 2];
    starts[escape + 1] = 1 << BITS;
    starts[escape] = (1 << BITS) - 1;
    for (int rank = escape - 1; rank > 0; rank--) {
      starts[rank] =
          starts[rank + 1] - 1 - (int) (weights[rank] / total * ((1 << BITS) - escape - 1));
    }
    for (int i = 0, symbol = 0; i < index.length; i++) {
      while (starts[symbol + 1] <= i << (BITS - INDEX_BITS)) {
        symbol++;
      }
      index[i] = (byte) symbol;
    }
  }

  int symbolAt(int slot) {
    int symbol = index[slot >> (BITS - INDEX_BITS)] & 0xff;
    while (starts[symbol + 1] <= slot) {
      symbol++;
    }
    return symbol;
  }
}
