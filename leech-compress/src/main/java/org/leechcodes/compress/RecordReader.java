package org.leechcodes.compress;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.leechcodes.BadInputException;

/** Reads the records of a compressed file, and refuses any that is damaged. */
final class RecordReader {
  /** No compressor writes a longer record, nor more plain bytes in one. */
  private static final int LONGEST = 1 << 21;

  private final InputStream in;
  private final String name;
  private long number = -1;
  private long position;

  /** Where the latest record starts. */
  private long start;

  /** A record, and where it starts in the file. */
  record Entry(RecordType type, ByteBuffer payload, long start) {}

  RecordReader(InputStream in, String name) throws IOException {
    this.in = in;
    this.name = name;
    byte[] magic = in.readNBytes(RecordWriter.MAGIC.length);
    position = magic.length;
    if (!Arrays.equals(magic, RecordWriter.MAGIC)) {
      throw new BadInputException(
          "%s is not a compressed file of Leech's: it does not start with \\x89LQ", name);
    }
    int version = read(1)[0] & 0xff;
    if (version != RecordWriter.VERSION) {
      throw new BadInputException(
          "%s has format version %d, and this release reads version %d; it is damaged, or needs a later release",
          name, version, RecordWriter.VERSION);
    }
  }

  /** Returns the bytes that have been read. */
  long position() {
    return position;
  }

  Entry next() throws IOException {
    start = position;
    ByteBuffer frame = ByteBuffer.wrap(read(5));
    byte letter = frame.get();
    int length = frame.getInt();
    RecordType type =
        Arrays.stream(RecordType.values())
            .filter(own -> own.letter == letter && length >= 0 && length <= LONGEST)
            .findFirst()
            .orElseThrow(() -> damaged(start));
    byte[] payload = read(length);
    if (ByteBuffer.wrap(read(4)).getInt() != RecordWriter.checksum(++number, type, payload)) {
      throw damaged(start);
    }
    if (type == RecordType.END && in.read() >= 0) {
      throw new BadInputException("%s goes on after its end at byte %d", name, position);
    }
    return new Entry(type, ByteBuffer.wrap(payload), start);
  }

  private byte[] read(int count) throws IOException {
    byte[] bytes = new byte[count];
    int got = in.readNBytes(bytes, 0, count);
    position += got;
    if (got < count) {
      throw new BadInputException(
          "%s is cut short or damaged: it ends at byte %d, before its last record", name, position);
    }
    return bytes;
  }

  BadInputException damaged(long at) {
    return new BadInputException("%s is damaged in the record at byte %d", name, at);
  }

  /** Returns the rest of a payload as text. */
  static String text(ByteBuffer payload) {
    return StandardCharsets.UTF_8.decode(payload).toString();
  }

  StoredArray array(Entry entry) {
    ByteBuffer payload = entry.payload;
    if (payload.limit() < 10 || payload.limit() < 10 + Long.BYTES * (payload.get(9) & 0xff)) {
      throw damaged(entry.start);
    }
    long bytes = payload.getLong();
    boolean columnMajor = payload.get() != 0;
    List<Long> shape = Stream.generate(payload::getLong).limit(payload.get() & 0xff).toList();
    String[] words = text(payload).split(" ", 2);
    if (words.length < 2 || shape.stream().anyMatch(size -> size < 0)) {
      throw damaged(entry.start);
    }
    StoredArray array = new StoredArray(words[1], words[0], shape, columnMajor, bytes);
    if (bytes < 0
        || bytes > Sizes.MOST_BYTES
        || Sizes.of(array.type(), shape).orElse(bytes) != bytes) {
      throw damaged(entry.start);
    }
    return array;
  }

  /** Returns how many plain bytes a record of them holds. */
  int plainLength(Entry entry) {
    int length = entry.payload.limit() < Integer.BYTES ? -1 : entry.payload.getInt(0);
    if (length < 0 || length > LONGEST) {
      throw damaged(entry.start);
    }
    return length;
  }

  byte[] inflate(Entry entry) {
    int length = plainLength(entry);
    byte[] plain = new byte[length + 1];
    Inflater inflater = new Inflater(true);
    try {
      inflater.setInput(entry.payload.position(Integer.BYTES));
      if (inflater.inflate(plain) != length || !inflater.finished()) {
        throw damaged(entry.start);
      }
      return Arrays.copyOf(plain, length);
    } catch (DataFormatException malformed) {
      throw damaged(entry.start);
    } finally {
      inflater.end();
    }
  }
}
