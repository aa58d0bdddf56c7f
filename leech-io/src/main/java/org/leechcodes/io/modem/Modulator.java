package org.leechcodes.io.modem;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.FramesInFlight;
import org.leechcodes.constellation.Transmitter;
import org.leechcodes.io.internal.Hashes;
import org.leechcodes.io.internal.IoErrors;
import org.leechcodes.io.modem.packets.Framing;
import org.leechcodes.io.modem.packets.Packets;
import org.leechcodes.io.modem.packets.RepairEncoder;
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
  private final Framing framing;
  private final Packets packets;

  private final double repairPercent;

  /** Makes the modulator of a constellation, with no repair packets. */
  public Modulator(Constellation constellation) {
    this(Framing.of(constellation), 0);
  }

  private Modulator(Framing framing, double repairPercent) {
    constellation = framing.constellation();
    this.framing = framing;
    packets = framing.packets();
    this.repairPercent = repairPercent;
  }

  /**
   * Returns a modulator that adds repair packets, each of which makes up for any one that is lost.
   * Their number is rounded up and has one added, since a fade touches one packet more than it
   * would fill.
   *
   * @param percent of the stream's own packets, from 0 to 400
   * @throws BadInputException if it is out of range
   * @since 0.3
   */
  public Modulator withRepair(double percent) {
    if (!(percent >= 0 && percent <= RepairEncoder.MOST_PERCENT)) {
      throw new BadInputException(
          "{repair} must be a percentage from 0 to %d, not %s",
          RepairEncoder.MOST_PERCENT, percent);
    }
    return new Modulator(framing, percent);
  }

  /** Returns the mean square of the samples. The infinite constellation sends its codewords. */
  public double power() {
    return SignalLevel.nominalPower(constellation);
  }

  /**
   * Returns the real samples of one packet: a whole number of frames.
   *
   * @since 0.2
   */
  public int packetSamples() {
    return packets.frames * constellation.length();
  }

  /**
   * Returns the bytes of the stream that each packet but the last holds.
   *
   * @since 0.2
   */
  public int packetBytes() {
    return packets.capacity;
  }

  /**
   * Encodes a stream to its end, and leaves it open. The samples do not depend on the threads.
   *
   * <p>The stream's identity comes from its length and its first packet, so the same bytes always
   * give the same samples.
   *
   * @param length the stream's length if it is known, which lets a receiver measure a lost tail
   * @param progress takes the bytes that have been sent so far
   * @throws BadInputException if the heap is too small, or the number of threads out of range
   */
  public void encode(
      InputStream in, OptionalLong length, SampleSink sink, int threads, LongConsumer progress)
      throws IOException {
    encode(new Cutter(in, length, null), sink, threads, progress);
  }

  /**
   * Encodes a file. Its identity comes from all of it, so that a receiver never takes even one
   * packet of a similar file for this one's.
   *
   * @param progress takes the bytes that have been sent so far
   * @throws BadInputException if the file cannot be read, or as for a stream
   * @since 0.2
   */
  public void encode(Path file, SampleSink sink, int threads, LongConsumer progress)
      throws IOException {
    byte[] hash = null;
    if (Files.isRegularFile(file)) {
      try (InputStream in = IoErrors.guard(IoErrors.open(file), file.toString())) {
        hash = Hashes.of("SHA-256", in);
      }
    }
    OptionalLong length = hash == null ? OptionalLong.empty() : OptionalLong.of(Files.size(file));
    try (InputStream in = IoErrors.guard(IoErrors.open(file), file.toString())) {
      encode(new Cutter(in, length, hash), sink, threads, progress);
    }
  }

  private void encode(Cutter cutter, SampleSink sink, int threads, LongConsumer progress)
      throws IOException {
    int count = FramesInFlight.transmitters(constellation, threads);
    Pipeline<Unsent, Sent> pipeline = new Pipeline<>(count, 2 * count);
    pipeline.run(
        cutter,
        Collections.nCopies(count, () -> work(pipeline)),
        sent -> {
          for (double[] frame : sent.frames) {
            sink.write(frame, frame.length);
          }
          progress.accept(sent.end);
          return true;
        });
  }

  /** A packet whose frames' bits a worker will make, and the bytes of the stream up to its end. */
  private record Unsent(Supplier<List<byte[]>> bits, long end) {}

  /** Cuts a stream into packets, and follows each span of them with its repair packets. */
  private final class Cutter implements Pipeline.Source<Unsent> {
    private final Deque<Unsent> ready = new ArrayDeque<>();
    private final RepairEncoder repairs;
    private final PushbackInputStream in;
    private final long total;
    private final byte @Nullable [] fingerprint;
    private Packets.@Nullable Packet previous;

    Cutter(InputStream source, OptionalLong length, byte @Nullable [] fingerprint) {
      in = new PushbackInputStream(source);
      total = length.orElse(Packets.UNKNOWN_LENGTH);
      this.fingerprint = fingerprint;
      repairs = new RepairEncoder(packets.capacity, repairPercent, length);
    }

    @Override
    public Optional<Unsent> next() throws IOException {
      if (ready.isEmpty() && (previous == null || !previous.last())) {
        Packets.Packet packet = cut();
        long end = packet.number() * packets.capacity + packet.payload().length;
        ready.add(new Unsent(() -> packets.pack(packet), end));
        repairs
            .follow(packet)
            .forEach(repair -> ready.add(new Unsent(() -> packets.pack(repair.get()), end)));
      }
      return Optional.ofNullable(ready.pollFirst());
    }

    private Packets.Packet cut() throws IOException {
      byte[] payload = in.readNBytes(packets.capacity);
      int following = payload.length < packets.capacity ? -1 : in.read();
      if (following >= 0) {
        in.unread(following);
      }
      int stream =
          previous != null
              ? (int) previous.stream()
              : Packets.hash((int) total, fingerprint == null ? payload : fingerprint);
      previous =
          new Packets.Packet(
              Packets.VERSION,
              stream,
              previous == null ? stream : previous.nextPrefixHash(),
              previous == null ? 0 : previous.number() + 1,
              payload,
              following < 0,
              total);
      return previous;
    }
  }

  private record Sent(List<double[]> frames, long end) {}

  private void work(Pipeline<Unsent, Sent> pipeline) throws InterruptedException {
    Transmitter transmitter = constellation.newTransmitter();
    while (true) {
      Pipeline.Task<Unsent, Sent> task = pipeline.take(true).orElseThrow();
      List<double[]> frames =
          task.item().bits.get().stream().map(bits -> framing.samples(transmitter, bits)).toList();
      task.finish(new Sent(frames, task.item().end));
    }
  }
}
