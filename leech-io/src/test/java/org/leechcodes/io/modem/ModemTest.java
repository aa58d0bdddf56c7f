package org.leechcodes.io.modem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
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
import org.leechcodes.io.modem.packets.Framing;
import org.leechcodes.io.modem.packets.Packets;
import org.leechcodes.lattice.ShapingLattices;

class ModemTest {
  private static final Constellation STRONG = Presets.strong(2000).build();

  private final Air air = new Air();
  private final List<String> losses = air.losses;
  private final ByteArrayOutputStream out = air.out;

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 658, 659, 660, 30_000})
  void bytesComeBackAndTheChannelIsMeasured(int length) throws IOException {
    double[] samples = Air.encode(STRONG, Air.data(length), length % 2 == 0);
    double variance = NoiseScale.EBN0.noiseVariance(STRONG, 10.6);
    new GaussianChannel(variance).addNoise(samples, RandomStreams.of(length));
    Reception reception = air.decode(STRONG, Arrays.stream(samples).map(y -> 0.0037 * y).toArray());
    assertThat(out.toByteArray()).isEqualTo(Air.data(length));
    assertThat(reception.isComplete()).isTrue();
    assertThat(reception.channel().gain()).isCloseTo(0.0037, withinPercentage(1.2));
    assertThat(reception.channel().noiseVariance())
        .isCloseTo(variance, withinPercentage(length > 1000 ? 3 : 13));
  }

  @Test
  void zerosHaveTheUsualPowerAndFramesDiffer() throws IOException {
    double[] samples = Air.encode(STRONG, new byte[20_000], true);
    assertThat(Arrays.stream(samples).map(x -> x * x).average().orElseThrow())
        .isCloseTo(STRONG.power(), withinPercentage(1));
    assertThat(IntStream.range(0, 2000).filter(i -> samples[i] == samples[2000 + i]).count())
        .isLessThan(200);
  }

  @Test
  void damageCostsOnlyTheFramesThatItTouches() throws IOException {
    int size = Framing.of(STRONG).packets().capacity;
    byte[] data = Air.data(10 * size - 5);
    double[] samples = Air.encode(STRONG, data, true);
    Arrays.fill(samples, 100, 900, Double.NaN);
    Arrays.fill(samples, 6100, 6900, 1e38);
    Arrays.fill(samples, 8000, 10_000, 0);
    // Frame 6 is missing, and the recording ends inside frame 9.
    Reception reception =
        air.decode(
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
    Reception reception =
        air.decode(STRONG, Arrays.copyOf(Air.encode(STRONG, Air.data(3000), false), 4000));
    assertThat(reception.isComplete()).isFalse();
    assertThat(losses).containsExactly(out.size() + "--1");
  }

  @Test
  void tinyFramesSharePacketsAndFindThemAgainAfterAGap() throws IOException {
    Constellation tiny =
        Presets.paper(24).withShaping(new Shaping.Voronoi(ShapingLattices.e8(), 1, true)).build();
    Packets packets = Framing.of(tiny).packets();
    double[] samples = Air.encode(tiny, Air.data(500), true);
    int cut = 24 * (packets.frames + 2);
    air.decode(
        tiny,
        DoubleStream.concat(
                Arrays.stream(samples, 0, cut), Arrays.stream(samples, cut + 24, samples.length))
            .toArray());
    assertThat(losses).containsExactly(packets.capacity + "-" + 2 * packets.capacity);
    assertThat(out.toByteArray())
        .endsWith(Arrays.copyOfRange(Air.data(500), 2 * packets.capacity, 500));
  }

  @Test
  void aLaterFrameVersionIsNamed() {
    byte[] packet = new byte[128];
    packet[4] = 3;
    CRC32C crc = new CRC32C();
    crc.update(packet, 4, 124);
    ByteBuffer.wrap(packet).order(ByteOrder.LITTLE_ENDIAN).putInt((int) crc.getValue());
    assertThatThrownBy(() -> new Packets(1024).unpack(List.of(packet)))
        .hasMessageContaining("version 3");
  }

  @Test
  void aMegabyteTakesUnderOneAndAHalfPercentMoreThanItsRate() {
    Constellation usual = Presets.strong(10_000).build();
    int capacity = Framing.of(usual).packets().capacity;
    assertThat(Math.ceil(1e6 / capacity) * 10_000 / (8e6 / usual.rate())).isLessThan(1.015);
  }
}
