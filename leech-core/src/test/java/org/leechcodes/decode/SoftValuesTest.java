package org.leechcodes.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leechcodes.Fixtures;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.field.PrimeField;

class SoftValuesTest {
  /** Three checks in a chain, and a symbol in none: a tree, on which sum-product is exact. */
  private static ParityCheckMatrix tree(int p) {
    int[][] rows = {{0, 1, 2}, {2, 3, 4}, {4, 5}};
    ParityCheckMatrix.Builder matrix = ParityCheckMatrix.builder(PrimeField.of(p), 7);
    for (int[] row : rows) {
      Arrays.stream(row).forEach(column -> matrix.add(column, 1 + (column + row[0]) % (p - 1)));
      matrix.endRow();
    }
    return matrix.build();
  }

  private static double[] bruteForce(ParityCheckMatrix matrix, double[] table) {
    int p = matrix.field().order();
    double[] sums = new double[table.length];
    int[] word = new int[matrix.columns()];
    do {
      if (matrix.firstBrokenCheck(word) < 0) {
        double weight =
            IntStream.range(0, word.length)
                .mapToDouble(i -> table[i * p + word[i]])
                .reduce(1, (a, b) -> a * b);
        IntStream.range(0, word.length).forEach(i -> sums[i * p + word[i]] += weight);
      }
    } while (Fixtures.increment(word, i -> p));
    double total = Arrays.stream(sums, 0, p).sum();
    return Arrays.stream(sums).map(sum -> sum / total).toArray();
  }

  @ParameterizedTest
  @CsvSource({
    "2, SERIAL, true",
    "2, SERIAL, false",
    "2, FLOODING, false",
    "5, SERIAL, true",
    "5, FLOODING, false"
  })
  void everyLaneHoldsItsFramesMarginals(int p, Schedule schedule, boolean shortcuts) {
    ParityCheckMatrix matrix = tree(p);
    DecodingPlan plan = DecodingPlan.of(matrix, schedule);
    for (int lanes : new int[] {1, plan.maxLanes()}) {
      BatchDecoder decoder = new BatchDecoder(plan, lanes, shortcuts);
      SoftValues soft = decoder.keepSoftValues();
      Likelihoods likelihoods = new Likelihoods(matrix.field(), 7);
      double[][] tables = new double[lanes][];
      for (int lane = 0; lane < lanes; lane++) {
        tables[lane] = new Random(lane).doubles(7 * p, 0.05, 1).toArray();
        likelihoods.set(tables[lane]);
        decoder.load(lane, likelihoods);
      }
      IntStream.range(0, 4).forEach(iteration -> decoder.iterate(0));
      for (int lane : new int[] {0, lanes - 1}) {
        double[] exact = bruteForce(matrix, tables[lane]);
        assertThat(soft.posteriors(lane)).containsExactly(exact, within(shortcuts ? 4e-3 : 1e-5));
        if (p == 2) {
          assertThat(soft.llrs(lane))
              .containsExactly(
                  IntStream.range(0, 7)
                      .mapToDouble(i -> Math.log(exact[2 * i] / exact[2 * i + 1]))
                      .toArray(),
                  within(shortcuts ? 2e-2 : 1e-5));
        } else {
          assertThatThrownBy(() -> soft.llrs(lane)).hasMessageContaining("no LLRs");
        }
      }
    }
  }
}
