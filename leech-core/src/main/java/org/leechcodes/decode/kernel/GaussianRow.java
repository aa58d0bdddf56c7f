package org.leechcodes.decode.kernel;

import java.util.Arrays;
import org.leechcodes.arithmetic.FrameKernels;

/**
 * The Gaussian likelihoods of one sample. Even steps need only two exponentials. At a distance d
 * from the nearest integer, the density j steps up is that one's times exp((2jd − j²)/2σ²), so the
 * ratio of neighbours itself changes by exp(−1/σ²) from step to step.
 */
final class GaussianRow {
  private final SampleLaw law;
  private final int p;
  private final double[] sums;

  GaussianRow(SampleLaw law) {
    this.law = law;
    p = law.p;
    sums = new double[p];
  }

  /** Writes p likelihoods, of which the largest is 1. */
  void write(double sample, double variance, float[] table, int first) {
    double spread = law.spread(variance);
    if (!(Math.abs(sample) < FrameKernels.LARGEST) || law.isFlat(spread)) {
      Arrays.fill(table, first, first + p, 1);
      return;
    }
    double place = law.place(sample);
    double nearest =
        law.even ? sumEvenSteps(place, spread) : law.levelDensities(place, spread, sums);
    double flat = law.outlierDensity(nearest, spread);
    double top = 0;
    for (double sum : sums) {
      top = sum > top ? sum : top;
    }
    double scale = 1 / (top + flat);
    for (int a = 0; a < p; a++) {
      table[first + a] = (float) Math.max(scale * (sums[a] + flat), MessageKernel.FLOOR);
    }
  }

  /** Does as {@link SampleLaw#levelDensities}. */
  private double sumEvenSteps(double sample, double variance) {
    double nearest =
        law.periodic ? Math.rint(sample) : Math.max(0, Math.min(p - 1, Math.rint(sample)));
    double distance = sample - nearest;
    int value = (int) Math.floorMod((long) nearest, (long) p);
    double up = StrictMath.exp((distance - 0.5) / variance);
    double down = StrictMath.exp((-distance - 0.5) / variance);
    // Beyond the outermost level one of those two can overflow.
    double step = Math.abs(distance) <= 0.5 ? up * down : StrictMath.exp(-1 / variance);
    Arrays.fill(sums, 0);
    sums[value] = 1;
    addTail(value, 1, up, step);
    addTail(value, -1, down, step);
    return distance;
  }

  private void addTail(int from, int way, double firstRatio, double step) {
    double ratio = firstRatio;
    int value = from + way;
    for (double density = ratio; density > MessageKernel.FLOOR; density *= ratio, value += way) {
      if (value < 0 || value == p) {
        if (!law.periodic) {
          return;
        }
        value -= way * p;
      }
      sums[value] += density;
      ratio *= step;
    }
  }
}
