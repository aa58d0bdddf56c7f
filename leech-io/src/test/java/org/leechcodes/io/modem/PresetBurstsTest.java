package org.leechcodes.io.modem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.leechcodes.channel.GaussianChannel;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.code.RegularFamily;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.design.Design;
import org.leechcodes.design.Presets;
import org.leechcodes.field.PrimeField;
import org.leechcodes.io.modem.packets.Framing;
import org.leechcodes.io.modem.packets.Packets;
import org.leechcodes.lattice.ShapingLattices;

/** The blind search on the presets themselves, close to their waterfalls. */
@Tag("slow")
class PresetBurstsTest {
  private static final Map<String, Constellation> DESIGNS =
      Map.of(
          "strong", Presets.strong(4000).build(),
          "dense", Presets.strong(2000, 5.7).build(),
          "paper", Presets.paper(1008).build(),
          "dithered",
              Presets.paper(240)
                  .withShaping(new Shaping.Voronoi(ShapingLattices.e8(), 1, true))
                  .build(),
          "odd", Presets.paper(501).withShaping(Shaping.NONE).build(),
          "bpsk", Design.of(1200, PrimeField.of(2), new RegularFamily(3, 3), Shaping.PAM).build());

  private final Air air = new Air();

  PresetBurstsTest() {
    air.iterations = DecoderSettings.DEFAULT.maxIterations();
  }

  /**
   * Turns the complex samples, mirrored first if asked, and adds noise 1.5 dB past the waterfall.
   */
  private static double[] channel(
      Constellation code, double[] clean, int degrees, boolean mirrored) {
    double variance =
        NoiseScale.VNR.appliesTo(code.shaping())
            ? NoiseScale.VNR.noiseVariance(code, code.length() < 1000 ? 3.5 : 2.2)
            : NoiseScale.EBN0.noiseVariance(code, 4.5);
    return Designs.channel(clean, variance, 0.02, degrees, mirrored);
  }

  @ParameterizedTest
  @CsvSource({
    "strong, 0, 50000, 0, false",
    "strong, 48000, 0, 0, false",
    "strong, 31234, 40001, 90, false",
    "strong, 7, 0, 180, false",
    "strong, 2000, 9, 270, true",
    "strong, 0, 0, 33, false",
    "strong, 400001, 0, 0, false",
    "dense, 12345, 20000, 90, false",
    "paper, 100, 0, 0, false",
    "paper, 20502, 30000, 270, false",
    "dithered, 3001, 5000, 180, false",
    "odd, 1234, 3000, 90, true",
    "bpsk, 20011, 30000, 180, false",
    "bpsk, 600, 0, 90, false"
  })
  void findsABurstHoweverItLies(String design, int before, int after, int degrees, boolean mirrored)
      throws IOException {
    Constellation code = DESIGNS.get(design);
    byte[] data = Air.data(3 * Framing.of(code).packets().capacity - 1);
    double[] clean = Air.join(new double[before], Air.encode(code, data, true), new double[after]);
    Reception reception = air.decode(code, channel(code, clean, degrees, mirrored));
    assertThat(air.losses).isEmpty();
    assertThat(air.out.toByteArray()).isEqualTo(data);
    assertThat(air.repeats).isZero();
    assertThat(reception.channel().gain()).isCloseTo(0.02, withinPercentage(4));
  }

  @ParameterizedTest
  @CsvSource({"strong, 1", "strong, 1500", "paper, 1", "paper, 600", "bpsk, 2"})
  void droppedSamplesCostOnlyTheirPacket(String design, int dropped) throws IOException {
    Constellation code = DESIGNS.get(design);
    Packets packets = Framing.of(code).packets();
    double[] sent = Air.encode(code, Air.data(40 * packets.capacity), true);
    int cut = (int) (20.3 * packets.frames * code.length());
    air.decode(
        code,
        channel(
            code,
            Air.join(
                Arrays.copyOf(sent, cut), Arrays.copyOfRange(sent, cut + dropped, sent.length)),
            0,
            false));
    assertThat(air.losses).containsExactly(20 * packets.capacity + "-" + 21 * packets.capacity);
  }

  @Test
  void burstsMayDifferInStartGainAndSign() throws IOException {
    Constellation code = DESIGNS.get("strong");
    byte[] data = Air.data(5000);
    double[] sent = Air.encode(code, data, true);
    double[] first =
        channel(
            code,
            Air.join(Arrays.copyOfRange(sent, 6000, sent.length), new double[9001]),
            0,
            false);
    double[] second = channel(code, Arrays.copyOf(sent, 9000), 180, false);
    assertThat(
            air.decode(code, Air.join(first, Arrays.stream(second).map(y -> y / 3).toArray()))
                .isComplete())
        .isTrue();
    assertThat(air.out.toByteArray()).isEqualTo(data);
  }

  @ParameterizedTest
  @EnumSource(value = Finding.Cause.class, names = "GIVEN_CHANNEL", mode = EnumSource.Mode.EXCLUDE)
  void namesWhyNothingDecodes(Finding.Cause cause) throws IOException {
    Constellation code = DESIGNS.get("strong");
    double[] sent = Air.encode(code, Air.data(cause == Finding.Cause.NOISE ? 13_000 : 2000), true);
    double[] samples =
        switch (cause) {
          case TOO_SHORT -> Arrays.copyOf(sent, 3999);
          case SILENCE -> DoubleStream.generate(() -> 0.5).limit(9000).toArray();
          case OVERSAMPLED ->
              IntStream.range(0, 2 * sent.length)
                  .mapToDouble(i -> sent[i / 4 * 2 + i % 2])
                  .toArray();
          case NOISE -> sent;
          default -> channel(code, new double[9000], 0, false);
        };
    if (cause == Finding.Cause.NOISE) {
      new GaussianChannel(NoiseScale.VNR.noiseVariance(code, -0.2))
          .addNoise(samples, RandomStreams.of(1));
    }
    assertThat(air.decode(code, samples).recoveredFrames()).isZero();
    assertThat(air.finding.cause()).isEqualTo(cause);
    assertThat(air.out.size()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "strong, 1",
    "strong, 0.93",
    "dense, 1.07",
    "paper, 0.99",
    "dithered, 1.1",
    "odd, 31",
    "bpsk, 0.004"
  })
  void theGainOfCleanSamplesIsFoundExactly(String design, double gain) throws IOException {
    Constellation code = DESIGNS.get(design);
    double[] stored =
        Arrays.stream(Air.encode(code, Air.data(9), true)).map(x -> (float) (gain * x)).toArray();
    assertThat(SignalLevel.gain(code, stored, stored.length, 0)).isEqualTo(gain);
  }

  @Test
  void aMegabyteTakesUnderOneAndAHalfPercentMoreThanItsRate() {
    Constellation usual = Presets.strong(10_000).build();
    int capacity = Framing.of(usual).packets().capacity;
    assertThat(Math.ceil(1e6 / capacity) * 10_000 / (8e6 / usual.rate())).isLessThan(1.015);
  }
}
