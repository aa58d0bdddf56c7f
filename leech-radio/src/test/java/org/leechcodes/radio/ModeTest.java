package org.leechcodes.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.design.Design;
import org.leechcodes.design.Presets;

/** Modes, and the header that names them. */
class ModeTest {
  @ParameterizedTest
  @CsvSource({
    "0.25, 2500, false",
    "0.57, 5700, false",
    "1, 10000, false",
    "2.2999, 22999, false",
    "2.3, 23000, true",
    "2.72001, 27201, true",
    "8, 80000, true"
  })
  void aRateHasAModeThatItsDesignAndItsHeaderGiveBack(double rate, int bits, boolean guarded) {
    Mode mode = Mode.ofRate(rate);
    assertThat(mode).isEqualTo(new Mode(bits, guarded));
    assertThat(Mode.of(mode.design()).orElseThrow().is(mode.design())).isTrue();
    assertThat(mode.layout().header()).isEqualTo(2 * bits + (guarded ? 1 : 0));
    assertThat(Mode.named(mode.layout().header())).contains(mode);
  }

  @Test
  void anyOtherDesignIsNoModes() {
    Design plain = Presets.gaussian(10_000);
    assertThat(Mode.of(plain)).contains(new Mode(27_200, false));
    assertThat(Mode.of(Presets.gaussian(10_000, 1))).contains(Mode.ofRate(1));
    assertThat(
            Stream.of(
                    Presets.gaussian(10_002),
                    Presets.gaussian(5000, 1),
                    Presets.paper(10_008),
                    plain.withShaping(new Shaping.Gaussian(2.72, 7)),
                    plain.withShaping(new Shaping.Gaussian(2.72005, 8)),
                    plain.withShaping(Shaping.PAM))
                .map(Mode::of))
        .containsOnly(Optional.empty());
    assertThat(IntStream.of(0, 4998, 2 * 22_999 + 1, 160_002).mapToObj(Mode::named))
        .containsOnly(Optional.empty());
    assertThatThrownBy(() -> Mode.ofRate(0.2499)).hasMessageContaining("from 0.25 to 8");
    assertThatThrownBy(() -> new Mode(10_000, true))
        .hasMessageContaining("from 2.3 to 8 bits a dimension, not 1.0");
  }

  /** Shannon's limit for 1 bit is 4.77 dB. */
  @Test
  void theAdvisedModeIsTheFastestThatAnSnrCarries() {
    double needed = Mode.ofRate(1).neededEsn0Db();
    assertThat(needed).isBetween(4.77 + 1, 4.77 + 1.6);
    assertThat(
            DoubleStream.of(needed, needed - 0.01, 90)
                .mapToObj(db -> Mode.fastestAt(db).orElseThrow()))
        .containsExactly(Mode.ofRate(1), Mode.ofRate(0.95), Mode.ofRate(6));
    assertThat(Mode.fastestAt(-3)).isEmpty();
  }

  @Test
  void aHeaderIsReadAtAnyPhaseBelowTheLowestModesSnrAndNoiseIsNone() {
    Random random = new Random(1);
    for (int trial = 0; trial < 40; trial++) {
      int value = random.nextInt(1 << 20);
      double phase = 7 * random.nextDouble();
      double[] noise = Signals.noise(Header.LENGTH, 25 * 1.8, random.nextLong());
      assertThat(
              Header.read(
                  Signals.plus(Signals.times(Header.symbols(value), i -> 5, i -> phase), noise)))
          .hasValue(value);
      assertThat(Header.read(noise)).isEmpty();
    }
  }
}
