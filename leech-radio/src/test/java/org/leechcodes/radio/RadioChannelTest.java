package org.leechcodes.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leechcodes.BadInputException;
import org.leechcodes.io.samples.SampleSource;

class RadioChannelTest {
  private static final int COUNT = 20_000;

  /** A tone of size 2 at a tenth of the symbol rate, with four samples a symbol. */
  private static final double TURN = 2 * Math.PI * 0.1 / 4;

  private static double[] tone(int count, IntToDoubleFunction size, IntToDoubleFunction phase) {
    return Signals.times(
        IntStream.range(0, 2 * count).mapToDouble(i -> 2 - 2 * (i % 2)).toArray(), size, phase);
  }

  private static RadioChannel channel(double db, String impairments) throws IOException {
    return new RadioChannel(
        SampleSource.of(tone(COUNT, m -> 1, m -> TURN * m)),
        4,
        db,
        Air.impairments(impairments),
        5);
  }

  /** Compares all but the ends, where the tone starts and stops. */
  private static void assertTone(
      String impairments, int count, IntToDoubleFunction size, IntToDoubleFunction phase)
      throws IOException {
    double[] y = Signals.drain(channel(300, impairments));
    assertThat(y).hasSize(2 * count);
    assertThat(
            Signals.error(
                Arrays.copyOfRange(y, 2000, 2 * count - 2000),
                Arrays.copyOfRange(tone(count, size, phase), 2000, 2 * count - 2000)))
        .isLessThan(1e-6);
  }

  @Test
  void eachImpairmentIsItsFormula() throws IOException {
    assertTone("phase=90 frequency-offset=-0.02", COUNT, m -> 1, m -> Math.PI / 2 + 0.8 * TURN * m);
    assertTone("delay=100.25 mirror=true", COUNT + 201, m -> 1, m -> -TURN * (m - 100.25));
    assertTone("clock-ppm=1000", COUNT + 20, m -> 1, m -> TURN * m / 1.001);
    assertTone("gain-drift=99", COUNT, m -> Math.pow(100, m / 4e6), m -> TURN * m);
    assertTone(
        "drop=7000:3,17000:20",
        COUNT - 23,
        m -> 1,
        m -> TURN * (m + (m < 7000 ? 0 : 3) + (m < 16_997 ? 0 : 20)));
    // The echo is 60 symbols late, so six whole turns, and at right angles to the direct path.
    assertTone("echo=60:0.75:90", COUNT, m -> 1, m -> TURN * m + Math.atan2(3, 4));
    // Paths that coincide add in amplitude, and are scaled back to the same power.
    assertTone("echo=0:2:60", COUNT, m -> 1, m -> TURN * m + Math.atan2(Math.sqrt(3), 2));
  }

  @Test
  void echoesThatOverlapLeaveABurstsPowerAsItWas() throws IOException {
    double[] burst = Signals.shape(Signals.noise(4000, 1, 1), 40, 2);
    double[] y =
        Signals.drain(
            new RadioChannel(
                SampleSource.of(burst), 2, 300, Air.impairments("echo=0.5:0.7:30,0.9:0.4:200"), 5));
    assertThat(Complexes.energy(y, 0)).isCloseTo(Complexes.energy(burst, 0), withinPercentage(2));
  }

  @Test
  void theOffsetAndTheNoiseHaveTheirPowers() throws IOException {
    RadioChannel channel = channel(10, "dc-offset=0.5");
    assertThat(channel.noiseVariance()).isCloseTo(0.8, within(1e-4));
    assertThat(channel.power()).isCloseTo(4 + 1 + 1.6, within(1e-4));
    double[] expected =
        Arrays.stream(tone(COUNT, m -> 1, m -> TURN * m)).map(x -> x + Math.sqrt(0.5)).toArray();
    assertThat(Signals.error(Signals.drain(channel), expected))
        .isCloseTo(1.6, withinPercentage(2.5));
  }

  @Test
  void thePhaseWalksAsFarAsItIsAskedToInEachSymbol() throws IOException {
    double[] y = Signals.drain(channel(300, "phase-noise=0.01"));
    double[] turns = Complexes.quotients(Arrays.copyOfRange(y, 8, y.length), y);
    assertThat(
            IntStream.range(0, COUNT - 4)
                .mapToDouble(
                    m -> Math.pow(Math.atan2(turns[2 * m + 1], turns[2 * m]) - 4 * TURN, 2))
                .average()
                .orElseThrow())
        .isCloseTo(1e-4, withinPercentage(7));
  }

  /** At a high rate a few hundred samples are a single symbol, whose power may be anything. */
  @ParameterizedTest
  @ValueSource(ints = {2, 16, 256})
  void theNoiseFollowsTheBurstsPowerAtAnySampleRateAndAfterSilence(int sps) throws IOException {
    double[] symbols = Signals.noise(3000, 9, sps);
    double[] burst =
        IntStream.range(-40_000, 6000 * sps + 1000)
            .mapToDouble(i -> i < 0 || i >= 6000 * sps ? 0 : symbols[i / 2 / sps * 2 + i % 2])
            .toArray();
    double variance =
        new RadioChannel(SampleSource.of(burst), sps, 16.2, Air.impairments("delay=0"), 5)
            .noiseVariance();
    assertThat(10 * Math.log10(sps * Complexes.energy(symbols, 0) / 3000 / (2 * variance)))
        .isCloseTo(16.2, within(0.05));
  }

  @ParameterizedTest
  @CsvSource({"0, 100", "1000, 1101", "1905, 2000", "2000, 2072", "9000, 9078"})
  void aSampleArrivesWhereTheDelayTheClockAndTheDropsPutIt(long position, long arrival)
      throws IOException {
    assertThat(
            channel(20, "delay=100 clock-ppm=1000 drop=5000:1,2010:20,2000:15").arrival(position))
        .isEqualTo(arrival);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fading=1 | no impairment 'fading'",
        "delay=-1 | delay must be",
        "phase-noise=1.1 | phase-noise must be",
        "echo=1 | an echo is",
        "echo=1:1:1:1 | an echo is",
        "echo=65:1 | an echo is",
        "echo=-1:1 | an echo is",
        "echo=1:11 | an echo is",
        "echo=x:1 | an echo is",
        "echo=1:1:1e999 | an echo is",
        "drop=1 | a drop is",
        "drop=-1:1 | a drop is",
        "drop=1:0.5 | a drop is"
      })
  void refusesAnImpairment(String impairments, String cause) {
    assertThatThrownBy(() -> Air.impairments(impairments))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void refusesSilenceAndALevelOutOfRange() {
    Impairments edges = Air.impairments("echo=64:10 drop=0:0 phase-noise=1");
    assertThatThrownBy(() -> new RadioChannel(SampleSource.of(new double[50_000]), 4, 10, edges, 1))
        .hasMessageContaining("no signal");
    assertThatThrownBy(() -> channel(301, "delay=0")).hasMessageContaining("not 301");
  }
}
