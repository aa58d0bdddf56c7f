package org.leechcodes.radio;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A symbol-spaced filter that undoes echoes, fitted to known symbols by least squares. A last,
 * constant term takes out a transmitter's carrier leak.
 *
 * <p>Every fitted tap adds noise, so each is shrunk by how little it stands out. With no echoes
 * nearly all become zero, and the filter costs next to nothing.
 */
final class Equaliser {
  /** The symbols that it reads before and after the present one. */
  static final int PAST = 10;

  static final int FUTURE = 5;

  private static final int TAPS = PAST + 1 + FUTURE;
  private static final int TERMS = TAPS + 1;

  /** A tap vanishes unless its square is this many times its variance. */
  private static final double SIGNIFICANT = 2.5;

  private final double[] weights;

  /**
   * The normal equations of some blocks. Row i has Σ conj(u_i)·u_j for j ≥ i, then Σ conj(u_i)·p,
   * for the terms u and the known symbols p.
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Equations(double[][] rows) {
    static Equations of(Block block) {
      double[][] rows = new double[TERMS][2 * (TERMS + 1)];
      Known known = block.known();
      double[] gains = block.track().gains();
      double[] terms = new double[2 * (TERMS + 1)];
      terms[2 * TAPS] = 1;
      for (int k = 0; k < known.places.length; k++) {
        System.arraycopy(block.symbols(), 2 * known.places[k], terms, 0, 2 * TAPS);
        for (int i = 0; i < TAPS; i++) {
          Complexes.divide(terms, i, gains[2 * k], gains[2 * k + 1]);
        }
        System.arraycopy(known.values, 2 * k, terms, 2 * TERMS, 2);
        for (int i = 0; i < TERMS; i++) {
          addMultiple(rows[i], terms, i, terms[2 * i], -terms[2 * i + 1]);
        }
      }
      return new Equations(rows);
    }
  }

  Equaliser(List<Equations> blocks) {
    double[][] rows = new double[TERMS][2 * (TERMS + 1)];
    for (Equations block : blocks) {
      for (int i = 0; i < TERMS; i++) {
        addMultiple(rows[i], block.rows[i], i, 1, 0);
      }
    }
    double count = rows[TAPS][2 * TAPS];
    // Each pivot explains a part of the known symbols' energy, and the rest is the error.
    double error = count;
    for (int i = 0; i < TERMS; i++) {
      rows[i][2 * i] += 1e-6 * count;
      error -= Complexes.norm(rows[i], TERMS) / rows[i][2 * i];
      for (int j = i + 1; j < TERMS; j++) {
        addMultiple(
            rows[j],
            rows[i],
            j,
            -rows[i][2 * j] / rows[i][2 * i],
            rows[i][2 * j + 1] / rows[i][2 * i]);
      }
    }
    weights = new double[2 * TERMS];
    for (int i = TERMS - 1; i >= 0; i--) {
      double re = rows[i][2 * TERMS];
      double im = rows[i][2 * TERMS + 1];
      for (int j = 2 * i + 2; j < 2 * TERMS; j += 2) {
        re -= rows[i][j] * weights[j] - rows[i][j + 1] * weights[j + 1];
        im -= rows[i][j] * weights[j + 1] + rows[i][j + 1] * weights[j];
      }
      weights[2 * i] = re / rows[i][2 * i];
      weights[2 * i + 1] = im / rows[i][2 * i];
    }
    double variance = Math.max(0, error) / count / (count - TERMS);
    for (int i = 0; i < TERMS; i++) {
      double kept = 1 - SIGNIFICANT * variance / (Complexes.norm(weights, i) + Double.MIN_NORMAL);
      Complexes.multiply(weights, i, i == PAST ? 1 : Math.max(0, kept), 0);
    }
  }

  /** Adds a complex multiple of one row to another, from an entry on. */
  private static void addMultiple(
      double[] target, double[] source, int from, double re, double im) {
    for (int j = 2 * from; j < target.length; j += 2) {
      target[j] += re * source[j] - im * source[j + 1];
      target[j + 1] += re * source[j + 1] + im * source[j];
    }
  }

  /** Returns the size of the largest tap beside the main one, over the main one's. */
  double strongestEcho() {
    double largest =
        IntStream.range(0, TAPS)
            .filter(i -> i != PAST)
            .mapToDouble(i -> Complexes.norm(weights, i))
            .max()
            .orElseThrow();
    return Math.sqrt(largest / (Complexes.norm(weights, PAST) + Double.MIN_NORMAL));
  }

  /**
   * Returns a block's symbols from its start, with no echoes, but still with its phase and gain.
   */
  double[] apply(Block block) {
    double[] symbols = block.symbols();
    double[] output = new double[symbols.length - 2 * (TAPS - 1)];
    for (int i = 0; i < 2 * TAPS; i += 2) {
      double re = weights[i];
      double im = weights[i + 1];
      for (int k = 0; (re != 0 || im != 0) && k < output.length; k += 2) {
        output[k] += re * symbols[k + i] - im * symbols[k + i + 1];
        output[k + 1] += re * symbols[k + i + 1] + im * symbols[k + i];
      }
    }
    double[] gains = block.track().everywhere(output.length / 2);
    for (int k = 0; k < output.length; k += 2) {
      output[k] += weights[2 * TAPS] * gains[k] - weights[2 * TAPS + 1] * gains[k + 1];
      output[k + 1] += weights[2 * TAPS] * gains[k + 1] + weights[2 * TAPS + 1] * gains[k];
    }
    return output;
  }
}
