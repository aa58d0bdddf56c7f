package org.leechcodes.decode.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GaussianTableTest {
  /**
   * A sample moves by at most σ/128 on the table's grid. That changes the logarithm of a ratio of
   * two densities by at most σ/128 times the distance between their centres, over σ². So the bound
   * is relative, and holds in the far tails too, down to the floor of 2^−56.
   */
  @ParameterizedTest
  @CsvSource({
    "13, 1.6, true",
    "11, 0.43, true",
    "2, 0.05, true",
    "3, 9, true",
    "13, 30, true",
    "13, 5000, true",
    "257, 40, true",
    "13, 0.01, true",
    "2, 0.2, false",
    "2, 0.02, false",
    "5, 0.3, false",
    "17, 2, false"
  })
  void everyRatioHasASmallRelativeError(int p, double variance, boolean periodic) {
    double sigma = Math.sqrt(variance);
    double[] samples =
        new SplittableRandom(p)
            .doubles(500, periodic ? -3 * p : -8 * sigma, periodic ? 3 * p : p - 1 + 8 * sigma)
            .toArray();
    GaussianTable table =
        new GaussianTable(
            periodic ? SampleLaw.lattice(p, 0) : SampleLaw.levels(SampleLaw.evenLevels(p), 0),
            variance);
    int[] rows = new int[samples.length];
    table.findRows(samples, rows);
    for (int i = 0; i < samples.length; i++) {
      double y = samples[i];
      int turns = periodic ? 80 : 0;
      double[] exact =
          IntStream.range(0, p)
              .mapToDouble(
                  a ->
                      IntStream.rangeClosed(-turns, turns)
                          .mapToDouble(
                              turn -> Math.exp(-Math.pow(y - a - turn * p, 2) / (2 * variance)))
                          .sum())
              .toArray();
      int top =
          IntStream.range(0, p)
              .boxed()
              .max(Comparator.comparingDouble(a -> exact[a]))
              .orElseThrow();
      for (int a = 0; a < p; a++) {
        double distance =
            periodic ? Math.min(Math.abs(a - top), p - Math.abs(a - top)) + 1 : Math.abs(a - top);
        assertThat(Math.log(table.values[rows[i] + a] / table.values[rows[i] + top]))
            .as("y = %s, a = %d", y, a)
            .isCloseTo(
                Math.log(Math.max(exact[a] / exact[top], 0x1p-56)),
                within(distance / sigma / 128 + 1e-5));
      }
    }
  }
}
