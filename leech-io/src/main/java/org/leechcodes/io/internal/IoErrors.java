package org.leechcodes.io.internal;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.Pipe;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.leechcodes.BadInputException;

/** Turns I/O failures into one clear line. */
public final class IoErrors {
  private IoErrors() {}

  /** Returns the refusal "cannot (action) (file): (reason)". */
  public static BadInputException cannot(String action, Object file, IOException cause) {
    BadInputException refusal =
        new BadInputException("cannot %s %s: %s", action, file, reason(cause));
    refusal.initCause(cause);
    return refusal;
  }

  /** Opens a file of no name, for what is too large to keep in memory. */
  public static FileChannel openSpool() throws IOException {
    return FileChannel.open(
        Files.createTempFile("leech", ".spool"),
        StandardOpenOption.READ,
        StandardOpenOption.WRITE,
        StandardOpenOption.DELETE_ON_CLOSE);
  }

  /** Opens a file for reading. */
  public static InputStream open(Path file) {
    try {
      if (Files.isDirectory(file)) {
        throw new IOException("it is a folder");
      }
      return Files.newInputStream(file);
    } catch (IOException failure) {
      throw cannot("read", file, failure);
    }
  }

  /**
   * Returns a stream whose read failures are refusals with this name, and not taken for write ones.
   */
  public static InputStream guard(InputStream in, String name) {
    return new FilterInputStream(in) {
      @Override
      public int read(byte[] bytes, int offset, int length) {
        try {
          return super.read(bytes, offset, length);
        } catch (IOException failure) {
          throw cannot("read", name, failure);
        }
      }
    };
  }

  /**
   * Returns whether a failure came from writing to a pipe whose reader has gone. The system words
   * that in the user's language, so the words are learnt by breaking a pipe of our own.
   */
  public static boolean isBrokenPipe(Throwable failure) {
    Throwable cause = failure instanceof BadInputException ? failure.getCause() : failure;
    if (!(cause instanceof IOException) || cause.getMessage() == null) {
      return false;
    }
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException broken) {
      return cause.getMessage().equals(broken.getMessage());
    }
  }

  private static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (cause instanceof FileAlreadyExistsException) {
      return "a file of that name is in the way";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason =
        cause instanceof FileSystemException named ? named.getReason() : cause.getMessage();
    return reason == null ? cause.getClass().getSimpleName() : reason;
  }
}
