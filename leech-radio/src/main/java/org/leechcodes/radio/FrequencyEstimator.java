package org.leechcodes.radio;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds what is left of a block's frequency offset, as the peak of its reference symbols'
 * periodogram (Rife and Boorstyn, 1974), and the offset's drift. The height of that peak tells
 * whether the block is there.
 *
 * <p>At place n of a block of L symbols, the phase is f·n + d·n·(n − L)/2 cycles, so that f is the
 * mean frequency. Every drift d is tried only when neither none nor the last block's will do.
 */
final class FrequencyEstimator {
  /** In cycles a symbol, for each symbol. A low orbit at 9,600 symbols a second has 2e-6. */
  private static final double MOST_DRIFT = 3e-6;

  /** The frequency is sought this far either side of the sync word's: six of its errors at 0 dB. */
  private static final double REACH = 0.004;

  /**
   * Noise explains this many symbols' worth of the reference symbols' energy with probability
   * e^−14. A drift must earn some more, as it is one more thing that can be fitted to noise.
   */
  private static final double DETECTION_THRESHOLD = 14;

  private static final double PRICE_OF_DRIFT = 7;

  /** This many pilots must explain some energy by themselves, which also checks the header. */
  private static final int MANY_PILOTS = 60;

  private static final double PILOTS_THRESHOLD = 8;

  /** A fit is poor if it leaves the pilots less than this share of the preamble's power. */
  private static final double COHERENT = 0.6;

  /** Neighbouring reference symbols are summed first, this many at a time. */
  private static final int RUN = 8;

  private double lastDrift;

  /**
   * The kind of a block, its offset in cycles a symbol, and the symbols' worth of energy that those
   * explain after the preamble.
   */
  record Estimate(ReferenceSymbols references, double frequency, double drift, double score) {
    double phase(double place) {
      return place * (frequency + drift * (place - references.layout.length()) / 2);
    }
  }

  /**
   * Returns the estimate for the kind of block that fits best, or nothing if none fits.
   *
   * @param received the matched filter's output at the reference places
   */
  Optional<Estimate> estimate(double[] received, List<ReferenceSymbols> kinds) {
    List<Fit> fits = kinds.stream().map(kind -> new Fit(received, kind)).toList();
    if (lastDrift != 0) {
      fits.forEach(fit -> fit.tryDrift(lastDrift));
    }
    if (fits.stream().noneMatch(Fit::isCoherent)) {
      fits.forEach(Fit::tryEveryDrift);
    }
    Optional<Estimate> found =
        fits.stream()
            .flatMap(fit -> fit.finish().stream())
            .max(Comparator.comparingDouble(Estimate::score));
    lastDrift = found.map(Estimate::drift).orElse(lastDrift);
    return found;
  }

  /** The search for one kind of block. Until it ends, a score is the periodogram's height. */
  private static final class Fit {
    private final ReferenceSymbols references;
    private final int length;
    private final double[] ratios;

    /** The sums of runs of those, and the runs' mean places. */
    private final double[] sums;

    private final double[] places;
    private final Estimate steady;
    private Estimate best;

    /** Half of this is an error in the drift that turns the block's middle by 0.6 rad. */
    private final double driftStep;

    Fit(double[] received, ReferenceSymbols references) {
      this.references = references;
      length = references.layout.length();
      driftStep = 1.5 / length / length;
      ratios = Complexes.quotients(received, references.values);
      int[] all = references.places;
      int[] starts =
          IntStream.rangeClosed(0, all.length)
              .filter(i -> i == 0 || i == all.length || all[i] / RUN != all[i - 1] / RUN)
              .toArray();
      places = new double[starts.length - 1];
      sums = new double[2 * places.length];
      for (int run = 0; run < places.length; run++) {
        places[run] = (all[starts[run]] + all[starts[run + 1] - 1]) / 2.0;
        System.arraycopy(Complexes.sum(ratios, starts[run], starts[run + 1]), 0, sums, 2 * run, 2);
      }
      steady = peak(0, 0, REACH);
      best = steady;
    }

    private Estimate peak(double drift, double centre, double reach) {
      // Four steps to the width of the peak.
      double step = 0.25 / (length + references.layout.word().length);
      int steps = (int) Math.ceil(reach / step);
      Estimate lowest = new Estimate(references, centre - steps * step, drift, 0);
      double[] turned = sums.clone();
      for (int run = 0; run < places.length; run++) {
        Complexes.rotate(turned, run, -lowest.phase(places[run]));
      }
      double rest =
          step
              * Complexes.finePeak(
                  Complexes.spectrum(turned, run -> places[run], 0, step, 2 * steps + 1));
      double height = Complexes.norm(Complexes.spectrum(turned, run -> places[run], rest, 0, 1), 0);
      return new Estimate(references, lowest.frequency + rest, drift, height);
    }

    private void keep(Estimate other) {
      best = other.score > best.score ? other : best;
    }

    /** The sync word gave the frequency at the block's start. */
    void tryDrift(double drift) {
      keep(peak(drift, drift * length / 2, REACH));
    }

    void tryEveryDrift() {
      int steps = (int) (MOST_DRIFT / driftStep);
      IntStream.rangeClosed(-steps, steps).forEach(step -> tryDrift(step * driftStep));
    }

    /** Returns |Σ|² of some of the ratios, once an estimate's phase is undone. */
    private double explained(Estimate estimate, int from, int to) {
      double[] turned = ratios.clone();
      for (int i = from; i < to; i++) {
        Complexes.rotate(turned, i, -estimate.phase(references.places[i]));
      }
      return Complexes.norm(Complexes.sum(turned, from, to), 0);
    }

    boolean isCoherent() {
      int preamble = references.layout.word().preamble;
      int pilots = references.layout.pilots();
      return explained(best, preamble, preamble + pilots) * preamble * preamble
          >= COHERENT * explained(best, 0, preamble) * pilots * pilots;
    }

    Optional<Estimate> finish() {
      for (double step = driftStep / 2; step > driftStep / 20 && step < MOST_DRIFT; step /= 2) {
        Estimate centre = best;
        keep(peak(centre.drift - step, centre.frequency, 0.2 / length));
        keep(peak(centre.drift + step, centre.frequency, 0.2 / length));
      }
      int count = references.places.length;
      double noise = Complexes.energy(ratios, 0) - best.score / count;
      Estimate chosen = best.score - steady.score > PRICE_OF_DRIFT * noise ? best : steady;
      // The preamble chose this place, so only the symbols after it count towards the score.
      int preamble = references.layout.word().preamble;
      int pilots = references.layout.pilots();
      double energy = Complexes.energy(ratios, preamble);
      double score = explained(chosen, preamble, count) / (energy + Double.MIN_NORMAL);
      double price = chosen.drift == 0 ? 0 : PRICE_OF_DRIFT;
      boolean pilotsAgree =
          pilots < MANY_PILOTS
              || explained(chosen, preamble, preamble + pilots)
                  > PILOTS_THRESHOLD * (energy - Complexes.energy(ratios, preamble + pilots));
      return score > DETECTION_THRESHOLD + price && pilotsAgree
          ? Optional.of(new Estimate(references, chosen.frequency, chosen.drift, score))
          : Optional.empty();
    }
  }
}
