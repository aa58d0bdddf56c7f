package org.leechcodes.decode;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.decode.kernel.Priors;
import org.leechcodes.field.PrimeField;

/**
 * The codewords that agree with a word outside its unsure symbols, found by solving the checks for
 * those. Sum-product can circle for ever among a few dozen symbols whose cycles echo their errors,
 * and linear algebra is not misled by that.
 *
 * <p>This is ordered-statistics decoding (Fossorier and Lin, 1995) on a small part of the word. The
 * least sure symbols are the pivots, and the values of those that are left free are chosen one
 * after another, in a beam search.
 */
final class Completions {
  private static final int MOST_FREE = 96;
  private static final int BEAM = 48;

  /** An early choice may look poor until a later one is made, so each is made again. */
  private static final int PASSES = 2;

  private final PrimeField field;
  private final int[] word;
  private final int[] unsure;

  /**
   * At each pivot, its equation: the factors on the changes to the unsure symbols, and then the
   * constant that they must cancel. A free symbol has an empty one.
   */
  private final int[][] equations;

  @SuppressWarnings("ArrayRecordComponent")
  private record Solution(int[] changes, double logLikelihood) {}

  private Completions(PrimeField field, int[] word, int[] unsure) {
    this.field = field;
    this.word = word;
    this.unsure = unsure;
    equations = new int[unsure.length][0];
  }

  /**
   * Returns up to some number of those codewords, the likeliest first.
   *
   * @param unsure the least sure first
   */
  static List<int[]> of(
      ParityCheckMatrix matrix, int[] word, int[] unsure, Priors channel, int most) {
    Completions system = new Completions(matrix.field(), word, unsure);
    int[] places = new int[word.length];
    Arrays.fill(places, -1);
    IntStream.range(0, unsure.length).forEach(place -> places[unsure[place]] = place);
    int[] equation = new int[unsure.length + 1];
    for (int row = 0; row < matrix.rows(); row++) {
      boolean says = false;
      int sum = 0;
      for (int index = 0; index < matrix.rowDegree(row); index++) {
        int column = matrix.columnAt(row, index);
        sum += matrix.valueAt(row, index) * word[column];
        if (places[column] >= 0) {
          equation[places[column]] = matrix.valueAt(row, index);
          says = true;
        }
      }
      equation[unsure.length] = matrix.field().reduce(sum);
      if ((says || equation[unsure.length] != 0) && !system.add(equation)) {
        return List.of();
      }
    }
    return system.likeliest(channel, most).stream()
        .map(solution -> system.changed(solution.changes))
        .toList();
  }

  /**
   * Takes an equation and leaves zeros in its place. Returns false if it contradicts the others.
   */
  private boolean add(int[] equation) {
    for (int pivot = 0; pivot < unsure.length; pivot++) {
      int factor = equation[pivot];
      if (factor != 0 && equations[pivot].length == 0) {
        equations[pivot] =
            Arrays.stream(equation)
                .map(entry -> field.multiply(entry, field.inverse(factor)))
                .toArray();
      }
      for (int at = pivot; factor != 0 && at < equation.length; at++) {
        equation[at] = field.reduce(equation[at] - factor * equations[pivot][at]);
      }
    }
    return equation[unsure.length] == 0;
  }

  private List<Solution> likeliest(Priors channel, int most) {
    double[][] logs = new double[unsure.length][field.order()];
    for (int at = 0; at < unsure.length; at++) {
      int symbol = unsure[at];
      Arrays.setAll(
          logs[at],
          change -> StrictMath.log(channel.of(symbol, field.reduce(word[symbol] + change))));
    }
    List<int[]> steps =
        IntStream.range(0, unsure.length)
            .filter(at -> equations[at].length == 0)
            .limit(MOST_FREE)
            .mapToObj(this::solve)
            .toList();
    NavigableSet<Solution> beam =
        new TreeSet<>(
            Comparator.comparingDouble(Solution::logLikelihood)
                .reversed()
                .thenComparing(Solution::changes, Arrays::compare));
    beam.add(moved(new int[unsure.length], solve(unsure.length), logs));
    for (int turn = 0; turn < PASSES * steps.size(); turn++) {
      for (Solution start : List.copyOf(beam)) {
        Solution solution = start;
        for (int value = 1; value < field.order(); value++) {
          solution = moved(solution.changes, steps.get(turn % steps.size()), logs);
          if (beam.add(solution) && beam.size() > Math.max(most, BEAM)) {
            beam.pollLast();
          }
        }
      }
    }
    return beam.stream().limit(most).toList();
  }

  /** Substitutes back, with 1 for one free symbol or for the constant, and 0 for the others. */
  private int[] solve(int one) {
    int[] changes = new int[unsure.length + 1];
    changes[one] = 1;
    for (int pivot = one - 1; pivot >= 0; pivot--) {
      int sum = 0;
      for (int at = pivot + 1; at < equations[pivot].length; at++) {
        sum += equations[pivot][at] * changes[at];
      }
      changes[pivot] = field.reduce(-sum);
    }
    return changes;
  }

  private Solution moved(int[] from, int[] step, double[][] logs) {
    int[] changes = new int[from.length];
    double sum = 0;
    for (int at = 0; at < from.length; at++) {
      int change = from[at] + step[at];
      changes[at] = change < field.order() ? change : change - field.order();
      sum += logs[at][changes[at]];
    }
    return new Solution(changes, sum);
  }

  private int[] changed(int[] changes) {
    int[] codeword = word.clone();
    for (int at = 0; at < unsure.length; at++) {
      codeword[unsure[at]] = field.reduce(word[unsure[at]] + changes[at]);
    }
    return codeword;
  }
}
