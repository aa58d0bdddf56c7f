package org.leechcodes.io.internal;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import org.leechcodes.BadInputException;

/** Opens compressed input, and refuses a damaged or oversized one before any of it is parsed. */
public final class Unpacking {
  /** The most that a compressed file may hold. A larger one can still be unpacked and then read. */
  public static final int MAX_BYTES = 256 << 20;

  private Unpacking() {}

  /** Returns a stream's content, unpacked if it is gzip. */
  public static BufferedInputStream gunzipIfPacked(InputStream source, String name)
      throws IOException {
    BufferedInputStream in = buffered(source);
    if (FileKind.of(FileKind.head(in)).orElse(null) != FileKind.GZIP) {
      return in;
    }
    try (in) {
      byte[] packed = readPacked(in, name);
      // The size in gzip's trailer is only modulo 2^32, and of the last member, so we count.
      try (InputStream trial = new GZIPInputStream(new ByteArrayInputStream(packed), 1 << 16)) {
        byte[] scratch = new byte[1 << 16];
        long size = 0;
        for (int count = 0; count >= 0; count = trial.read(scratch)) {
          size += count;
          requireWithinLimit(size, name);
        }
      } catch (IOException damaged) {
        throw new BadInputException("%s is a gzip file that is cut short or damaged", name);
      }
      return buffered(new GZIPInputStream(new ByteArrayInputStream(packed), 1 << 16));
    }
  }

  /**
   * Returns a stream that can be marked. It never asks what is available, which fails on a pipe.
   */
  public static BufferedInputStream buffered(InputStream in) {
    return new BufferedInputStream(
        new FilterInputStream(in) {
          @Override
          public int available() {
            return 0;
          }
        },
        1 << 16);
  }

  /** Returns all the bytes of a compressed file. */
  public static byte[] readPacked(InputStream in, String name) throws IOException {
    byte[] packed = in.readNBytes(MAX_BYTES + 1);
    requireWithinLimit(packed.length, name);
    return packed;
  }

  /** Refuses a file that unpacks to this size, if that is past the limit. */
  public static void requireWithinLimit(long size, String name) {
    if (size > MAX_BYTES) {
      throw new BadInputException(
          "%s unpacks to more than %d MiB, the limit for a compressed file; if that is meant, unpack it first",
          name, MAX_BYTES >> 20);
    }
  }
}
