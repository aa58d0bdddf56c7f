package org.leechcodes.radio;

import java.util.Arrays;
import java.util.Optional;

/**
 * The least-squares fit of complex weights w for which Σ w_i·u_i comes closest to a target t, over
 * many observations of the terms u and the target.
 */
final class NormalEquations {
  /**
   * This share of the observations' number is added to the diagonal, so that a term that is always
   * zero gets no weight.
   */
  private static final double RIDGE = 1e-6;

  private final int terms;

  /** Row i has Σ conj(u_i)·u_j for j ≥ i, and then Σ conj(u_i)·t. */
  private final double[][] rows;

  private double targetEnergy;
  private int count;

  /**
   * The best weights.
   *
   * @param variance the mean squared error that they leave, over the observations that were not
   *     spent on fitting them. For terms of unit power it is each weight's variance.
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Solution(double[] weights, double variance) {}

  NormalEquations(int terms) {
    this.terms = terms;
    rows = new double[terms][2 * (terms + 1)];
  }

  /** Takes the terms, followed by the target. */
  void observe(double[] observation) {
    for (int i = 0; i < terms; i++) {
      addMultiple(rows[i], observation, i, observation[2 * i], -observation[2 * i + 1]);
    }
    targetEnergy += Complexes.norm(observation, terms);
    count++;
  }

  /** Takes all the observations of another fit. */
  void add(NormalEquations other) {
    for (int i = 0; i < terms; i++) {
      addMultiple(rows[i], other.rows[i], i, 1, 0);
    }
    targetEnergy += other.targetEnergy;
    count += other.count;
  }

  /**
   * Solves by Gaussian elimination, which on a Hermitian positive definite matrix needs no pivoting
   * and only the upper triangle. It gives nothing if there are no more observations than terms.
   */
  Optional<Solution> solve() {
    if (count <= terms) {
      return Optional.empty();
    }
    double[][] upper = Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
    // Each pivot explains a part of the target's energy, and the rest is the error.
    double error = targetEnergy;
    for (int i = 0; i < terms; i++) {
      upper[i][2 * i] += RIDGE * count;
      double pivot = upper[i][2 * i];
      error -= Complexes.norm(upper[i], terms) / pivot;
      for (int j = i + 1; j < terms; j++) {
        addMultiple(upper[j], upper[i], j, -upper[i][2 * j] / pivot, upper[i][2 * j + 1] / pivot);
      }
    }
    return Optional.of(
        new Solution(substitute(upper), Math.max(0, error) / count / (count - terms)));
  }

  private double[] substitute(double[][] upper) {
    double[] weights = new double[2 * terms];
    for (int i = terms - 1; i >= 0; i--) {
      double re = upper[i][2 * terms];
      double im = upper[i][2 * terms + 1];
      for (int j = 2 * i + 2; j < 2 * terms; j += 2) {
        re -= upper[i][j] * weights[j] - upper[i][j + 1] * weights[j + 1];
        im -= upper[i][j] * weights[j + 1] + upper[i][j + 1] * weights[j];
      }
      weights[2 * i] = re / upper[i][2 * i];
      weights[2 * i + 1] = im / upper[i][2 * i];
    }
    return weights;
  }

  /** Adds a complex multiple of one row to another, from an entry on. */
  private static void addMultiple(
      double[] target, double[] source, int from, double re, double im) {
    for (int j = 2 * from; j < target.length; j += 2) {
      target[j] += re * source[j] - im * source[j + 1];
      target[j + 1] += re * source[j + 1] + im * source[j];
    }
  }
}
