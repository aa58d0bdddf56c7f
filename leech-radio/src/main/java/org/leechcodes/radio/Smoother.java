package org.leechcodes.radio;

/**
 * The best estimate of a random walk that is seen in noise at some places: a Kalman filter in each
 * direction. Its weights do not depend on what is seen, so they are worked out once.
 */
final class Smoother {
  /** For each direction, the factor on the running sum as it reaches each place. */
  private final double[][] decays;

  /** At each place, the sum of the other places' weights. Its own is 1. */
  private final double[] weights;

  /** Among the pilots, the weights fall off by e over the time constant, which is in symbols. */
  Smoother(int[] places, double timeConstant) {
    int count = places.length;
    decays = new double[2][count];
    weights = new double[count];
    // The walk's variance in one symbol, over that of the noise.
    double walk = (Layout.RUN + 1) / timeConstant / timeConstant;
    for (int way = -1; way <= 1; way += 2) {
      double weight = 0;
      for (int i = way > 0 ? 1 : count - 2; i >= 0 && i < count; i += way) {
        double decay = 1 / (1 + walk * way * (places[i] - places[i - way]) * (weight + 1));
        decays[(way + 1) / 2][i] = decay;
        weight = (weight + 1) * decay;
        weights[i] += weight;
      }
    }
  }

  /** Returns the weighted mean about each entry, with or without that entry. */
  double[] smooth(double[] z, boolean leaveOut) {
    int count = weights.length;
    double[] sums = leaveOut ? new double[z.length] : z.clone();
    for (int way = -1; way <= 1; way += 2) {
      double[] decay = decays[(way + 1) / 2];
      double re = 0;
      double im = 0;
      for (int i = way > 0 ? 1 : count - 2; i >= 0 && i < count; i += way) {
        re = (re + z[2 * (i - way)]) * decay[i];
        im = (im + z[2 * (i - way) + 1]) * decay[i];
        sums[2 * i] += re;
        sums[2 * i + 1] += im;
      }
    }
    for (int i = 0; i < count; i++) {
      double scale = 1 / (weights[i] + (leaveOut ? 0 : 1));
      sums[2 * i] *= scale;
      sums[2 * i + 1] *= scale;
    }
    return sums;
  }
}
