package org.leechcodes.io.modem.packets;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.LongStream;

/**
 * A run of a stream's packets that is followed by its own repair packets. Both kinds are dealt in
 * turn to its <em>groups</em>, each a word of the {@link CauchyCode}, so a fade's losses are spread
 * evenly among them. A packet's <em>row</em> in that code is its prefix hash and its payload.
 *
 * @param first the first packet's number
 * @param ends whether the last packet is the stream's
 * @param padded whether that packet is short. Its row then has a byte 1 after the payload.
 */
public record Span(int stream, long first, int count, boolean ends, boolean padded) {
  private static final int MOST_PACKETS = 4096;

  static final int MOST_REPAIRS = MOST_PACKETS * RepairEncoder.MOST_PERCENT / 100 + 1;

  /** The most payload in a span of more than one packet. */
  public static final int MOST_BYTES = 4 << 20;

  private static final int MOST_IN_GROUP = 512;

  /** Returns the most packets in a span, if each has this many bytes. */
  static int longest(int capacity) {
    return Math.max(1, Math.min(MOST_PACKETS, MOST_BYTES / capacity));
  }

  static int words(int capacity) {
    return (Integer.BYTES + capacity + 1) / 2;
  }

  int groups() {
    return (count - 1) / MOST_IN_GROUP + 1;
  }

  /** The dealing goes on from where the span's own packets left it. */
  int groupOfRepair(int index) {
    return (count + index) % groups();
  }

  /** Returns the numbers of a group's packets. */
  List<Long> members(int group) {
    return LongStream.iterate(first + group, at -> at < first + count, at -> at + groups())
        .boxed()
        .toList();
  }

  static char[] row(Packets.Packet packet, int capacity) {
    ByteBuffer bytes = ByteBuffer.allocate(2 * words(capacity)).order(ByteOrder.LITTLE_ENDIAN);
    bytes.putInt(packet.prefixHash()).put(packet.payload());
    if (packet.payload().length < capacity) {
      bytes.put((byte) 1);
    }
    char[] row = new char[words(capacity)];
    bytes.clear().asCharBuffer().get(row);
    return row;
  }

  /** Returns the packet that has a row. */
  Packets.Packet packet(long number, char[] row, int capacity) {
    ByteBuffer bytes = ByteBuffer.allocate(2 * row.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asCharBuffer().put(row);
    boolean last = ends && number == first + count - 1;
    int length = capacity;
    if (last && padded) {
      do {
        length--;
      } while (length > 0 && bytes.get(Integer.BYTES + length) == 0);
    }
    byte[] payload = new byte[length];
    bytes.get(Integer.BYTES, payload);
    long total = last ? number * capacity + length : Packets.UNKNOWN_LENGTH;
    return new Packets.Packet(
        Packets.VERSION, stream, bytes.getInt(0), number, payload, last, total);
  }
}
