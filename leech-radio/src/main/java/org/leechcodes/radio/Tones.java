package org.leechcodes.radio;

import java.util.Arrays;

/**
 * Takes steady tones out of a block's symbols. Data has a flat spectrum, so a tone that is 22 dB
 * weaker than a block of 5,000 symbols still stands out. Each removal takes about one symbol's
 * worth of the data with it. A constant is left for the equaliser, which can tell it from the data.
 */
final class Tones {
  /** A frequency of the data passes this many times the mean power with probability e^−30. */
  private static final double PROMINENT = 30;

  /** A tone that wanders counts as several. */
  private static final int MOST = 8;

  private Tones() {}

  static void remove(double[] symbols) {
    int count = symbols.length / 2;
    double[] mean = Complexes.sum(symbols, 0, count);
    double[] rest = new double[symbols.length];
    Arrays.setAll(rest, i -> symbols[i] - mean[i % 2] / count);

    int size = Fft.sizeFor(1.4 * count);
    for (int tone = 0; tone < MOST; tone++) {
      double[] spectrum = Fft.of(rest, size);
      int peak = Complexes.peak(spectrum);
      if (!(Complexes.norm(spectrum, peak) > PROMINENT * Complexes.energy(rest, 0))) {
        break;
      }
      double frequency = refine(rest, refine(rest, (double) peak / size, 0.5 / size), 0.1 / size);
      double[] sum = Complexes.spectrum(rest, i -> i, frequency, 0, 1);
      double[] wave = new double[symbols.length];
      Arrays.setAll(wave, i -> sum[i % 2] / count);
      Complexes.turn(wave, frequency, 0);
      Arrays.setAll(rest, i -> rest[i] - wave[i]);
      Arrays.setAll(symbols, i -> symbols[i] - wave[i]);
    }
  }

  private static double refine(double[] z, double frequency, double step) {
    double lowest = frequency - 2 * step;
    return lowest + step * Complexes.finePeak(Complexes.spectrum(z, i -> i, lowest, step, 5));
  }
}
