package org.leechcodes.io.modem;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.LongConsumer;
import org.leechcodes.constellation.BitMapping;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.FramesInFlight;
import org.leechcodes.constellation.Transmitter;
import org.leechcodes.decode.Schedule;
import org.leechcodes.io.samples.SampleSink;

/**
 * Turns a stream of bytes into samples. It is immutable.
 *
 * <pre>{@code
 * new Modulator(constellation).encode(in, OptionalLong.of(size), sink, threads, bytes -> {});
 * }</pre>
 */
public final class Modulator {
  private final Constellation constellation;
  private final BitMapping mapping;
  private final Packets packets;

  /** Makes the modulator of a constellation. */
  public Modulator(Constellation constellation) {
    this.constellation = constellation;
    mapping = new BitMapping(constellation);
    packets = new Packets(mapping.bits());
  }

  /** Returns the mean square of the samples. The infinite constellation sends its codewords. */
  public double power() {
    int p = constellation.field().order();
    return constellation.isFinite() ? constellation.power() : (p - 1) * (2 * p - 1) / 6.0;
  }

  /**
   * Encodes a stream to its end, and leaves it open. The samples do not depend on the threads.
   *
   * @param length the stream's length if it is known, which lets a receiver measure a lost tail
   * @param progress takes the bytes that have been sent so far
   */
  public void encode(
      InputStream in, OptionalLong length, SampleSink sink, int threads, LongConsumer progress)
      throws IOException {
    // A transmitter needs less than a receiver, so as many threads fit as would decode.
    int count =
        FramesInFlight.assign(constellation, Schedule.SERIAL, threads, Long.MAX_VALUE).length;
    Pipeline<Packets.Packet, Sent> pipeline = new Pipeline<>(count, 2 * count);
    PushbackInputStream source = new PushbackInputStream(in);
    long[] next = {0};
    pipeline.run(
        () -> {
          if (next[0] < 0) {
            return Optional.empty();
          }
          Packets.Packet packet = read(source, next[0], length.orElse(Packets.UNKNOWN_LENGTH));
          next[0] = packet.last() ? -1 : next[0] + 1;
          return Optional.of(packet);
        },
        Collections.nCopies(count, () -> work(pipeline)),
        sent -> {
          for (double[] frame : sent.frames) {
            sink.write(frame, frame.length);
          }
          progress.accept(sent.end);
        });
  }

  private record Sent(List<double[]> frames, long end) {}

  private Packets.Packet read(PushbackInputStream in, long number, long total) throws IOException {
    byte[] payload = in.readNBytes(packets.capacity);
    int following = payload.length < packets.capacity ? -1 : in.read();
    if (following >= 0) {
      in.unread(following);
    }
    return new Packets.Packet(number, payload, following < 0, total);
  }

  private void work(Pipeline<Packets.Packet, Sent> pipeline) throws InterruptedException {
    Transmitter transmitter = constellation.newTransmitter();
    while (true) {
      Pipeline.Task<Packets.Packet, Sent> task = pipeline.take(true).orElseThrow();
      Packets.Packet packet = task.item();
      List<double[]> frames =
          packets.pack(packet).stream().map(bits -> samples(transmitter, bits)).toList();
      task.finish(new Sent(frames, packet.number() * packets.capacity + packet.payload().length));
    }
  }

  /**
   * Every frame uses the dither of frame 0, since a receiver learns its number only by decoding it.
   */
  double[] samples(Transmitter transmitter, byte[] bits) {
    int[] message = new int[constellation.messageLength()];
    double[] samples = new double[constellation.length()];
    mapping.newConverter().toMessage(bits, message);
    transmitter.transmit(message, 0, new int[samples.length], samples);
    return samples;
  }

  Constellation constellation() {
    return constellation;
  }

  BitMapping mapping() {
    return mapping;
  }

  Packets packets() {
    return packets;
  }
}
