package org.leechcodes.io.modem.search;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.io.modem.packets.Framing;
import org.leechcodes.io.samples.SampleSource;

/**
 * Cuts a recording into frames for the decoders, wherever and however they lie in it.
 *
 * <p>It walks the recording packet by packet. While the samples ahead score as frames do, it trusts
 * its lock and passes them on. Where they do not, it decodes one itself, and failing that it
 * searches for a new lock. Samples wait until then, so a lock that is found late also serves the
 * packets before it. Nothing here depends on the decoding threads, so neither does the result.
 */
public final class Synchroniser {
  /** How far behind a new lock samples are still decoded with it. */
  private static final int HISTORY = 160_000;

  /** With this many, σ² is known to 0.03 dB, whose cost in decoding is negligible. */
  private static final int FITTED_SAMPLES = 40_000;

  /** The cosine of 1.8°. A new lock that is turned by less is not reported. */
  private static final double SAME_ANGLE = 0.9995;

  private final SampleWindow window;
  private final Calibration calibration;
  private final LookAhead ahead;
  private final SearchSchedule schedule;
  private final Acquisition acquisition;
  private final NavigableSet<Long> hints;
  private final int n;
  private final int frames;
  private final int length;
  private final Deque<Frame> ready = new ArrayDeque<>();

  private Calibration.@Nullable Lock lock;
  private volatile ChannelFit measured = ChannelFit.UNKNOWN;
  private @Nullable Alignment news;

  /** The start of the next packet to look at. */
  private long position;

  /** The samples before this one have been passed on, or given up. */
  private long passed;

  private boolean finished;

  /**
   * A frame to decode.
   *
   * @param end the position after its last sample
   * @param news the lock that starts with this frame, if one does
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Frame(double[] samples, double variance, long end, @Nullable Alignment news) {}

  public Synchroniser(
      Framing framing,
      DecoderSettings settings,
      ChannelFit given,
      List<Long> starts,
      SampleSource source) {
    window = new SampleWindow(source);
    calibration = new Calibration(framing, settings, given, window);
    Signature signature = Signature.of(framing.constellation(), calibration.usualVariance);
    acquisition = new Acquisition(calibration, signature, window, settings);
    hints = new TreeSet<>(starts);
    n = framing.constellation().length();
    frames = framing.packets().frames;
    length = frames * n;
    ahead = new LookAhead(calibration, signature, window);
    schedule = new SearchSchedule(length, HISTORY / 2);
  }

  /** Returns the channel of the first lock. */
  public ChannelFit measured() {
    return measured;
  }

  /** Returns the whole frames in a recording that has been read to its end. */
  public long frames() {
    return window.end() / n;
  }

  public Evidence evidence() {
    return window.end() < length
        ? new Evidence(Evidence.Kind.TOO_SHORT, window.end(), ChannelFit.UNKNOWN)
        : acquisition.evidence();
  }

  /** Returns the next frame, or nothing at the end of the recording. */
  public Optional<Frame> next() throws IOException {
    while (ready.isEmpty() && !finished) {
      // The last packet may start up to half a packet early, after dropped samples.
      if (window.reach(position + length)
          || window.end() >= Math.max(length, position + length / 2)) {
        step();
      } else {
        pass(window.end());
        finished = true;
      }
    }
    return Optional.ofNullable(ready.pollFirst());
  }

  private void step() throws IOException {
    boolean good = (lock != null && ahead.trusts(lock.alignment().at(position))) || recover();
    if (good) {
      schedule.succeeded();
    }
    position += length;
    ahead.advance();
    pass(good ? position : position - length - HISTORY);
    window.release(Math.min(passed, position) - 2L * length);
  }

  /** Tries to decode a packet here, with the lock or with a new one. */
  private boolean recover() throws IOException {
    double power = new Excerpt(window, position, length).power;
    if (lock == null ? Double.isNaN(power) : isIdle(power, lock)) {
      schedule.idle(power);
      return false;
    }
    NavigableSet<Long> near =
        hints.subSet(position - length / 2, true, position + (length + 1) / 2, false);
    if (!schedule.isDue(position, power, !near.isEmpty())) {
      return false;
    }
    if (lock != null
        && ahead.mayHoldAPacket()
        && calibration
            .prove(lock.alignment().at(position), lock.variance(), frames)
            .filter(this::agreesWithLock)
            .isPresent()) {
      return true;
    }
    List<Long> likely =
        Stream.concat(near.stream().limit(4), Stream.of(position)).distinct().toList();
    Optional<Calibration.Proof> proof =
        acquisition.search(position, likely, schedule.isThorough() && !isLouderAhead(power));
    if (proof.isPresent() && proof.get().alignment().start + length > position) {
      adopt(proof.get());
      return true;
    }
    schedule.failed(position);
    return false;
  }

  /** Returns whether a power is that of silence, or of the locked channel's noise alone. */
  private boolean isIdle(double power, Calibration.Lock held) {
    ChannelFit channel = held.measured();
    double noise = channel.gain() * channel.gain() * channel.noiseVariance();
    return !(power
        > Math.min(2 * noise, noise + channel.gain() * channel.gain() * calibration.power / 3));
  }

  /** What comes before a much louder stretch is most likely idle noise. */
  private boolean isLouderAhead(double power) throws IOException {
    int stride = Math.max(length, 1000);
    for (long at = position + length;
        at < position + HISTORY && window.reach(at + stride / 2);
        at += stride) {
      if (new Excerpt(window, at, stride).power > 2 * power) {
        return true;
      }
    }
    return false;
  }

  private boolean agreesWithLock(Calibration.Proof proof) {
    return lock != null && Math.cos(proof.alignment().angle - lock.alignment().angle) > 0;
  }

  private void adopt(Calibration.Proof proof) throws IOException {
    Calibration.Lock before = lock;
    lock =
        calibration.fit(
            proof, calibration.given, before == null ? FITTED_SAMPLES : FITTED_SAMPLES / 10);
    Alignment found = lock.alignment();
    Alignment usual = before == null ? new Alignment(0, 1, 0, false) : before.alignment();
    boolean same =
        (found.start - usual.start) % n == 0
            && found.mirrored == usual.mirrored
            && Math.cos(found.angle - usual.angle) > SAME_ANGLE;
    news = same ? news : found;
    measured = before == null ? lock.measured() : measured;
    ahead.clear();
    position = found.start;
    // Back by whole frames to the one that holds the first sample still waiting.
    passed = position - Math.min(position / n, Math.max(0, position - passed + n / 2) / n) * n;
  }

  /** Passes on the waiting frames that end by a position, but for those that cannot decode. */
  private void pass(long end) throws IOException {
    for (; passed + n <= end; passed += n) {
      Optional<Alignment> alignment =
          lock == null ? unproven() : Optional.of(lock.alignment().at(passed));
      double variance =
          lock == null
              ? calibration.given.or(1, calibration.usualVariance).noiseVariance()
              : lock.variance();
      boolean current = !schedule.hasFailed() && passed >= position - length;
      if (alignment.isPresent() && (current || ahead.mayHoldAFrame(alignment.get()))) {
        ready.add(
            new Frame(
                calibration.frame(alignment.get(), passed, variance),
                variance,
                passed + n,
                news == null ? null : news.at(passed)));
        news = null;
      }
    }
  }

  /** With no lock, a frame gets one try as it lies: the searches have not decoded every packet. */
  private Optional<Alignment> unproven() throws IOException {
    return acquisition
        .guess(passed)
        .map(guess -> guess.adjusted(calibration.given.or(guess.gain, 1).gain() / guess.gain, 0));
  }
}
