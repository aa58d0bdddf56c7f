package org.leechcodes.radio;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The discrete Fourier transform, in place, of a number of entries that is a power of two. */
final class Fft {
  /** For each size n, exp(−2πj·k/2h) at entry h + k, for each half-length h and k below it. */
  private static final Map<Integer, double[]> TWIDDLES = new ConcurrentHashMap<>();

  private Fft() {}

  /** Returns the least power of two that is no less than a number. */
  static int sizeFor(double count) {
    return Integer.highestOneBit(2 * (int) Math.ceil(count) - 1);
  }

  /** Returns the transform of some entries, cut or padded with zeros to a size. */
  static double[] of(double[] z, int size) {
    return transform(Arrays.copyOf(z, 2 * size));
  }

  /** Replaces entry k by Σ z_i·exp(−2πj·i·k/n), and returns the array. */
  static double[] transform(double[] z) {
    int size = z.length / 2;
    double[] twiddles = TWIDDLES.computeIfAbsent(size, Fft::twiddles);
    for (int i = 1, shift = Integer.numberOfLeadingZeros(size) + 1; i < size; i++) {
      int j = Integer.reverse(i) >>> shift;
      for (int part = 0; i < j && part < 2; part++) {
        double kept = z[2 * i + part];
        z[2 * i + part] = z[2 * j + part];
        z[2 * j + part] = kept;
      }
    }
    for (int half = 2; half < z.length; half *= 2) {
      for (int pair = 0; pair < size; pair += 2) {
        int k = pair & (half - 1);
        int low = 2 * pair - k;
        double cos = twiddles[half + k];
        double sin = twiddles[half + k + 1];
        double re = z[low + half] * cos - z[low + half + 1] * sin;
        double im = z[low + half] * sin + z[low + half + 1] * cos;
        z[low + half] = z[low] - re;
        z[low + half + 1] = z[low + 1] - im;
        z[low] += re;
        z[low + 1] += im;
      }
    }
    return z;
  }

  private static double[] twiddles(int size) {
    double[] all = new double[2 * size];
    for (int at = 1; at < size; at++) {
      int half = Integer.highestOneBit(at);
      all[2 * at] = StrictMath.cos(Math.PI * (at - half) / half);
      all[2 * at + 1] = -StrictMath.sin(Math.PI * (at - half) / half);
    }
    return all;
  }
}
