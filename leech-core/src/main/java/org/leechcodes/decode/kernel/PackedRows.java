package org.leechcodes.decode.kernel;

import org.leechcodes.arithmetic.Divisor;
import org.leechcodes.field.PrimeField;

/**
 * The rows of a periodic {@link GaussianTable}, already scaled and packed, so that loading a prior
 * is a plain copy.
 *
 * <p>Let w be a row with its values multiplied by h. Word j holds w[2j] and w[2j + 1], with indices
 * modulo p. A sample that is o integers away has the row moved by o, and so w moved by h·o, and so
 * these words from j = h·o/2 on.
 */
final class PackedRows {
  /** More would not stay in the cache. */
  private static final int MOST_WORDS = 1 << 16;

  private final int p;
  private final Divisor rowLength;
  final float[] words;

  /** At 2p·h + o: the first word. */
  private final int[] starts;

  PackedRows(float[] values, PrimeField field) {
    p = field.order();
    int size = values.length;
    rowLength = new Divisor(2 * p);
    words = new float[(p - 1) * size];
    starts = new int[2 * p * p];
    for (int h = 1; h < p; h++) {
      for (int j = 0; j < 2 * p; j++) {
        starts[2 * p * h + j] = (h - 1) * size + field.reduce(h * j * field.inverse(2));
        int even = field.reduce(2 * j * field.inverse(h));
        int odd = field.reduce(even + field.inverse(h));
        for (int row = 0; row < size; row += 2 * p) {
          words[(h - 1) * size + row + j] =
              MessageKernel.pack(values[row + even], values[row + odd]);
        }
      }
    }
  }

  static boolean fits(float[] values, int p) {
    return p > 2 && p <= MessageKernel.LARGEST_PACKED && (p - 1) * values.length <= MOST_WORDS;
  }

  /**
   * Returns where the words start that {@link MessageKernel#storeInLane} would make of the table's
   * values at x.
   */
  int start(int x, int h) {
    int row = rowLength.floor(x) * 2 * p;
    return row + starts[2 * p * h + x - row];
  }
}
