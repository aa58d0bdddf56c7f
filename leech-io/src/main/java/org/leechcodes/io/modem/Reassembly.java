package org.leechcodes.io.modem;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.OptionalLong;
import org.leechcodes.io.modem.packets.PacketSpool;
import org.leechcodes.io.modem.packets.Packets;
import org.leechcodes.io.modem.packets.StreamJudge;

/**
 * Turns decoded frames into bytes at their right offsets.
 *
 * <p>Packets after a gap wait, since a looped transmission may yet fill it. A gap that stays open
 * becomes zeros.
 */
final class Reassembly implements Closeable {
  /** A stream of unknown length may be live and endless, so only this much of it waits. */
  private static final int LIVE_WAIT_BYTES = 4 << 20;

  private final Packets packets;
  private final OutputStream out;
  private final Demodulator.Listener listener;
  private final Deque<byte[]> recent = new ArrayDeque<>();
  private final StreamJudge judge = new StreamJudge();
  private final PacketSpool waiting;
  private long recovered;
  private long surplus;
  private long repeated;
  private long repeatsSinceWhole;
  private long nextNumber;
  private long written;
  private long lostBytes;
  private long total = Packets.UNKNOWN_LENGTH;
  private boolean ended;

  Reassembly(Packets packets, OutputStream out, Demodulator.Listener listener) {
    this.packets = packets;
    this.out = out;
    this.listener = listener;
    waiting = new PacketSpool(packets.capacity);
  }

  /**
   * A packet of several frames is sought at every frame, so a missing one costs only its packet.
   */
  void accept(byte[] bits) throws IOException {
    recent.addLast(bits);
    if (recent.size() == packets.frames) {
      Optional<Packets.Packet> packet = packets.unpack(recent);
      recent.removeFirst();
      if (packet.isPresent()) {
        recent.clear();
        place(packet.get());
      }
    }
  }

  long recoveredFrames() {
    return recovered;
  }

  /** Returns whether the stream is whole, and has since come round again in full. */
  boolean isLooping() {
    return repeatsSinceWhole > 0 && repeatsSinceWhole >= nextNumber;
  }

  private void place(Packets.Packet packet) throws IOException {
    StreamJudge.Verdict verdict = judge.judge(packet, nextNumber);
    if (verdict == StreamJudge.Verdict.FOREIGN) {
      surplus += packets.frames;
      return;
    }
    if (verdict == StreamJudge.Verdict.REPEATED) {
      repeated += packets.frames;
      repeatsSinceWhole += ended && waiting.isEmpty() && lostBytes == 0 ? 1 : 0;
      return;
    }
    recovered += packets.frames;
    total = ended ? total : packet.total();
    ended |= packet.last();
    if (packet.number() == nextNumber || packet.version() == 1) {
      write(packet.number(), packet.payload());
    } else {
      waiting.put(packet.number(), packet.payload());
    }
    while (!waiting.isEmpty()
        && (waiting.firstNumber() == nextNumber
            || (total == Packets.UNKNOWN_LENGTH && waiting.bytes() > LIVE_WAIT_BYTES))) {
      write(waiting.firstNumber(), waiting.takeFirst());
    }
  }

  private void write(long number, byte[] payload) throws IOException {
    skipTo(number * packets.capacity);
    out.write(payload);
    written += payload.length;
    nextNumber = number + 1;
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

  Reception finish(long frames, ChannelState channel) throws IOException {
    while (!waiting.isEmpty()) {
      write(waiting.firstNumber(), waiting.takeFirst());
    }
    long sent = nextNumber;
    if (!ended && total > written) {
      skipTo(total);
      sent = (total - 1) / packets.capacity + 1;
    } else if (!ended && recovered > 0) {
      listener.lost(written, OptionalLong.empty());
      sent++;
    }
    listener.tallied(recovered / packets.frames, sent);
    out.flush();
    if (repeated > 0) {
      listener.repeated(repeated);
    }
    return new Reception(
        Math.max(frames, sent * packets.frames),
        recovered,
        surplus,
        written,
        lostBytes,
        ended,
        channel);
  }

  @Override
  public void close() throws IOException {
    waiting.close();
  }
}
