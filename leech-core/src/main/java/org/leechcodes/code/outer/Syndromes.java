package org.leechcodes.code.outer;

import java.util.Arrays;

/**
 * Works out S_j = Σ v_i·α^(ij) of long words, for j from 1 to some count. It belongs to one thread.
 *
 * <p>Horner's rule would reduce every product. Here a word is cut into blocks, and each block is
 * added to a row of sums with the one factor α^(j·start), in a loop that the JIT vectorises. The
 * sums are whole numbers in doubles, and are reduced only as often as keeps them exact.
 */
final class Syndromes {
  private static final int BLOCK = 128;

  private final WideField field;

  /** For each j: α^(ij) within a block, and then α^(j·BLOCK). */
  private final int[][] powers;

  private final double[][] sums;
  private final double[] block = new double[BLOCK];
  private final int[] factors;

  /** A product is below q², and a sum must stay below 2^53. */
  private final long blocksBetweenReductions;

  Syndromes(WideField field, int count) {
    this.field = field;
    powers = new int[count][BLOCK + 1];
    for (int j = 0; j < count; j++) {
      int root = field.power(field.generator, j + 1);
      powers[j][0] = 1;
      for (int i = 1; i <= BLOCK; i++) {
        powers[j][i] = field.multiply(powers[j][i - 1], root);
      }
    }
    sums = new double[count][BLOCK];
    factors = new int[count];
    blocksBetweenReductions = (1L << 53) / ((long) field.order * field.order) - 1;
  }

  /** Returns the syndromes of a word whose entries are all less than q from zero. */
  int[] of(int[] word) {
    Arrays.fill(factors, 1);
    for (double[] row : sums) {
      Arrays.fill(row, 0);
    }
    for (int start = 0, blocks = 1; start < word.length; start += BLOCK, blocks++) {
      int length = Math.min(BLOCK, word.length - start);
      for (int i = 0; i < length; i++) {
        block[i] = word[start + i];
      }
      Arrays.fill(block, length, BLOCK, 0);
      for (int j = 0; j < sums.length; j++) {
        addMultiple(sums[j], block, factors[j]);
        factors[j] = field.multiply(factors[j], powers[j][BLOCK]);
      }
      if (blocks % blocksBetweenReductions == 0) {
        for (double[] row : sums) {
          Arrays.setAll(row, i -> field.reduce((long) row[i]));
        }
      }
    }
    int[] syndromes = new int[sums.length];
    for (int j = 0; j < sums.length; j++) {
      long total = 0;
      for (int i = 0; i < BLOCK; i++) {
        total += (long) sums[j][i] % field.order * powers[j][i];
      }
      syndromes[j] = field.reduce(total);
    }
    return syndromes;
  }

  private static void addMultiple(double[] sums, double[] values, double factor) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += factor * values[i];
    }
  }
}
