package org.leechcodes.compress;

/**
 * What compression made of an array.
 *
 * @param array the array
 * @param storedBytes all that it takes of the compressed file
 * @param snrDb its variance over the mean squared error of what will be expanded. It is infinite if
 *     that is exact.
 */
public record ArrayReport(StoredArray array, long storedBytes, double snrDb) {
  static final double DB_A_BIT = 20 * StrictMath.log10(2);

  /** Returns the number of values. */
  public long values() {
    return array.shape().stream().reduce(1L, (a, b) -> a * b);
  }

  /** Returns the bits that a value takes, or NaN if there is none. */
  public double bits() {
    return values() == 0 ? Double.NaN : 8.0 * storedBytes / values();
  }

  /** Returns the best SNR that those bits can give independent Gaussian values: 6.02 dB a bit. */
  public double boundDb() {
    return DB_A_BIT * bits();
  }
}
