package org.leechcodes.decode.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GaussianRowTest {
  @ParameterizedTest
  @CsvSource({
    "true, 3.3, 0.8",
    "true, -1017.5, 0.01",
    "true, 6.9, 30",
    "true, 2, 1e9",
    "false, 2.2, 0.5",
    "false, -4, 0.3",
    "false, 900, 1e-3",
    "false, 6.4, 50"
  })
  void aRowIsTheDensitySummedOverWhatEachValueStandsFor(
      boolean periodic, double sample, double variance) {
    int p = 7;
    double[] sums = new double[p];
    double nearest = periodic ? Math.rint(sample) : Math.max(0, Math.min(p - 1, Math.rint(sample)));
    for (int x = periodic ? -7000 : 0; x < (periodic ? 7000 : p); x++) {
      sums[Math.floorMod(x, p)] +=
          Math.exp((Math.pow(sample - nearest, 2) - Math.pow(sample - x, 2)) / (2 * variance));
    }
    double top = Arrays.stream(sums).max().orElseThrow();
    float[] row = new float[p + 1];
    new GaussianRow(
            periodic ? SampleLaw.lattice(p, 0) : SampleLaw.levels(SampleLaw.evenLevels(p), 0))
        .write(sample, variance, row, 1);
    for (int a = 0; a < p; a++) {
      assertThat(row[a + 1] / Math.max(sums[a] / top, MessageKernel.FLOOR))
          .isCloseTo(1, within(1e-4));
    }
  }

  @Test
  void aSampleThatIsNoNumberIsAnErasureAndSuchAVarianceIsRefused() {
    float[] row = new float[3];
    new GaussianRow(SampleLaw.levels(SampleLaw.evenLevels(3), 0)).write(Double.NaN, 1, row, 0);
    assertThat(row).containsOnly(1);
    assertThatThrownBy(() -> new GaussianRow(SampleLaw.lattice(3, 0)).write(1, Double.NaN, row, 0))
        .hasMessageContaining("positive and finite");
  }
}
