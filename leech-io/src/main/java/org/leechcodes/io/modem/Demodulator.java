package org.leechcodes.io.modem;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.leechcodes.constellation.BatchReceiver;
import org.leechcodes.constellation.BitMapping;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.FramesInFlight;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.io.samples.SampleSource;

/**
 * Turns samples back into the bytes that a {@link Modulator} sent. It is immutable.
 *
 * <p>The samples must be at symbol rate, and start on a frame boundary. No byte is written unless
 * its packet's checksum holds.
 */
public final class Demodulator {
  /** Calibration looks at about this many samples at a time. */
  private static final int WINDOW_SAMPLES = 160_000;

  /** Finished frames may wait in this much memory for a slow one before them. */
  private static final int REORDER_BYTES = 4 << 20;

  private final Modulator modulator;
  private final Constellation constellation;
  private final DecoderSettings settings;
  private final ChannelState given;

  /** Follows a decoding, on the thread that started it. */
  @FunctionalInterface
  public interface Listener {
    /**
     * Takes the lost bytes from an offset up to, but not including, another, or to an unknown end.
     */
    void lost(long from, OptionalLong to);

    /** Takes the frames read so far, and how many of them were recovered. */
    default void progress(long frames, long recovered) {}
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record Frame(double[] samples, ChannelState channel) {}

  /** Makes a demodulator with the default decoder, which estimates the gain and the noise. */
  public Demodulator(Constellation constellation) {
    this(constellation, DecoderSettings.DEFAULT, ChannelState.UNKNOWN);
  }

  /** Makes a demodulator that estimates whatever the channel state leaves unknown. */
  public Demodulator(Constellation constellation, DecoderSettings settings, ChannelState channel) {
    modulator = new Modulator(constellation);
    this.constellation = constellation;
    this.settings = settings;
    given = channel;
  }

  /**
   * Decodes a stream to its end, and leaves the output open. If no frame decodes, nothing is
   * written.
   *
   * @param samples how many the source has, if that is known: a few frames are quicker one at a
   *     time
   */
  public Reception decode(
      SampleSource source, OptionalLong samples, OutputStream out, int threads, Listener listener)
      throws IOException {
    int[] lanes =
        FramesInFlight.assign(
            constellation,
            settings.schedule(),
            threads,
            samples.orElse(Long.MAX_VALUE) / constellation.length());
    int inFlight = Arrays.stream(lanes).sum();
    int backlog = Math.max(1, Math.min(inFlight, WINDOW_SAMPLES / constellation.length()));
    Pipeline<Frame, byte[]> pipeline =
        new Pipeline<>(backlog, 2 * inFlight + REORDER_BYTES / (modulator.mapping().bytes() + 100));
    Calibration calibration = new Calibration(modulator, settings, given);
    Reassembly reassembly = new Reassembly(modulator.packets(), out, listener);
    Deque<double[]> window = new ArrayDeque<>();
    pipeline.run(
        () -> {
          if (window.isEmpty()) {
            fill(window, source, calibration);
          }
          return Optional.ofNullable(window.pollFirst())
              .map(frame -> new Frame(frame, calibration.working()));
        },
        Arrays.stream(lanes)
            .<Pipeline.Work>mapToObj(count -> () -> work(pipeline, count, calibration))
            .toList(),
        reassembly::accept);
    return reassembly.finish(calibration.measured());
  }

  private void fill(Deque<double[]> window, SampleSource source, Calibration calibration)
      throws IOException {
    int n = constellation.length();
    int packet = modulator.packets().frames;
    int wanted = calibration.isDone() ? 1 : Math.max(1, WINDOW_SAMPLES / n / packet) * packet;
    while (window.size() < wanted) {
      double[] frame = new double[n];
      if (source.read(frame) < n) {
        break;
      }
      window.addLast(frame);
    }
    if (!calibration.isDone()) {
      calibration.study(List.copyOf(window));
    }
  }

  private void work(Pipeline<Frame, byte[]> pipeline, int lanes, Calibration calibration)
      throws InterruptedException {
    BatchReceiver receiver = constellation.newBatchReceiver(settings, lanes);
    BitMapping.Converter converter = modulator.mapping().newConverter();
    Map<Integer, Consumer<byte[]>> busy = new HashMap<>();
    while (true) {
      for (int lane = 0; lane < lanes; lane++) {
        Optional<Pipeline.Task<Frame, byte[]>> task =
            busy.containsKey(lane) ? Optional.empty() : pipeline.take(busy.isEmpty());
        if (task.isPresent()) {
          Frame frame = task.get().item();
          receiver.start(
              lane,
              calibration.normalise(frame.samples, frame.channel),
              frame.channel.noiseVariance(),
              0);
          busy.put(lane, task.get().delivery());
        }
      }
      receiver.iterate();
      for (int lane = 0; lane < lanes; lane++) {
        Consumer<byte[]> delivery = receiver.isFinished(lane) ? busy.remove(lane) : null;
        if (delivery != null) {
          // A frame that did not converge may still have its message right. The checksum decides.
          byte[] bits = new byte[modulator.mapping().bytes()];
          converter.toBits(receiver.result(lane).message(), bits);
          delivery.accept(bits);
        }
      }
    }
  }
}
