package org.leechcodes.io.modem;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Measures the power of samples in a way that silence, NaN and bursts of huge values do not upset.
 */
public final class SignalLevel {
  private static final int STRETCH = 256;

  /** A stretch counts if its power is within this factor of the median. */
  private static final double TOLERANCE = 2;

  private SignalLevel() {}

  /** Returns the mean square of the ordinary stretches, or NaN if there is only silence. */
  public static double power(double[] samples, int count) {
    int stretches = Math.max(1, count / STRETCH);
    double[] powers =
        IntStream.range(0, stretches)
            .mapToDouble(
                i ->
                    Arrays.stream(
                            samples,
                            (int) ((long) i * count / stretches),
                            (int) ((i + 1L) * count / stretches))
                        .map(y -> y * y)
                        .average()
                        .orElse(0))
            .filter(power -> power > 0 && Double.isFinite(power))
            .sorted()
            .toArray();
    double median = powers.length == 0 ? Double.NaN : powers[(powers.length - 1) / 2];
    return Arrays.stream(powers)
        .filter(power -> power > median / TOLERANCE && power < median * TOLERANCE)
        .average()
        .orElse(Double.NaN);
  }
}
