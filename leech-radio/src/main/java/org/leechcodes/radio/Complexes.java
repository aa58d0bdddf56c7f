package org.leechcodes.radio;

import java.util.function.IntUnaryOperator;

/** Arithmetic on arrays of complex numbers. */
final class Complexes {
  private Complexes() {}

  /** Returns |z|² for one entry. */
  static double norm(double[] z, int index) {
    return z[2 * index] * z[2 * index] + z[2 * index + 1] * z[2 * index + 1];
  }

  /** Returns Σ|z|² from an entry on. */
  static double energy(double[] z, int first) {
    double sum = 0;
    for (int i = 2 * first; i < z.length; i++) {
      sum += z[i] * z[i];
    }
    return sum;
  }

  /** Multiplies one entry by a number. */
  static void multiply(double[] z, int index, double re, double im) {
    double real = z[2 * index] * re - z[2 * index + 1] * im;
    z[2 * index + 1] = z[2 * index] * im + z[2 * index + 1] * re;
    z[2 * index] = real;
  }

  /** Divides one entry by a number. Division by zero gives zero. */
  static void divide(double[] z, int index, double re, double im) {
    double inverse = 1 / (re * re + im * im + Double.MIN_NORMAL);
    multiply(z, index, re * inverse, -im * inverse);
  }

  /** Returns each entry of one array over that of another. */
  static double[] quotients(double[] z, double[] divisors) {
    double[] result = z.clone();
    for (int i = 0; i < z.length / 2; i++) {
      divide(result, i, divisors[2 * i], divisors[2 * i + 1]);
    }
    return result;
  }

  static void conjugate(double[] z) {
    for (int i = 1; i < z.length; i += 2) {
      z[i] = -z[i];
    }
  }

  /** Multiplies entry i by exp(2πj·cycles·(i − origin)). */
  static void turn(double[] z, double cycles, double origin) {
    double stepRe = StrictMath.cos(2 * Math.PI * cycles);
    double stepIm = StrictMath.sin(2 * Math.PI * cycles);
    double re = StrictMath.cos(2 * Math.PI * cycles * origin);
    double im = -StrictMath.sin(2 * Math.PI * cycles * origin);
    for (int i = 0; i < z.length / 2; i++) {
      multiply(z, i, re, im);
      double next = re * stepRe - im * stepIm;
      im = re * stepIm + im * stepRe;
      re = next;
    }
  }

  /** Returns Σ z_i·exp(−2πj·f·place_i) for each f = first + k·step, from one entry on. */
  static double[] spectrum(
      double[] z, int from, IntUnaryOperator place, double first, double step, int count) {
    double[] sums = new double[2 * count];
    for (int i = from; i < z.length / 2; i++) {
      double angle = -2 * Math.PI * place.applyAsInt(i);
      double[] term = {z[2 * i], z[2 * i + 1]};
      if (first != 0) {
        multiply(term, 0, StrictMath.cos(angle * first), StrictMath.sin(angle * first));
      }
      double stepRe = StrictMath.cos(angle * step);
      double stepIm = StrictMath.sin(angle * step);
      for (int k = 0; k < count; k++) {
        sums[2 * k] += term[0];
        sums[2 * k + 1] += term[1];
        multiply(term, 0, stepRe, stepIm);
      }
    }
    return sums;
  }

  /** Returns the index of the largest entry. */
  static int peak(double[] z) {
    int best = 0;
    for (int i = 1; i < z.length / 2; i++) {
      best = norm(z, i) > norm(z, best) ? i : best;
    }
    return best;
  }

  /** Returns where between entries the largest size lies, by a parabola through three. */
  static double finePeak(double[] z) {
    int at = peak(z);
    if (at == 0 || 2 * at + 2 == z.length) {
      return at;
    }
    double before = Math.sqrt(norm(z, at - 1));
    double after = Math.sqrt(norm(z, at + 1));
    return at
        + (after - before)
            / (2 * (2 * Math.sqrt(norm(z, at)) - before - after) + Double.MIN_NORMAL);
  }
}
