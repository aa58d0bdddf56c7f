package org.leechcodes.matcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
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
    for (int round = 0; round < 100; round++) {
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
      for (int round = 0; round < 60; round++) {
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

  /**
   * A ball of volume 2^bits·pⁿ holds every message, and no set that does has less power. The
   * tolerances are what a frame of that length loses to the choice of its symbols one by one.
   */
  @ParameterizedTest
  @CsvSource({
    "8, 24, 0.12",
    "8, 72, 0.12",
    "31, 62, 0.03",
    "31, 300, 0.03",
    "100, 150, 0.015",
    "100, 500, 0.015",
    "100, 700, 0.015",
    "100, 950, 0.015",
    "600, 1500, 0.006",
    "600, 4500, 0.006"
  })
  void theMeanPowerIsThatOfTheSmallestBall(int n, int bits, double toleranceDb) {
    int p = 11;
    GaussianMatcher matcher = new GaussianMatcher(new CosetLaws(p), PrimeField.of(p), bits);
    Random random = new Random(n + bits);
    DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    DoubleSummaryStatistics ends = new DoubleSummaryStatistics();
    double sum = 0;
    for (int frame = 0; frame < 30_000 / n; frame++) {
      int[] point = random.ints(n, 0, p).toArray();
      matcher.match(message(bits, random::nextInt), 0, point);
      Arrays.stream(point).forEach(x -> all.accept((double) x * x));
      Arrays.stream(point, n - n / 4, n).forEach(x -> ends.accept((double) x * x));
      sum += Arrays.stream(point).sum();
    }
    double logVolume = n % 2 * Math.log(2);
    for (int m = n; m > 1; m -= 2) {
      logVolume += Math.log(2 * Math.PI / m);
    }
    double ball = p * p * Math.exp(2 * (bits * Math.log(2) - logVolume) / n) / (n + 2);
    assertThat(10 * Math.log10(all.getAverage() / ball)).isCloseTo(0, within(toleranceDb));
    assertThat(ends.getAverage())
        .as("the last symbols")
        .isCloseTo(ball, withinPercentage(n > 8 ? 6 : 10));
    assertThat(sum / all.getCount() / Math.sqrt(ball)).isCloseTo(0, within(0.025));
  }

  @Test
  void aLoneSymbolTakesTheNearestMembersOfItsCoset() {
    GaussianMatcher matcher = new GaussianMatcher(new CosetLaws(7), PrimeField.of(7), 3);
    for (int residue = 0; residue < 7; residue++) {
      int own = residue;
      assertThat(
              IntStream.range(0, 8)
                  .map(
                      value -> {
                        int[] point = {own};
                        matcher.match(new int[] {value}, 0, point);
                        return Math.abs(point[0]);
                      })
                  .sorted()
                  .toArray())
          .isEqualTo(
              IntStream.range(-9, 9).map(s -> Math.abs(own + 7 * s)).sorted().limit(8).toArray());
    }
  }

  @Test
  void aLongCompositionCarriesAllButAFractionOfABit() {
    int[] composition = {150, 90, 45, 15};
    BigInteger orders = BigInteger.ONE;
    for (int letter = 0, placed = 0; letter < 4; letter++) {
      for (int i = 1; i <= composition[letter]; i++) {
        orders = orders.multiply(BigInteger.valueOf(++placed)).divide(BigInteger.valueOf(i));
      }
    }
    int bits = CompositionMatcher.capacity(composition);
    assertThat(bits).isEqualTo(orders.bitLength() - 1);
    CompositionMatcher matcher = new CompositionMatcher(composition, bits);
    Random random = new Random(1);
    for (int round = 0; round < 20; round++) {
      int[] message = message(bits, random::nextInt);
      int[] letters = new int[300];
      matcher.match(message, letters);
      assertThat(
              IntStream.range(0, 4)
                  .map(letter -> (int) Arrays.stream(letters).filter(x -> x == letter).count())
                  .toArray())
          .isEqualTo(composition);
      int[] back = new int[message.length];
      matcher.unmatch(letters, back);
      assertThat(back).isEqualTo(message);
    }
  }
}
