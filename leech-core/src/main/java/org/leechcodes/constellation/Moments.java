package org.leechcodes.constellation;

import java.util.Arrays;
import org.leechcodes.channel.GaussianChannel;
import org.leechcodes.channel.RandomStreams;

/**
 * A constellation's mean and its power about that mean.
 *
 * <p>Points on the boundary of Λ's Voronoi cell tie with their opposites, and only one of them is
 * sent. With a small lattice or a low rate that moves the mean off zero. Sending it would waste
 * power, so transmitters subtract it and receivers add it back.
 *
 * @param mean the mean of each coordinate, repeated along the frame
 * @param power the mean square of the samples
 * @param peak the largest square of a sample that the measurement met
 */
@SuppressWarnings("ArrayRecordComponent")
record Moments(double[] mean, double power, double peak) {

  static final long SEED = 0x4c65656368L;

  /** A mean counts only if it is this many standard errors from zero. */
  private static final int SIGNIFICANCE = 6;

  private static final int MEAN_GRID = 64;

  /**
   * Measures random messages.
   *
   * @param pattern the period of the mean
   * @param mayHaveMean false if the shaping is known to leave none
   */
  static Moments measure(
      Constellation constellation, int coordinates, int pattern, boolean mayHaveMean) {
    int n = constellation.length();
    double[] mean = new double[pattern];
    double[] sums = new double[mean.length];
    double energy = 0;
    double peak = 0;
    Transmitter transmitter = constellation.newTransmitter();
    RandomStreams random = RandomStreams.of(SEED);
    int[] message = new int[constellation.messageLength()];
    int[] point = new int[n];
    double[] samples = new double[n];
    int frames = (coordinates - 1) / n + 1;
    for (int frame = 0; frame < frames; frame++) {
      constellation.randomMessage(random, message);
      transmitter.transmit(message, frame, point, samples, mean);
      for (int start = 0; start < n; start += mean.length) {
        for (int i = 0; i < mean.length; i++) {
          sums[i] += samples[start + i];
          energy += samples[start + i] * samples[start + i];
          peak = Math.abs(samples[start + i]) > peak ? Math.abs(samples[start + i]) : peak;
        }
      }
    }
    double count = (double) frames * n / mean.length;
    double power = energy / frames / n;
    double threshold = SIGNIFICANCE * Math.sqrt(power / count);
    for (int i = 0; i < mean.length; i++) {
      double measured = sums[i] / count;
      if (mayHaveMean && Math.abs(measured) > threshold) {
        mean[i] = Math.rint(measured * MEAN_GRID) / MEAN_GRID;
        power -= mean[i] * (2 * measured - mean[i]) / mean.length;
      }
    }
    return new Moments(
        Arrays.stream(mean).distinct().count() == 1 ? new double[] {mean[0]} : mean,
        power,
        peak * peak);
  }

  /** Adds a multiple of a mean to a frame. */
  static void add(double multiple, double[] mean, double[] frame) {
    double constant = multiple * mean[0];
    if (mean.length > 1) {
      for (int start = 0; start < frame.length; start += mean.length) {
        for (int i = 0; i < mean.length; i++) {
          frame[start + i] += multiple * mean[i];
        }
      }
    } else if (constant != 0) {
      for (int i = 0; i < frame.length; i++) {
        frame[i] += constant;
      }
    }
  }

  double scaling(double noiseVariance) {
    return GaussianChannel.mmseScaling(power, noiseVariance);
  }
}
