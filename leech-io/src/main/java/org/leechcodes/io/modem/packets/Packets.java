package org.leechcodes.io.modem.packets;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.leechcodes.BadInputException;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.io.internal.Hashes;

/**
 * The framing, which docs/formats.md describes. Version 2 is written, and versions 1 and 2 are
 * read. A repair packet has version 3.
 *
 * <p>A packet fills one frame, or as many as make 1,024 bits. Its little-endian header holds a
 * CRC-32C of all that follows (4 bytes), the version (1), the stream's identity (4), the prefix
 * hash (4), the packet's number and a mark on the last (5), and a length (4). The checksum and the
 * version keep their places in every version, so that a reader can tell a newer packet from a
 * damaged one.
 *
 * <p>A <em>prefix hash</em> is one of the stream up to a packet's start. Each packet's prefix hash
 * and payload give the next one's, so packets that all join up are one whole stream.
 */
public final class Packets {
  public static final int VERSION = 2;
  public static final long UNKNOWN_LENGTH = -1;

  private static final int REPAIR_VERSION = 3;
  private static final int REPAIR_HEADER = 17;
  private static final int ENDS = 1 << 15;
  private static final int PADDED = 1 << 14;
  private static final int HEADER = 22;
  private static final int WHITENED_FROM = 5;
  private static final int LEAST_BITS = 1024;
  private static final long WHITENING_SEED = 0x57686974656eL;
  private static final long LAST = 1L << 39;
  private static final long ALL_32 = (1L << 32) - 1;
  private static final long ALL_48 = (1L << 48) - 1;

  public final int frameBits;

  /** The frames in a packet. */
  public final int frames;

  /** The whole bytes in a packet. */
  public final int bytes;

  /** The payload of every packet but the last. */
  public final int capacity;

  /** What a packet holds. */
  public sealed interface Content {}

  /** A span's repair packet: its index among them, and its row in the {@link CauchyCode}. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Repair(Span span, int index, char[] row) implements Content {}

  /**
   * A part of the stream. Version 1 has no prefix hash, and its length is all that identifies a
   * stream.
   *
   * @param stream the stream's identity
   * @param total the stream's length, or {@link #UNKNOWN_LENGTH}
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Packet(
      int version,
      long stream,
      int prefixHash,
      long number,
      byte[] payload,
      boolean last,
      long total)
      implements Content {
    public int nextPrefixHash() {
      return hash(prefixHash, payload);
    }
  }

  public Packets(int frameBits) {
    if (frameBits < 1) {
      throw new BadInputException("a frame of this design holds no whole bit");
    }
    this.frameBits = frameBits;
    frames = (LEAST_BITS - 1) / frameBits + 1;
    bytes = frames * frameBits / 8;
    capacity = bytes - HEADER;
  }

  /** Returns the first four bytes of the SHA-256 of a number and some bytes. */
  public static int hash(int number, byte[] content) {
    MessageDigest digest = Hashes.digest("SHA-256");
    digest.update(
        ByteBuffer.allocate(Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN).putInt(number).flip());
    return ByteBuffer.wrap(digest.digest(content)).order(ByteOrder.LITTLE_ENDIAN).getInt();
  }

  /** Returns the bits of each of a packet's frames. */
  public List<byte[]> pack(Packet packet) {
    ByteBuffer buffer = ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    long number = packet.number | (packet.last ? LAST : 0);
    buffer.putInt(0).put((byte) VERSION).putInt((int) packet.stream).putInt(packet.prefixHash);
    buffer.putInt((int) number).put((byte) (number >> 32));
    buffer.putInt(packet.last ? packet.payload.length : (int) Math.min(packet.total, ALL_32));
    return seal(buffer.put(packet.payload), packet.number + 1);
  }

