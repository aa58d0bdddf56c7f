package org.leechcodes.radio;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/** Fits the frequency and the timing of the block that follows a sync word, and filters it. */
final class BlockReader {
  /** The clocks may be this far apart, as a share. */
  private static final double MAX_CLOCK_ERROR = 500e-6;

  /** The frequency is sought this far either side of the sync word's: six of its errors at 0 dB. */
  private static final double FREQUENCY_REACH = 0.004;

  /**
   * Noise explains this many symbols' worth of the known symbols' energy with probability e^−14.
   */
  private static final double PROOF = 14;

  private static final int TIMING_STEPS = 2;

  private final Waveform waveform;
  private final Capture capture;
  private final SyncSearch search;
  private final Filter matched;

  /** The matched filter's derivative, by time in symbols. */
  private final Filter slope;

  /** Without the next sync word, then with it: each kind of block that the waveform has. */
  private final List<List<Known>> patterns;

  private final Tracker tracker = new Tracker();
  private double lastStep;

  /**
   * What follows a sync word.
   *
   * @param block nothing if its known symbols are not there, as after a burst's closing word
   * @param next the next sync word, if it is where it should be
   */
  record Reading(Optional<Block> block, Optional<Sync> next) {}

  BlockReader(Waveform waveform, Capture capture, SyncSearch search) {
    this.waveform = waveform;
    this.capture = capture;
    this.search = search;
    lastStep = waveform.sps;
    matched = Filter.forSymbols(Waveform::pulse, Waveform.PULSE_REACH, waveform.sps);
    slope =
        Filter.forSymbols(
            t -> (Waveform.pulse(t + 0.01) - Waveform.pulse(t - 0.01)) / 0.02,
            Waveform.PULSE_REACH,
            waveform.sps);
    List<Boolean> kinds = waveform.blocksInPacket == 1 ? List.of(true) : List.of(true, false);
    patterns =
        Stream.of(false, true)
            .map(closed -> kinds.stream().map(first -> new Known(waveform, first, closed)).toList())
            .toList();
  }

  /** Takes the size of the DC offset too, which it only passes on. */
  Reading read(Sync sync, double offset) throws IOException {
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
    Complexes.turn(samples, -sync.frequency() / sps, timing.start);
    Optional<Carrier> found = findCarrier(samples, timing, patterns.get(next.isPresent() ? 1 : 0));
    if (found.isEmpty()) {
      return new Reading(Optional.empty(), next);
    }
    Known known = found.get().known;
    Complexes.turn(samples, -found.get().frequency / timing.step, timing.start);
    for (int i = 0; i < TIMING_STEPS; i++) {
      timing = improve(timing, samples, known);
    }
    lastStep = next.isPresent() ? timing.step : lastStep;
    double[] symbols =
        matched.sample(samples, timing.start - Equaliser.PAST * timing.step, timing.step, span);
    Sync fitted =
        new Sync(
            from + timing.start,
            sync.frequency() * timing.step / sps + found.get().frequency,
            sync.mirrored(),
            sync.score());
    Tracker.Track track = tracker.fit(known, known.pick(symbols, Equaliser.PAST));
    return new Reading(Optional.of(new Block(fitted, timing.step, symbols, track, offset)), next);
  }

  /** Symbol k is at sample start + k·step. */
  private record Timing(double start, double step) {
    double[] sample(Filter filter, double[] samples, Known known) {
      double[] values = new double[known.values.length];
      for (int i = 0; i < known.places.length; i++) {
        filter.apply(samples, start + known.places[i] * step, values, i);
      }
      return values;
    }
  }

  /** The kind of a block, what is left of its frequency offset, and the evidence for both. */
  private record Carrier(Known known, double frequency, double proof) {}

  /** The sync word chose this place, so only the known symbols after it count as proof. */
  private Optional<Carrier> findCarrier(double[] samples, Timing timing, List<Known> kinds) {
    double[] received = timing.sample(matched, samples, kinds.get(0));
    double step = 0.25 / (waveform.length + Waveform.SYNC_LENGTH);
    int steps = (int) Math.ceil(FREQUENCY_REACH / step);
    double energy = Complexes.energy(received, Waveform.SYNC_LENGTH) + Double.MIN_NORMAL;
    return kinds.stream()
        .map(
            known -> {
              double[] ratios = Complexes.quotients(received, known.values);
              IntUnaryOperator place = i -> known.places[i];
              double frequency =
                  (Complexes.finePeak(
                              Complexes.spectrum(
                                  ratios, 0, place, -steps * step, step, 2 * steps + 1))
                          - steps)
                      * step;
              double[] sum =
                  Complexes.spectrum(ratios, Waveform.SYNC_LENGTH, place, frequency, 0, 1);
              return new Carrier(known, frequency, Complexes.norm(sum, 0) / energy);
            })
        .filter(carrier -> carrier.proof > PROOF)
        .max(Comparator.comparingDouble(Carrier::proof));
  }

  /**
   * A Gauss-Newton step on the known symbols' squared errors, for the delays at the block's two
   * ends. At the right times the data adds nothing to those errors.
   */
  private Timing improve(Timing timing, double[] samples, Known known) {
    double[] received = timing.sample(matched, samples, known);
    double[] gains = tracker.fit(known, received).gains();
    double[] values = Complexes.quotients(received, gains);
    double[] slopes = Complexes.quotients(timing.sample(slope, samples, known), gains);
    // Half a symbol's weight on each end holds one still that nothing is known about.
    double early = 1;
    double shared = 0;
    double late = 1;
    double earlyPull = 0;
    double latePull = 0;
    for (int i = 0; i < known.places.length; i++) {
      double share = (double) known.places[i] / waveform.length;
      double weight = Complexes.norm(slopes, i);
      double pull =
          (known.values[2 * i] - values[2 * i]) * slopes[2 * i]
              + (known.values[2 * i + 1] - values[2 * i + 1]) * slopes[2 * i + 1];
      early += weight * (1 - share) * (1 - share);
      shared += weight * share * (1 - share);
      late += weight * share * share;
      earlyPull += pull * (1 - share);
      latePull += pull * share;
    }
    double determinant = early * late - shared * shared;
    double atStart = bounded((late * earlyPull - shared * latePull) / determinant) * waveform.sps;
    double atEnd = bounded((early * latePull - shared * earlyPull) / determinant) * waveform.sps;
    return new Timing(timing.start + atStart, timing.step + (atEnd - atStart) / waveform.length);
  }

  /** The linear model holds for less than half a symbol. */
  private static double bounded(double symbols) {
    return Double.isNaN(symbols) ? 0 : Math.max(-0.4, Math.min(0.4, symbols));
  }
}
