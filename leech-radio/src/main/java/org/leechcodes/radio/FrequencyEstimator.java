package org.leechcodes.radio;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/**
 * Finds what is left of a block's frequency offset, as the peak of its reference symbols'
 * periodogram (Rife and Boorstyn, 1974). The height of that peak tells whether the block is there.
 */
final class FrequencyEstimator {
  /** The frequency is sought this far either side of the sync word's: six of its errors at 0 dB. */
  private static final double REACH = 0.004;

  /**
   * Noise explains this many symbols' worth of the reference symbols' energy with probability
   * e^−14.
   */
  private static final double DETECTION_THRESHOLD = 14;

  private FrequencyEstimator() {}

  /**
   * The kind of a block, its offset in cycles a symbol, and the symbols' worth of energy that those
   * explain.
   */
  record Estimate(ReferenceSymbols references, double frequency, double score) {}

  /**
   * Returns the estimate for the kind of block that fits best, or nothing if none fits.
   *
   * @param received the matched filter's output at the reference places
   * @param length the symbols in a block
   */
  static Optional<Estimate> estimate(double[] received, List<ReferenceSymbols> kinds, int length) {
    return kinds.stream()
        .map(references -> estimate(received, references, length))
        .filter(estimate -> estimate.score > DETECTION_THRESHOLD)
        .max(Comparator.comparingDouble(Estimate::score));
  }

  private static Estimate estimate(double[] received, ReferenceSymbols references, int length) {
    // Four steps to the width of the peak.
    double step = 0.25 / (length + Waveform.SYNC_LENGTH);
    int steps = (int) Math.ceil(REACH / step);
    double[] ratios = Complexes.quotients(received, references.values);
    IntUnaryOperator place = i -> references.places[i];
    double[] periodogram = Complexes.spectrum(ratios, 0, place, -steps * step, step, 2 * steps + 1);
    double frequency = (Complexes.finePeak(periodogram) - steps) * step;
    // The sync word chose this place, so only the symbols after it count towards the score.
    double[] sum = Complexes.spectrum(ratios, Waveform.SYNC_LENGTH, place, frequency, 0, 1);
    double energy = Complexes.energy(received, Waveform.SYNC_LENGTH) + Double.MIN_NORMAL;
    return new Estimate(references, frequency, Complexes.norm(sum, 0) / energy);
  }
}
