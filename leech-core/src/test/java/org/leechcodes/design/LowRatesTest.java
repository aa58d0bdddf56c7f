package org.leechcodes.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leechcodes.constellation.BitMapping;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.Shaping;

class LowRatesTest {
  @ParameterizedTest
  @ValueSource(ints = {100, 501})
  void ratesBuildAndCarryTheirBits(int n) {
    assertRates(n, 33);
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(ints = {100, 137, 499, 500, 1001})
  void everyRateDoes(int n) {
    assertRates(n, 3);
  }

  private static void assertRates(int n, int step) {
    for (int hundredths = 25; hundredths < 230; hundredths += step) {
      Constellation code = Presets.gaussian(n, hundredths / 100.0).build();
      int least = (hundredths * n + 99) / 100;
      assertThat(new BitMapping(code).bits()).as("rate %d", hundredths).isBetween(least, least + 4);
      assertThat(code.rate()).isCloseTo((double) new BitMapping(code).bits() / n, within(1e-12));
    }
  }

  @ParameterizedTest
  @CsvSource({"0.25,5", "0.499,5", "0.5,7", "1.199,7", "1.2,13", "2.049,13", "2.05,17", "2.299,17"})
  void eachRangeHasItsPrime(double rate, int p) {
    Design design = Presets.gaussian(10_000, rate);
    assertThat(design.field().order()).isEqualTo(p);
    assertThat(design.shaping()).isInstanceOf(Shaping.Geometric.class);
  }

  @Test
  void theMatcherTakesOverWithNoHole() {
    assertThat(Presets.gaussian(10_000, 2.3).shaping()).isEqualTo(new Shaping.Gaussian(2.3));
  }
}
