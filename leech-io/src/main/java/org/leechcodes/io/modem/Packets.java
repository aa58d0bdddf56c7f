package org.leechcodes.io.modem;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import org.leechcodes.BadInputException;
import org.leechcodes.channel.RandomStreams;

/**
 * The framing, version 1, which docs/formats.md describes.
 *
 * <p>A packet fills one frame, or as many as make 1,024 bits. Its little-endian header holds a
 * CRC-32C of all that follows (4 bytes), the version (1), flags (1), the packet's number (6), its
 * payload's length (4) and the whole stream's length (6). The checksum and the version keep their
 * places in every later version, so that a reader can tell a newer packet from a damaged one.
 */
final class Packets {
  static final int VERSION = 1;
  static final long UNKNOWN_LENGTH = (1L << 48) - 1;

  private static final int HEADER = 22;
  private static final int WHITENED_FROM = 5;
  private static final int LEAST_BITS = 1024;
  private static final int LAST = 1;
  private static final long WHITENING_SEED = 0x57686974656eL;

  final int frameBits;

  /** The frames in a packet. */
  final int frames;

  /** The whole bytes in a packet. */
  final int bytes;

  /** The payload of every packet but the last. */
  final int capacity;

  /**
   * One packet's content.
   *
   * @param total the stream's length, or {@link #UNKNOWN_LENGTH}
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Packet(long number, byte[] payload, boolean last, long total) {}

  Packets(int frameBits) {
    if (frameBits < 1) {
      throw new BadInputException("a frame of this design holds no whole bit");
    }
    this.frameBits = frameBits;
    frames = (LEAST_BITS - 1) / frameBits + 1;
    bytes = frames * frameBits / 8;
    capacity = bytes - HEADER;
  }

  /** Returns the bits of each of a packet's frames. */
  List<byte[]> pack(Packet packet) {
    ByteBuffer buffer = ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    buffer.putInt(0).put((byte) VERSION).put((byte) (packet.last ? LAST : 0));
    buffer
        .putInt((int) packet.number)
        .putShort((short) (packet.number >> 32))
        .putInt(packet.payload.length);
    buffer.putInt((int) packet.total).putShort((short) (packet.total >> 32)).put(packet.payload);
    whiten(buffer.array(), HEADER, bytes, packet.number + 1);
    whiten(buffer.array(), WHITENED_FROM, HEADER, 0);
    BitSet bits = BitSet.valueOf(buffer.putInt(0, checksum(buffer.array())).array());
    return IntStream.range(0, frames)
        .mapToObj(
            frame ->
                Arrays.copyOf(
                    bits.get(frame * frameBits, (frame + 1) * frameBits).toByteArray(),
                    (frameBits + 7) / 8))
        .toList();
  }

  /** Returns the packet in some frames' bits, if its checksum holds. */
  Optional<Packet> unpack(Collection<byte[]> parts) {
    ByteBuffer buffer = ByteBuffer.wrap(join(parts)).order(ByteOrder.LITTLE_ENDIAN);
    if (buffer.getInt() != checksum(buffer.array())) {
      return Optional.empty();
    }
    int version = buffer.get() & 0xff;
    if (version != VERSION) {
      throw new BadInputException(
          "the recording has frame format version %d, and this release reads version %d",
          version, VERSION);
    }
    whiten(buffer.array(), WHITENED_FROM, HEADER, 0);
    boolean last = (buffer.get() & LAST) != 0;
    long number = buffer.getLong(6) & UNKNOWN_LENGTH;
    int length = buffer.getInt(12);
    long total = buffer.getLong(14) >>> 16;
    if (length < (last ? 0 : capacity) || length > capacity || number > UNKNOWN_LENGTH / capacity) {
      return Optional.empty();
    }
    whiten(buffer.array(), HEADER, bytes, number + 1);
    return Optional.of(
        new Packet(
            number, Arrays.copyOfRange(buffer.array(), HEADER, HEADER + length), last, total));
  }

  private byte[] join(Collection<byte[]> parts) {
    if (frames == 1) {
      return Arrays.copyOf(parts.iterator().next(), bytes);
    }
    BitSet bits = new BitSet();
    int start = 0;
    for (byte[] part : parts) {
      int offset = start;
      BitSet.valueOf(part).stream().forEach(bit -> bits.set(offset + bit));
      start += frameBits;
    }
    return Arrays.copyOf(bits.toByteArray(), bytes);
  }

  private static int checksum(byte[] packet) {
    CRC32C crc = new CRC32C();
    crc.update(packet, Integer.BYTES, packet.length - Integer.BYTES);
    return (int) crc.getValue();
  }

  private static void whiten(byte[] packet, int from, int to, long stream) {
    RandomStreams random = RandomStreams.of(0).select(WHITENING_SEED, 0, stream);
    long word = 0;
    for (int i = from; i < to; i++) {
      word = (i - from) % 8 == 0 ? random.nextLong() : word >>> 8;
      packet[i] ^= (byte) word;
    }
  }
}
