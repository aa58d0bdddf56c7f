package org.leechcodes.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The arithmetic that the other parts share. */
class ComplexesTest {
  @Test
  void productsQuotientsAndNorms() {
    double[] z = {9, 9, 3, 4};
    assertThat(List.of(Complexes.norm(z, 1), Complexes.energy(z, 1), Complexes.energy(z, 0)))
        .containsExactly(25.0, 25.0, 187.0);
    Complexes.multiply(z, 1, 2, -5);
    assertThat(z).containsExactly(9, 9, 26, -7);
    assertThat(Complexes.quotients(z, new double[] {0, 0, 2, -5}))
        .containsExactly(new double[] {0, 0, 3, 4}, within(1e-12));
    Complexes.conjugate(z);
    assertThat(z).containsExactly(9, -9, 26, 7);
  }

  @Test
  void aTurnAndASpectrumAreTheirSums() {
    double[] z = Signals.noise(20, 1, 1);
    double[] turned = z.clone();
    Complexes.turn(turned, 0.03, 4.5);
    assertThat(turned)
        .containsExactly(
            Signals.times(z, i -> 1, i -> 2 * Math.PI * 0.03 * (i - 4.5)), within(1e-12));
    double[] sums = Complexes.spectrum(z, i -> i * i, -0.01, 0.004, 3);
    for (int at = 0; at < 6; at++) {
      double frequency = -0.01 + 0.004 * (at / 2);
      double[] terms = Signals.times(z, i -> 1, i -> -2 * Math.PI * frequency * i * i);
      assertThat(sums[at])
          .isCloseTo(
              IntStream.iterate(at % 2, i -> i < 40, i -> i + 2).mapToDouble(i -> terms[i]).sum(),
              within(1e-12));
    }
  }

  @ParameterizedTest
  @CsvSource({"2.3, 2.3", "0.6, 0.6", "-1, 0", "5, 4"})
  void thePeakOfAParabolaIsFoundBetweenEntries(double peak, double expected) {
    assertThat(
            Complexes.finePeak(
                IntStream.range(0, 10)
                    .mapToDouble(i -> (0.6 + i % 2 * 0.2) * (50 - Math.pow(i / 2 - peak, 2)))
                    .toArray()))
        .isCloseTo(expected, within(1e-9));
  }

  @Test
  void aFilterIsItsConvolutionAtAnyTime() {
    double[] input = Signals.noise(30, 1, 2);
    DoubleUnaryOperator response = t -> 1 + t - t * t / 3;
    double[] output = new Filter(response, 2.5, 8).sample(input, 10.01, 1.25, 5);
    for (int at = 0; at < 10; at++) {
      double time = 10 + 1.25 * (at / 2);
      int part = at % 2;
      assertThat(output[at])
          .isCloseTo(
              IntStream.range(0, 30)
                  .filter(m -> Math.abs(time - m) < 2.5)
                  .mapToDouble(m -> response.applyAsDouble(time - m) * input[2 * m + part])
                  .sum(),
              within(1e-12));
    }
  }

  @Test
  void leastSquaresFindsTheWeightsAndTheirVariance() {
    double[] weights = {1, -2, 0.5, 0, 0, 3};
    NormalEquations all = new NormalEquations(3);
    for (int part = 0; part < 2; part++) {
      NormalEquations half = new NormalEquations(3);
      for (int row = 0; row < 500; row++) {
        double[] observation =
            Signals.noise(4, 1, new SplittableRandom(500 * part + row).nextLong());
        // The terms are correlated, and the last number is a noise of variance 0.01.
        observation[2] += observation[1];
        observation[5] += observation[0] + observation[2];
        observation[6] /= 10;
        observation[7] /= 10;
        for (int i = 0; i < 6; i += 2) {
          observation[6] += weights[i] * observation[i] - weights[i + 1] * observation[i + 1];
          observation[7] += weights[i] * observation[i + 1] + weights[i + 1] * observation[i];
        }
        assertThat(row > 3 || half.solve().isEmpty()).isTrue();
        half.observe(observation);
      }
      all.add(half);
    }
    assertThat(all.solve().orElseThrow().weights()).containsExactly(weights, within(0.012));
    assertThat(all.solve().orElseThrow().variance()).isCloseTo(0.01 / 1000, withinPercentage(10));
  }
}
