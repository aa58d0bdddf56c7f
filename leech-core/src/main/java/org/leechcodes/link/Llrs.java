package org.leechcodes.link;

/** Turns log-likelihood ratios into the decoder's likelihoods. */
final class Llrs {
  /** Far beyond the decoder's own limit, and small enough that no sum of them overflows. */
  private static final double LARGEST = 1e30;

  private Llrs() {}

  /**
   * Returns the likelihoods of 0 and 1 for each of n columns. A column's LLRs add up, and one that
   * has none is erased.
   */
  static double[] likelihoods(double[] llrs, int[] columns, int n) {
    double[] table = new double[2 * n];
    for (int i = 0; i < columns.length; i++) {
      table[2 * columns[i]] += Math.max(-LARGEST, Math.min(LARGEST, llrs[i]));
    }
    for (int at = 0; at < table.length; at += 2) {
      int likelier = table[at] < 0 ? 1 : 0;
      table[at + 1 - likelier] = StrictMath.exp(-Math.abs(table[at]));
      table[at + likelier] = 1;
    }
    return table;
  }
}
