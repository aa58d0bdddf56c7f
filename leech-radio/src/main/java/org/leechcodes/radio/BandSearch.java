package org.leechcodes.radio;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Says where in the captured band a burst might lie, from the spectrum alone.
 *
 * <p>A burst is a plateau one symbol rate wide. A stronger neighbour can hide one of its edges, so
 * either edge will do. Levels are averaged in dB, which leaves a tone or a DC spike little weight.
 */
final class BandSearch {
  private static final int LEAST_BINS_A_SYMBOL_RATE = 32;

  /**
   * From the centre, in symbol rates: the plateau's end, and where the floor beside it is taken.
   */
  private static final double PLATEAU = 0.4;

  private static final double FLOOR_FROM = 0.6;
  private static final double FLOOR_TO = 0.8;

  /** A burst at an Es/N0 of −3 dB stands 1.8 dB above the floor, and noise varies by 0.35 dB. */
  private static final double LEAST_STEP_DB = 1.1;

  /** Centres closer than this are one. */
  private static final double RESOLUTION = 0.2;

  private final int bins;
  private final double width;
  private final Spectrum spectrum;

  BandSearch(double sps) {
    bins = Fft.sizeFor(LEAST_BINS_A_SYMBOL_RATE * sps);
    width = sps / bins;
    spectrum = new Spectrum(bins);
  }

  /** Returns the centres in symbol rates, to within about an eighth. White noise has none. */
  List<Double> centres(double[] samples) {
    spectrum.clear();
    spectrum.add(samples);
    double[] levels = IntStream.range(0, bins).mapToDouble(spectrum::decibels).toArray();
    int plateau = (int) (PLATEAU / width);
    int near = (int) Math.ceil(FLOOR_FROM / width);
    int far = (int) (FLOOR_TO / width);
    double[] steps = new double[bins];
    for (int bin = 0; bin < bins; bin++) {
      steps[bin] =
          mean(levels, bin - plateau, bin + plateau)
              - Math.min(mean(levels, bin - far, bin - near), mean(levels, bin + near, bin + far));
    }
    int reach = (int) (RESOLUTION / width);
    return IntStream.range(-bins / 2, bins / 2)
        .filter(bin -> at(steps, bin) > LEAST_STEP_DB)
        .filter(
            bin ->
                IntStream.rangeClosed(1, reach)
                    .allMatch(
                        by ->
                            at(steps, bin - by) < at(steps, bin)
                                && at(steps, bin + by) <= at(steps, bin)))
        .mapToObj(bin -> bin * width)
        .toList();
  }

  private static double at(double[] values, int bin) {
    return values[bin & (values.length - 1)];
  }

  private static double mean(double[] values, int first, int last) {
    double sum = 0;
    for (int bin = first; bin <= last; bin++) {
      sum += at(values, bin);
    }
    return sum / (last - first + 1);
  }
}
