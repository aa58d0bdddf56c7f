package org.leechcodes.io.modem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leechcodes.channel.GaussianChannel;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.design.Presets;
import org.leechcodes.io.samples.SampleSource;
import org.leechcodes.lattice.ShapingLattices;

class ModemTest {
  private static final Constellation STRONG = Presets.strong(2000).build();

  private final List<String> losses = new ArrayList<>();
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  private static byte[] data(int length) {
    byte[] data = new byte[length];
    new Random(length).nextBytes(data);
    return data;
  }

  private static double[] encode(Constellation constellation, byte[] data, boolean knownLength)
      throws IOException {
    DoubleStream.Builder samples = DoubleStream.builder();
    new Modulator(constellation)
        .encode(
            new ByteArrayInputStream(data),
            knownLength ? OptionalLong.of(data.length) : OptionalLong.empty(),
            (block, count) -> Arrays.stream(block, 0, count).forEach(samples::add),
            3,
            sent -> {});
    return samples.build().toArray();
  }

  private Reception decode(Constellation constellation, double[] samples) throws IOException {
    DoubleBuffer rest = DoubleBuffer.wrap(samples);
    SampleSource source =
        block -> {
          int count = Math.min(block.length, rest.remaining());
          rest.get(block, 0, count);
          return count;
        };
    return new Demodulator(constellation)
        .decode(
            source,
            OptionalLong.of(samples.length),
            out,
            2,
            (from, to) -> losses.add(from + "-" + to.orElse(-1)));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 658, 659, 660, 30_000})
  void bytesComeBackAndTheChannelIsMeasured(int length) throws IOException {
    double[] samples = encode(STRONG, data(length), length % 2 == 0);
    double variance = NoiseScale.EBN0.noiseVariance(STRONG, 10.6);
    new GaussianChannel(variance).addNoise(samples, RandomStreams.of(length));
    Reception reception = decode(STRONG, Arrays.stream(samples).map(y -> 0.0037 * y).toArray());
    assertThat(out.toByteArray()).isEqualTo(data(length));
    assertThat(reception.isComplete()).isTrue();
    assertThat(reception.channel().gain()).isCloseTo(0.0037, withinPercentage(1.2));
    assertThat(reception.channel().noiseVariance())
        .isCloseTo(variance, withinPercentage(length > 1000 ? 3 : 13));
  }

  @Test
  void zerosHaveTheUsualPowerAndFramesDiffer() throws IOException {
    double[] samples = encode(STRONG, new byte[20_000], true);
    assertThat(Arrays.stream(samples).map(x -> x * x).average().orElseThrow())
        .isCloseTo(STRONG.power(), withinPercentage(1));
    assertThat(IntStream.range(0, 2000).filter(i -> samples[i] == samples[2000 + i]).count())
        .isLessThan(200);
  }

  @Test
  void damageCostsOnlyTheFramesThatItTouches() throws IOException {
    int size = new Modulator(STRONG).packets().capacity;
    byte[] data = data(10 * size - 5);
    double[] samples = encode(STRONG, data, true);
    Arrays.fill(samples, 100, 900, Double.NaN);
    Arrays.fill(samples, 6100, 6900, 1e38);
    Arrays.fill(samples, 8000, 10_000, 0);
    // Frame 6 is missing, and the recording ends inside frame 9.
    Reception reception =
        decode(
            STRONG,
            DoubleStream.concat(
                    Arrays.stream(samples, 0, 12_000), Arrays.stream(samples, 14_000, 19_000))
                .toArray());
    assertThat(losses)
        .containsExactly(
            "0-" + size,
            3 * size + "-" + 5 * size,
            6 * size + "-" + 7 * size,
            9 * size + "-" + data.length);
    IntStream.of(0, 3, 4, 6, 9)
        .forEach(
            frame ->
                Arrays.fill(
                    data, frame * size, Math.min(data.length, (frame + 1) * size), (byte) 0));
    assertThat(out.toByteArray()).isEqualTo(data);
    assertThat(reception.isComplete()).isFalse();
  }

  @Test
  void aPipeCutAtAFrameBoundaryIsNotTakenForWhole() throws IOException {
    Reception reception = decode(STRONG, Arrays.copyOf(encode(STRONG, data(3000), false), 4000));
    assertThat(reception.isComplete()).isFalse();
    assertThat(losses).containsExactly(out.size() + "--1");
  }

  @Test
  void tinyFramesSharePacketsAndFindThemAgainAfterAGap() throws IOException {
    Constellation tiny =
        Presets.paper(24).withShaping(new Shaping.Voronoi(ShapingLattices.e8(), 1, true)).build();
    Packets packets = new Modulator(tiny).packets();
    double[] samples = encode(tiny, data(500), true);
    int cut = 24 * (packets.frames + 2);
    decode(
        tiny,
        DoubleStream.concat(
                Arrays.stream(samples, 0, cut), Arrays.stream(samples, cut + 24, samples.length))
            .toArray());
    assertThat(losses).containsExactly(packets.capacity + "-" + 2 * packets.capacity);
    assertThat(out.toByteArray())
        .endsWith(Arrays.copyOfRange(data(500), 2 * packets.capacity, 500));
  }

  @Test
  void aLaterFrameVersionIsNamed() {
    byte[] packet = new byte[128];
    packet[4] = 2;
    CRC32C crc = new CRC32C();
    crc.update(packet, 4, 124);
    ByteBuffer.wrap(packet).order(ByteOrder.LITTLE_ENDIAN).putInt((int) crc.getValue());
    assertThatThrownBy(() -> new Packets(1024).unpack(List.of(packet)))
        .hasMessageContaining("version 2");
  }

  @Test
  void aMegabyteTakesUnderOneAndAHalfPercentMoreThanItsRate() {
    Constellation usual = Presets.strong(10_000).build();
    int capacity = new Modulator(usual).packets().capacity;
    assertThat(Math.ceil(1e6 / capacity) * 10_000 / (8e6 / usual.rate())).isLessThan(1.015);
  }
}
