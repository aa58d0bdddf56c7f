package org.leechcodes.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.leechcodes.BadInputException;

class PrimeFieldTest {
  @Test
  void acceptsExactlyThePrimesAndAgreesWithIntegerArithmetic() {
    SplittableRandom random = new SplittableRandom(1);
    for (int p = -1; p <= 263; p++) {
      int order = p;
      if (p < 2 || p > 257 || !BigInteger.valueOf(p).isProbablePrime(40)) {
        assertThatThrownBy(() -> PrimeField.of(order)).isInstanceOf(BadInputException.class);
        continue;
      }
      PrimeField field = PrimeField.of(p);
      assertThat(IntStream.range(1, p).map(a -> a * field.inverse(a) % order)).containsOnly(1);
      IntStream edges =
          IntStream.rangeClosed(-300, 300)
              .flatMap(
                  d ->
                      IntStream.of(
                          d,
                          d - (order << 15),
                          d + (1 << 24) - (order << 15),
                          d + Integer.MAX_VALUE));
      assertThat(
              IntStream.concat(edges, random.ints(2000, -(1 << 24), 1 << 24))
                  .filter(x -> field.reduce(x) != Math.floorMod(x, order)))
          .isEmpty();
    }
  }
}
