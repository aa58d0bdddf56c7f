package org.leechcodes.radio;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Fits the frequency and the timing of the block that follows a sync word, and filters it. */
final class BlockReader {
  /** The clocks may be this far apart, as a share. */
  private static final double MAX_CLOCK_ERROR = 500e-6;

  private final Waveform waveform;
  private final Capture capture;
  private final SyncSearch search;
  private final Filter matched;

  private final TimingEstimator timingEstimator;

  /** Without the next sync word, then with it: each kind of block that the waveform has. */
  private final List<List<ReferenceSymbols>> patterns;

  private final Tracker tracker = new Tracker();
  private double lastStep;

  /**
   * What follows a sync word.
   *
   * @param block nothing if its reference symbols are not there, as after a burst's closing word
   * @param next the next sync word, if it is where it should be
   */
  record Reading(Optional<Block> block, Optional<Sync> next) {}

  BlockReader(Waveform waveform, Capture capture, SyncSearch search) {
    this.waveform = waveform;
    this.capture = capture;
    this.search = search;
    lastStep = waveform.sps;
    matched = Filter.forSymbols(Waveform::pulse, Waveform.PULSE_REACH, waveform.sps);
    timingEstimator = new TimingEstimator(waveform, matched, tracker);
    List<Boolean> kinds = waveform.blocksInPacket == 1 ? List.of(true) : List.of(true, false);
    patterns =
        Stream.of(false, true)
            .map(
                closed ->
                    kinds.stream()
                        .map(first -> new ReferenceSymbols(waveform, first, closed))
                        .toList())
            .toList();
  }

  Reading read(Sync sync) throws IOException {
    double sps = waveform.sps;
    double drift = 0.5 + MAX_CLOCK_ERROR * waveform.length;
    Optional<Sync> next = search.near(sync.position() + waveform.length * sps, drift, sync);
    int span = Equaliser.PAST + waveform.length + Waveform.SYNC_LENGTH + Equaliser.FUTURE;
    // The timing may end up some symbols from where it starts.
    double slack = (2 * drift + 4 + Waveform.PULSE_REACH) * sps + 2;
    long from = (long) Math.floor(sync.position() - Equaliser.PAST * sps - slack);
    double[] samples = capture.copy(from, (int) (span * sps + 2 * slack));
    if (sync.mirrored()) {
      Complexes.conjugate(samples);
    }
    Timing timing =
        new Timing(
            sync.position() - from,
            next.map(word -> (word.position() - sync.position()) / waveform.length)
                .orElse(lastStep));
    Complexes.turn(samples, -sync.frequency() / sps, timing.start());
    List<ReferenceSymbols> kinds = patterns.get(next.isPresent() ? 1 : 0);
    Optional<FrequencyEstimator.Estimate> found =
        FrequencyEstimator.estimate(
            timing.sample(matched, samples, kinds.get(0)), kinds, waveform.length);
    if (found.isEmpty()) {
      return new Reading(Optional.empty(), next);
    }
    ReferenceSymbols references = found.get().references();
    Complexes.turn(samples, -found.get().frequency() / timing.step(), timing.start());
    timing = timingEstimator.refine(timing, samples, references);
    lastStep = next.isPresent() ? timing.step() : lastStep;
    double[] symbols =
        matched.sample(
            samples, timing.start() - Equaliser.PAST * timing.step(), timing.step(), span);
    Sync fitted =
        new Sync(
            from + timing.start(),
            sync.frequency() * timing.step() / sps + found.get().frequency(),
            sync.mirrored(),
            sync.score());
    Tracker.Track track = tracker.fit(references, references.pick(symbols, Equaliser.PAST));
    return new Reading(Optional.of(new Block(fitted, timing.step(), symbols, track)), next);
  }
}
