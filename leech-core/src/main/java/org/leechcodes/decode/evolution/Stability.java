package org.leechcodes.decode.evolution;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.field.PrimeField;

/**
 * The stability condition of an ensemble: the least level at which a few last errors die out.
 *
 * <p>Near the right word, only symbols of degree 2 pass an error on. An error a on one becomes b =
 * −a·h/h′ on another in the same check, which keeps it with the channel's Bhattacharyya parameter
 * B(b). Decoding can finish only if the matrix of those steps has spectral radius below 1. For p =
 * 2 that is λ′(0)·ρ′(1)·B &lt; 1 (Richardson, Shokrollahi and Urbanke, 2001).
 */
public final class Stability {
  private static final int BISECTIONS = 24;
  private static final int POWER_STEPS = 300;

  private final PrimeField field;

  /**
   * By how often the next symbol is sent, and for each factor −h/h′: how many such steps follow an
   * edge of degree 2, on average.
   */
  private final Map<Integer, double[]> steps = new TreeMap<>();

  private Stability(ParityCheckMatrix matrix, SymbolChannel channel) {
    field = matrix.field();
    long edges = 0;
    for (int row = 0; row < matrix.rows(); row++) {
      int check = row;
      int[] light =
          IntStream.range(0, matrix.rowDegree(row))
              .filter(index -> matrix.columnDegree(matrix.columnAt(check, index)) == 2)
              .toArray();
      edges += light.length;
      for (int to : light) {
        double[] counts =
            steps.computeIfAbsent(
                channel.timesSent(matrix.columnAt(row, to)), times -> new double[field.order()]);
        for (int from : light) {
          counts[
                  field.multiply(
                      field.negate(matrix.valueAt(row, from)),
                      field.inverse(matrix.valueAt(row, to)))] +=
              from == to ? 0 : 1;
        }
      }
    }
    double total = Math.max(1, (double) edges);
    steps.values().forEach(counts -> Arrays.setAll(counts, factor -> counts[factor] / total));
  }

  /** Returns the level from which the condition holds, within the range of a {@link Population}. */
  public static double limitDb(ParityCheckMatrix matrix, SymbolChannel channel) {
    Stability stability = new Stability(matrix, channel);
    double low = Population.LOWEST_DB;
    double high = Population.HIGHEST_DB;
    for (int round = 0; round < BISECTIONS; round++) {
      double middle = (low + high) / 2;
      if (stability.growth(channel, channel.variance(middle)) < 1) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  /** Power iteration on the matrix plus the identity, which has no second eigenvalue as large. */
  private double growth(SymbolChannel channel, double variance) {
    int p = field.order();
    double[][] passed = new double[p][p];
    for (int b = 1; b < p; b++) {
      double confusion = channel.confusion(b, variance);
      for (Map.Entry<Integer, double[]> kind : steps.entrySet()) {
        double kept = Math.pow(confusion, kind.getKey());
        for (int factor = 1; factor < p; factor++) {
          passed[factor][b] += kind.getValue()[factor] * kept;
        }
      }
    }
    double[] errors = new double[p];
    Arrays.fill(errors, 1, p, 1.0 / (p - 1));
    double total = 1;
    for (int round = 0; round < POWER_STEPS; round++) {
      double[] next = errors.clone();
      for (int a = 1; a < p; a++) {
        for (int factor = 1; factor < p; factor++) {
          int b = field.multiply(a, factor);
          next[b] += errors[a] * passed[factor][b];
        }
      }
      total = Arrays.stream(next).sum();
      for (int a = 1; a < p; a++) {
        errors[a] = next[a] / total;
      }
    }
    return total - 1;
  }
}
