package org.leechcodes.radio;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A symbol-spaced filter that undoes echoes, fitted to reference symbols by least squares. A last,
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

  /**
   * Symbols have a mean energy of 1. One with more than this was hit by something, and would
   * outweigh all the others in a fit.
   */
  private static final double WILD = 100;

  private final double[] weights;

  /** Fits the filter to what some blocks showed. With too little to go on, it changes nothing. */
  Equaliser(List<NormalEquations> blocks) {
    NormalEquations all = new NormalEquations(TERMS);
    blocks.forEach(all::add);
    weights = all.solve().map(Equaliser::shrink).orElseGet(Equaliser::identity);
  }

  /** Returns what a block's reference symbols show of its echoes. */
  static NormalEquations observe(Block block) {
    NormalEquations equations = new NormalEquations(TERMS);
    ReferenceSymbols references = block.references();
    double[] gains = block.track().gains();
    double[] observation = new double[2 * (TERMS + 1)];
    observation[2 * TAPS] = 1;
    for (int k = 0; k < references.places.length; k++) {
      System.arraycopy(block.symbols(), 2 * references.places[k], observation, 0, 2 * TAPS);
      boolean tame = true;
      for (int i = 0; i < TAPS; i++) {
        Complexes.divide(observation, i, gains[2 * k], gains[2 * k + 1]);
        tame &= Complexes.norm(observation, i) < WILD;
      }
      System.arraycopy(references.values, 2 * k, observation, 2 * TERMS, 2);
      if (tame) {
        equations.observe(observation);
      }
    }
    return equations;
  }

  private static double[] shrink(NormalEquations.Solution fit) {
    double[] weights = fit.weights();
    for (int i = 0; i < TERMS; i++) {
      double kept =
          1 - SIGNIFICANT * fit.variance() / (Complexes.norm(weights, i) + Double.MIN_NORMAL);
      Complexes.multiply(weights, i, i == PAST ? 1 : Math.max(0, kept), 0);
    }
    return weights;
  }

  private static double[] identity() {
    double[] weights = new double[2 * TERMS];
    weights[2 * PAST] = 1;
    return weights;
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
