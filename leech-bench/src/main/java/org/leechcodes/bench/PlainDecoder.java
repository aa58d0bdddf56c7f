package org.leechcodes.bench;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.leechcodes.code.ParityCheckMatrix;

/**
 * Textbook flooding sum-product in doubles, with exact likelihoods and no clipping beyond what
 * keeps a double from reaching zero. It shares no code with the product's decoder.
 */
final class PlainDecoder {
  private static final double TINY = 1e-100;

  private final ParityCheckMatrix matrix;
  private final int p;
  private final boolean levels;
  private final double[][] priors;
  private final double[][] posteriors;

  /** What each check last sent along each of its edges. */
  private final double[][][] answers;

  /** For the current check: each edge's term, and the sums of the terms up to it and from it on. */
  private final double[][] terms;

  private final double[][] heads;
  private final double[][] tails;
  private final double[] others;
  private final double[] twice;

  /** Takes whether the symbols are sent as the levels 0 to p − 1, and not as lattice points. */
  PlainDecoder(ParityCheckMatrix matrix, boolean levels) {
    this.matrix = matrix;
    this.levels = levels;
    p = matrix.field().order();
    priors = new double[matrix.columns()][p];
    posteriors = new double[matrix.columns()][p];
    answers = new double[matrix.rows()][][];
    Arrays.setAll(answers, row -> new double[matrix.rowDegree(row)][p]);
    int longest = IntStream.range(0, matrix.rows()).map(matrix::rowDegree).max().orElse(0);
    terms = new double[longest][p];
    heads = new double[longest][p];
    tails = new double[longest][p];
    others = new double[p];
    twice = new double[2 * p];
  }

  /** Returns the decided coordinates for samples that are already scaled. */
  int[] decode(double[] samples, double variance, int maxIterations) {
    for (int i = 0; i < samples.length; i++) {
      Arrays.fill(priors[i], 0);
      int first = levels ? 0 : (int) samples[i] - 2 * p;
      for (int x = first; x < first + (levels ? p : 4 * p); x++) {
        priors[i][Math.floorMod(x, p)] += Math.exp(-Math.pow(samples[i] - x, 2) / (2 * variance));
      }
    }
    Arrays.stream(answers).flatMap(Arrays::stream).forEach(message -> Arrays.fill(message, 1));
    int[] word = new int[samples.length];
    updateSymbols(word);
    for (int iteration = 0;
        iteration == 0 || (iteration < maxIterations && matrix.firstBrokenCheck(word) >= 0);
        iteration++) {
      IntStream.range(0, matrix.rows()).forEach(this::updateCheck);
      updateSymbols(word);
    }
    Arrays.setAll(
        word, i -> levels ? word[i] : word[i] + p * (int) Math.rint((samples[i] - word[i]) / p));
    return word;
  }

  private void updateCheck(int row) {
    int last = matrix.rowDegree(row) - 1;
    for (int j = 0; j <= last; j++) {
      double[] posterior = posteriors[matrix.columnAt(row, j)];
      double total = 0;
      for (int a = 0; a < p; a++) {
        others[a] = posterior[a] / answers[row][j][a];
        total += others[a];
      }
      int h = matrix.valueAt(row, j);
      double scale = 1 / total;
      for (int a = 0; a < p; a++) {
        terms[j][matrix.field().multiply(h, a)] = others[a] * scale + TINY;
      }
    }
    System.arraycopy(terms[0], 0, heads[0], 0, p);
    System.arraycopy(terms[last], 0, tails[last], 0, p);
    for (int j = 1; j < last; j++) {
      convolve(heads[j - 1], terms[j], heads[j]);
      convolve(tails[last - j + 1], terms[last - j], tails[last - j]);
    }
    for (int j = 0; j <= last; j++) {
      double[] sum =
          j == 0
              ? tails[1]
              : j == last ? heads[j - 1] : convolve(heads[j - 1], tails[j + 1], others);
      int h = matrix.valueAt(row, j);
      for (int a = 0; a < p; a++) {
        answers[row][j][a] = sum[matrix.field().reduce(-h * a)];
      }
    }
  }

  private double[] convolve(double[] u, double[] v, double[] sum) {
    System.arraycopy(v, 0, twice, 0, p);
    System.arraycopy(v, 0, twice, p, p);
    for (int b = 0; b < p; b++) {
      double total = 0;
      for (int a = 0; a < p; a++) {
        total += u[a] * twice[p + b - a];
      }
      sum[b] = total;
    }
    return sum;
  }

  private void updateSymbols(int[] word) {
    for (int i = 0; i < word.length; i++) {
      System.arraycopy(priors[i], 0, posteriors[i], 0, p);
    }
    for (int row = 0; row < matrix.rows(); row++) {
      for (int j = 0; j < matrix.rowDegree(row); j++) {
        double[] posterior = posteriors[matrix.columnAt(row, j)];
        for (int a = 0; a < p; a++) {
          posterior[a] *= answers[row][j][a];
        }
      }
    }
    for (int i = 0; i < word.length; i++) {
      for (int a = 0; a < p; a++) {
        word[i] = posteriors[i][a] > posteriors[i][word[i]] ? a : word[i];
      }
    }
  }
}
