package org.leechcodes.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DivisorTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 7, 13, 257, 641, 65_536, 100_003, (1 << 30) + 1, Integer.MAX_VALUE})
  void agreesWithDivisionAtTheEndsOfTheRangeAndBetween(int value) {
    Divisor divisor = new Divisor(value);
    int top = Integer.MAX_VALUE / value * value;
    IntStream.concat(
            IntStream.of(0, value, -value, top, -top, Integer.MIN_VALUE)
                .flatMap(x -> IntStream.of(x - 1, x, x + 1)),
            new SplittableRandom(value).ints(2000))
        .forEach(x -> assertThat(divisor.floor(x)).isEqualTo(Math.floorDiv(x, value)));
  }
}
