package org.leechcodes.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EstimateTest {
  @ParameterizedTest
  @CsvSource({"1, 10", "5, 20", "100, 3000", "3, 100000000"})
  void theLimitsLeaveTwoAndAHalfPercentInEachTail(int errors, int frames) {
    Estimate fer = Estimate.binomial(errors, frames);
    assertThat(atMost(errors, frames, fer.high())).isCloseTo(0.025, within(1e-6));
    assertThat(1 - atMost(errors - 1, frames, fer.low())).isCloseTo(0.025, within(1e-6));
  }

  private static double atMost(int errors, int frames, double rate) {
    double term = Math.exp(frames * Math.log1p(-rate));
    double sum = 0;
    for (int i = 0; i <= errors; i++) {
      sum += term;
      term *= (frames - i) / (i + 1.0) * rate / (1 - rate);
    }
    return sum;
  }

  @Test
  void noErrorsGiveAnUpperBound() {
    Counts clean = new Counts(1000, 0, 0, 0, 0, 0, 0, 1000, List.of());
    assertThat(clean.fer().high()).isCloseTo(1 - Math.pow(0.025, 1e-3), within(1e-12));
    assertThat(clean.ser(100).high()).isEqualTo(clean.fer().high());
  }

  /** Of 400 runs, at least 370 must cover the truth: 2.3 standard errors below 95%. */
  @ParameterizedTest
  @CsvSource({"0.01, 1000", "0.3, 100", "1, 10"})
  void theSymbolIntervalCoversClusteredErrors(double fer, int frames) {
    SplittableRandom random = new SplittableRandom(5);
    double truth = fer * 250.5 / 1000;
    int covered = 0;
    double width = 0;
    for (int run = 0; run < 400; run++) {
      Counts counts = Counts.ZERO;
      for (int frame = 0; frame < frames; frame++) {
        long wrong = random.nextDouble() < fer ? 1 + random.nextInt(500) : 0;
        counts =
            counts.plus(
                new Counts(1, Math.min(1, wrong), 0, wrong, wrong * wrong, wrong, 0, 1, List.of()));
      }
      Estimate ser = counts.ser(1000);
      covered += ser.low() <= truth && truth <= ser.high() ? 1 : 0;
      width += (ser.high() - ser.low()) / 400;
    }
    assertThat(covered).isGreaterThanOrEqualTo(370);
    assertThat(width).isLessThan(2 * truth);
  }

  /**
   * The limits are halves of χ² quantiles. Ten rare frames have Garwood's, with 20 and 22 degrees
   * of freedom. Two frames of two have no scatter, so they get the variance of one frame, which
   * leaves 8 and 9 degrees.
   */
  @ParameterizedTest
  @CsvSource({"1000000, 10, 239.77, 919.52", "2, 2, 27.25, 317.05"})
  void equalClustersGiveTheTabulatedLimits(long frames, long wrong, double low, double high) {
    Estimate ser =
        new Counts(frames, wrong, 0, 50 * wrong, 2500 * wrong, 50, 0, frames, List.of()).ser(1000);
    assertThat(ser.low() * 1000 * frames).isCloseTo(low, within(0.02));
    assertThat(ser.high() * 1000 * frames).isCloseTo(high, within(0.02));
  }
}
