package org.leechcodes.radio;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Finds sync words at any time, phase and gain, mirrored or not, anywhere in the captured band.
 *
 * <p>{@link BandSearch} says where to tune, and {@link SyncDetector} picks candidates there. Each
 * is then correlated coherently at every frequency near that tuning.
 */
final class SyncSearch {
  /** The symbols that one call of {@link #scan} covers. It reads twice as many. */
  static final int STRIDE = SyncDetector.STRIDE;

  /** Noise passes for a word with probability e to the minus these, in one trial. */
  private static final double SURPRISE = 22;

  private static final double SURPRISE_WHERE_EXPECTED = 14;

  /** How far a word may be from the tuning, and from the frequency of the word before. */
  private static final double TUNING_ERROR = 0.3;

  private static final double FREQUENCY_CHANGE = 0.02;

  /** Tunings closer than this find the same words. */
  private static final double SAME_TUNING = 0.1;

  /** The strongest path may come this many symbols after the first. */
  private static final int LATEST_PATH = 16;

  /** A word that has this share of the last one's score, where it is due, ends the search. */
  private static final double AS_GOOD = 0.7;

  private final Capture capture;
  private final double sps;
  private final BandSearch band;

  /** A short matched filter. What it leaves out is 30 dB down. */
  private final Filter filter;

  /** The centres in the stride after the one last scanned, and where that starts. */
  private List<Double> centresAhead = List.of();

  private double ahead = Double.NaN;
  private double lastTuning;

  SyncSearch(Capture capture, double sps) {
    this.capture = capture;
    this.sps = sps;
    band = new BandSearch(sps);
    filter = Filter.forSymbols(Waveform::pulse, 4, sps);
  }

  private double[] filtered(double position, double tuning, double step, int count)
      throws IOException {
    long from = (long) Math.floor(position) - filter.reach;
    double[] samples = capture.copy(from, (int) (count * step) + 2 * filter.reach + 3);
    Complexes.turn(samples, -tuning / sps, 0);
    return filter.sample(samples, position - from, step, count);
  }

  /** Returns some symbols from a sync word's start, with its frequency and mirroring undone. */
  double[] symbols(Sync sync, int count) throws IOException {
    double[] symbols = filtered(sync.position(), sync.tuning(), sps, count);
    if (sync.mirrored()) {
      Complexes.conjugate(symbols);
    }
    return symbols;
  }

  /** Returns the first sync word within a stride from a position. */
  Optional<Sync> scan(double position) throws IOException {
    List<Sync> found = new ArrayList<>();
    for (double tuning : tunings(position)) {
      scan(position, tuning).ifPresent(found::add);
    }
    double first = found.stream().mapToDouble(Sync::position).min().orElse(0);
    Optional<Sync> best =
        found.stream()
            .filter(sync -> sync.position() < first + LATEST_PATH * sps)
            .max(Comparator.comparingDouble(Sync::score));
    lastTuning = best.map(Sync::tuning).orElse(lastTuning);
    return best;
  }

  /**
   * A word at the stride's end has its burst in the next one. Neighbours on both sides can hide a
   * burst's edges, so the last tuning and the band's centre are tried if anything is there at all.
   */
  private List<Double> tunings(double position) throws IOException {
    List<Double> centres = new ArrayList<>(position == ahead ? centresAhead : centres(position));
    ahead = position + STRIDE * sps;
    centresAhead = centres(ahead);
    centres.addAll(centresAhead);
    if (!centres.isEmpty()) {
      centres.addAll(0, List.of(lastTuning, 0.0));
    }
    List<Double> tunings = new ArrayList<>();
    for (double centre : centres) {
      if (tunings.stream().allMatch(other -> Math.abs(other - centre) > SAME_TUNING)) {
        tunings.add(centre);
      }
    }
    return tunings;
  }

  private List<Double> centres(double position) throws IOException {
    return band.centres(capture.copy((long) position, (int) (STRIDE * sps)));
  }

  private Optional<Sync> scan(double position, double tuning) throws IOException {
    for (SyncDetector.Candidate candidate :
        SyncDetector.candidates(filtered(position, tuning, sps / 2, SyncDetector.SIZE))) {
      Sync guess =
          new Sync(
              candidate.word(),
              position + candidate.at() * sps / 2,
              candidate.mirrored() ? -tuning : tuning,
              candidate.mirrored(),
              0);
      Sync sync = measure(guess, TUNING_ERROR);
      if (sync.score() > sync.word().threshold(SURPRISE)) {
        return Optional.of(climb(strongest(sync, 0, LATEST_PATH)));
      }
    }
    return Optional.empty();
  }

  /** Returns the sync word that is like an earlier one, within some symbols of a position. */
  Optional<Sync> near(double position, double symbols, Sync earlier) throws IOException {
    Sync best = measure(earlier.at(position), FREQUENCY_CHANGE);
    if (best.score() < AS_GOOD * earlier.score()) {
      best = strongest(earlier.at(position), -symbols, symbols);
    }
    if (!(best.score() > best.word().threshold(SURPRISE_WHERE_EXPECTED))) {
      return Optional.empty();
    }
    lastTuning = best.tuning();
    return Optional.of(climb(best));
  }

  /** Looks twice a symbol, between two distances from a guess. */
  private Sync strongest(Sync guess, double from, double to) throws IOException {
    List<Sync> all = new ArrayList<>();
    for (int step = (int) Math.floor(2 * from); step <= Math.ceil(2 * to); step++) {
      all.add(measure(guess.at(guess.position() + step * sps / 2), FREQUENCY_CHANGE));
    }
    return Collections.max(all, Comparator.comparingDouble(Sync::score));
  }

  /** The timing fit needs a start that is right to a quarter of a symbol. */
  private Sync climb(Sync start) throws IOException {
    Sync best = start;
    for (double distance = sps / 4; distance > sps / 20; distance /= 2) {
      Sync centre = best;
      for (int side = -1; side <= 1; side += 2) {
        Sync other = measure(centre.at(centre.position() + side * distance), FREQUENCY_CHANGE);
        best = other.score() > best.score() ? other : best;
      }
    }
    return best;
  }

  /** Correlates at the frequencies within a reach of a guess's, and returns the best. */
  private Sync measure(Sync guess, double reach) throws IOException {
    SyncWord word = guess.word();
    double[] symbols = symbols(guess, word.length);
    int size = 4 * word.length;
    double[] all = Fft.of(Complexes.quotients(symbols, word.symbols), size);
    int steps = (int) Math.ceil(reach * size);
    double[] sums = new double[2 * (2 * steps + 1)];
    Arrays.setAll(sums, i -> all[Math.floorMod(i - 2 * steps, all.length)]);
    double score =
        Complexes.norm(sums, Complexes.peak(sums))
            / (word.length * Complexes.energy(symbols, 0) + Double.MIN_NORMAL);
    double frequency = guess.frequency() + (Complexes.finePeak(sums) - steps) / size;
    return new Sync(word, guess.position(), frequency, guess.mirrored(), score);
  }
}
