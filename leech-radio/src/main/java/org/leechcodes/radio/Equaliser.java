package org.leechcodes.radio;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A symbol-spaced filter that undoes echoes, fitted to reference symbols by least squares. A last,
 * constant term takes out a transmitter's carrier leak.
 *
 * <p>Every fitted tap adds noise, so each is shrunk by how little it stands out. With no echoes
 * nearly all become zero, and the filter costs next to nothing.
 */
final class Equaliser {
  /** The most symbols that it reads before and after the present one. */
  static final int PAST = 40;

  static final int FUTURE = 16;

  /** A long filter takes ten times the work to fit, so it is kept for the echoes that need it. */
  enum Reach {
    SHORT(10, 5),
    LONG(PAST, FUTURE);

    private final int past;
    private final int taps;

    Reach(int past, int future) {
      this.past = past;
      taps = past + 1 + future;
    }
  }

  /** Noise correlates this well with a symbol with probability e^−12. An echo worth 0.1 dB does. */
  private static final double CORRELATED = 12;

  /** What the pulses' cut-off ends leave is no echo. */
  private static final double NEGLIGIBLE = 3e-5;

  /** A tap vanishes unless its square is this many times its variance. */
  private static final double SIGNIFICANT = 2.5;

  /**
   * Symbols have a mean energy of 1. One with more than this was hit by something, and would
   * outweigh all the others in a fit.
   */
  private static final double WILD = 100;

  private final Reach reach;

  /** The taps, and then the constant. */
  private final double[] weights;

  /** Fits the filter to what some blocks showed. With too little to go on, it changes nothing. */
  Equaliser(Reach reach, List<NormalEquations> blocks) {
    this.reach = reach;
    NormalEquations all = new NormalEquations(reach.taps + 1);
    blocks.forEach(all::add);
    double[] identity = new double[2 * (reach.taps + 1)];
    identity[2 * reach.past] = 1;
    weights = all.solve().map(fit -> shrink(fit, reach)).orElse(identity);
  }

  /** Returns what a block's reference symbols show of its echoes. */
  static NormalEquations observe(Reach reach, Block block) {
    NormalEquations equations = new NormalEquations(reach.taps + 1);
    observe(reach, block, equations::observe);
    return equations;
  }

  /** Gives each reference symbol's neighbours without their gain, a constant 1, and the symbol. */
  private static void observe(Reach reach, Block block, Consumer<double[]> observer) {
    ReferenceSymbols references = block.references();
    double[] gains = block.track().gains();
    double[] observation = new double[2 * (reach.taps + 2)];
    observation[2 * reach.taps] = 1;
    for (int k = 0; k < references.places.length; k++) {
      System.arraycopy(
          block.symbols(),
          2 * (references.places[k] + PAST - reach.past),
          observation,
          0,
          2 * reach.taps);
      double[] inverse = {1, 0};
      Complexes.divide(inverse, 0, gains[2 * k], gains[2 * k + 1]);
      boolean tame = true;
      for (int i = 0; i < reach.taps; i++) {
        Complexes.multiply(observation, i, inverse[0], inverse[1]);
        tame &= Complexes.norm(observation, i) < WILD;
      }
      System.arraycopy(references.values, 2 * k, observation, 2 * (reach.taps + 1), 2);
      if (tame) {
        observer.accept(observation);
      }
    }
  }

  private static double[] shrink(NormalEquations.Solution fit, Reach reach) {
    double[] weights = fit.weights();
    for (int i = 0; i <= reach.taps; i++) {
      double kept =
          1 - SIGNIFICANT * fit.variance() / (Complexes.norm(weights, i) + Double.MIN_NORMAL);
      Complexes.multiply(weights, i, i == reach.past ? 1 : Math.max(0, kept), 0);
    }
    return weights;
  }

  /** Returns whether its errors on a block depend on a symbol that only a long filter reaches. */
  boolean fallsShort(Block block) {
    int first = PAST - reach.past;
    int taps = Reach.LONG.taps;
    double[] sums = new double[2 * taps];
    double[] energy = {0};
    observe(
        Reach.LONG,
        block,
        seen -> {
          double re = seen[2 * taps + 2] - weights[2 * reach.taps];
          double im = seen[2 * taps + 3] - weights[2 * reach.taps + 1];
          for (int i = 0, at = 2 * first; i < 2 * reach.taps; i += 2, at += 2) {
            re -= weights[i] * seen[at] - weights[i + 1] * seen[at + 1];
            im -= weights[i] * seen[at + 1] + weights[i + 1] * seen[at];
          }
          energy[0] += re * re + im * im + NEGLIGIBLE;
          for (int i = 0; i < sums.length; i += 2) {
            sums[i] += re * seen[i] + im * seen[i + 1];
            sums[i + 1] += im * seen[i] - re * seen[i + 1];
          }
        });
    Arrays.fill(sums, 2 * first, 2 * (first + reach.taps), 0);
    return Complexes.norm(sums, Complexes.peak(sums))
        > CORRELATED * energy[0] * (1 + block.track().noise());
  }

  /** Returns the size of the largest tap beside the main one, over the main one's. */
  double strongestEcho() {
    double largest =
        IntStream.range(0, reach.taps)
            .filter(i -> i != reach.past)
            .mapToDouble(i -> Complexes.norm(weights, i))
            .max()
            .orElseThrow();
    return Math.sqrt(largest / (Complexes.norm(weights, reach.past) + Double.MIN_NORMAL));
  }

  /**
   * Returns a block's symbols from its start, with no echoes, but still with its phase and gain.
   */
  double[] apply(Block block) {
    double[] symbols = block.symbols();
    double[] output = new double[symbols.length - 2 * (PAST + FUTURE)];
    for (int i = 0, at = 2 * (PAST - reach.past); i < 2 * reach.taps; i += 2, at += 2) {
      double re = weights[i];
      double im = weights[i + 1];
      for (int k = 0; (re != 0 || im != 0) && k < output.length; k += 2) {
        output[k] += re * symbols[k + at] - im * symbols[k + at + 1];
        output[k + 1] += re * symbols[k + at + 1] + im * symbols[k + at];
      }
    }
    double[] gains = block.track().everywhere(output.length / 2);
    double re = weights[2 * reach.taps];
    double im = weights[2 * reach.taps + 1];
    for (int k = 0; k < output.length; k += 2) {
      output[k] += re * gains[k] - im * gains[k + 1];
      output[k + 1] += re * gains[k + 1] + im * gains[k];
    }
    return output;
  }
}
