package org.leechcodes.io.modem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.design.Presets;
import org.leechcodes.io.modem.packets.Packets;
import org.leechcodes.io.modem.packets.RepairEncoder;
import org.leechcodes.lattice.ShapingLattices;

/** Streams with repair packets, from which whole frames are taken away. */
class RepairTest {
  private static final Constellation DESIGN =
      Presets.paper(408).withShaping(Shaping.by(ShapingLattices.cube())).build();
  private static final Packets PACKETS = new Packets(8 * (22 + 107));
  private static final int BYTES = PACKETS.capacity;

  private final Air air = new Air();

  /** Returns the frames of a stream, as a modulator would order them. */
  private static List<byte[]> frames(byte[] data, double percent, boolean known) {
    RepairEncoder encoder =
        new RepairEncoder(
            BYTES, percent, known ? OptionalLong.of(data.length) : OptionalLong.empty());
    List<byte[]> frames = new ArrayList<>();
    for (int from = 0, hash = 7; from == 0 || from < data.length; from += BYTES) {
      int to = Math.min(data.length, from + BYTES);
      Packets.Packet packet =
          new Packets.Packet(
              2,
              7,
              hash,
              from / BYTES,
              Arrays.copyOfRange(data, from, to),
              to == data.length,
              known ? data.length : -1);
      frames.addAll(PACKETS.pack(packet));
      encoder.follow(packet).forEach(repair -> frames.addAll(PACKETS.pack(repair.get())));
      hash = packet.nextPrefixHash();
    }
    return frames;
  }

  private Reception receive(List<byte[]> frames, IntPredicate lost) throws IOException {
    air.out.reset();
    air.losses.clear();
    try (Reassembly reassembly = new Reassembly(PACKETS, air.out, air)) {
      for (int i = 0; i < frames.size(); i++) {
        if (!lost.test(i)) {
          reassembly.accept(frames.get(i));
        }
      }
      return reassembly.finish(0, ChannelState.UNKNOWN);
    }
  }

  /** The files end in zeros, which padding must not be mistaken for. */
  @ParameterizedTest
  @CsvSource({"0, 1, 3", "1, 1, 3", "107, 1, 3", "427, 4, 7", "428, 4, 7", "429, 5, 9"})
  void anySetAsLargeAsTheFileRebuildsItAndNoSmallerOneClaimsTo(int length, int own, int sent)
      throws IOException {
    byte[] data = Arrays.copyOf(Air.data(Math.max(0, length - 2)), length);
    List<byte[]> frames = frames(data, 50, length % 2 == 0);
    assertThat(frames).hasSize(sent);
    for (int kept : IntStream.range(0, 1 << sent).toArray()) {
      boolean whole = receive(frames, i -> (kept >> i & 1) == 0).isComplete();
      assertThat(whole).as("set %x", kept).isEqualTo(Integer.bitCount(kept) >= own);
      assertThat(Arrays.equals(air.out.toByteArray(), data) || !whole).isTrue();
    }
  }

  /**
   * The file has two spans of 2,500 packets in five groups, and a pipe has one of 4,096 and one of
   * 904.
   */
  @ParameterizedTest
  @CsvSource({
    "true, 5102, 0, 50",
    "true, 5102, 2480, 51",
    "true, 5102, 4001, 50",
    "false, 5166, 100, 80",
    "false, 5166, 5000, 82"
  })
  void aFadeIsSpreadOverASpansGroups(boolean known, int sent, int from, int count)
      throws IOException {
    byte[] data = Air.data(5000 * BYTES - 5);
    List<byte[]> frames = frames(data, 2, known);
    assertThat(frames).hasSize(sent);
    assertThat(receive(frames, i -> i >= from && i < from + count).isComplete()).isTrue();
    assertThat(air.out.toByteArray()).isEqualTo(data);
    assertThat(receive(frames, i -> i >= from && i < from + count + 4).isComplete()).isFalse();
  }

  @Test
  void aLoopsNextRoundJoinsTheRepairPacketsOfTheLast() throws IOException {
    byte[] data = Air.data(10 * BYTES);
    List<byte[]> frames = new ArrayList<>(frames(data, 10, true));
    frames.addAll(frames);
    assertThat(receive(frames, i -> i < 5 || i >= 15).isComplete()).isTrue();
    assertThat(air.out.toByteArray()).isEqualTo(data);
  }

  /** Two pipes with the same first packet have the same identity. */
  @ParameterizedTest
  @ValueSource(ints = {1, 3, 5})
  void anotherStreamsRepairPacketsNeverMakeAWholeFile(int lost) throws IOException {
    byte[] data = Air.data(6 * BYTES);
    byte[] other = data.clone();
    other[2 * BYTES + 5] ^= 1;
    List<byte[]> frames = new ArrayList<>(frames(data, 0, false));
    frames.addAll(frames(other, 50, false).subList(6, 10));
    assertThat(receive(frames, i -> i == lost).isComplete()).isFalse();
    assertThat(air.losses).singleElement().asString().startsWith(lost * BYTES + "-");
  }

  @Test
  void theModemSendsThemAndCountsWhatTheyRebuilt() throws IOException {
    Modulator modulator = new Modulator(DESIGN).withRepair(25);
    byte[] data = Air.data(8 * modulator.packetBytes());
    DoubleStream.Builder all = DoubleStream.builder();
    modulator.encode(
        new ByteArrayInputStream(data),
        OptionalLong.of(data.length),
        (block, count) -> Arrays.stream(block, 0, count).forEach(all),
        2,
        sent -> {});
    double[] samples = all.build().toArray();
    assertThat(samples).hasSize(11 * modulator.packetSamples());
    Arrays.fill(samples, 2 * modulator.packetSamples(), 5 * modulator.packetSamples(), 0);
    assertThat(air.decode(DESIGN, samples).isComplete()).isTrue();
    assertThat(air.out.toByteArray()).isEqualTo(data);
    assertThat(air.rebuilt).isEqualTo(3);
    assertThat(air.gathered).isEqualTo(data.length + " of " + data.length);
    DoubleStream.of(-1, 400.5, Double.NaN)
        .forEach(
            percent ->
                assertThatThrownBy(() -> modulator.withRepair(percent))
                    .hasMessageContaining("from 0 to 400"));
  }
}
