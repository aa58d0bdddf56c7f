package org.leechcodes.decode;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leechcodes.code.LinearCode;
import org.leechcodes.code.RegularFamily;
import org.leechcodes.field.PrimeField;

class CompletionsTest {
  private static final int P = 3;
  private static final int N = 24;
  private static final PrimeField FIELD = PrimeField.of(P);
  private static final LinearCode CODE = new RegularFamily(2, 1).draw(FIELD, N, 1).orElseThrow();

  private static List<int[]> everyCodeword() {
    return IntStream.range(0, (int) Math.pow(P, CODE.dimension()))
        .mapToObj(
            number -> {
              int[] word = new int[N];
              CODE.encode(
                  IntStream.range(0, CODE.dimension())
                      .map(digit -> number / (int) Math.pow(P, digit) % P)
                      .toArray(),
                  word);
              return word;
            })
        .toList();
  }

  /** The more symbols are unsure, the more are free. With few, most words have no completion. */
  @ParameterizedTest
  @ValueSource(ints = {4, 12, 17, 19})
  void theyAreTheCodewordsThatAgreeElsewhereAndTheLikeliestIsFirst(int count) {
    Random random = new Random(count);
    List<int[]> all = everyCodeword();
    for (int round = 0; round < 12; round++) {
      int[] unsure = random.ints(0, N).distinct().limit(count).toArray();
      int[] sure =
          IntStream.range(0, N)
              .filter(i -> Arrays.stream(unsure).noneMatch(own -> own == i))
              .toArray();
      int[] word = all.get(random.nextInt(all.size())).clone();
      Arrays.stream(unsure).forEach(at -> word[at] = random.nextInt(P));
      word[sure[0]] = (word[sure[0]] + round % 2) % P;
      double[] table = random.doubles(N * P, 0.05, 1).toArray();
      Likelihoods channel = new Likelihoods(FIELD, N);
      channel.set(table);
      List<int[]> expected =
          all.stream()
              .filter(own -> Arrays.stream(sure).allMatch(i -> own[i] == word[i]))
              .sorted(
                  Comparator.comparingDouble(
                      own ->
                          -IntStream.range(0, N)
                              .mapToDouble(i -> Math.log(table[i * P + own[i]]))
                              .sum()))
              .toList();
      assertThat(Completions.of(CODE.parityChecks(), word, unsure, channel.priors, 1000))
          .containsExactlyElementsOf(expected);
      assertThat(Completions.of(CODE.parityChecks(), word, unsure, channel.priors, 2))
          .hasSize(Math.min(2, expected.size()))
          .isSubsetOf(expected);
    }
  }
}
