package org.leechcodes.matcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leechcodes.field.PrimeField;

class MatchersTest {
  private static int[] message(int bits, IntUnaryOperator ofRadix) {
    return IntStream.range(0, IntervalCoder.words(bits))
        .map(i -> ofRadix.applyAsInt(IntervalCoder.radix(bits, i)))
        .toArray();
  }

  @ParameterizedTest
  @CsvSource({
    "11, 100, 75",
    "11, 100, 645",
    "11, 1000, 1163",
    "2, 40, 90",
    "257, 3, 20",
    "13, 1, 7",
    "3, 500, 30"
  })
  void everyMessageKeepsItsResiduesAndComesBack(int p, int n, int bits) {
    GaussianMatcher matcher = new GaussianMatcher(new CosetLaws(p), PrimeField.of(p), bits);
    Random random = new Random(n);
    List<IntUnaryOperator> kinds =
        List.of(
            radix -> 0,
            radix -> radix - 1,
            random::nextInt,
            radix -> random.nextBoolean() ? 0 : radix - 1);
    for (int round = 0; round < 400; round++) {
      int[] message = message(bits, kinds.get(round % 4));
      int[] residues = round < 8 ? new int[n] : random.ints(n, 0, p).toArray();
      int[] point = residues.clone();
      matcher.match(message, 0, point);
      assertThat(Arrays.stream(point).map(x -> Math.floorMod(x, p)).toArray()).isEqualTo(residues);
      int[] back = new int[message.length];
      matcher.unmatch(point, back, 0);
      assertThat(back).isEqualTo(message);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 40, 5000, Integer.MAX_VALUE})
  void anyPointYieldsSomeMessage(int size) {
    Random random = new Random(size);
    for (int bits : new int[] {20, 120, 640}) {
      GaussianMatcher matcher = new GaussianMatcher(new CosetLaws(11), PrimeField.of(11), bits);
      int[] back = new int[IntervalCoder.words(bits)];
      for (int round = 0; round < 200; round++) {
        matcher.unmatch(random.ints(100, -size, size).toArray(), back, 0);
        for (int i = 0; i < back.length; i++) {
          assertThat(back[i]).isBetween(0, IntervalCoder.radix(bits, i) - 1);
        }
      }
    }
  }

  /** 9!/(4!·3!·2!) = 1,260 orders hold ten bits. */
  @Test
  void allMessagesOfACompositionGetDifferentOrders() {
    int[] composition = {4, 0, 3, 2};
    assertThat(CompositionMatcher.capacity(composition)).isEqualTo(10);
    CompositionMatcher matcher = new CompositionMatcher(composition, 10);
    for (int value = 0; value < 1024; value++) {
      int[] letters = new int[9];
      matcher.match(new int[] {value}, letters);
      assertThat(Arrays.stream(letters).sorted()).containsExactly(0, 0, 0, 0, 2, 2, 2, 3, 3);
      int[] back = new int[1];
      matcher.unmatch(letters, back);
      assertThat(back).containsExactly(value);
    }
  }

  @Test
  void lettersOfAnotherCompositionYieldSomeMessage() {
    CompositionMatcher matcher = new CompositionMatcher(new int[] {4, 0, 3, 2}, 10);
    Random random = new Random(4);
    for (int round = 0; round < 2000; round++) {
      int[] back = new int[1];
      matcher.unmatch(random.ints(9, 0, 4).toArray(), back);
      assertThat(back[0]).isBetween(0, 1023);
    }
  }
}
