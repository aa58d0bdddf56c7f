package org.leechcodes.radio;

import java.util.Arrays;

/** A power spectrum, as the sum of periodograms under a Hann window (Welch, 1967). */
final class Spectrum {
  private final double[] window;
  private final double[] powers;
  private int segments;

  /** Takes a power of two. */
  Spectrum(int bins) {
    window = new double[2 * bins];
    Arrays.setAll(window, i -> 1 - StrictMath.cos(2 * Math.PI * (i >> 1) / bins));
    powers = new double[bins];
  }

  /** Adds as many segments as the samples hold, each overlapping the last by a quarter. */
  void add(double[] samples) {
    double[] segment = new double[window.length];
    for (int from = 0; from + segment.length <= samples.length; from += segment.length / 4 * 3) {
      for (int i = 0; i < segment.length; i++) {
        segment[i] = window[i] * samples[from + i];
      }
      Fft.transform(segment);
      for (int bin = 0; bin < powers.length; bin++) {
        powers[bin] += Complexes.norm(segment, bin);
      }
      segments++;
    }
  }

  void clear() {
    Arrays.fill(powers, 0);
    segments = 0;
  }

  int segments() {
    return segments;
  }

  /**
   * Returns a bin's power, on no particular scale. Bin 0 is the centre, and the bins wrap round.
   */
  double decibels(int bin) {
    return 10 * StrictMath.log10(powers[Math.floorMod(bin, powers.length)] + Double.MIN_NORMAL);
  }
}
