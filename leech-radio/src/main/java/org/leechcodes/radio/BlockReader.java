package org.leechcodes.radio;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Fits the frequency and the timing of the block that follows a sync word, and filters it. */
final class BlockReader {
  /** The clocks may be this far apart, as a share. */
  private static final double MAX_CLOCK_ERROR = 500e-6;

  /** A reference symbol is left out if more than this share of its pulse is missing. */
  private static final double HIT = 0.005;

  private final double sps;
  private final Capture capture;
  private final SyncSearch search;
  private final Filter matched;
  private final Tracker tracker = new Tracker();
  private final FrequencyEstimator frequencyEstimator = new FrequencyEstimator();
  private final TimingEstimator timingEstimator;
  private final NoiseBursts bursts;
  private double lastStep;

  /**
   * What follows a sync word.
   *
   * @param block nothing if its reference symbols are not there, as after a burst's closing word
   * @param next the next sync word, if it is where it should be
   */
  record Reading(Optional<Block> block, Optional<Sync> next) {}

  BlockReader(double sps, Capture capture, SyncSearch search) {
    this.sps = sps;
    this.capture = capture;
    this.search = search;
    lastStep = sps;
    matched = Filter.forSymbols(Waveform::pulse, Waveform.PULSE_REACH, sps);
    timingEstimator = new TimingEstimator(sps, matched, tracker);
    bursts = new NoiseBursts(matched);
  }

  Reading read(Sync sync, Layout layout) throws IOException {
    int length = layout.length();
    double slip = 0.5 + MAX_CLOCK_ERROR * length;
    Optional<Sync> next =
        search.near(
            sync.position() + length * lastStep,
            slip + length * Math.abs(lastStep / sps - 1),
            sync);
    int span = Equaliser.PAST + length + layout.word().length + Equaliser.FUTURE;
    // The timing may end up some symbols from where it starts.
    double slack = (4 * slip + 4 + Waveform.PULSE_REACH) * sps + 2;
    long from = (long) Math.floor(sync.position() - Equaliser.PAST * sps - slack);
    double[] samples = capture.copy(from, (int) (span * sps + 2 * slack));
    if (sync.mirrored()) {
      Complexes.conjugate(samples);
    }
    Timing rough =
        new Timing(
            sync.position() - from,
            next.map(word -> (word.position() - sync.position()) / length).orElse(lastStep));
    Complexes.turn(samples, -sync.frequency() / sps, rough.start());
    List<ReferenceSymbols> kinds =
        Stream.of(true, false)
            .limit(layout.blocksInPacket())
            .map(first -> new ReferenceSymbols(layout, first, next.isPresent()))
            .toList();
    FrequencyEstimator.Estimate estimate =
        frequencyEstimator
            .estimate(rough.sample(matched, samples, kinds.get(0)), kinds)
            .orElse(null);
    if (estimate == null) {
      return new Reading(Optional.empty(), next);
    }
    undo(estimate, samples, rough);
    double[] missing = missing(from, samples.length / 2, rough, span);
    ReferenceSymbols references =
        missing.length == 0
            ? estimate.references()
            : estimate.references().where(place -> missing[place] < HIT);
    Timing timing = timingEstimator.refine(rough, samples, references);
    double fastest = sps * (1 + slip / length);
    lastStep =
        next.isPresent() ? Math.max(2 * sps - fastest, Math.min(fastest, timing.step())) : lastStep;
    double[] symbols =
        matched.sample(
            samples, timing.start() - Equaliser.PAST * timing.step(), timing.step(), span);
    Tones.remove(symbols);
    Sync fitted =
        new Sync(
            sync.word(),
            from + timing.start(),
            sync.frequency() * timing.step() / sps + estimate.frequency(),
            sync.mirrored(),
            sync.score());
    double[] received = references.pick(symbols, Equaliser.PAST);
    Tracker.Track track = tracker.fit(references, received);
    double[] shape =
        bursts.shape(
            samples,
            timing,
            length + layout.word().length,
            references.places,
            track.errors(received));
    return new Reading(
        Optional.of(new Block(fitted, timing.step(), symbols, track, missing, shape)), next);
  }

  private static void undo(FrequencyEstimator.Estimate estimate, double[] samples, Timing timing) {
    if (estimate.drift() == 0) {
      Complexes.turn(samples, -estimate.frequency() / timing.step(), timing.start());
      return;
    }
    double rate = 1 / timing.step();
    for (int i = 0; i < samples.length / 2; i++) {
      Complexes.rotate(samples, i, -estimate.phase((i - timing.start()) * rate));
    }
  }

  /** Returns {@link Block#missing}, for some samples in which a block has a timing. */
  private double[] missing(long from, int count, Timing timing, int symbols) {
    Set<Long> positions = capture.missing(from, count);
    double[] shares = new double[positions.isEmpty() ? 0 : symbols];
    for (long position : positions) {
      double time = (position - from - timing.start()) / timing.step();
      int first = (int) Math.max(0, Math.ceil(time - Waveform.PULSE_REACH));
      for (int k = first; k < Math.min(symbols, time + Waveform.PULSE_REACH); k++) {
        shares[k] += Math.pow(Waveform.pulse(time - k), 2) / sps;
      }
    }
    return shares;
  }
}
