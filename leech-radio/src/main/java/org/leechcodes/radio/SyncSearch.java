package org.leechcodes.radio;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds sync words at any time, phase and gain, mirrored or not, and up to an eighth of the symbol
 * rate off centre.
 *
 * <p>The product of each symbol with the conjugate of the one before does not depend on the
 * frequency, so one cheap correlation of those picks candidates. Each is then correlated coherently
 * at every frequency.
 */
final class SyncSearch {
  /** The symbols that one call of {@link #scan} covers. */
  static final int STRIDE = 2048;

  private static final int LENGTH = Waveform.SYNC_LENGTH;

  /** Noise passes a score of s with probability (1 − s)^63: here about 1e-3, 2e-10 and 8e-7. */
  private static final double CANDIDATE = 0.1;

  private static final double FOUND = 0.3;
  private static final double FOUND_WHERE_EXPECTED = 0.2;

  private static final double FREQUENCY_STEP = 1.0 / (4 * LENGTH);
  private static final int FREQUENCY_STEPS = 32;

  private final Capture capture;
  private final double sps;

  /** A short matched filter. What it leaves out is 30 dB down. */
  private final Filter filter;

  /** The products of the sync word's neighbours, which are ±1 or ±j. */
  private final double[] products = neighbours(Waveform.SYNC, 1);

  /** Where in that array the real ones are, and where the imaginary ones. */
  private final int[] reals = nonzeros(0);

  private final int[] imaginaries = nonzeros(1);

  SyncSearch(Capture capture, double sps) {
    this.capture = capture;
    this.sps = sps;
    filter = Filter.forSymbols(Waveform::pulse, 3, sps);
  }

  private static double[] neighbours(double[] z, int apart) {
    double[] result = Arrays.copyOfRange(z, 2 * apart, z.length);
    for (int i = 0; i < result.length / 2; i++) {
      Complexes.multiply(result, i, z[2 * i], -z[2 * i + 1]);
    }
    return result;
  }

  private int[] nonzeros(int part) {
    return IntStream.range(0, products.length)
        .filter(k -> k % 2 == part && products[k] != 0)
        .toArray();
  }

  private double[] filtered(double position, double step, int count) throws IOException {
    long from = (long) Math.floor(position) - filter.reach;
    return filter.sample(
        capture.copy(from, (int) (count * step) + 2 * filter.reach + 3),
        position - from,
        step,
        count);
  }

  /** Returns the first sync word within a stride from a position. It looks twice a symbol. */
  Optional<Sync> scan(double position) throws IOException {
    double[] pairs = neighbours(filtered(position, sps / 2, 2 * (STRIDE + LENGTH)), 2);
    double[] energies = new double[pairs.length / 2 + 2];
    for (int at = 2; at < energies.length; at++) {
      energies[at] = energies[at - 2] + Complexes.norm(pairs, at - 2);
    }
    for (int at = 0; at < 2 * STRIDE; at++) {
      double realRe = 0;
      double realIm = 0;
      for (int k : reals) {
        realRe += pairs[2 * (at + k)] * products[k];
        realIm += pairs[2 * (at + k) + 1] * products[k];
      }
      double imaginaryRe = 0;
      double imaginaryIm = 0;
      for (int k : imaginaries) {
        imaginaryRe += pairs[2 * (at + k - 1)] * products[k];
        imaginaryIm += pairs[2 * (at + k - 1) + 1] * products[k];
      }
      // Just after a far louder signal this rounds to too little, which only adds candidates.
      double energy = energies[at + products.length] - energies[at];
      // Mirroring turns the sign of the imaginary products.
      for (int sign = 1; sign >= -1; sign -= 2) {
        double re = realRe + sign * imaginaryIm;
        double im = realIm - sign * imaginaryRe;
        if (re * re + im * im > CANDIDATE * (LENGTH - 1) * energy) {
          Sync sync = measure(position + at * sps / 2, sign < 0, 0, FREQUENCY_STEPS);
          if (sync.score() > FOUND) {
            return Optional.of(climb(sync));
          }
        }
      }
    }
    return Optional.empty();
  }

  /** Returns the sync word that is like an earlier one, within some symbols of a position. */
  Optional<Sync> near(double position, double symbols, Sync earlier) throws IOException {
    Sync best = measure(position, earlier.mirrored(), earlier.frequency(), 1);
    for (int step = 1; step <= Math.ceil(2 * symbols); step++) {
      best = better(best, position, step * sps / 2, earlier.frequency());
    }
    return best.score() > FOUND_WHERE_EXPECTED ? Optional.of(climb(best)) : Optional.empty();
  }

  /** Returns the best of a sync word and those at a distance either side of a position. */
  private Sync better(Sync known, double position, double distance, double frequency)
      throws IOException {
    Sync best = known;
    for (int side = -1; side <= 1; side += 2) {
      Sync other = measure(position + side * distance, known.mirrored(), frequency, 1);
      best = other.score() > best.score() ? other : best;
    }
    return best;
  }

  private Sync climb(Sync start) throws IOException {
    Sync best = start;
    for (double distance = sps / 2; distance > sps / 40; distance /= 2) {
      best = better(best, best.position(), distance, best.frequency());
    }
    return measure(best.position(), best.mirrored(), best.frequency(), 3);
  }

  /** Correlates at the frequencies within some steps of a guess, and returns the best. */
  private Sync measure(double position, boolean mirrored, double guess, int steps)
      throws IOException {
    double[] symbols = filtered(position, sps, LENGTH);
    if (mirrored) {
      Complexes.conjugate(symbols);
    }
    double lowest = guess - steps * FREQUENCY_STEP;
    double[] sums =
        Complexes.spectrum(
            Complexes.quotients(symbols, Waveform.SYNC),
            0,
            i -> i,
            lowest,
            FREQUENCY_STEP,
            2 * steps + 1);
    double score =
        Complexes.norm(sums, Complexes.peak(sums))
            / (LENGTH * Complexes.energy(symbols, 0) + Double.MIN_NORMAL);
    return new Sync(position, lowest + Complexes.finePeak(sums) * FREQUENCY_STEP, mirrored, score);
  }
}
