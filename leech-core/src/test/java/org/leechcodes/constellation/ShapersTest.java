package org.leechcodes.constellation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leechcodes.BadInputException;
import org.leechcodes.Fixtures;
import org.leechcodes.Parameters;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.code.LinearCode;
import org.leechcodes.code.LinearCodes;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.field.PrimeField;
import org.leechcodes.lattice.ShapingLattices;

/** Each kind of shaping, against the closed forms of its rate and power. */
class ShapersTest {
  /** n = 96 and k = 32. */
  private static final LinearCode CODE = Fixtures.regular(5, 2, 1, 96, 1, 1);

  private static final double CODE_RATE = Math.log(5) / Math.log(2) / 3;

  private static Constellation of(String name, Parameters parameters) {
    return Constellation.of(CODE, Shapings.of(name, parameters, 96));
  }

  private static Constellation cube(int alpha) {
    return of("cube", Parameters.NONE.with("alpha", alpha));
  }

  /** Ten levels have the variance 99/12, and a tie at ±5 moves their mean by a half. */
  @Test
  void aCubeIsUniformLevelsAboutTheirMean() {
    Constellation cube = cube(2);
    assertThat(cube.rate()).isCloseTo(CODE_RATE + 1, within(1e-12));
    assertThat(cube.power()).isCloseTo(99 / 12.0, withinPercentage(0.3));
    assertThat(cube.shapingGainDb()).isCloseTo(10 * Math.log10(100 / 99.0), within(0.012));
    assertThat(Arrays.stream(cube.offsets(0)).map(Math::abs)).containsOnly(0.5);
    assertThat(cube.peakToAverageDb()).isCloseTo(10 * Math.log10(25 / 8.25), within(0.02));
    assertThat(cube.modulus()).isEqualTo(10);
    assertThat(List.of(cube.messageLength(), cube.radix(31), cube.radix(32)))
        .containsExactly(128, 5, 2);
    assertThatThrownBy(() -> cube.radix(128)).isInstanceOf(IndexOutOfBoundsException.class);
    assertThat(cube.withMeasurements(cube.measurements()).measurements())
        .hasSize(3)
        .isEqualTo(cube.measurements());
    assertThat(cube(3).offsets(0)).containsOnly(0);
  }

  @Test
  void aDitherIsUniformOverTheBoxAndDiffersByFrame() {
    Constellation dithered = cube(2).withDither();
    assertThat(dithered.withDither()).isSameAs(dithered);
    DoubleSummaryStatistics all =
        IntStream.range(0, 100)
            .mapToObj(dithered::offsets)
            .flatMapToDouble(Arrays::stream)
            .summaryStatistics();
    assertThat(all.getMin()).isZero();
    assertThat(all.getMax()).isBetween(9.85, 9.9);
    assertThat(all.getAverage()).isCloseTo(4.94, within(0.12));
    assertThat(dithered.offsets(1))
        .isEqualTo(dithered.offsets(1))
        .isNotEqualTo(dithered.offsets(2));
    assertThat(dithered.power()).isCloseTo(100 / 12.0, withinPercentage(0.3));
  }

  /** The samples are the point, the dither and −w·v together, reduced into the cube. */
  @ParameterizedTest
  @CsvSource({"true, 0", "true, 2", "false, 2"})
  void dirtyPapersSamplesAreExact(boolean dither, double variance) {
    Constellation code =
        (dither ? cube(2).withDither() : cube(2)).withMeasurements(new double[] {8, 25, 0.5, 0.25});
    double[] interference = new Random(1).doubles(96, -1e4, 1e4).toArray();
    int[] message = new int[128];
    code.randomMessage(RandomStreams.of(1), message);
    int[] point = new int[96];
    double[] samples = new double[96];
    code.newTransmitter().transmitAgainst(message, 3, interference, variance, point, samples);
    double[] offsets = code.offsets(3);
    for (int i = 0; i < 96; i++) {
      assertThat(
              Math.IEEEremainder(
                  samples[i] + 8 / (8 + variance) * interference[i] - offsets[i] - point[i], 10))
          .isCloseTo(0, within(1e-9));
      assertThat(Math.abs(samples[i])).isLessThan(5.06);
    }
    assertThat(code.demap(point)).isEqualTo(message);
  }

