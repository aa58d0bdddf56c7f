package org.leechcodes.io.internal;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * An output that appears whole or not at all.
 *
 * <p>It is written beside its target and renamed on {@link #commit}. Closing without that, or the
 * JVM shutting down, removes it and leaves any earlier file alone. A device or a pipe is written
 * directly.
 */
public final class AtomicFile implements Closeable {
  private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();

  private final Path target;
  private final @Nullable Path temporary;
  private final FileChannel channel;
  private final OutputStream stream;

  /** Something that writes to a stream, and leaves it open. */
  @FunctionalInterface
  public interface Content {
    /** Writes everything. */
    void writeTo(OutputStream out) throws IOException;
  }

  /** Starts an output. */
  public AtomicFile(Path file) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      target = file;
      temporary = null;
      channel = FileChannel.open(file, StandardOpenOption.WRITE);
    } else {
      target = resolve(file);
      if (Files.exists(target) && !Files.isWritable(target)) {
        throw new AccessDeniedException(file.toString());
      }
      temporary =
          target.resolveSibling(
              ".leech-"
                  + Long.toHexString(
                      new SplittableRandom().nextLong() ^ ProcessHandle.current().pid())
                  + ".tmp");
      UNFINISHED.add(temporary);
      channel =
          FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    }
    stream = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
  }

  /** Writes a whole file, or refuses with the reason. */
  public static void write(Path file, Content content) {
    try (AtomicFile output = new AtomicFile(file)) {
      content.writeTo(output.stream());
      output.commit();
    } catch (IOException failure) {
      throw IoErrors.cannot("write", file, failure);
    }
  }

  /** Returns the file that a path names, through any symbolic link. */
  public static Path resolve(Path file) throws IOException {
    return Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
  }

  /** Removes the temporary files of all open outputs. A program calls this as it is interrupted. */
  public static void discardAll() {
    UNFINISHED.forEach(path -> path.toFile().delete());
  }

  /** Returns the buffered stream to write to. */
  public OutputStream stream() {
    return stream;
  }

  /** Overwrites the first bytes, as for a header whose values are known last. */
  public void rewriteStart(byte[] bytes) throws IOException {
    stream.flush();
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    while (buffer.hasRemaining()) {
      channel.write(buffer, buffer.position());
    }
  }

  /** Sends everything to the disk, so that {@link #commit} has only the renaming left. */
  public void sync() throws IOException {
    stream.flush();
    if (temporary != null) {
      channel.force(true);
    }
  }

  /** Copies the file that {@link #commit} would replace to a free name, and returns that name. */
  public Optional<Path> keepEarlier() throws IOException {
    if (temporary == null || target.toFile().length() == 0) {
      return Optional.empty();
    }
    Path copy = Path.of(target + ".old");
    for (int number = 2; Files.exists(copy); number++) {
      copy = Path.of(target + ".old" + number);
    }
    return Optional.of(Files.copy(target, copy));
  }

  /** Puts the output in place, with the permissions of the file that it replaces. */
  public void commit() throws IOException {
    sync();
    channel.close();
    if (temporary != null) {
      if (Files.exists(target)
          && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
      }
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
    if (temporary != null) {
      Files.deleteIfExists(temporary);
      UNFINISHED.remove(temporary);
    }
  }
}
