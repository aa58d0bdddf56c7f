package org.leechcodes.io.modem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SignalLevelTest {
  @ParameterizedTest
  @CsvSource({
    "CLEAR, 1, 0",
    "CLEAR, 0.93, 0",
    "WEAK, 1.07, 0",
    "WEAK, 0.99, 5",
    "SPLIT, 1.1, 77",
    "ODD, 31, 0",
    "BPSK, 0.004, 0",
    "GEOMETRIC, 0.97, 0",
    "GEOMETRIC, 2500, 3"
  })
  void theGainOfCleanSamplesIsFoundExactly(Designs design, double gain, int skipped)
      throws IOException {
    double[] stored =
        Arrays.stream(design.burst(0, 1, 0)).skip(skipped).map(x -> (float) (gain * x)).toArray();
    assertThat(SignalLevel.gain(design.code, stored, stored.length, skipped)).isEqualTo(gain);
  }

  /** Louder samples of the same grid put the first guess off by 15%. */
  @ParameterizedTest
  @ValueSource(doubles = {0.85, 1.15})
  void theGridOutweighsThePower(double size) {
    double rms = size * Math.sqrt(Designs.WEAK.code.power());
    Random random = new Random(1);
    double[] samples =
        DoubleStream.generate(() -> 3 * Math.rint(rms * random.nextGaussian()))
            .limit(3000)
            .toArray();
    assertThat(SignalLevel.gain(Designs.WEAK.code, samples, samples.length, 0)).isEqualTo(3);
  }

  /** At 1.1 the datatype's own grid fits better than the lattice's, and at 2.13 so does 1.88. */
  @ParameterizedTest
  @ValueSource(doubles = {0.85, 1, 1.1, 1.25, 1.8, 1.88, 2.13, 2.2, 2.4, 3.3})
  void roundingToWholeNumbersDoesNotMisleadTheSearch(double gain) {
    double rms = Math.sqrt(Designs.WEAK.code.power());
    Random random = new Random(2);
    double[] samples =
        DoubleStream.generate(() -> Math.rint(gain * Math.rint(rms * random.nextGaussian())))
            .limit(20_000)
            .toArray();
    assertThat(SignalLevel.gain(Designs.WEAK.code, samples, samples.length, 0))
        .isCloseTo(gain, within(0.02 * gain));
  }

  @Test
  void samplesOnNoGridHaveTheGainOfTheirPower() {
    double[] samples = new Random(1).doubles(5120, -50, 50).toArray();
    double power = Arrays.stream(samples).map(x -> x * x).average().orElseThrow();
    assertThat(SignalLevel.gain(Designs.CLEAR.code, samples, 5120, 0))
        .isCloseTo(Math.sqrt(power / Designs.CLEAR.code.power()), within(1e-9));
  }

  @Test
  void onlyOrdinaryStretchesCount() {
    double[] sizes = {0, 0, 0, 0, 0, 0, Double.NaN, 1e200, 2, 3, 3, 4, 5, 9};
    double[] samples =
        IntStream.range(0, 256 * sizes.length).mapToDouble(i -> sizes[i / 256]).toArray();
    assertThat(SignalLevel.power(samples, samples.length))
        .isCloseTo((9 + 9 + 16) / 3.0, within(1e-9));
    assertThat(SignalLevel.power(samples, 1000)).isNaN();
    assertThat(SignalLevel.power(new double[] {1, 3, 100}, 2)).isEqualTo(5);
  }

  @Test
  void aGridOfLevelsGoesOnByItsOutermostSteps() {
    Grid grid = new Grid(new double[] {0, 3, -1, -0.0});
    assertThat(grid.spacing()).isEqualTo(2);
    double[] samples = {-2.75, -0.25, 0, 1.2, 1.8, 8.4};
    assertThat(Arrays.stream(samples).map(grid::index).toArray())
        .containsExactly(new double[] {-1.75, 0.75, 1, 1.4, 1.6, 3.8}, within(1e-12));
    assertThat(Arrays.stream(samples).map(grid::nearest).toArray())
        .containsExactly(-3, 0, 0, 0, 3, 9);
  }
}
