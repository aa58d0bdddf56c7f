package org.leechcodes.io.internal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/**
 * The hidden file in which an output grows: .NAME.leech-HEX.tmp, beside its target.
 *
 * <p>Its writer holds a lock on it, which the operating system drops when the process dies. So the
 * next writer of the same target can tell what kill -9 left behind, and removes it.
 */
final class TemporaryFile implements Closeable {
  private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();
  private static final Set<Path> SWEPT = ConcurrentHashMap.newKeySet();

  /** Leaves room for our own part within a file system's 255 bytes. */
  private static final int MAX_STEM = 56;

  /** Where no lock can tell, a file that has not grown for this long has no writer. */
  private static final Duration ABANDONED = Duration.ofHours(1);

  final Path path;
  final FileChannel channel;

  private TemporaryFile(Path path) throws IOException {
    this.path = path;
    UNFINISHED.add(path);
    channel = FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
  }

  static TemporaryFile beside(Path target) throws IOException {
    String name = String.valueOf(target.getFileName());
    String stem =
        "."
            + name.substring(
                0,
                name.offsetByCodePoints(
                    0, Math.min(MAX_STEM, name.codePointCount(0, name.length()))))
            + ".leech-";
    if (SWEPT.add(target)) {
      sweep(target.resolveSibling(""), stem);
    }
    while (true) {
      long unique = new SplittableRandom().nextLong() ^ ProcessHandle.current().pid();
      TemporaryFile file =
          new TemporaryFile(target.resolveSibling(stem + Long.toHexString(unique) + ".tmp"));
      // Another writer's sweep may come between the making and the locking.
      if (tryLock(file.channel).orElse(true) && Files.exists(file.path)) {
        return file;
      }
      file.close();
    }
  }

  /** Returns whether the lock was free, or nothing on a file system that has no locks. */
  private static Optional<Boolean> tryLock(FileChannel channel) {
    try {
      return Optional.of(channel.tryLock() != null);
    } catch (OverlappingFileLockException ours) {
      return Optional.of(false);
    } catch (IOException unsupported) {
      return Optional.empty();
    }
  }

  private static void sweep(Path folder, String stem) {
    // Release 0.1 put no target in the name, and took no lock.
    String pattern = "(" + Pattern.quote(stem) + "|\\.leech-)[0-9a-f]+\\.tmp";
    for (String name : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
      Path path = folder.resolve(name.matches(pattern) ? name : "");
      if (!path.equals(folder)
          && !UNFINISHED.contains(path)
          && isStale(path, name.startsWith(stem))) {
        path.toFile().delete();
      }
    }
  }

  private static boolean isStale(Path path, boolean locks) {
    if (!Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    try (FileChannel channel = FileChannel.open(path, StandardOpenOption.WRITE)) {
      boolean old =
          Files.getLastModifiedTime(path).toInstant().plus(ABANDONED).isBefore(Instant.now());
      return locks ? tryLock(channel).orElse(old) : old;
    } catch (IOException notOurs) {
      return false;
    }
  }

  static void discardAll() {
    UNFINISHED.forEach(path -> path.toFile().delete());
  }

  /** Removes the file, unless it has been renamed. */
  @Override
  public void close() throws IOException {
    channel.close();
    Files.deleteIfExists(path);
    UNFINISHED.remove(path);
  }
}
