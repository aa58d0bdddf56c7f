package org.leechcodes.compress;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Streams over memory that may be larger than one buffer can be, such as a NumPy array's. */
public final class Buffers {
  private Buffers() {}

  /** Returns a stream of what remains in some buffers, one after another. */
  public static InputStream reading(List<ByteBuffer> buffers) {
    Deque<ByteBuffer> left = new ArrayDeque<>(buffers);
    return new InputStream() {
      @Override
      public int read() {
        return current(left).map(buffer -> buffer.get() & 0xff).orElse(-1);
      }

      @Override
      public int read(byte[] bytes, int offset, int length) {
        return current(left)
            .map(
                buffer -> {
                  int count = Math.min(length, buffer.remaining());
                  buffer.get(bytes, offset, count);
                  return count;
                })
            .orElse(length == 0 ? 0 : -1);
      }
    };
  }

  /** Returns a stream that fills some buffers, one after another, and fails when they are full. */
  public static OutputStream writing(List<ByteBuffer> buffers) {
    Deque<ByteBuffer> left = new ArrayDeque<>(buffers);
    return new OutputStream() {
      @Override
      public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        for (int done = 0; done < length; ) {
          ByteBuffer buffer =
              current(left).orElseThrow(() -> new IOException("the buffers are full"));
          int count = Math.min(length - done, buffer.remaining());
          buffer.put(bytes, offset + done, count);
          done += count;
        }
      }
    };
  }

  private static Optional<ByteBuffer> current(Deque<ByteBuffer> left) {
    while (!left.isEmpty() && !left.getFirst().hasRemaining()) {
      left.removeFirst();
    }
    return Optional.ofNullable(left.peekFirst());
  }
}
