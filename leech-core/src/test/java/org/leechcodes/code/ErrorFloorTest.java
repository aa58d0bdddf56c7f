package org.leechcodes.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leechcodes.BadInputException;
import org.leechcodes.field.PrimeField;

class ErrorFloorTest {
  /** Brute force lists every codeword. None this short has more than two cycles. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void findsTheShortVectorsOfASmallCode(int seed) {
    int p = 7;
    int bound = 22;
    LinearCode code = new RegularFamily(2, 1).draw(PrimeField.of(p), 18, seed).orElseThrow();
    SortedMap<Integer, Long> expected = new TreeMap<>();
    int[] word = new int[18];
    for (int index = 1; index < 117_649; index++) {
      code.encode(
          IntStream.iterate(index, rest -> rest / p).limit(6).map(rest -> rest % p).toArray(),
          word);
      int norm = Arrays.stream(word).map(x -> Math.min(x, p - x)).map(x -> x * x).sum();
      // A ±3 can also be lifted to ∓4, which adds 7.
      long threes = Arrays.stream(word).filter(x -> x == 3 || x == 4).count();
      expected.merge(norm, 1L, Long::sum);
      expected.merge(norm + 7, threes, Long::sum);
    }
    expected.values().removeIf(count -> count == 0);
    ErrorFloor floor = ErrorFloor.of(code.parityChecks(), 2 * bound);
    assertThat(expected.headMap(bound)).isNotEmpty();
    assertThat(floor.vectors().headMap(bound)).isEqualTo(expected.headMap(bound));
  }

  @Test
  void aCodeWithoutLightColumnsHasTheFloorOfTheIntegers() {
    ParityCheckMatrix matrix =
        ParityCheckMatrix.of(
            PrimeField.of(5), new int[][] {{1, 1, 1, 1}, {1, 2, 3, 4}, {1, 4, 4, 1}});
    // σ = 0.5 puts p/2 five deviations out, and Q(5) = 2.8665e-7.
    assertThat(ErrorFloor.of(matrix).frameErrorRate(0.25))
        .isCloseTo(8 * 2.8665e-7, withinPercentage(1.2));
  }

  /** Its codewords are the constant ones, and a walk of ones can circle for ever. */
  @Test
  void aRingOverALargeFieldHasItsConstantWords() {
    ParityCheckMatrix.Builder ring = ParityCheckMatrix.builder(PrimeField.of(257), 6);
    IntStream.range(0, 6).forEach(row -> ring.add(row, 1).add((row + 1) % 6, 256).endRow());
    assertThat(ErrorFloor.of(ring.build()).vectors().headMap(30)).isEqualTo(Map.of(6, 2L, 24, 2L));
  }

  @Test
  void aSearchThatWouldNeverEndIsRefused() {
    ParityCheckMatrix matrix =
        new RegularFamily(2, 1).draw(PrimeField.of(257), 300, 1).orElseThrow().parityChecks();
    assertThatThrownBy(() -> ErrorFloor.of(matrix, 60_000, 100_000))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("60000");
  }
}
