package org.leechcodes.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leechcodes.code.RegularFamily;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.design.Design;
import org.leechcodes.design.Presets;
import org.leechcodes.field.PrimeField;
import org.leechcodes.io.modem.Modulator;

/** Whole files through the air, with the presets and close to their limits. */
@Tag("slow")
class RadioTest {
  private static final Air USUAL = Air.of(Presets.gaussian(10_000).build(), 4);
  private static final String OFFSETS =
      "delay=7777.7 phase=123 frequency-offset=-0.02 clock-ppm=50 phase-noise=1e-3 dc-offset=0.1";

  /** A small design, for what does not depend on the last tenth of a dB. */
  private static final Constellation SMALL = Presets.gaussian(1000).build();

  @Test
  void theDefaultWaveformKeepsItsRateItsPowerAndItsBand() throws IOException {
    byte[] file = USUAL.file(3);
    double[] burst = USUAL.send(file);
    assertThat(burst).hasSize(2 * 4 * (3 * 5160 + 64 + 16));
    assertThat(USUAL.waveform().payloadBitsPerSymbol())
        .isCloseTo(8.0 * 3378 / 5160, within(1e-12))
        .isGreaterThan(5.2);
    assertThat(2 * Complexes.energy(burst, 0) / burst.length).isCloseTo(1, within(0.02));
    Survey.Trace spectrum = USUAL.receive(burst).survey().spectrum();
    double[] powers = new double[2];
    IntStream.range(0, spectrum.x().size())
        .forEach(
            i ->
                powers[Math.abs(spectrum.x().get(i)) > 0.65 ? 1 : 0] +=
                    Math.pow(10, spectrum.y().get(i) / 10));
    assertThat(10 * Math.log10(powers[1] / powers[0])).isLessThan(-40);
  }

  @Test
  void everyOffsetAtOnceIsMeasuredAndUndone() throws IOException {
    byte[] file = USUAL.file(6);
    Air.Heard heard =
        USUAL.receive(
            Arrays.stream(USUAL.pass(USUAL.send(file), 17.4, OFFSETS))
                .map(x -> 3e-20 * x)
                .toArray());
    assertThat(heard.bytes()).isEqualTo(file);
    assertThat(heard.survey().bursts()).hasSize(1);
    Burst burst = heard.survey().bursts().get(0);
    assertThat(burst.start()).isEqualTo(Math.round(7777.7 + 8 * 4));
    assertThat(burst.blocks()).isEqualTo(6);
    assertThat(burst.esn0Db()).isCloseTo(17.4, within(0.5));
    assertThat(burst.frequency()).isCloseTo(-0.02, within(1e-5));
    assertThat(burst.clockPpm()).isCloseTo(50, within(3.0));
    assertThat(burst.gain()).isCloseTo(3e-20, withinPercentage(2));
    assertThat(burst.dcOffset()).isCloseTo(0.1, within(0.02));
    assertThat(burst.mirrored()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"1|1:0.2,2:0.1", "4|0.5:0.2:90,2.9:0.1:200", "4|3:0.2,3:0.1"})
  void echoesMirroringAndDriftPassInEightBits(int packets, String echoes) throws IOException {
    byte[] file = USUAL.file(packets);
    double[] capture =
        USUAL.pass(USUAL.send(file), 18.5, OFFSETS + " mirror=true gain-drift=0.2 echo=" + echoes);
    Air.Heard heard =
        USUAL.receive(
            Arrays.stream(capture)
                .map(x -> Math.max(-127, Math.min(127, Math.rint(40 * x))))
                .toArray());
    assertThat(heard.bytes()).isEqualTo(file);
    assertThat(heard.survey().bursts().get(0).mirrored()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"2, 0.02", "2.048, -0.1", "7.3, 0.11", "50, 0"})
  void anySampleRateAndAWideOffsetWork(double sps, double offset) throws IOException {
    Air air = Air.of(SMALL, sps);
    byte[] file = air.file(4);
    assertThat(
            air.receive(
                    air.pass(
                        air.send(file),
                        19,
                        "delay=100.5 clock-ppm=-300 frequency-offset=" + offset))
                .bytes())
        .isEqualTo(file);
  }

