package org.leechcodes.io.internal;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An output that appears whole or not at all.
 *
 * <p>It is written beside its target and renamed on {@link #commit}. Closing without that, or the
 * JVM shutting down, removes it and leaves any earlier file alone. A device, a pipe or an open
 * descriptor such as /dev/stdout is written directly, whatever file stands behind it.
 */
public final class AtomicFile implements Closeable {
  private static final Pattern DESCRIPTOR =
      Pattern.compile("/(?:dev|proc/[0-9]+(?:/task/[0-9]+)?)/fd/([0-9]{1,9})");
  private static final int MAX_LINKS = 40;

  /** On Windows a reader or a virus scanner blocks a rename for a moment. These add up to 1.3 s. */
  private static final int[] RETRY_MILLIS = {10, 30, 100, 300, 900};

  private final Path target;
  private final @Nullable TemporaryFile temporary;
  private final Closeable resource;
  private final OutputStream stream;

  /** Something that writes to a stream, and leaves it open. */
  @FunctionalInterface
  public interface Content {
    /** Writes everything. */
    void writeTo(OutputStream out) throws IOException;
  }

  /** Starts an output. */
  public AtomicFile(Path file) throws IOException {
    target = resolve(file);
    int descriptor = descriptor(file);
    OutputStream out;
    if (descriptor == 1 || descriptor == 2) {
      // Opening it anew would not move the offset that the shell goes on writing at.
      out = new FileOutputStream(descriptor == 1 ? FileDescriptor.out : FileDescriptor.err);
      temporary = null;
      resource = () -> {};
    } else if (isStream(file)) {
      out = Files.newOutputStream(file, StandardOpenOption.WRITE, StandardOpenOption.APPEND);
      temporary = null;
      resource = out;
    } else {
      if (Files.exists(target) && !Files.isWritable(target)) {
        throw new AccessDeniedException(file.toString());
      }
      temporary = TemporaryFile.beside(target);
      out = Channels.newOutputStream(temporary.channel);
      resource = temporary;
    }
    stream = new BufferedOutputStream(out, 1 << 16);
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

  /**
   * Returns the file that a path names, through any symbolic links, even if it does not exist yet.
   * It stops at the name of an open descriptor.
   */
  public static Path resolve(Path file) throws IOException {
    Path path = file.toAbsolutePath();
    for (int links = 0; links < MAX_LINKS; links++) {
      Path folder = path.getParent();
      if (folder != null && Files.exists(folder)) {
        path = folder.toRealPath().resolve(path.getFileName());
      }
      if (!Files.isSymbolicLink(path) || DESCRIPTOR.matcher(path.toString()).matches()) {
        return path;
      }
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    throw new IOException("its symbolic links form a loop");
  }

  /** Returns the number of the open descriptor that a path names, as /dev/stdout does 1, or −1. */
  public static int descriptor(Path file) {
    try {
      Matcher match = DESCRIPTOR.matcher(resolve(file).toString());
      return match.matches() ? Integer.parseInt(match.group(1)) : -1;
    } catch (IOException unresolved) {
      return -1;
    }
  }

  /** Returns whether a path is written directly, so that nothing can be rewritten or taken back. */
  public static boolean isStream(Path file) {
    return descriptor(file) >= 0 || (Files.exists(file) && !Files.isRegularFile(file));
  }

  /** Removes the temporary files of all open outputs. A program calls this as it is interrupted. */
  public static void discardAll() {
    TemporaryFile.discardAll();
  }

  /** Returns the buffered stream to write to. */
  public OutputStream stream() {
    return stream;
  }

  /** Overwrites the first bytes of a file that is no stream, as for a header that is known last. */
  public void rewriteStart(byte[] bytes) throws IOException {
    stream.flush();
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    while (buffer.hasRemaining()) {
      Objects.requireNonNull(temporary).channel.write(buffer, buffer.position());
    }
  }

  /** Sends everything to the disk, so that {@link #commit} has only the renaming left. */
  public void sync() throws IOException {
    stream.flush();
    if (temporary != null) {
      temporary.channel.force(true);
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
    if (temporary == null) {
      return;
    }
    temporary.channel.close();
    if (Files.exists(target)
        && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(temporary.path, Files.getPosixFilePermissions(target));
    }
    for (int attempt = 0; ; attempt++) {
      try {
        Files.move(temporary.path, target, StandardCopyOption.ATOMIC_MOVE);
        return;
      } catch (IOException blocked) {
        if (attempt == RETRY_MILLIS.length) {
          throw blocked;
        }
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(RETRY_MILLIS[attempt]));
      }
    }
  }

  @Override
  public void close() throws IOException {
    resource.close();
  }
}
