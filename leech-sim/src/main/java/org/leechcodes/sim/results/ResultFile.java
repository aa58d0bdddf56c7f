package org.leechcodes.sim.results;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.io.internal.AtomicFile;
import org.leechcodes.io.internal.IoErrors;
import org.leechcodes.sim.DesignSummary;
import org.leechcodes.sim.Results;
import org.leechcodes.sim.Shard;

/**
 * A result file that this run alone may write.
 *
 * <p>The file itself is replaced at each save, so the lock is on a hidden one beside it. The
 * operating system drops the lock when a process dies, so a killed run never blocks the next. On a
 * file system without locks the run goes on unguarded, and {@link #isLocked} says so.
 */
public final class ResultFile implements AutoCloseable {
  /**
   * On POSIX, closing any channel to a file drops the process's lock, so we must not open twice.
   */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final Path lockFile;
  private final @Nullable FileChannel lock;

  private ResultFile(Path file, Path lockFile, @Nullable FileChannel lock) {
    this.file = file;
    this.lockFile = lockFile;
    this.lock = lock;
  }

  /**
   * Takes a file, which need not exist.
   *
   * @throws BadInputException if another run holds it, or it is no regular file
   */
  public static ResultFile lock(Path file) {
    try {
      if (AtomicFile.isStream(file)) {
        throw new IOException("it is not a regular file");
      }
      Path target = AtomicFile.resolve(file);
      Path lockFile = target.resolveSibling("." + target.getFileName() + ".lock");
      if (!HELD.add(lockFile)) {
        throw inUse(file);
      }
      try {
        return new ResultFile(file, lockFile, acquire(lockFile, file));
      } catch (IOException | RuntimeException failure) {
        HELD.remove(lockFile);
        throw failure;
      }
    } catch (IOException failure) {
      throw IoErrors.cannot("write", file, failure);
    }
  }

  /**
   * Returns null if the file system has no locks. A run that ends deletes its lock file, so a lock
   * counts only if the file is still the same.
   */
  private static @Nullable FileChannel acquire(Path lockFile, Path file) throws IOException {
    while (true) {
      Optional<Object> before = identity(lockFile);
      FileChannel channel =
          FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      boolean kept = false;
      try {
        try {
          if (channel.tryLock() == null) {
            throw inUse(file);
          }
        } catch (IOException unsupported) {
          Files.deleteIfExists(lockFile);
          return null;
        }
        kept = before.isPresent() && before.equals(identity(lockFile));
        if (kept) {
          return channel;
        }
      } finally {
        if (!kept) {
          channel.close();
        }
      }
    }
  }

  private static Optional<Object> identity(Path path) throws IOException {
    try {
      return Optional.of(
          Objects.requireNonNullElse(
              Files.readAttributes(path, BasicFileAttributes.class).fileKey(), path));
    } catch (NoSuchFileException gone) {
      return Optional.empty();
    }
  }

  private static BadInputException inUse(Path file) {
    return new BadInputException("%s is being written by another run", file);
  }

  /**
   * Returns whether other processes are kept out, which needs a file system with locks.
   *
   * @since 0.2
   */
  public boolean isLocked() {
    return lock != null;
  }

  /** Returns what the file holds, if it exists. An empty file, as from mktemp, holds nothing. */
  public Optional<Results> existing() {
    return file.toFile().length() > 0 ? Optional.of(ResultFormat.read(file)) : Optional.empty();
  }

  /**
   * Returns new results with the file's points.
   *
   * @throws BadInputException if the file is of another experiment
   */
  public Results resume(Results fresh) {
    return resume(existing().orElse(fresh), fresh, file.toString());
  }

  static Results resume(Results stored, Results fresh, String name) {
    Shard shard = stored.trial().shard();
    Optional<String> difference =
        stored
            .difference(fresh)
            .or(
                () ->
                    Optional.of("it is shard " + shard + ", not " + fresh.trial().shard())
                        .filter(text -> !shard.equals(fresh.trial().shard())))
            .or(
                () ->
                    Optional.of("it was merged from shards that left gaps between frames")
                        .filter(text -> !stored.origin().resumable()));
    if (difference.isPresent()) {
      throw new BadInputException(
          "%s cannot be continued by this run: %s; choose another file", name, difference.get());
    }
    String label =
        fresh.origin().label().isEmpty() ? stored.origin().label() : fresh.origin().label();
    // The floor is searched for once, when a file is started.
    DesignSummary design =
        stored.design().errorFloor().isPresent() ? stored.design() : fresh.design();
    return new Results(design, fresh.trial(), fresh.origin(), stored.points())
        .includingFramesOf(stored)
        .describedAs(label, fresh.origin().command());
  }

  /**
   * Saves results over nothing, or over fewer frames of the same experiment.
   *
   * @throws BadInputException if the file holds results that would be lost
   */
  public void supersede(Results results) {
    Optional<String> loss =
        existing().flatMap(stored -> stored.difference(results).or(() -> surplus(stored, results)));
    if (loss.isPresent()) {
      throw new BadInputException(
          "%s holds results that would be lost: %s; choose another file", file, loss.get());
    }
    save(results);
  }

  private static Optional<String> surplus(Results stored, Results newer) {
    return stored.points().stream()
        .filter(
            point ->
                point.counts().frames()
                    > newer.at(point.db()).map(other -> other.counts().frames()).orElse(0L))
        .map(point -> "it has more frames at " + point.db() + " dB")
        .findFirst();
  }

  /** Replaces the file atomically. If that fails, the last save stays as it was. */
  public void save(Results results) {
    ResultFormat.write(file, results);
  }

  @Override
  public void close() {
    try (lock) {
      Files.deleteIfExists(lockFile);
    } catch (IOException failure) {
      throw IoErrors.cannot("unlock", file, failure);
    } finally {
      HELD.remove(lockFile);
    }
  }
}
