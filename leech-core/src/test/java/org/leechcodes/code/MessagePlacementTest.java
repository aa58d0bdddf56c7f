package org.leechcodes.code;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.leechcodes.field.PrimeField;

class MessagePlacementTest {
  /**
   * Brute force: the first or last k columns carry the message if no nonzero word is zero there.
   */
  @Property(tries = 400, seed = "10")
  void theMessageIsWhereItIsAskedWheneverItCanBe(@ForAll long seed, @ForAll boolean first) {
    Random random = new Random(seed);
    int p = random.nextBoolean() ? 2 : 3;
    int n = 3 + random.nextInt(5);
    int[][] rows = new int[1 + random.nextInt(n)][n];
    Arrays.stream(rows).forEach(row -> Arrays.setAll(row, column -> random.nextInt(p)));
    ParityCheckMatrix matrix = ParityCheckMatrix.of(PrimeField.of(p), rows);
    MessagePlacement placement = first ? MessagePlacement.FIRST : MessagePlacement.LAST;
    LinearCode code = LinearCodes.of(matrix, placement);
    int k = code.dimension();
    List<int[]> words =
        IntStream.range(0, (int) Math.pow(p, n))
            .mapToObj(
                index -> IntStream.range(0, n).map(i -> index / (int) Math.pow(p, i) % p).toArray())
            .filter(word -> matrix.firstBrokenCheck(word) < 0)
            .toList();
    assertThat(words).hasSize((int) Math.pow(p, k));
    int start = first ? 0 : n - k;
    boolean possible =
        words.stream()
                .filter(word -> Arrays.stream(word, start, start + k).allMatch(x -> x == 0))
                .count()
            == 1;
    assertThat(placement.holdsFor(code)).isEqualTo(possible);
    for (int[] word : words) {
      int[] again = new int[n];
      code.encode(
          IntStream.range(0, k).map(i -> word[code.informationPosition(i)]).toArray(), again);
      assertThat(again).isEqualTo(word);
    }
  }
}
