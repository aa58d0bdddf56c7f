package org.leechcodes.link;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.leechcodes.decode.kernel.SampleLaw;

/**
 * 2^M-PAM with the reflected Gray labels, on the odd integers. Bit 0 of a label is the least
 * protected and bit M − 1 is the sign, which is 0 for a positive sample. The lower bits name the
 * amplitude: all 0 is the largest, or in the labels of 3GPP TS 38.211 all 1 is. Two samples make
 * one of square QAM.
 */
final class GrayPam {
  final int bits;

  /** The bits of a label that are inverted. */
  private final int inverted;

  /** For each level, from the highest. */
  private final double[] priors;

  /** At 2j + b, the probability that bit j is b. */
  private final double[] bitPriors;

  /** Takes the probabilities of the amplitudes 1, 3, 5 and so on, in any scale. */
  GrayPam(double[] amplitudes, boolean fiveG) {
    inverted = fiveG ? amplitudes.length - 1 : 0;
    bits = Integer.numberOfTrailingZeros(amplitudes.length) + 1;
    double total = 2 * Arrays.stream(amplitudes).sum();
    priors = new double[2 * amplitudes.length];
    Arrays.setAll(priors, level -> amplitudes[Math.abs(value(level)) / 2] / total);
    bitPriors = new double[2 * bits];
    IntStream.range(0, priors.length).forEach(level -> add(level, 1, bitPriors));
  }

  double power() {
    return IntStream.range(0, priors.length)
        .mapToDouble(level -> priors[level] * value(level) * value(level))
        .sum();
  }

  private int value(int level) {
    return priors.length - 1 - 2 * level;
  }

  /** Returns the sample that has a label. */
  int sample(int label) {
    int level = 0;
    for (int rest = label ^ inverted; rest > 0; rest >>= 1) {
      level ^= rest;
    }
    return value(level);
  }

  /** Returns the label of the sample 2·amplitude + 1. */
  int label(int amplitude) {
    return labelOfLevel(priors.length / 2 - 1 - amplitude);
  }

  private int labelOfLevel(int level) {
    return level ^ (level >> 1) ^ inverted;
  }

  /**
   * Writes the exact bit metrics of a sample: at 2j + b, the probability that bit j is b, in some
   * scale.
   *
   * @param step e^(−4/σ²), by which the ratio of neighbouring densities changes from level to level
   */
  void metrics(double sample, double variance, double step, double[] sums) {
    // The least normal double makes a sample that every level rules out an erasure.
    Arrays.fill(sums, Double.MIN_NORMAL);
    int nearest = nearest(sample);
    add(nearest, 1, sums);
    for (int way = -1; way <= 1; way += 2) {
      double ratio = StrictMath.exp(2 * (way * (value(nearest) - sample) - 1) / variance);
      double density = 1;
      for (int level = nearest + way; level >= 0 && level < priors.length; level += way) {
        density *= ratio;
        ratio *= step;
        if (density < 0x1p-80) {
          break;
        }
        add(level, density, sums);
      }
    }
  }

  private int nearest(double sample) {
    return (int) Math.max(0, Math.min(priors.length - 1, Math.floor((priors.length - sample) / 2)));
  }

  /** Returns the law of these levels with a share of outliers. */
  SampleLaw law(double outliers) {
    return SampleLaw.levels(
        IntStream.range(0, priors.length).mapToDouble(this::value).toArray(), outliers);
  }

  /**
   * Adds to a sample's {@link #metrics} the chance that it is an outlier of that law, which leaves
   * each bit its prior.
   */
  void addOutliers(SampleLaw law, double sample, double variance, double[] sums) {
    double flat = law.outlierDensity((sample - value(nearest(sample))) / 2, law.spread(variance));
    for (int at = 0; at < sums.length; at++) {
      sums[at] += flat * bitPriors[at];
    }
  }

  private void add(int level, double density, double[] sums) {
    int label = labelOfLevel(level);
    for (int j = 0; j < bits; j++) {
      sums[2 * j + (label >> j & 1)] += priors[level] * density;
    }
  }
}
