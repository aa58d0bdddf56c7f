package org.leechcodes.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GrayPamTest {
  private final double[] amplitudes = {8, 5, 2, 1};
  private final GrayPam pam = new GrayPam(amplitudes, false);

  @Test
  void neighboursDifferInOneBitAndTheTopOneIsTheSign() {
    assertThat(IntStream.of(0, 1, 3, 2, 6, 7, 5, 4).map(pam::sample))
        .containsExactly(7, 5, 3, 1, -1, -3, -5, -7);
    assertThat(IntStream.range(0, 4).map(pam::label).map(pam::sample)).containsExactly(1, 3, 5, 7);
    assertThat(pam.power()).isCloseTo((8 + 5 * 9 + 2 * 25 + 49) / 16.0, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-9.3, -4, -0.2, 0, 2.6, 7})
  void metricsAreTheSumsOverAllLevels(double sample) {
    double variance = 2.5;
    double[] sums = new double[6];
    pam.metrics(sample, variance, Math.exp(-4 / variance), sums);
    for (int bit = 0; bit < 3; bit++) {
      double[] plain = new double[2];
      for (int label = 0; label < 8; label++) {
        int x = pam.sample(label);
        plain[label >> bit & 1] +=
            amplitudes[Math.abs(x) / 2] * Math.exp(-(sample - x) * (sample - x) / 2 / variance);
      }
      assertThat(sums[2 * bit] / sums[2 * bit + 1])
          .isCloseTo(plain[0] / plain[1], withinPercentage(1e-7));
    }
  }

  /** An outlier is uniform over the 8 levels' cells and 3σ either side. */
  @ParameterizedTest
  @ValueSource(doubles = {-9.3, -0.2, 2.6, 30})
  void withOutliersTheyAreThoseOfTheMixture(double sample) {
    double variance = 0.3;
    double sigma = Math.sqrt(variance);
    double[] sums = new double[6];
    pam.metrics(sample, variance, Math.exp(-4 / variance), sums);
    pam.addOutliers(pam.law(0.02), sample, variance, sums);
    for (int bit = 0; bit < 3; bit++) {
      double[] plain = new double[2];
      for (int label = 0; label < 8; label++) {
        int x = pam.sample(label);
        double gaussian =
            Math.exp(-(sample - x) * (sample - x) / 2 / variance) / sigma / Math.sqrt(2 * Math.PI);
        plain[label >> bit & 1] +=
            amplitudes[Math.abs(x) / 2] * (0.98 * gaussian + 0.02 / (16 + 6 * sigma));
      }
      assertThat(sums[2 * bit] / sums[2 * bit + 1])
          .isCloseTo(plain[0] / plain[1], withinPercentage(1e-7));
    }
  }
}
