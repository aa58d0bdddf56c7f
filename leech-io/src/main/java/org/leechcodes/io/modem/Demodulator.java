package org.leechcodes.io.modem;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.leechcodes.constellation.BatchReceiver;
import org.leechcodes.constellation.BitMapping;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.FramesInFlight;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.io.modem.packets.Framing;
import org.leechcodes.io.modem.search.Alignment;
import org.leechcodes.io.modem.search.Synchroniser;
import org.leechcodes.io.samples.SampleSource;

/**
 * Turns samples back into the bytes that a {@link Modulator} sent. It is immutable.
 *
 * <p>The samples must be at symbol rate. Frames may start anywhere among idle noise, at any gain,
 * turned by quarter turns or mirrored, and may come round again and again. No byte is written
 * unless its packet's checksum holds.
 *
 * <pre>{@code
 * Reception reception = new Demodulator(constellation)
 *     .decode(source, OptionalLong.empty(), out, threads, (from, to) -> {});
 * }</pre>
 */
public final class Demodulator {
  /**
   * The share of outliers that a modem expects unless it is told otherwise.
   *
   * @since 0.3
   */
  public static final double OUTLIERS = 0.001;

  /** About this many samples may wait for a decoder. */
  private static final int WINDOW_SAMPLES = 160_000;

  /** Finished frames may wait in this much memory for a slow one before them. */
  private static final int REORDER_BYTES = 4 << 20;

  private final Framing framing;
  private final Constellation constellation;
  private final DecoderSettings settings;
  private final ChannelState given;
  private final List<Long> starts;
  private final boolean stopsWhenWhole;

  /** Follows a decoding, on the thread that started it. */
  @FunctionalInterface
  public interface Listener {
    /**
     * Takes the lost bytes from an offset up to, but not including, another, or to an unknown end.
     */
    void lost(long from, OptionalLong to);

    /** Takes the frames read so far, but for repair packets, and how many were recovered. */
    default void progress(long frames, long recovered) {}

    /**
     * Takes about how many of the stream's bytes have arrived, and its length once that is known.
     *
     * @since 0.3
     */
    default void gathered(long bytes, OptionalLong total) {}

    /**
     * Takes, at the end, the number of lost packets that repair packets gave back, if any.
     *
     * @since 0.3
     */
    default void rebuilt(long packets) {}

    /**
     * Takes the news that frames lie otherwise than before, or than from sample 0 and unturned.
     *
     * @param position the real sample at which the first of them starts
     * @param degrees the angle by which the complex samples are turned
     * @param mirrored whether they were conjugated before that
     * @since 0.2
     */
    default void locked(long position, double degrees, boolean mirrored) {}

    /**
     * Takes, at the end, the number of frames that came again and were not needed.
     *
     * @since 0.2
     */
    default void repeated(long frames) {}

    /**
     * Takes, at the end, how many packets were recovered and how many were sent. If the stream's
     * end is unknown, at least that many were.
     *
     * @since 0.3
     */
    default void tallied(long recoveredPackets, long sentPackets) {}

    /**
     * Takes, at the end, the likeliest reason why nothing was recovered.
     *
     * @since 0.2
     */
    default void failed(Finding finding) {}
  }

