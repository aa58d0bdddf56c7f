package org.leechcodes.decode;

import java.util.Locale;

/**
 * How a check works out its answers.
 *
 * @since 0.3
 */
public enum Algorithm {
  /** Exact, over any field. */
  SUM_PRODUCT,

  /** Layered offset min-sum in 16 bits, for binary codes. It is faster, and a little weaker. */
  MIN_SUM;

  /** Returns the name that the command line uses. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
