package org.leechcodes.radio;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Arithmetic on arrays of complex numbers. */
final class Complexes {
  private static final int PHASOR_STEPS = 1024;

  /** The cosine and the sine of each step round the circle. */
  private static final double[] PHASORS =
      IntStream.range(0, 2 * PHASOR_STEPS)
          .mapToDouble(
              i ->
                  StrictMath.cos(
                      2 * Math.PI * ((i >> 1) - i % 2 * PHASOR_STEPS / 4.0) / PHASOR_STEPS))
          .toArray();

  private Complexes() {}

  /** Multiplies one entry by exp(2πj·cycles), quickly and with the same result on every machine. */
  static void rotate(double[] z, int index, double cycles) {
    double steps = Math.rint(cycles * PHASOR_STEPS);
    double rest = 2 * Math.PI * (cycles - steps / PHASOR_STEPS);
    double square = rest * rest;
    int at = 2 * (int) ((long) steps & (PHASOR_STEPS - 1));
    if (at != 0) {
      multiply(z, index, PHASORS[at], PHASORS[at + 1]);
    }
    multiply(z, index, 1 - square / 2 * (1 - square / 12), rest * (1 - square / 6));
  }

  private static double[] phasor(double cycles) {
    double[] z = {1, 0};
    rotate(z, 0, cycles);
    return z;
  }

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
    double[] step = phasor(cycles);
    double[] start = phasor(-cycles * origin);
    double re = start[0];
    double im = start[1];
    for (int i = 0; cycles != 0 && i < z.length / 2; i++) {
      multiply(z, i, re, im);
      double next = re * step[0] - im * step[1];
      im = re * step[1] + im * step[0];
      re = next;
    }
  }

  /** Returns Σ z_i·exp(−2πj·f·place_i) for each f = first + k·step. */
  static double[] spectrum(
      double[] z, IntToDoubleFunction place, double first, double step, int count) {
    double[] sums = new double[2 * count];
    for (int i = 0; i < z.length / 2; i++) {
      double[] term = {z[2 * i], z[2 * i + 1]};
      rotate(term, 0, -first * place.applyAsDouble(i));
      double[] turn = phasor(-step * place.applyAsDouble(i));
      for (int k = 0; k < count; k++) {
        sums[2 * k] += term[0];
        sums[2 * k + 1] += term[1];
        multiply(term, 0, turn[0], turn[1]);
      }
    }
    return sums;
  }

  /** Returns the sum of the entries from one up to another. */
  static double[] sum(double[] z, int from, int to) {
    double re = 0;
    double im = 0;
    for (int i = from; i < to; i++) {
      re += z[2 * i];
      im += z[2 * i + 1];
    }
    return new double[] {re, im};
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