  /**
   * A frame that a synchroniser of the caller's has found.
   *
   * @param samples n of them, in the lattice's units, which the decoder may keep
   * @param noiseVariance σ² in those units
   * @param variances each sample's own σ², or none if all have that one. Since 0.3.
   * @since 0.2
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Frame(double[] samples, double noiseVariance, double[] variances) {
    /** Makes a frame whose samples all have one variance. */
    public Frame(double[] samples, double noiseVariance) {
      this(samples, noiseVariance, new double[0]);
    }
  }

  /**
   * Frames in the order in which they were sent. Any may be missing.
   *
   * @since 0.2
   */
  @FunctionalInterface
  public interface Frames {
    /** Returns the next frame, or nothing at the end. It is called from a thread of its own. */
    Optional<Frame> next() throws IOException;

    /**
     * Takes, on the decoding's own thread, the news that one more of the frames has been dealt
     * with.
     *
     * @param recovered whether any of the stream has been recovered so far
     * @since 0.3
     */
    default void settled(boolean recovered) {}
  }

  /** A frame, the real sample at which it ends if that is known, and any new lock. */
  private record Found(Frame frame, long end, @Nullable Alignment news) {}

  @SuppressWarnings("ArrayRecordComponent")
  private record Bits(byte[] bits, long end, @Nullable Alignment news) {}

  /** Frames to decode, and what is known of their recording once they have ended. */
  private interface Source extends Pipeline.Source<Found> {
    default void settled(boolean recovered) {}

    /** Returns how many frames the recording has room for, or 0 if that is not known. */
    default long room() {
      return 0;
    }

    default ChannelState channel() {
      return ChannelState.UNKNOWN;
    }
  }

  private record Given(Frames frames) implements Source {
    @Override
    public Optional<Found> next() throws IOException {
      return frames.next().map(frame -> new Found(frame, 0, null));
    }

    @Override
    public void settled(boolean recovered) {
      frames.settled(recovered);
    }
  }

  private record Search(Synchroniser synchroniser) implements Source {
    @Override
    public Optional<Found> next() throws IOException {
      return synchroniser
          .next()
          .map(own -> new Found(new Frame(own.samples(), own.variance()), own.end(), own.news()));
    }

    @Override
    public long room() {
      return synchroniser.frames();
    }

    @Override
    public ChannelState channel() {
      return ChannelState.of(synchroniser.measured());
    }
  }

  /**
   * Makes a demodulator with the default decoder and {@link #OUTLIERS}, which estimates the gain
   * and the noise.
   */
  public Demodulator(Constellation constellation) {
    this(constellation, DecoderSettings.DEFAULT.withOutliers(OUTLIERS), ChannelState.UNKNOWN);
  }

  /** Makes a demodulator that estimates whatever the channel state leaves unknown. */
  public Demodulator(Constellation constellation, DecoderSettings settings, ChannelState channel) {
    this(Framing.of(constellation), settings, channel, List.of(), false);
  }

  private Demodulator(
      Framing framing,
      DecoderSettings settings,
      ChannelState given,
      List<Long> starts,
      boolean stopsWhenWhole) {
    this.stopsWhenWhole = stopsWhenWhole;
    this.framing = framing;
    constellation = framing.constellation();
    this.settings = settings;
    this.given = given;
    this.starts = starts;
  }

  /**
   * Returns a demodulator that first looks for frames at these real samples, such as the starts of
   * a recording's captures. They are only hints.
   *
   * @since 0.2
   */
  public Demodulator withLikelyStarts(List<Long> positions) {
    return new Demodulator(framing, settings, given, List.copyOf(positions), stopsWhenWhole);
  }

  /**
   * Returns a demodulator that leaves a source of unknown length as soon as the bytes are whole.
   *
   * @since 0.3
   */
  public Demodulator stoppingWhenWhole() {
    return new Demodulator(framing, settings, given, starts, true);
  }

  /**
   * Decodes a stream to its end, and leaves the output open. If no frame decodes, nothing is
   * written. A source of unknown length may be endless, so it is left once the bytes are whole and
   * have all come round again.
   *
   * @param samples how many the source has, if that is known: a few frames are quicker one at a
   *     time
   */
  public Reception decode(
      SampleSource source, OptionalLong samples, OutputStream out, int threads, Listener listener)
      throws IOException {
    Synchroniser synchroniser = new Synchroniser(framing, settings, given.toFit(), starts, source);
    OptionalLong frames = samples.stream().map(count -> count / constellation.length()).findAny();
    Reception reception = run(new Search(synchroniser), frames, out, threads, listener);
    if (reception.recoveredFrames() == 0) {
      listener.failed(Finding.of(synchroniser.evidence()));
    }
    return reception;
  }

  /**
   * Does as {@link #decode}, for frames that are already found and scaled.
   *
   * @param count about how many there are, if the source is known to end
   * @since 0.2
   */
  public Reception decodeFrames(
      Frames source, OptionalLong count, OutputStream out, int threads, Listener listener)
      throws IOException {
    return run(new Given(source), count, out, threads, listener);
  }

  private Reception run(
      Source source, OptionalLong expected, OutputStream out, int threads, Listener listener)
      throws IOException {
    int[] lanes =
        FramesInFlight.assign(constellation, settings, threads, expected.orElse(Long.MAX_VALUE));
    int inFlight = Arrays.stream(lanes).sum();
    int backlog = Math.max(1, Math.min(inFlight, WINDOW_SAMPLES / constellation.length()));
    Pipeline<Found, Bits> pipeline =
        new Pipeline<>(backlog, 2 * inFlight + REORDER_BYTES / (framing.mapping().bytes() + 100));
    try (Reassembly reassembly = new Reassembly(framing.packets(), out, listener)) {
      long[] frames = {0};
      BooleanSupplier enough =
          () ->
              expected.isEmpty()
                  && (stopsWhenWhole ? reassembly.isWhole() : reassembly.isLooping());
      pipeline.run(
          source,
          Arrays.stream(lanes)
              .<Pipeline.Work>mapToObj(count -> () -> work(pipeline, count))
              .toList(),
          frame -> {
            if (frame.news != null) {
              listener.locked(
                  frame.news.start, Math.toDegrees(frame.news.angle), frame.news.mirrored);
            }
            reassembly.accept(frame.bits);
            frames[0] = Math.max(frames[0] + 1, frame.end / constellation.length());
            listener.progress(frames[0] - reassembly.repairFrames(), reassembly.recoveredFrames());
            source.settled(reassembly.recoveredFrames() > 0);
            return !enough.getAsBoolean();
          });
      long seen = enough.getAsBoolean() ? frames[0] : Math.max(frames[0], source.room());
      return reassembly.finish(seen - reassembly.repairFrames(), source.channel());
    }
  }

  private void work(Pipeline<Found, Bits> pipeline, int lanes) throws InterruptedException {
    BatchReceiver receiver = constellation.newBatchReceiver(settings, lanes);
    BitMapping.Converter converter = framing.mapping().newConverter();
    Map<Integer, Consumer<byte[]>> busy = new HashMap<>();
    while (true) {
      for (int lane = 0; lane < lanes; lane++) {
        Optional<Pipeline.Task<Found, Bits>> task =
            busy.containsKey(lane) ? Optional.empty() : pipeline.take(busy.isEmpty());
        if (task.isPresent()) {
          Frame frame = task.get().item().frame;
          if (frame.variances.length > 0) {
            receiver.start(lane, frame.samples, frame.variances, 0);
          } else {
            receiver.start(lane, frame.samples, frame.noiseVariance, 0);
          }
          Consumer<Bits> delivery = task.get().delivery();
          long end = task.get().item().end;
          Alignment news = task.get().item().news;
          busy.put(lane, bits -> delivery.accept(new Bits(bits, end, news)));
        }
      }
      receiver.iterate();
      for (int lane = 0; lane < lanes; lane++) {
        Consumer<byte[]> delivery = receiver.isFinished(lane) ? busy.remove(lane) : null;
        if (delivery != null) {
          // A frame that did not converge may still have its message right. The checksum decides.
          byte[] bits = new byte[framing.mapping().bytes()];
          converter.toBits(receiver.result(lane).message(), bits);
          delivery.accept(bits);
        }
      }
    }
  }
}
