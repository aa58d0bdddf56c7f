package org.leechcodes.codec;

import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import org.leechcodes.Note;
import org.leechcodes.link.Scheme;

/**
 * Notices samples that plainly have another scale than the scheme's. Such samples can decode to a
 * wrong message that satisfies every check.
 *
 * <p>The signal's power is estimated as the mean of y² − σ², with more weight where σ² is small. An
 * unusual message, such as all zeros, can have an unusual power too. So there is a warning only if
 * the decided frames also fail to explain the samples.
 */
final class ScaleCheck {
  private static final int MOST_SAMPLES = 20_000;

  /** The power must be off by this factor, and each finding by this many standard errors. */
  private static final double PLAINLY = 1.5;

  private static final double SIGNIFICANT = 5;

  /**
   * Where outliers are expected, the samples past this many times the RMS do not count, if they are
   * few.
   */
  private static final double WILD = 5;

  private static final double FEW = 0.05;

  private ScaleCheck() {}

  /**
   * Returns a warning, if one is due.
   *
   * @param variances gives a frame's noise variances
   * @param decided gives the samples of a frame's decided message
   */
  static Optional<Note> of(
      Scheme scheme,
      double outliers,
      double[][] samples,
      IntFunction<double[]> variances,
      IntFunction<double[]> decided) {
    double power = scheme.link().figures().power();
    int frames = Math.min(samples.length, 1 + MOST_SAMPLES / scheme.length());
    int count = Math.min(scheme.length(), MOST_SAMPLES);
    double sum = 0;
    double weights = 0;
    double wildSum = 0;
    double wildWeights = 0;
    for (int frame = 0; frame < frames; frame++) {
      double[] noise = variances.apply(frame);
      for (int i = 0; i < count; i++) {
        double variance = noise[noise.length == 1 ? 0 : i];
        double weight = 1 / ((power + variance) * (power + variance));
        double square = samples[frame][i] * samples[frame][i];
        if (outliers > 0 && square > WILD * WILD * (power + variance)) {
          wildSum += weight * (square - variance);
          wildWeights += weight;
        } else {
          sum += weight * (square - variance);
          weights += weight;
        }
      }
    }
    if (wildWeights > (FEW + outliers) * (weights + wildWeights)) {
      sum += wildSum;
      weights += wildWeights;
    }
    double measured = sum / weights;
    boolean off =
        Math.abs(measured - power) > SIGNIFICANT * Math.sqrt(2 / weights)
            && (measured > PLAINLY * power || measured < power / PLAINLY);
    if (!off) {
      return Optional.empty();
    }
    double residue = 0;
    for (int frame = 0; frame < frames; frame++) {
      double[] noise = variances.apply(frame);
      double[] sent = decided.apply(frame);
      for (int i = 0; i < count; i++) {
        residue += Math.pow(samples[frame][i] - sent[i], 2) / noise[noise.length == 1 ? 0 : i];
      }
    }
    double all = (double) frames * count;
    return residue / all < 1 + SIGNIFICANT * Math.sqrt(2 / all)
        ? Optional.empty()
        : Optional.of(warning(scheme, measured, power));
  }

  private static Note warning(Scheme scheme, double measured, double power) {
    double[] levels = scheme.levels();
    return new Note(
        String.format(
            Locale.ROOT,
            "the samples have a power of %.3g in each real dimension once the noise is taken off, but this design sends %.3g%s; check their scale, and that the noise variance is that of a real dimension",
            Math.max(0, measured),
            power,
            levels.length == 2
                ? String.format(
                    Locale.ROOT, ", with 0 as %+.1f and 1 as %+.1f", levels[0], levels[1])
                : ""),
        "");
  }
}