  @Test
  void pamIsCentredAndASymbolThatIsAlwaysZeroCostsPower() {
    Constellation pam = of("pam", Parameters.NONE);
    assertThat(pam.measurements()).containsExactly(2, 4, 2);
    assertThat(pam.rate()).isCloseTo(CODE_RATE, within(1e-12));
    assertThat(pam.shapingGainDb()).isZero();
    LinearCode stuck =
        LinearCodes.of(ParityCheckMatrix.of(PrimeField.of(5), new int[][] {{0, 0, 0, 1}}));
    assertThat(Constellation.of(stuck, Shaping.PAM).power()).isEqualTo((3 * 2 + 4) / 4.0);
  }

  @Test
  void theInfiniteConstellationSendsItsCodewords() {
    Constellation none = of("none", Parameters.NONE);
    assertThat(none.isFinite()).isFalse();
    assertThat(none.power()).isNaN();
    assertThat(none.measurements()).containsExactly((1 + 4 + 9 + 16) / 5.0, 16, 0);
    assertThat(none.messageLength()).isEqualTo(32);
  }

  /** 32 symbols of F_5 hold 74 whole bits, so the matcher has the other 215 of ⌈96·3.01⌉. */
  @Test
  void gaussianShapingCarriesItsRateAtNearlyTheGainOfABall() {
    Constellation gaussian = of("gaussian", Parameters.NONE.with("rate", 3.01));
    assertThat(gaussian.rate()).isEqualTo(289 / 96.0);
    assertThat(new BitMapping(gaussian).bits()).isEqualTo(289);
    assertThat(List.of(gaussian.messageLength(), gaussian.radix(32), gaussian.radix(33)))
        .containsExactly(32 + 14, 1 << 7, 1 << 16);
    // A ball in 96 dimensions gains 1.364 dB.
    assertThat(gaussian.shapingGainDb()).isCloseTo(1.364, within(0.015));
    assertThat(gaussian.offsets(0)).containsOnly(0);
    assertThat(gaussian.shaper().isGaussianLike()).isTrue();
    int[] message = new int[46];
    gaussian.randomMessage(RandomStreams.of(1), message);
    assertThat(gaussian.demap(gaussian.encode(message))).isEqualTo(message);
    message[32] = 128;
    assertThatThrownBy(() -> gaussian.encode(message))
        .hasMessageContaining("symbol 33 is 128, outside 0 to 127");
    assertThatThrownBy(() -> of("gaussian", Parameters.NONE.with("rate", 0.8)))
        .hasMessageContainingAll("0.771 bits", "0.83 or more");
  }

  @ParameterizedTest
  @CsvSource({
    "none, 1, false, true",
    "pam, 1, true, false",
    "gaussian, 1, true, true",
    "e8, 8, true, true",
    "trellis, 2, true, true"
  })
  void aShapingComesBackFromItsNameAndParameters(
      String name, int step, boolean finite, boolean lattice) {
    Shaping shaping = Shapings.of(name, Parameters.NONE, 96);
    assertThat(Shapings.names()).contains(name);
    assertThat(shaping.name()).isEqualTo(name);
    assertThat(Shapings.of(name, shaping.parameters(), 96).parameters())
        .isEqualTo(shaping.parameters());
    assertThat(shaping.forLength(48).name()).isEqualTo(name);
    assertThat(List.of(shaping.lengthStep(), shaping.isFinite(), shaping.isLattice()))
        .containsExactly(step, finite, lattice);
  }

