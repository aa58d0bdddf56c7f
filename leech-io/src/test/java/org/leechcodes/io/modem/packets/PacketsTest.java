package org.leechcodes.io.modem.packets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leechcodes.BadInputException;
import org.leechcodes.channel.RandomStreams;

/** Packets against the layout in docs/formats.md. */
class PacketsTest {
  private static final Packets WHOLE = new Packets(1024);

  /** Applies the whitening, or undoes it. */
  private static ByteBuffer whiten(byte[] packet, long number) {
    byte[] plain = packet.clone();
    for (long[] part : new long[][] {{5, 22, 0}, {22, plain.length, number + 1}}) {
      RandomStreams random = RandomStreams.of(0).select(0x57686974656eL, 0, part[2]);
      ByteBuffer stream = ByteBuffer.allocate(128).order(ByteOrder.LITTLE_ENDIAN);
      IntStream.range(0, 16).forEach(word -> stream.putLong(random.nextLong()));
      IntStream.range((int) part[0], (int) part[1])
          .forEach(i -> plain[i] ^= stream.get(i - (int) part[0]));
    }
    return ByteBuffer.wrap(plain).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static int checksum(byte[] packet) {
    CRC32C crc = new CRC32C();
    crc.update(packet, 4, 124);
    return (int) crc.getValue();
  }

  private static Optional<Packets.Packet> unpack(long number, Consumer<ByteBuffer> fields) {
    ByteBuffer plain = ByteBuffer.allocate(128).order(ByteOrder.LITTLE_ENDIAN);
    fields.accept(plain);
    ByteBuffer sent = whiten(plain.array(), number);
    return WHOLE
        .unpack(List.of(sent.putInt(0, checksum(sent.array())).array()))
        .map(Packets.Packet.class::cast);
  }

  @ParameterizedTest
  @CsvSource({
    "false, 106, 1000, 1000, 1000",
    "false, 106, -1, -1, -1",
    "false, 106, 5000000000, -1, -1",
    "true, 9, -1, 9, 910533066973"
  })
  void eachFieldIsInItsPlace(
      boolean last, int length, long total, int lengthField, long totalRead) {
    long number = (1L << 33) + 2;
    byte[] payload = new byte[length];
    new Random(1).nextBytes(payload);
    byte[] sent = WHOLE.pack(new Packets.Packet(2, -77, 1234, number, payload, last, total)).get(0);
    ByteBuffer plain = whiten(sent, number);
    assertThat(
            List.of(
                plain.getInt(0),
                (int) plain.get(4),
                plain.getInt(5),
                plain.getInt(9),
                plain.getInt(13),
                plain.get(17) & 0xff,
                plain.getInt(18)))
        .containsExactly(checksum(sent), 2, -77, 1234, 2, last ? 0x82 : 2, lengthField);
    assertThat(plain.array()).endsWith(Arrays.copyOf(payload, 106));
    assertThat(WHOLE.unpack(List.of(sent)).orElseThrow())
        .usingRecursiveComparison()
        .isEqualTo(new Packets.Packet(2, -77, 1234, number, payload, last, totalRead));
    sent[127] ^= 1;
    assertThat(WHOLE.unpack(List.of(sent))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"1, 3, 533, 533", "0, 106, 281474976710655, -1"})
  void theFirstVersionIsStillRead(byte flags, int length, long stated, long total) {
    Packets.Packet packet =
        unpack(
                5,
                plain ->
                    plain
                        .put(4, (byte) 1)
                        .put(5, flags)
                        .putLong(6, 5)
                        .putInt(12, length)
                        .putLong(16, stated)
                        .put(22, (byte) 42))
            .orElseThrow();
    assertThat(
            List.of(
                packet.version(), packet.number(), packet.last(), packet.total(), packet.stream()))
        .containsExactly(1, 5L, flags == 1, total, stated);
    assertThat(packet.payload()).hasSize(length).startsWith(42, 0);
  }

  @Test
  void anImpossibleHeaderIsNoPacketAndALaterVersionIsNamed() {
    assertThat(unpack(0, plain -> plain.put(4, (byte) 2).put(17, (byte) 0x80).putInt(18, 107)))
        .isEmpty();
    assertThat(unpack(0, plain -> plain.put(4, (byte) 1).putInt(12, 105))).isEmpty();
    assertThat(unpack(0, plain -> plain.put(4, (byte) 1).putLong(6, 1L << 47).putInt(12, 106)))
        .isEmpty();
    assertThatThrownBy(() -> unpack(0, plain -> plain.put(4, (byte) 4)))
        .hasMessageContaining("version 4");
    assertThatThrownBy(() -> new Packets(0)).isInstanceOf(BadInputException.class);
  }

  @ParameterizedTest
  @CsvSource({"1, 1024, 106", "343, 3, 106", "512, 2, 106", "1023, 2, 233"})
  void shortFramesShareAPacket(int bits, int frames, int capacity) {
    Packets packets = new Packets(bits);
    byte[] payload = new byte[capacity];
    new Random(bits).nextBytes(payload);
    List<byte[]> parts = packets.pack(new Packets.Packet(2, 1, 1, 0, payload, false, 999));
    assertThat(parts).hasSize(frames).allMatch(part -> part.length == (bits + 7) / 8);
    assertThat(((Packets.Packet) packets.unpack(parts).orElseThrow()).payload()).isEqualTo(payload);
  }

  /** The SHA-256 of "abcde" starts 36 bb e5 0e. */
  @Test
  void thePrefixHashIsTheStartOfASha256() {
    assertThat(new Packets.Packet(2, 0, 0x64636261, 0, new byte[] {'e'}, true, 1).nextPrefixHash())
        .isEqualTo(0x0ee5bb36);
  }

  @Test
  void aSpoolGivesPayloadsBackInOrderAndReusesItsRoom() throws IOException {
    try (PacketSpool spool = new PacketSpool(3)) {
      spool.put(9, new byte[] {9});
      spool.put(4, new byte[] {4, 4, 4});
      assertThat(List.of(spool.firstNumber(), spool.bytes())).containsExactly(4L, 6L);
      assertThat(spool.takeFirst()).containsExactly(4, 4, 4);
      spool.put(7, new byte[] {7, 7, 7});
      spool.put(8, new byte[] {8, 8});
      assertThat(spool.isEmpty()).isFalse();
      assertThat(List.of(spool.takeFirst(), spool.takeFirst(), spool.takeFirst()))
          .containsExactly(new byte[] {7, 7, 7}, new byte[] {8, 8}, new byte[] {9});
      assertThat(spool.isEmpty()).isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource({"true, false, 0x8fff", "false, true, 0x4fff"})
  void eachFieldOfARepairPacketIsInItsPlace(boolean ends, boolean padded, int marks) {
    char[] row = new char[55];
    row[0] = 0x1234;
    row[54] = 0xfedc;
    Packets.Repair repair =
        new Packets.Repair(new Span(-77, 3_000_000_000L, 4096, ends, padded), 16_384, row);
    byte[] sent = WHOLE.pack(repair).get(0);
    ByteBuffer plain = whiten(sent, 3_000_016_384L);
    assertThat(List.of(plain.getInt(0), (int) plain.get(4), plain.getInt(5), plain.getInt(9)))
        .containsExactly(checksum(sent), 3, -77, (int) 3_000_000_000L);
    assertThat(IntStream.of(13, 15, 17, 125).map(plain::getChar))
        .containsExactly(marks, 16_384, 0x1234, 0xfedc);
    assertThat(WHOLE.unpack(List.of(sent)).orElseThrow())
        .usingRecursiveComparison()
        .isEqualTo(repair);
    assertThat(unpack(0, fields -> fields.put(4, (byte) 3).putChar(13, (char) 4096))).isEmpty();
    assertThat(unpack(0, fields -> fields.put(4, (byte) 3).putChar(15, (char) 16_385))).isEmpty();
  }
}
