package org.leechcodes.constellation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leechcodes.Parameters;
import org.leechcodes.channel.GaussianChannel;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.code.LinearCode;
import org.leechcodes.code.LinearCodes;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.code.RegularFamily;
import org.leechcodes.field.PrimeField;

class GeometricShapingTest {
  private static final Shaping.Geometric USUAL =
      new Shaping.Geometric(Shaping.Geometric.USUAL_BEND);

  private static LinearCode code(int p) {
    return new RegularFamily(3, 1).draw(PrimeField.of(p), 400, 1).orElseThrow();
  }

  @Test
  void levelsFollowTheirFormulaAndHaveUnitPower() {
    // artanh(0.8)/artanh(0.4) = ln 9/ln(7/3).
    double ratio = Math.log(9) / Math.log(7 / 3.0);
    double inner = Math.sqrt(2.5 / (1 + ratio * ratio));
    assertThat(new Shaping.Geometric(0.8).levels(PrimeField.of(5)))
        .containsExactly(
            new double[] {0, inner, ratio * inner, -ratio * inner, -inner}, within(1e-12));
    assertThat(USUAL.levels(PrimeField.of(2))).containsExactly(1, -1);
  }

  /** BPSK of rate 1/2 needs an Eb/N0 of 0.187 dB, and there that is its SNR. */
  @Test
  void theCapacityOfLevelsHasItsKnownValues() {
    assertThat(LevelCapacity.snrDb(new double[] {3, -3}, 0.5)).isCloseTo(0.187, within(0.001));
    assertThat(LevelCapacity.bits(new double[] {-3, -1, 1, 3}, 0.01)).isCloseTo(2, within(1e-6));
    double shannon = 10 * Math.log10(15);
    assertThat(LevelCapacity.snrDb(USUAL.levels(PrimeField.of(13)), 2) - shannon)
        .isBetween(0.23, 0.26);
  }

  /** At 0.925 bits, 13 even levels lose 0.22 dB against capacity, and the usual ones 0.04. */
  @Test
  void theGainIsOverEvenLevels() {
    assertThat(Constellation.of(code(13), USUAL).shapingGainDb()).isCloseTo(0.18, within(0.02));
    assertThat(Constellation.of(code(13), new Shaping.Geometric(1e-6)).shapingGainDb())
        .isCloseTo(0, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({"2,", "5,", "13,", "3, '40,-7,100'"})
  void framesAreLevelsOfThePowerThatIsStatedAndDecodeEveryWay(int p, String levels) {
    Shaping shaping = Shapings.of("geometric", Parameters.NONE.with("levels", levels), 400);
    assertThat(Shapings.of(shaping.name(), shaping.parameters(), 400)).isEqualTo(shaping);
    Constellation constellation = Constellation.of(code(p), shaping);
    assertThat(constellation.rate())
        .isEqualTo(new BitMapping(constellation).bits() / 400.0)
        .isCloseTo(Math.log(p) / Math.log(2) / 4, within(0.003));
    double[] table = constellation.levels();
    assertThat(constellation.power())
        .isCloseTo(Arrays.stream(table).map(x -> x * x).sum() / p, withinPercentage(1e-9));
    assertThat(constellation.peakToAverageDb())
        .isCloseTo(
            10
                * Math.log10(
                    Arrays.stream(table).map(x -> x * x).max().orElseThrow()
                        / constellation.power()),
            within(1e-9));
    RandomStreams random = RandomStreams.of(p);
    int[] message = new int[constellation.messageLength()];
    constellation.randomMessage(random, message);
    int[] point = new int[400];
    double[] samples = new double[400];
    constellation.newTransmitter().transmit(message, 0, point, samples);
    assertThat(constellation.code().parityChecks().brokenChecks(point)).isZero();
    assertThat(samples)
        .isEqualTo(Arrays.stream(point).mapToDouble(a -> table[a]).toArray())
        .isEqualTo(constellation.samples(point, 0));

    double variance = NoiseScale.GAP.noiseVariance(constellation, levels == null ? 4.5 : 7);
    new GaussianChannel(variance).addNoise(samples, random);
    Receiver receiver = constellation.newReceiver();
    assertThat(receiver.decode(samples, variance).message()).isEqualTo(message);
    Density density = (i, x) -> Math.exp(-(samples[i] - x) * (samples[i] - x) / (2 * variance));
    assertThat(receiver.decode(samples, density, 0).message()).isEqualTo(message);
  }

  @Test
  void aSymbolThatIsAlwaysZeroHasItsOwnPower() {
    LinearCode code =
        LinearCodes.of(ParityCheckMatrix.of(PrimeField.of(3), new int[][] {{1, 0, 0, 0}}));
    Shaping shaping = new Shaping.Geometric(0.5, List.of(4.0, 1.0, -1.0), 0);
    assertThat(Constellation.of(code, shaping).power()).isEqualTo((16 + 3 * 6) / 4.0);
  }

  @ParameterizedTest
  @CsvSource({
    "levels, '1,2', needs 3 levels",
    "levels, '2,2,2', span at least",
    "levels, '0,1,1001', from -1000",
    "levels, '0,1,-1001', from -1000",
    "bend, 1, below 1",
    "bend, 0, above 0"
  })
  void levelsThatCannotServeAreRefused(String key, String value, String cause) {
    assertThatThrownBy(
            () ->
                Constellation.of(
                    code(3), Shapings.of("geometric", Parameters.NONE.with(key, value), 400)))
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void anotherCodewordPassesAChecksumAsOftenAsChanceHasIt(int symbols) {
    LinearCode code = code(3);
    Constellation constellation =
        Constellation.of(code, new Shaping.Geometric(0.5, List.of(), symbols));
    assertThat(constellation.messageLength()).isEqualTo(code.dimension() - symbols);
    assertThat(constellation.rate())
        .isEqualTo(Math.floor((100 - symbols) * Math.log(3) / Math.log(2)) / 400, within(0.003));
    Shaper.OuterCheck check = constellation.shaper().newOuterCheck().orElseThrow();
    RandomStreams random = RandomStreams.of(symbols);
    int[] message = new int[constellation.messageLength()];
    int[] other = new int[400];
    int passed = 0;
    for (int round = 0; round < 900; round++) {
      constellation.randomMessage(random, message);
      int[] point = constellation.encode(message);
      assertThat(constellation.demap(point)).isEqualTo(message);
      assertThat(
              List.of(
                  check.mend(point, new BitSet(), true), check.mend(point, new BitSet(), false)))
          .containsExactly(true, false);
      code.encode(
          IntStream.generate(() -> random.nextInt(3)).limit(code.dimension()).toArray(), other);
      passed += check.mend(other, new BitSet(), true) ? 1 : 0;
    }
    assertThat(passed).isCloseTo(symbols == 1 ? 300 : 100, within(45));
  }

  @Test
  void aChecksumMustLeaveAMessage() {
    LinearCode code =
        LinearCodes.of(ParityCheckMatrix.of(PrimeField.of(3), new int[][] {{1, 1, 1}}));
    assertThatThrownBy(() -> Constellation.of(code, new Shaping.Geometric(0.5, List.of(), 2)))
        .hasMessageContaining("leaves nothing");
    assertThatThrownBy(() -> new Shaping.Geometric(0.5, List.of(), 33))
        .hasMessageContaining("from 0 to 32");
  }
}
