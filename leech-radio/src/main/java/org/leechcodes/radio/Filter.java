package org.leechcodes.radio;

import java.util.function.DoubleUnaryOperator;

/** A real filter whose output can be taken at any time between the complex samples of its input. */
final class Filter {
  /** How many samples it reads on either side. */
  final int reach;

  private final int phases;

  /** A row of 2·reach taps for each fraction of a sample, from 0 to 1. */
  private final double[] taps;

  /**
   * Tabulates a response.
   *
   * @param response takes a time in samples, and is cut off at {@code width} either side
   * @param phases the steps in a sample, to which the output's time is rounded
   */
  Filter(DoubleUnaryOperator response, double width, int phases) {
    reach = (int) Math.ceil(width);
    this.phases = phases;
    taps = new double[(phases + 1) * 2 * reach];
    for (int at = 0; at < taps.length; at++) {
      int phase = at / (2 * reach);
      double time = (double) phase / phases + reach - 1 - at % (2 * reach);
      taps[at] = Math.abs(time) < width ? response.applyAsDouble(time) : 0;
    }
  }

  /** Returns a filter of some symbols either side, whose response takes a time in symbols. */
  static Filter forSymbols(DoubleUnaryOperator response, int symbols, double sps) {
    return new Filter(
        time -> response.applyAsDouble(time / sps) / sps,
        symbols * sps,
        (int) Math.ceil(1024 / sps));
  }

  /** Writes the output at a position, which is at least {@link #reach} from the input's ends. */
  void apply(double[] input, double position, double[] output, int index) {
    int whole = (int) position;
    int row = 2 * reach * (int) ((position - whole) * phases + 0.5);
    int first = 2 * (whole + 1 - reach);
    // Two pairs of sums, as each addition waits for the one before.
    double re = 0;
    double im = 0;
    double re2 = 0;
    double im2 = 0;
    for (int i = 0; i < 2 * reach; i += 2) {
      re += taps[row + i] * input[first + 2 * i];
      im += taps[row + i] * input[first + 2 * i + 1];
      re2 += taps[row + i + 1] * input[first + 2 * i + 2];
      im2 += taps[row + i + 1] * input[first + 2 * i + 3];
    }
    output[2 * index] = re + re2;
    output[2 * index + 1] = im + im2;
  }

  /** Returns the outputs at evenly spaced positions. */
  double[] sample(double[] input, double first, double step, int count) {
    double[] output = new double[2 * count];
    for (int i = 0; i < count; i++) {
      apply(input, first + i * step, output, i);
    }
    return output;
  }
}
