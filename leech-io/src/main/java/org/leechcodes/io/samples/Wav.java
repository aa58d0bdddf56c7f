package org.leechcodes.io.samples;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.OptionalLong;
import org.apache.commons.io.IOUtils;
import org.leechcodes.BadInputException;

/**
 * The header of a WAV file whose two channels are I and Q, in RIFF's form or in that of RF64.
 *
 * @param sampleRate in Hz
 * @param bytes the samples' length, or nothing if they go on to the end of the file
 */
record Wav(Datatype datatype, long sampleRate, OptionalLong bytes) {
  static final List<Datatype> DATATYPES =
      List.of(Datatype.CU8, Datatype.CI16, Datatype.CI32, Datatype.CF32, Datatype.CF64);

  private static final int PCM = 1;
  private static final int FLOAT = 3;
  private static final int EXTENSIBLE = 0xfffe;
  private static final long ALL_32 = (1L << 32) - 1;
  private static final int FORMAT_BYTES = 16;
  private static final int EXTENSIBLE_BYTES = 26;
  private static final int SIZES_BYTES = 28;

  /** Some programs skip 44 bytes whatever they hold, so the rest of ours are whole samples. */
  private static final int HEADER_BYTES = 44 + 48;

  /** Reads up to the first sample, given the file's size if it has one. */
  static Wav read(InputStream in, String name, OptionalLong size) throws IOException {
    ByteBuffer format = ByteBuffer.allocate(0);
    long wideLength = 0;
    long position = 12;
    try {
      take(in, 12);
      while (true) {
        ByteBuffer head = take(in, 8);
        int id = head.getInt();
        long length = head.getInt() & ALL_32;
        position += 8;
        if (id == tag("data")) {
          long room = size.orElse(Long.MAX_VALUE) - position;
          long stated = length == ALL_32 ? wideLength : length;
          // A recorder that was stopped leaves a length of 0, and one that passed 4 GiB lets it
          // wrap.
          boolean trusted =
              stated > 0 && stated <= room && (size.isEmpty() || room - stated <= ALL_32);
          return new Wav(
              datatype(format, name),
              format.getInt(4) & ALL_32,
              trusted ? OptionalLong.of(stated) : size.isPresent() ? OptionalLong.of(room) : size);
        }
        ByteBuffer start = take(in, (int) Math.min(length, EXTENSIBLE_BYTES));
        IOUtils.skipFully(in, length + length % 2 - start.limit());
        position += length + length % 2;
        format = id == tag("fmt ") ? start : format;
        wideLength = id == tag("ds64") && length >= SIZES_BYTES ? start.getLong(8) : wideLength;
      }
    } catch (EOFException cut) {
      throw new BadInputException("%s is a WAV file that ends before its samples start", name);
    }
  }

  private static ByteBuffer take(InputStream in, int count) throws IOException {
    byte[] bytes = new byte[count];
    IOUtils.readFully(in, bytes);
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static int tag(String name) {
    return ByteBuffer.wrap(name.getBytes(StandardCharsets.US_ASCII))
        .order(ByteOrder.LITTLE_ENDIAN)
        .getInt();
  }

  private static Datatype datatype(ByteBuffer format, String name) {
    if (format.limit() < FORMAT_BYTES) {
      throw new BadInputException("%s is a WAV file with no format before its samples", name);
    }
    int channels = format.getChar(2);
    if (channels != 2) {
      throw new BadInputException(
          "%s has %d channel%s, and an I/Q recording has two; record the baseband, not the audio",
          name, channels, channels == 1 ? "" : "s");
    }
    boolean extended = format.getChar(0) == EXTENSIBLE && format.limit() == EXTENSIBLE_BYTES;
    int coding = format.getChar(extended ? 24 : 0);
    int bits = format.getChar(14);
    return DATATYPES.stream()
        .filter(type -> coding(type) == coding && Byte.SIZE * type.bytes == bits)
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "%s has samples of %d bits in WAV format %d; record 8, 16 or 32 bits of PCM, or floats",
                    name, bits, coding));
  }

  private static int coding(Datatype datatype) {
    return datatype.isInteger() ? PCM : FLOAT;
  }

  /** Returns a header of one length, which is RF64's if the samples are too many for RIFF. */
  byte[] header() {
    long length = bytes.orElse(0);
    long rest = HEADER_BYTES - 8 + length;
    boolean wide = rest >= ALL_32;
    int frame = 2 * datatype.bytes;
    ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    header.putInt(tag(wide ? "RF64" : "RIFF")).putInt(wide ? -1 : (int) rest).putInt(tag("WAVE"));
    if (wide) {
      header.putInt(tag("ds64")).putInt(SIZES_BYTES);
      header.putLong(rest).putLong(length).putLong(length / frame).putInt(0);
    }
    header
        .putInt(tag("fmt "))
        .putInt(FORMAT_BYTES)
        .putChar((char) coding(datatype))
        .putChar((char) 2);
    header.putInt((int) sampleRate).putInt((int) Math.min(ALL_32, sampleRate * frame));
    header.putChar((char) frame).putChar((char) (Byte.SIZE * datatype.bytes));
    header.putInt(tag("JUNK")).putInt(header.remaining() - 12);
    return header
        .position(HEADER_BYTES - 8)
        .putInt(tag("data"))
        .putInt(wide ? -1 : (int) length)
        .array();
  }
}
