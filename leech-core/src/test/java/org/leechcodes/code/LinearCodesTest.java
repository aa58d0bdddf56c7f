package org.leechcodes.code;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leechcodes.Fixtures;
import org.leechcodes.field.PrimeField;

class LinearCodesTest {
  /** Small dense-ish matrices have every defect: low rank, and empty or single rows and columns. */
  @Property(tries = 400, seed = "4")
  void encodesExactlyTheNullSpace(
      @ForAll @IntRange(min = 1, max = 8) int rows,
      @ForAll @IntRange(min = 1, max = 6) int n,
      @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int p = new int[] {2, 3, 5}[random.nextInt(3)];
    int[][] dense = new int[rows][];
    Arrays.setAll(dense, row -> random.ints(n, -1, p).map(entry -> Math.max(0, entry)).toArray());
    LinearCode code = LinearCodes.of(ParityCheckMatrix.of(PrimeField.of(p), dense));
    int[] word = new int[n];
    int[] encoded = new int[n];
    int codewords = 0;
    do {
      if (Arrays.stream(dense)
          .allMatch(row -> IntStream.range(0, n).map(i -> row[i] * word[i]).sum() % p == 0)) {
        codewords++;
        code.encode(
            IntStream.range(0, code.dimension())
                .map(i -> word[code.informationPosition(i)])
                .toArray(),
            encoded);
        assertThat(encoded).isEqualTo(word);
      }
    } while (Fixtures.increment(word, i -> p));
    assertThat(Math.pow(p, code.dimension())).isEqualTo(codewords);
  }

  /**
   * In Gallager's (3,6) ensemble each of the three bands sums to all ones, so a binary rank is m −
   * 2.
   */
  @ParameterizedTest
  @CsvSource({"2, 64800, 32402", "257, 12000, 6000"})
  void encodesALongRegularCode(int p, int n, int k) {
    ParityCheckMatrix.Builder graph = ParityCheckMatrix.builder(PrimeField.of(2), n);
    List<Integer> columns = IntStream.range(0, n).boxed().collect(Collectors.toList());
    for (int band = 0; band < 3; band++) {
      Collections.shuffle(columns, new Random(band));
      for (int at = 0; at < n; at += 6) {
        columns.subList(at, at + 6).forEach(column -> graph.add(column, 1));
        graph.endRow();
      }
    }
    LinearCode code = LinearCodes.of(LinearCodes.redraw(graph.build(), PrimeField.of(p), 1));
    assertThat(code.dimension()).isEqualTo(k);
    int[] word = new int[n];
    code.encode(new SplittableRandom(1).ints(k, 0, p).toArray(), word);
    assertThat(code.parityChecks().brokenChecks(word)).isZero();
    assertThat(Fixtures.norm(word)).isGreaterThan(n / 3);
  }
}
