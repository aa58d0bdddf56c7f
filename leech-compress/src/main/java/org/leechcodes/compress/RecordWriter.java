package org.leechcodes.compress;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/**
 * Writes a compressed file: a signature, and then records that each have a type, a length, a
 * payload and a checksum.
 */
final class RecordWriter {
  /** The byte after this is the format's version. */
  static final byte[] MAGIC = {(byte) 0x89, 'L', 'Q', '\r', '\n', 0x1a, '\n'};

  static final int VERSION = 1;

  /** What a record takes besides its payload. */
  static final int FRAME_BYTES = 9;

  private final OutputStream out;
  private long records;
  private long bytes;

  RecordWriter(OutputStream out) throws IOException {
    this.out = out;
    out.write(MAGIC);
    out.write(VERSION);
    bytes = MAGIC.length + 1L;
  }

  /** Returns the bytes that have been written. */
  long bytes() {
    return bytes;
  }

  void write(RecordType type, byte[] payload) throws IOException {
    out.write(ByteBuffer.allocate(5).put(type.letter).putInt(payload.length).array());
    out.write(payload);
    out.write(ByteBuffer.allocate(4).putInt(checksum(records++, type, payload)).array());
    bytes += FRAME_BYTES + payload.length;
  }

  /** The record's number is part of it, so that none can go missing or change places. */
  static int checksum(long number, RecordType type, byte[] payload) {
    CRC32 crc = new CRC32();
    crc.update(
        ByteBuffer.allocate(13).putLong(number).put(type.letter).putInt(payload.length).array());
    crc.update(payload);
    return (int) crc.getValue();
  }

  static byte[] header(Container container, long seed, String lattice) {
    byte[] name = lattice.getBytes(StandardCharsets.UTF_8);
    return ByteBuffer.allocate(9 + name.length)
        .put((byte) List.of(Container.values()).indexOf(container))
        .putLong(seed)
        .put(name)
        .array();
  }

  static byte[] array(StoredArray array) {
    byte[] words = (array.type() + " " + array.name()).getBytes(StandardCharsets.UTF_8);
    ByteBuffer payload = ByteBuffer.allocate(10 + Long.BYTES * array.shape().size() + words.length);
    payload
        .putLong(array.bytes())
        .put((byte) (array.columnMajor() ? 1 : 0))
        .put((byte) array.shape().size());
    array.shape().forEach(payload::putLong);
    return payload.put(words).array();
  }

  /** Returns the payload of some plain bytes: their number, and then a raw DEFLATE stream. */
  static byte[] deflate(byte[] plain) {
    Deflater deflater = new Deflater(Deflater.BEST_SPEED, true);
    try {
      deflater.setInput(plain);
      deflater.finish();
      // No stream is longer than this, by zlib's own bound.
      ByteBuffer payload =
          ByteBuffer.allocate(plain.length + plain.length / 7 + 64).putInt(plain.length);
      while (!deflater.finished()) {
        deflater.deflate(payload);
      }
      return Arrays.copyOf(payload.array(), payload.position());
    } finally {
      deflater.end();
    }
  }
}