  /** An odd length, packets of many frames, packets of several blocks, a dither, and a low SNR. */
  @ParameterizedTest
  @CsvSource({"odd, 21", "short, 24", "long, 19", "dither, 20", "binary, 5"})
  void anyFiniteDesignWorks(String kind, double db) throws IOException {
    Constellation constellation =
        switch (kind) {
          case "odd" -> Presets.gaussian(401).build();
          case "short" -> Presets.paper(48).build();
          case "long" -> Presets.paper(25_008).build();
          case "dither" -> Presets.paper(1008).build().withDither();
          default ->
              Design.of(2400, PrimeField.of(2), new RegularFamily(3, 3), Shaping.PAM).build();
        };
    Air air = Air.of(constellation, 2.5);
    byte[] file = air.file(3);
    assertThat(air.receive(air.pass(air.send(file), db, OFFSETS)).bytes()).isEqualTo(file);
  }

  @Test
  void droppedSamplesCostThePacketsThatTheyTouchAndOneMoreAtMost() throws IOException {
    Air air = Air.of(SMALL, 4);
    byte[] file = air.file(8);
    double[] burst = air.send(file);
    int block = 4 * air.waveform().layout.length();
    int bytes = new Modulator(SMALL).packetBytes();
    SplittableRandom random = new SplittableRandom(3);
    for (int count : new int[] {1, 1, 2, 3, 5, 40, 300, block - 1, block, 2 * block + 7}) {
      int first = 32 + random.nextInt(5 * block);
      Air.Heard heard =
          air.receive(
              air.pass(
                  burst, 19.5, "frequency-offset=0.01 clock-ppm=50 drop=" + first + ":" + count));
      int touched = (first + count - 33) / block - (first - 32) / block + 1;
      assertThat(heard.reception().recoveredFrames())
          .as("%d from %d", count, first)
          .isGreaterThanOrEqualTo(8 - touched - 1);
      byte[] expected = file.clone();
      heard
          .lost()
          .forEach(range -> Arrays.fill(expected, (int) range[0], (int) range[1], (byte) 0));
      assertThat(heard.bytes()).isEqualTo(expected);
      assertThat(heard.lost()).allMatch(range -> range[0] % bytes == 0);
    }
  }

  @Test
  void aReceiverJoinsLateAndASecondBurstFillsTheGap() throws IOException {
    Air air = Air.of(SMALL, 4);
    byte[] file = air.file(5);
    double[] burst = air.send(file);
    double[] late = air.pass(burst, 20, "drop=0:3000");
    assertThat(air.receive(late).reception().recoveredFrames()).isEqualTo(3);
    late[2 * 1000] = Double.NaN;
    double[] again = air.pass(burst, 20, "delay=30000 mirror=true frequency-offset=0.03");
    Air.Heard heard =
        air.receive(
            DoubleStream.concat(Arrays.stream(late), Arrays.stream(again).map(x -> x / 3))
                .toArray());
    assertThat(heard.bytes()).isEqualTo(file);
    assertThat(heard.survey().bursts().stream().map(Burst::blocks)).containsExactly(3L, 5L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"noise", "tone", "qpsk", "silence", "nothing", "another design"})
  void otherSignalsHoldNoBurst(String kind) throws IOException {
    SplittableRandom random = new SplittableRandom(8);
    double[] capture =
        switch (kind) {
          case "noise" -> DoubleStream.generate(random::nextGaussian).limit(400_000).toArray();
          case "tone" ->
              IntStream.range(0, 200_000)
                  .mapToDouble(i -> Math.cos(0.05 * (i / 2) - i % 2 * Math.PI / 2))
                  .toArray();
          case "qpsk" ->
              random
                  .ints(50_000, 0, 4)
                  .flatMap(q -> IntStream.range(0, 8).map(i -> (q >> i % 2 & 1) * 2 - 1))
                  .asDoubleStream()
                  .toArray();
          case "silence" -> new double[100_000];
          case "nothing" -> new double[0];
          default -> USUAL.send(USUAL.file(2));
        };
    Air.Heard heard = Air.of(SMALL, 4).receive(capture);
    assertThat(heard.bytes()).isEmpty();
    assertThat(heard.survey().bursts()).isEmpty();
    assertThat(heard.survey().loneSyncWords()).isEqualTo(kind.equals("another design") ? 3 : 0);
  }

  @Test
  void theChannelAddsTheNoiseThatItIsAskedFor() throws IOException {
    double[] burst = USUAL.send(USUAL.file(2));
    double[] capture = USUAL.pass(burst, 10, "delay=0");
    assertThat(capture).hasSameSizeAs(burst);
    double noise =
        IntStream.range(0, burst.length).mapToDouble(i -> Math.pow(capture[i] - burst[i], 2)).sum();
    assertThat(10 * Math.log10(4 * Complexes.energy(burst, 0) / noise)).isCloseTo(10, within(0.1));
  }
}