  @Test
  void eachScaleIsItsFormula() {
    Constellation code = cube(2).withMeasurements(new double[] {8, 25, 0});
    double rate = CODE_RATE + 1;
    Map<NoiseScale, Double> atZero =
        Map.of(
            NoiseScale.SNR,
            8.0,
            NoiseScale.ESN0,
            4.0,
            NoiseScale.EBN0,
            4 / rate,
            NoiseScale.GAP,
            8 / (Math.pow(4, rate) - 1),
            NoiseScale.VNR,
            Math.pow(5, 4.0 / 3) / (2 * Math.PI * Math.E));
    atZero.forEach(
        (scale, variance) -> {
          assertThat(scale.noiseVariance(code, 20))
              .isCloseTo(variance / 100, withinPercentage(1e-9));
          assertThat(scale.decibels(code, variance * 100)).isCloseTo(-20, within(1e-9));
          assertThat(scale.label()).isNotEmpty();
        });
    assertThat(NoiseScale.SNR.noiseVariance(code, -300)).isFinite();
    assertThat(NoiseScale.VNR.decibels(of("pam", Parameters.NONE), 1)).isNaN();
  }

  @Test
  void refusesWhatDoesNotFit() {
    Constellation cube = cube(2).withMeasurements(new double[] {8, 25, 0});
    int[] negative = new int[128];
    negative[0] = -1;
    int[] stray = new int[96];
    stray[32] = 1;
    double[] huge = new double[96];
    huge[2] = 0x1p40;
    Map<String, ThrowingCallable> calls =
        Map.ofEntries(
            Map.entry(
                "not a multiple of 24",
                () ->
                    Constellation.of(
                        Fixtures.regular(5, 2, 1, 99, 1, 1), Shaping.by(ShapingLattices.leech()))),
            Map.entry("too large", () -> cube(1 << 20)),
            Map.entry("alpha must be", () -> cube(0)),
            Map.entry("up to 8 bits", () -> new Shaping.Gaussian(8.01)),
            Map.entry("not 0.0", () -> new Shaping.Gaussian(0)),
            Map.entry(
                "only the zero word",
                () ->
                    Constellation.of(
                        LinearCodes.of(ParityCheckMatrix.of(PrimeField.of(2), new int[][] {{1}})),
                        Shaping.PAM)),
            Map.entry("not 127 and 96", () -> cube.encode(new int[127])),
            Map.entry("symbol 1 is -1", () -> cube.encode(negative)),
            Map.entry("96 coordinates, not 95", () -> cube.demap(new int[95])),
            Map.entry("parity check 1", () -> cube.demap(stray)),
            Map.entry(
                "samples, not 1",
                () -> cube.newTransmitter().transmit(new int[128], 0, new int[96], new double[1])),
            Map.entry(
                "samples, not 2",
                () ->
                    cube.newTransmitter()
                        .transmitAgainst(
                            new int[128], 0, new double[2], 1, new int[96], new double[96])),
            Map.entry(
                "samples, not 3",
                () ->
                    cube.newTransmitter()
                        .transmitAgainst(
                            new int[128], 0, new double[96], 1, new int[96], new double[3])),
            Map.entry(
                "sample 3 is",
                () ->
                    cube.newTransmitter()
                        .transmitAgainst(new int[128], 0, huge, 1, new int[96], new double[96])),
            Map.entry(
                "not -1.0",
                () ->
                    cube.newTransmitter()
                        .transmitAgainst(new int[128], 0, huge, -1, new int[96], new double[96])),
            Map.entry("2 numbers", () -> cube.withMeasurements(new double[2])),
            Map.entry("7 numbers", () -> cube.withMeasurements(new double[7])),
            Map.entry("'pam' has none", () -> of("pam", Parameters.NONE).withDither()),
            Map.entry(
                "no meaning", () -> NoiseScale.SNR.noiseVariance(of("none", Parameters.NONE), 0)),
            Map.entry("not 300.5", () -> NoiseScale.SNR.noiseVariance(cube, 300.5)));
    calls.forEach(
        (cause, call) ->
            assertThatThrownBy(call)
                .as(cause)
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause));
  }
}