  /** Does the same for a repair packet. */
  public List<byte[]> pack(Repair repair) {
    ByteBuffer buffer = ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    Span span = repair.span;
    buffer.putInt(0).put((byte) REPAIR_VERSION).putInt(span.stream()).putInt((int) span.first());
    buffer.putChar(
        (char) ((span.count() - 1) | (span.ends() ? ENDS : 0) | (span.padded() ? PADDED : 0)));
    buffer.putChar((char) repair.index).asCharBuffer().put(repair.row);
    return seal(buffer, span.first() + repair.index + 1);
  }

  @SuppressWarnings("ByteBufferBackingArray") // The caller allocates a whole array.
  private List<byte[]> seal(ByteBuffer buffer, long whitening) {
    whiten(buffer.array(), HEADER, bytes, whitening);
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
  public Optional<? extends Content> unpack(Collection<byte[]> parts) {
    ByteBuffer buffer = ByteBuffer.wrap(join(parts)).order(ByteOrder.LITTLE_ENDIAN);
    if (buffer.getInt() != checksum(buffer.array())) {
      return Optional.empty();
    }
    int version = buffer.get() & 0xff;
    if (version < 1 || version > REPAIR_VERSION) {
      throw new BadInputException(
          "the recording has frame format version %d, and this release reads up to %d",
          version, REPAIR_VERSION);
    }
    whiten(buffer.array(), WHITENED_FROM, HEADER, 0);
    return switch (version) {
      case 1 -> unpackFirstVersion(buffer);
      case VERSION -> unpackSecondVersion(buffer);
      default -> unpackRepair(buffer);
    };
  }

  @SuppressWarnings("ByteBufferBackingArray") // The caller wraps a whole array.
  private Optional<Repair> unpackRepair(ByteBuffer buffer) {
    int marks = buffer.getChar(13);
    int index = buffer.getChar(15);
    Span span =
        new Span(
            buffer.getInt(5),
            buffer.getInt(9) & ALL_32,
            marks % PADDED + 1,
            (marks & ENDS) != 0,
            (marks & PADDED) != 0);
    if (span.count() > Span.longest(capacity) || index >= Span.MOST_REPAIRS) {
      return Optional.empty();
    }
    whiten(buffer.array(), HEADER, bytes, span.first() + index + 1);
    char[] row = new char[Span.words(capacity)];
    buffer.position(REPAIR_HEADER).asCharBuffer().get(row);
    return Optional.of(new Repair(span, index, row));
  }

  /**
   * After the version: flags (1 byte), the number (6), the payload's length (4), the stream's (6).
   */
  private Optional<Packet> unpackFirstVersion(ByteBuffer buffer) {
    boolean last = (buffer.get(5) & 1) != 0;
    long number = buffer.getLong(6) & ALL_48;
    long total = buffer.getLong(14) >>> 16;
    return payload(buffer, number, buffer.getInt(12), last)
        .map(
            payload ->
                new Packet(
                    1, total, 0, number, payload, last, total == ALL_48 ? UNKNOWN_LENGTH : total));
  }

  private Optional<Packet> unpackSecondVersion(ByteBuffer buffer) {
    boolean last = (buffer.getLong(13) & LAST) != 0;
    long number = buffer.getLong(13) & (LAST - 1);
    long length = buffer.getInt(18) & ALL_32;
    long stated = length == ALL_32 ? UNKNOWN_LENGTH : length;
    long total = last ? number * capacity + length : stated;
    return payload(buffer, number, last ? length : capacity, last)
        .map(
            payload ->
                new Packet(2, buffer.getInt(5), buffer.getInt(9), number, payload, last, total));
  }

  @SuppressWarnings("ByteBufferBackingArray") // The caller wraps a whole array.
  private Optional<byte[]> payload(ByteBuffer buffer, long number, long length, boolean last) {
    if (length < (last ? 0 : capacity) || length > capacity || number > ALL_48 / capacity) {
      return Optional.empty();
    }
    whiten(buffer.array(), HEADER, bytes, number + 1);
    return Optional.of(Arrays.copyOfRange(buffer.array(), HEADER, HEADER + (int) length));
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
    return Hashes.crc32c(ByteBuffer.wrap(packet).position(Integer.BYTES));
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
