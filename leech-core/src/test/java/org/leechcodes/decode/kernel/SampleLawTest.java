package org.leechcodes.decode.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SampleLawTest {
  private static final double[] LEVELS = {0, 0.4, 1.5, -1.5, -0.4};

  private static double gaussian(double distance, double variance) {
    return Math.exp(-distance * distance / (2 * variance)) / Math.sqrt(2 * Math.PI * variance);
  }

  /**
   * Checks the shared table and the lone row against the densities, of which only the ratios count.
   */
  private static void check(SampleLaw law, double sample, double variance, double[] densities) {
    GaussianTable table = new GaussianTable(law, variance);
    int[] at = new int[1];
    table.findRows(new double[] {sample}, at);
    float[] row = new float[5];
    new GaussianRow(law).write(sample, variance, row, 0);
    double top = Arrays.stream(densities).max().orElseThrow();
    for (int a = 0; a < 5; a++) {
      double expected = Math.max(densities[a] / top, MessageKernel.FLOOR);
      assertThat((double) row[a]).isCloseTo(expected, withinPercentage(0.01));
      assertThat((double) table.values[at[0] + a]).isCloseTo(expected, withinPercentage(8));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0.3, 0.2, 0",
    "-2.2, 0.5, 0",
    "0.3, 0.02, 0.001",
    "1, 0.02, 0.1",
    "3, 0.2, 0.01",
    "-70, 0.2, 1e-6"
  })
  void unevenLevelsHaveTheirMixtureOfDensities(double sample, double variance, double outliers) {
    // Five steps of the mean spacing, and 3σ either side.
    double width = 5 * 0.75 + 6 * Math.sqrt(variance);
    check(
        SampleLaw.levels(LEVELS, outliers),
        sample,
        variance,
        Arrays.stream(LEVELS)
            .map(level -> (1 - outliers) * gaussian(sample - level, variance) + outliers / width)
            .toArray());
  }

  @ParameterizedTest
  @CsvSource({"0.3, 0.2, 0.001", "-103.6, 0.01, 0.01", "7.05, 0.01, 0.5", "2, 3, 0.2"})
  void soDoALatticesResidues(double sample, double variance, double outliers) {
    double[] densities = new double[5];
    Arrays.fill(densities, outliers / 5);
    IntStream.range(-200, 200)
        .forEach(
            x -> densities[Math.floorMod(x, 5)] += (1 - outliers) * gaussian(sample - x, variance));
    check(SampleLaw.lattice(5, outliers), sample, variance, densities);
  }

  @Test
  void roundingMakesNoOutlierOfACleanSample() {
    float[] row = new float[5];
    new GaussianRow(SampleLaw.levels(LEVELS, 0.001)).write(0.401, 1e-20, row, 0);
    assertThat(row[1]).isEqualTo(1);
    assertThat(row[0]).isBetween(1e-5f, 1e-4f);
  }
}
