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
  private final double[][] priors;
  private final double[][] posteriors;

  /** What each check last sent along each of its edges. */
  private final double[][][] answers;

  PlainDecoder(ParityCheckMatrix matrix) {
    this.matrix = matrix;
    p = matrix.field().order();
    priors = new double[matrix.columns()][p];
    posteriors = new double[matrix.columns()][p];
    answers = new double[matrix.rows()][][];
    Arrays.setAll(answers, row -> new double[matrix.rowDegree(row)][p]);
  }

  /** Returns the decided lattice coordinates for samples that are already scaled. */
  int[] decode(double[] samples, double variance, int maxIterations) {
    for (int i = 0; i < samples.length; i++) {
      Arrays.fill(priors[i], 0);
      for (int x = (int) samples[i] - 2 * p; x <= samples[i] + 2 * p; x++) {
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
    Arrays.setAll(word, i -> word[i] + p * (int) Math.rint((samples[i] - word[i]) / p));
    return word;
  }

  private void updateCheck(int row) {
    int degree = matrix.rowDegree(row);
    double[][] terms = new double[degree][p];
    for (int j = 0; j < degree; j++) {
      double[] posterior = posteriors[matrix.columnAt(row, j)];
      double total = 0;
      for (int a = 0; a < p; a++) {
        total += posterior[a] / answers[row][j][a];
      }
      for (int a = 0; a < p; a++) {
        terms[j][matrix.field().multiply(matrix.valueAt(row, j), a)] =
            posterior[a] / answers[row][j][a] / total + TINY;
      }
    }
    for (int j = 0; j < degree; j++) {
      double[] others = terms[(j + 1) % degree];
      for (int step = 2; step < degree; step++) {
        others = convolve(others, terms[(j + step) % degree]);
      }
      for (int a = 0; a < p; a++) {
        answers[row][j][a] = others[matrix.field().reduce(-matrix.valueAt(row, j) * a)];
      }
    }
  }

  private double[] convolve(double[] u, double[] v) {
    double[] sum = new double[p];
    for (int a = 0; a < p; a++) {
      for (int b = 0; b < p; b++) {
        sum[a + b < p ? a + b : a + b - p] += u[a] * v[b];
      }
    }
    return sum;
  }

  private void updateSymbols(int[] word) {
    for (int i = 0; i < word.length; i++) {
      System.arraycopy(priors[i], 0, posteriors[i], 0, p);
    }
    for (int row = 0; row < matrix.rows(); row++) {
      for (int j = 0; j < matrix.rowDegree(row); j++) {
        for (int a = 0; a < p; a++) {
          posteriors[matrix.columnAt(row, j)][a] *= answers[row][j][a];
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
