package org.leechcodes.io.modem;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.OptionalLong;

/** Turns decoded frames, in order, into bytes at their right offsets. Lost bytes become zeros. */
final class Reassembly {
  private final Packets packets;
  private final OutputStream out;
  private final Demodulator.Listener listener;
  private final Deque<byte[]> recent = new ArrayDeque<>();
  private long frames;
  private long recovered;
  private long surplus;
  private long nextNumber;
  private long written;
  private long lostBytes;
  private long total = Packets.UNKNOWN_LENGTH;
  private boolean ended;

  Reassembly(Packets packets, OutputStream out, Demodulator.Listener listener) {
    this.packets = packets;
    this.out = out;
    this.listener = listener;
  }

  /**
   * A packet of several frames is sought at every frame, so a missing one costs only its packet.
   */
  void accept(byte[] bits) throws IOException {
    frames++;
    recent.addLast(bits);
    if (recent.size() == packets.frames) {
      Optional<Packets.Packet> packet = packets.unpack(recent);
      recent.removeFirst();
      if (packet.isPresent()) {
        recent.clear();
        place(packet.get());
      }
    }
    listener.progress(frames, recovered);
  }

  private void place(Packets.Packet packet) throws IOException {
    if (ended || packet.number() < nextNumber || (recovered > 0 && packet.total() != total)) {
      surplus += packets.frames;
      return;
    }
    skipTo(packet.number() * packets.capacity);
    out.write(packet.payload());
    written += packet.payload().length;
    recovered += packets.frames;
    nextNumber = packet.number() + 1;
    total = packet.total();
    ended = packet.last();
  }

  private void skipTo(long offset) throws IOException {
    if (offset > written) {
      listener.lost(written, OptionalLong.of(offset));
      lostBytes += offset - written;
      byte[] zeros = new byte[(int) Math.min(1 << 16, offset - written)];
      for (; written < offset; written = Math.min(offset, written + zeros.length)) {
        out.write(zeros, 0, (int) Math.min(zeros.length, offset - written));
      }
    }
  }

  Reception finish(ChannelState channel) throws IOException {
    if (!ended && total != Packets.UNKNOWN_LENGTH && total > written) {
      skipTo(total);
    } else if (!ended && recovered > 0) {
      listener.lost(written, OptionalLong.empty());
    }
    out.flush();
    return new Reception(frames, recovered, surplus, written, lostBytes, ended, channel);
  }
}
