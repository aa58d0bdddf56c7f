package org.leechcodes.code.encoders;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.leechcodes.code.sparse.SparseMatrix;

/** The parity bits of a short binary code as a dense table, 64 to a word. */
final class BinaryGenerator {
  /** Up to this many bits, adding the table's rows is quicker than two sparse passes. */
  private static final long MAX_BITS = 1 << 21;

  /** Making the table takes k sparse encodings, which only a short frame repays soon. */
  private static final int MAX_LENGTH = 4096;

  private final int[] information;
  private final int[] parity;

  /** Word w of what information bit i adds to the parity is at [w][i]. */
  private final long[][] table;

  @SuppressWarnings("ThreadLocalUsage")
  private final ThreadLocal<long[]> parityWords;

  /** Tabulates a slower encoder of the same code. */
  BinaryGenerator(int n, int[] information, BiConsumer<int[], int[]> encoder) {
    this.information = information;
    parity =
        IntStream.range(0, n)
            .filter(column -> Arrays.binarySearch(information, column) < 0)
            .toArray();
    table = new long[(parity.length + Long.SIZE - 1) / Long.SIZE][information.length];
    parityWords = ThreadLocal.withInitial(() -> new long[table.length]);
    int[] unit = new int[information.length];
    int[] word = new int[n];
    for (int i = 0; i < unit.length; i++) {
      unit[i] = 1;
      encoder.accept(unit, word);
      unit[i] = 0;
      for (int j = 0; j < parity.length; j++) {
        table[j / Long.SIZE][i] |= (long) word[parity[j]] << j;
      }
    }
  }

  static boolean fits(SparseMatrix matrix, int k) {
    return matrix.field().order() == 2
        && matrix.columns() <= MAX_LENGTH
        && (long) k * (matrix.columns() - k) <= MAX_BITS;
  }

  void encode(int[] symbols, int[] codeword) {
    // The codeword first serves as a list of the bits that are set, which needs no branch.
    int set = 0;
    for (int i = 0; i < information.length; i++) {
      codeword[set] = i;
      set += symbols[i] & 1;
    }
    long[] sums = parityWords.get();
    for (int w = 0; w < table.length; w++) {
      long[] rows = table[w];
      long sum = 0;
      for (int i = 0; i < set; i++) {
        sum ^= rows[codeword[i]];
      }
      sums[w] = sum;
    }
    for (int i = 0; i < information.length; i++) {
      codeword[information[i]] = symbols[i];
    }
    for (int j = 0; j < parity.length; j++) {
      codeword[parity[j]] = (int) (sums[j / Long.SIZE] >>> j) & 1;
    }
  }
}
