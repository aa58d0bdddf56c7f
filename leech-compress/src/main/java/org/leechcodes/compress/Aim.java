package org.leechcodes.compress;

/**
 * What a compressor is asked for, in bits: those that a value may take, or those that an SNR is
 * worth at 6.02 dB each.
 *
 * @param isSize whether it is the former
 */
record Aim(double bits, boolean isSize) {
  /**
   * A chunk's rate scatters by about this over 2^bits·√count, and its SNR likewise, from the
   * product of its values and their errors.
   */
  private static final double CROSS_SCATTER = 1.5;

  /** They scatter by up to this over √count more, from the errors themselves. */
  private static final double ERROR_SCATTER = 0.25;

  /** So about one chunk in a hundred misses, and is quantized again. */
  private static final double DEVIATIONS = 2.4;

  /**
   * Returns the change of log₂ of the factor that adds some bits. At low rates the quantizer's own
   * noise dilutes it.
   */
  double step(double more) {
    return more / (1 - StrictMath.pow(2, -2 * bits));
  }

  /** Returns how far to the safe side of the aim a chunk's first try goes. */
  double margin(int count) {
    double scatter =
        StrictMath.hypot(
            CROSS_SCATTER * StrictMath.pow(2, -bits), isSize ? ERROR_SCATTER / 4 : ERROR_SCATTER);
    return Math.min(0.1, DEVIATIONS * scatter / Math.sqrt(count));
  }
}
