package org.leechcodes.constellation;

import java.util.BitSet;
import java.util.stream.IntStream;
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
 */
@SuppressWarnings("ArrayRecordComponent")
record Moments(double[] mean, double power) {

  private static final long SEED = 0x4c65656368L;

  /** A mean counts only if it is this many standard errors from zero. */
  private static final int SIGNIFICANCE = 6;

  private static final int MEAN_GRID = 64;
  private static final int LONGEST_PATTERN = 256;

  /** A symbol that is not always zero stays zero in this many frames with chance 2^−40 at most. */
  private static final int PAM_FRAMES = 40;

  static Moments measure(Constellation constellation) {
    if (constellation.shaping() instanceof Shaping.Voronoi voronoi) {
      return measureVoronoi(constellation, voronoi);
    }
    return constellation.isFinite()
        ? measurePam(constellation)
        : new Moments(new double[1], Double.NaN);
  }

  private static Moments measureVoronoi(Constellation constellation, Shaping.Voronoi voronoi) {
    int n = constellation.length();
    int dimension = voronoi.lattice().dimension();
    double[] mean = new double[dimension <= LONGEST_PATTERN ? dimension : 2 - dimension % 2];
    double[] sums = new double[mean.length];
    double energy = 0;
    Transmitter transmitter = constellation.newTransmitter();
    RandomStreams random = RandomStreams.of(SEED);
    int[] message = new int[constellation.messageLength()];
    int[] point = new int[n];
    double[] samples = new double[n];
    int frames = (voronoi.lattice().measuredCoordinates() - 1) / n + 1;
    for (int frame = 0; frame < frames; frame++) {
      constellation.randomMessage(random, message);
      transmitter.transmit(message, frame, point, samples, mean);
      for (int start = 0; start < n; start += mean.length) {
        for (int i = 0; i < mean.length; i++) {
          sums[i] += samples[start + i];
          energy += samples[start + i] * samples[start + i];
        }
      }
    }
    double count = (double) frames * n / mean.length;
    double power = energy / frames / n;
    double threshold = SIGNIFICANCE * Math.sqrt(power / count);
    for (int i = 0; i < mean.length; i++) {
      double measured = sums[i] / count;
      if (!voronoi.dither() && Math.abs(measured) > threshold) {
        mean[i] = Math.rint(measured * MEAN_GRID) / MEAN_GRID;
        power -= mean[i] * (2 * measured - mean[i]) / mean.length;
      }
    }
    return new Moments(mean, power);
  }

  /** A symbol of a linear code is either uniform or always zero, so PAM's power is exact. */
  private static Moments measurePam(Constellation constellation) {
    int n = constellation.length();
    RandomStreams random = RandomStreams.of(SEED);
    int[] message = new int[constellation.messageLength()];
    int[] word = new int[n];
    BitSet varies = new BitSet(n);
    for (int frame = 0; frame < PAM_FRAMES && varies.cardinality() < n; frame++) {
      constellation.randomMessage(random, message);
      constellation.code().encode(message, word);
      IntStream.range(0, n).filter(i -> word[i] != 0).forEach(varies::set);
    }
    int p = constellation.field().order();
    double centre = (p - 1) / 2.0;
    double share = (double) varies.cardinality() / n;
    return new Moments(
        new double[] {centre}, share * (p * p - 1) / 12 + (1 - share) * centre * centre);
  }
}
