package org.leechcodes.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BitMetricsTest {
  private static final GrayPam PAM = new GrayPam(new double[] {4, 3, 2, 1}, false);

  private static double[] exact(double sample, double variance, double outliers) {
    BitMetrics metrics = new BitMetrics(PAM, outliers);
    metrics.setVariance(variance);
    metrics.findExact(sample);
    return metrics.sums;
  }

  /** The table is used twice at each variance, and shrinks and grows between them. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.01})
  void aTabulatedSampleHasTheMetricsOfItsCellsCentre(double outliers) {
    BitMetrics metrics = new BitMetrics(PAM, outliers);
    for (double sigma : new double[] {0.5, 0.501, 2, 0.25}) {
      metrics.setVariance(sigma * sigma);
      for (int cell : new int[] {0, -1, 77, 0, -1, 77, -300, 319}) {
        metrics.findTabulated((cell + (cell % 2 == 0 ? 0.01 : 0.99)) * sigma / 32);
        assertThat(metrics.sums)
            .isEqualTo(exact((cell + 0.5) * sigma / 32, sigma * sigma, outliers));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"14.001, 1", "-14.001, 1", "1e300, 1", "2.00001, 1e-4"})
  void farSamplesAndFaintNoiseAreExact(double sample, double variance) {
    BitMetrics metrics = new BitMetrics(PAM, 0);
    metrics.setVariance(variance);
    metrics.findTabulated(sample);
    assertThat(metrics.sums).isEqualTo(exact(sample, variance, 0));
  }

  /** A sample 30σ out is an outlier, which leaves the sign its prior. */
  @Test
  void anOutlierSaysNothing() {
    double[] wary = exact(10, 0.01, 0.01);
    double[] trusting = exact(10, 0.01, 0);
    assertThat(wary[4] / wary[5]).isCloseTo(1, within(1e-6));
    assertThat(trusting[4] / trusting[5]).isGreaterThan(1e100);
  }
}
