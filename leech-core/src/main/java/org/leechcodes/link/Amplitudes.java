package org.leechcodes.link;

import java.util.stream.IntStream;
import org.leechcodes.matcher.CompositionMatcher;

/**
 * The shaped amplitudes of a frame: how often each occurs, and the bits that their order carries.
 *
 * @param counts for the amplitudes 1, 3, 5 and so on
 */
@SuppressWarnings("ArrayRecordComponent")
record Amplitudes(int[] counts, int bits) {
  private static final int HALVINGS = 40;

  /** Returns the most bits that n amplitudes of some kinds can carry. */
  static int most(int n, int kinds) {
    return CompositionMatcher.capacity(composition(n, kinds, 0));
  }

  /** Returns the narrowest Maxwell-Boltzmann composition that has room for the bits. */
  static Amplitudes carrying(int bits, int n, int kinds) {
    double wide = 0;
    double narrow = 4;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (wide + narrow) / 2;
      if (CompositionMatcher.capacity(composition(n, kinds, middle)) >= bits) {
        wide = middle;
      } else {
        narrow = middle;
      }
    }
    return new Amplitudes(composition(n, kinds, wide), bits);
  }

  /** Rounding the running total keeps the sum at n. */
  private static int[] composition(int n, int kinds, double narrowness) {
    double[] totals = new double[kinds + 1];
    for (int a = 0; a < kinds; a++) {
      totals[a + 1] = totals[a] + StrictMath.exp(-narrowness * (2 * a + 1) * (2 * a + 1));
    }
    return IntStream.range(0, kinds)
        .map(
            a ->
                (int)
                    (Math.round(n * totals[a + 1] / totals[kinds])
                        - Math.round(n * totals[a] / totals[kinds])))
        .toArray();
  }
}
