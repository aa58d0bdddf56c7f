package org.leechcodes.code.encoders;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import org.leechcodes.arithmetic.FrameKernels;
import org.leechcodes.code.sparse.SparseMatrix;

/**
 * The parity bits of a short binary code as a dense table, with a row for every value of every four
 * information bits.
 */
final class BinaryGenerator {
  /** Up to this many bits, adding the table's rows is quicker than two sparse passes. */
  private static final long MAX_BITS = 1 << 21;

  /** Making the table takes k sparse encodings, which only a short frame repays soon. */
  private static final int MAX_LENGTH = 4096;

  /** A row is padded to a multiple of this many words, which fills any vector. */
  private static final int ROW_WORDS = 8;

  private final int k;
  private final int parities;

  /**
   * The start, the length and the column of each run of adjacent columns, among the information
   * bits and among the parity bits.
   */
  private final int[][] informationRuns;

  private final int[][] parityRuns;
  private final long[] table;

  @SuppressWarnings("ThreadLocalUsage")
  private final ThreadLocal<Scratch> scratch;

  @SuppressWarnings("ArrayRecordComponent")
  private record Scratch(byte[] packed, long[] sum, int[] parity) {}

  /** Tabulates a slower encoder of the same code. */
  BinaryGenerator(int n, int[] information, BiConsumer<int[], int[]> encoder) {
    k = information.length;
    int width = ((n - k) / (Long.SIZE * ROW_WORDS) + 1) * ROW_WORDS;
    // Short runs are slow to copy, so as many as the padding has room for come out of the table
    // too.
    List<int[]> copied = runs(information);
    copied.sort(Comparator.comparingInt(run -> -run[1]));
    BitSet tabled = new BitSet();
    tabled.set(0, n);
    List<int[]> longest = new ArrayList<>();
    for (int[] run : copied) {
      if (tabled.cardinality() > Long.SIZE * width || run[1] >= Long.SIZE) {
        tabled.clear(run[2], run[2] + run[1]);
        longest.add(run);
      }
    }
    int[] parity = tabled.stream().toArray();
    parities = parity.length;
    informationRuns = longest.toArray(int[][]::new);
    parityRuns = runs(parity).toArray(int[][]::new);
    table = new long[32 * ((k + 7) / 8) * width];
    scratch =
        ThreadLocal.withInitial(
            () ->
                new Scratch(
                    new byte[n / 8 + Long.BYTES * width], new long[width], new int[parities]));
    int[] unit = new int[k];
    int[] word = new int[n];
    for (int i = 0; i < k; i++) {
      unit[i] = 1;
      encoder.accept(unit, word);
      unit[i] = 0;
      int lower = 16 * (i / 4) * width;
      int own = lower + (width << (i % 4));
      for (int j = 0; j < parities; j++) {
        table[own + j / Long.SIZE] |= (long) word[parity[j]] << j;
      }
      for (int at = width; at < own - lower; at++) {
        table[own + at] = table[lower + at] ^ table[own + at % width];
      }
    }
  }

  private static List<int[]> runs(int[] columns) {
    List<int[]> runs = new ArrayList<>();
    for (int start = 0, end = 1; start < columns.length; end++) {
      if (end == columns.length || columns[end] != columns[end - 1] + 1) {
        runs.add(new int[] {start, end - start, columns[start]});
        start = end;
      }
    }
    return runs;
  }

  static boolean fits(SparseMatrix matrix, int k) {
    return matrix.field().order() == 2
        && matrix.columns() <= MAX_LENGTH
        && (long) k * (matrix.columns() - k) <= MAX_BITS;
  }

  void encode(int[] symbols, int[] codeword) {
    FrameKernels kernels = FrameKernels.best();
    Scratch own = scratch.get();
    kernels.pack(symbols, own.packed, 0, k);
    kernels.sumRows(own.packed, (k + 7) / 8, table, own.sum);
    for (int word = 0; word < own.sum.length; word++) {
      FrameKernels.LONGS.set(own.packed, Long.BYTES * word, own.sum[word]);
    }
    kernels.unpack(own.packed, own.parity, 0, parities);
    place(symbols, informationRuns, codeword);
    place(own.parity, parityRuns, codeword);
  }

  private static void place(int[] bits, int[][] runs, int[] codeword) {
    for (int[] run : runs) {
      System.arraycopy(bits, run[0], codeword, run[2], run[1]);
    }
  }
}
