package org.leechcodes.io.samples;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.leechcodes.io.internal.Interruption;

/**
 * Reads a pipe ahead on a thread of its own, so that a radio never waits for its reader, and so
 * that the reader can see a pause or give up while the pipe stays open.
 */
final class LivePipe extends InputStream {
  /** Four seconds of a HackRF at 8,000,000 samples a second. */
  private static final int MOST_BYTES = 64 << 20;

  private static final long POLL_MILLIS = 50;

  /** A pipe that is silent for this long has paused. */
  private static final long PAUSE_NANOS = 500_000_000;

  private final InputStream source;
  private final BooleanSupplier stop;
  private final Duration linger;
  private final long room = Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 16);
  private final Deque<ByteBuffer> parts = new ArrayDeque<>();
  private long held;
  private long lastArrival = System.nanoTime();
  private OptionalLong stoppedAt = OptionalLong.empty();
  private @Nullable IOException failure;
  private boolean ended;
  private boolean closed;

  private LivePipe(InputStream source, BooleanSupplier stop, Duration linger) {
    this.linger = linger;
    this.source = source;
    this.stop = stop;
  }

  /**
   * Once {@code stop} holds, the pipe ends with what has arrived by then, or with as much of it as
   * is read while it lingers.
   */
  static LivePipe of(InputStream source, BooleanSupplier stop, Duration linger) {
    LivePipe pipe = new LivePipe(source, stop, linger);
    Thread thread = new Thread(pipe::fill, "leech-pipe");
    thread.setDaemon(true);
    thread.start();
    return pipe;
  }

  private void fill() {
    byte[] buffer = new byte[1 << 16];
    IOException thrown = null;
    try (source) {
      int count;
      do {
        count = source.read(buffer);
      } while (count >= 0 && offer(Arrays.copyOf(buffer, count)));
    } catch (IOException failed) {
      thrown = failed;
    }
    end(thrown);
  }

  private synchronized void end(@Nullable IOException thrown) {
    failure = thrown;
    ended = true;
    notifyAll();
  }

  /** Returns whether more is wanted. */
  private synchronized boolean offer(byte[] part) throws IOException {
    while (held > room && !hasEnded() && !closed) {
      await();
    }
    if (!closed && !hasEnded() && part.length > 0) {
      parts.addLast(ByteBuffer.wrap(part));
      held += part.length;
      lastArrival = System.nanoTime();
      notifyAll();
    }
    return !ended;
  }

  private boolean hasEnded() {
    if (stoppedAt.isEmpty() && stop.getAsBoolean()) {
      stoppedAt = OptionalLong.of(System.nanoTime());
      ended = true;
    }
    if (stoppedAt.isPresent() && System.nanoTime() - stoppedAt.getAsLong() >= linger.toNanos()) {
      parts.clear();
      held = 0;
    }
    return ended;
  }

  @SuppressWarnings("WaitNotInLoop") // Every caller loops.
  private void await() throws InterruptedIOException {
    try {
      wait(POLL_MILLIS);
    } catch (InterruptedException interrupted) {
      throw Interruption.restore();
    }
  }

  /** Waits for this many bytes or the end, and returns true if the pipe pauses first. */
  synchronized boolean pausesWithin(long bytes) throws InterruptedIOException {
    while (held < Math.min(bytes, room) && !hasEnded()) {
      if (System.nanoTime() - lastArrival > PAUSE_NANOS) {
        return true;
      }
      await();
    }
    return false;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public synchronized int read(byte[] bytes, int offset, int length) throws IOException {
    if (length == 0) {
      return 0;
    }
    while (!hasEnded() && parts.isEmpty()) {
      await();
    }
    ByteBuffer part = parts.peekFirst();
    if (part == null) {
      if (failure != null) {
        throw failure;
      }
      return -1;
    }
    int count = Math.min(length, part.remaining());
    part.get(bytes, offset, count);
    held -= count;
    if (!part.hasRemaining()) {
      parts.removeFirst();
      notifyAll();
    }
    return count;
  }

  /**
   * Throws away what is still coming, until the end or for two seconds. So a writer that is about
   * to finish can do so, and gets no broken pipe.
   */
  @Override
  public synchronized void close() throws IOException {
    closed = true;
    parts.clear();
    held = 0;
    notifyAll();
    long start = System.nanoTime();
    while (!hasEnded() && System.nanoTime() - start < 4 * PAUSE_NANOS) {
      await();
    }
    ended = true;
  }
}
