package org.leechcodes.compress;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;

/**
 * Watches a zip archive go by, to see that it ends as one must. A streaming reader takes a cut
 * between members for the end.
 */
final class ArchiveEnd extends InputStream {
  private static final int RECORD_BYTES = 22;
  private static final int SIGNATURE = 0x06054b50;

  /** The count of members that stands for a larger one. */
  private static final int MANY = 0xffff;

  private final InputStream in;

  /** The latest bytes: room for the last record, with the longest comment. */
  private final byte[] tail = new byte[RECORD_BYTES + 0xffff];

  ArchiveEnd(InputStream in) {
    this.in = in;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count = in.read(bytes, offset, length);
    int kept = Math.max(0, Math.min(count, tail.length));
    System.arraycopy(tail, kept, tail, 0, tail.length - kept);
    System.arraycopy(bytes, offset + Math.max(0, count) - kept, tail, tail.length - kept, kept);
    return count;
  }

  /**
   * Reads to the end, and returns whether the last record is there and counts this many members.
   */
  boolean lists(int members) throws IOException {
    transferTo(OutputStream.nullOutputStream());
    ByteBuffer end = ByteBuffer.wrap(tail).order(ByteOrder.LITTLE_ENDIAN);
    return IntStream.rangeClosed(0, tail.length - RECORD_BYTES)
        .anyMatch(
            at ->
                end.getInt(at) == SIGNATURE
                    && (end.getChar(at + 10) == members || end.getChar(at + 10) == MANY));
  }
}
