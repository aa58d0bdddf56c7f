package org.leechcodes.radio;

/** Fits a block's symbol timing, as a straight line, to its reference symbols by least squares. */
final class TimingEstimator {
  /** Each step leaves about the square of the error before it. */
  private static final int STEPS = 2;

  private final double sps;
  private final Filter matched;

  /** The matched filter's derivative, by time in symbols. */
  private final Filter slope;

  private final Tracker tracker;

  TimingEstimator(double sps, Filter matched, Tracker tracker) {
    this.sps = sps;
    this.matched = matched;
    this.tracker = tracker;
    slope =
        Filter.forSymbols(
            t -> (Waveform.pulse(t + 0.01) - Waveform.pulse(t - 0.01)) / 0.02,
            Waveform.PULSE_REACH,
            sps);
  }

  /**
   * Improves a timing that is right to about a quarter of a symbol, on samples with no frequency
   * offset.
   */
  Timing refine(Timing rough, double[] samples, ReferenceSymbols references) {
    Timing timing = rough;
    for (int i = 0; i < STEPS; i++) {
      timing = improve(timing, samples, references);
    }
    return timing;
  }

  /**
   * A Gauss-Newton step on the reference symbols' squared errors, for the delays at the block's two
   * ends. At the right times the data adds nothing to those errors.
   */
  private Timing improve(Timing timing, double[] samples, ReferenceSymbols references) {
    int length = references.layout.length();
    double[] received = timing.sample(matched, samples, references);
    double[] gains = tracker.fit(references, received).gains();
    double[] values = Complexes.quotients(received, gains);
    double[] slopes = Complexes.quotients(timing.sample(slope, samples, references), gains);
    // Half a symbol's weight on each end holds one still that nothing is known about.
    double early = 1;
    double shared = 0;
    double late = 1;
    double earlyPull = 0;
    double latePull = 0;
    for (int i = 0; i < references.places.length; i++) {
      double share = (double) references.places[i] / length;
      double weight = Complexes.norm(slopes, i);
      double pull =
          (references.values[2 * i] - values[2 * i]) * slopes[2 * i]
              + (references.values[2 * i + 1] - values[2 * i + 1]) * slopes[2 * i + 1];
      early += weight * (1 - share) * (1 - share);
      shared += weight * share * (1 - share);
      late += weight * share * share;
      earlyPull += pull * (1 - share);
      latePull += pull * share;
    }
    double determinant = early * late - shared * shared;
    double atStart = bounded((late * earlyPull - shared * latePull) / determinant) * sps;
    double atEnd = bounded((early * latePull - shared * earlyPull) / determinant) * sps;
    return new Timing(timing.start() + atStart, timing.step() + (atEnd - atStart) / length);
  }

  /** The linear model holds for less than half a symbol. */
  private static double bounded(double symbols) {
    return Double.isNaN(symbols) ? 0 : Math.max(-0.4, Math.min(0.4, symbols));
  }
}
