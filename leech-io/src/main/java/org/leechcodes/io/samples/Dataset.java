package org.leechcodes.io.samples;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalLong;
import org.leechcodes.BadInputException;
import org.leechcodes.io.internal.Hashes;
import org.leechcodes.io.internal.IoErrors;

/**
 * The bytes that a SigMF recording's metadata describes, in a file of their own or in an archive.
 *
 * @param name what messages call them
 * @param size their number, unless they come from a pipe
 * @param opener opens them, again and again if they have a size
 */
record Dataset(String name, OptionalLong size, Opener opener) {
  interface Opener {
    InputStream open() throws IOException;
  }

  static Dataset of(Path file) {
    return new Dataset(
        file.toString(),
        Files.isRegularFile(file) ? OptionalLong.of(file.toFile().length()) : OptionalLong.empty(),
        () -> IoErrors.open(file));
  }

  /** Refuses bytes that do not have this SHA-512 hash. */
  void verify(String sha512) throws IOException {
    try (InputStream in = opener.open()) {
      if (!HexFormat.of().formatHex(Hashes.of("SHA-512", in)).equalsIgnoreCase(sha512)) {
        throw new BadInputException(
            "%s does not have the core:sha512 of its metadata, so it was changed or cut short; to read it anyway, remove that field",
            name);
      }
    }
  }

  /** Returns the bytes without those that are no samples: a count to skip at each file offset. */
  InputStream samples(NavigableMap<Long, Long> headers) throws IOException {
    return new FilterInputStream(opener.open()) {
      private long position;

      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        for (; headers.containsKey(position); position += headers.get(position)) {
          for (long left = headers.get(position); left > 0; left--) {
            left -= in.read() < 0 ? left : in.skip(left - 1);
          }
        }
        long limit = Objects.requireNonNullElse(headers.higherKey(position), Long.MAX_VALUE);
        int count = in.read(bytes, offset, (int) Math.min(length, limit - position));
        position += Math.max(0, count);
        return count;
      }
    };
  }
}
