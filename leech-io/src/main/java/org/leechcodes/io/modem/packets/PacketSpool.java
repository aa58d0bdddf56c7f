package org.leechcodes.io.modem.packets;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.leechcodes.io.internal.IoErrors;

/**
 * Payloads that wait for an earlier packet. They lie in a temporary file, so memory stays small.
 */
public final class PacketSpool implements Closeable {
  private final int capacity;
  private final NavigableMap<Long, Slot> held = new TreeMap<>();
  private final Deque<Long> freeOffsets = new ArrayDeque<>();
  private @Nullable FileChannel file;

  private record Slot(long offset, int length) {}

  public PacketSpool(int capacity) {
    this.capacity = capacity;
  }

  public boolean isEmpty() {
    return held.isEmpty();
  }

  public long bytes() {
    return (long) held.size() * capacity;
  }

  public long firstNumber() {
    return held.firstKey();
  }

  public void put(long number, byte[] payload) {
    long offset = freeOffsets.isEmpty() ? bytes() : freeOffsets.pop();
    try {
      if (file == null) {
        file = IoErrors.openSpool();
      }
      ByteBuffer buffer = ByteBuffer.wrap(payload);
      while (buffer.hasRemaining()) {
        file.write(buffer, offset + buffer.position());
      }
    } catch (IOException failure) {
      throw IoErrors.cannot("write", "a temporary file", failure);
    }
    held.put(number, new Slot(offset, payload.length));
  }

  /** Removes the payload of the lowest number, and returns it. */
  public byte[] takeFirst() throws IOException {
    Slot slot = held.pollFirstEntry().getValue();
    freeOffsets.push(slot.offset);
    return Channels.newInputStream(Objects.requireNonNull(file).position(slot.offset))
        .readNBytes(slot.length);
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }
}
