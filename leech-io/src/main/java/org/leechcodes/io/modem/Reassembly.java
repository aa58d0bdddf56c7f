package org.leechcodes.io.modem;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.OptionalLong;
import org.leechcodes.io.modem.packets.PacketSpool;
import org.leechcodes.io.modem.packets.Packets;
import org.leechcodes.io.modem.packets.RepairDecoder;
import org.leechcodes.io.modem.packets.Span;
import org.leechcodes.io.modem.packets.StreamJudge;

/**
 * Turns decoded frames into bytes at their right offsets.
 *
 * <p>Packets after a gap wait, since repair packets or a looped transmission may yet fill it. A gap
 * that stays open becomes zeros.
 */
final class Reassembly implements Closeable {
  /** A stream of unknown length may be live and endless, so only this much of it waits. */
  private static final int LIVE_WAIT_BYTES = Span.MOST_BYTES;

  private final Packets packets;
  private final OutputStream out;
  private final Demodulator.Listener listener;
  private final Deque<byte[]> recent = new ArrayDeque<>();
  private final StreamJudge judge = new StreamJudge();
  private final PacketSpool waiting;
  private final RepairDecoder repairs;
  private long recovered;
  private long rebuilt;
  private long repairFrames;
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
    repairs = new RepairDecoder(packets.capacity);
  }

  /**
   * A packet of several frames is sought at every frame, so a missing one costs only its packet.
   */
  void accept(byte[] bits) throws IOException {
    recent.addLast(bits);
    if (recent.size() == packets.frames) {
      Packets.Content content = packets.unpack(recent).orElse(null);
      recent.removeFirst();
      if (content != null) {
        recent.clear();
        for (Packets.Packet packet : take(content)) {
          if (place(packet, true) == StreamJudge.Verdict.NEW) {
            rebuilt++;
            repairs.remember(packet);
          }
        }
      }
    }
  }

  /** Returns the packets that can now be rebuilt. */
  private List<Packets.Packet> take(Packets.Content content) throws IOException {
    if (content instanceof Packets.Packet packet) {
      return place(packet, false) == StreamJudge.Verdict.FOREIGN ? List.of() : repairs.add(packet);
    }
    Packets.Repair repair = (Packets.Repair) content;
    repairFrames += packets.frames;
    return judge.isForeign(repair.span().stream()) ? List.of() : repairs.add(repair);
  }

  long repairFrames() {
    return repairFrames;
  }

  boolean isWhole() {
    return ended && waiting.isEmpty() && lostBytes == 0;
  }

  long recoveredFrames() {
    return recovered;
  }

  /** Returns whether the stream is whole, and has since come round again in full. */
  boolean isLooping() {
    return repeatsSinceWhole > 0 && repeatsSinceWhole >= nextNumber;
  }

  /** A rebuilt packet was never heard, so it is no surplus and no repeat. */
  private StreamJudge.Verdict place(Packets.Packet packet, boolean isRebuilt) throws IOException {
    StreamJudge.Verdict verdict = judge.judge(packet, nextNumber);
    if (verdict == StreamJudge.Verdict.NEW) {
      keep(packet);
    } else if (!isRebuilt && verdict == StreamJudge.Verdict.FOREIGN) {
      surplus += packets.frames;
    } else if (!isRebuilt) {
      repeated += packets.frames;
      repeatsSinceWhole += isWhole() ? 1 : 0;
    }
    return verdict;
  }

  private void keep(Packets.Packet packet) throws IOException {
    recovered += packets.frames;
    total = ended || packet.total() == Packets.UNKNOWN_LENGTH ? total : packet.total();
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
    listener.gathered(
        Math.min(recovered / packets.frames * packets.capacity, total < 0 ? Long.MAX_VALUE : total),
        total < 0 ? OptionalLong.empty() : OptionalLong.of(total));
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
    if (rebuilt > 0) {
      listener.rebuilt(rebuilt);
    }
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
