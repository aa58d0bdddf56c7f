package org.leechcodes.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.SplittableRandom;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.junit.jupiter.api.Test;

class RandomStreamsTest {
  private static final long GOLDEN = 0x9e3779b97f4a7c15L;

  /** The JDK's generator adds the same constant, and then has the same output function. */
  private static long mix(long value) {
    return new SplittableRandom(value - GOLDEN).nextLong();
  }

  @Test
  void aStreamStartsWhereItsNameSaysWhateverWasDrawnBefore() {
    long a = mix(7 + GOLDEN);
    long b = mix(a ^ 8);
    long first = mix(mix(b ^ 9) + GOLDEN);
    long second = mix(first ^ a);
    long third = mix(second ^ b);
    XoShiRo256PlusPlus peer = new XoShiRo256PlusPlus(first, second, third, mix(third + GOLDEN));
    RandomStreams random = RandomStreams.of(1);
    random.nextInt();
    random.select(7, 8, 9);
    assertThat(random.nextInt()).isEqualTo(peer.nextInt());
    for (int bound : new int[] {1, 13, 1000, Integer.MAX_VALUE}) {
      assertThat(random.nextInt(bound))
          .isEqualTo(
              BigInteger.valueOf(peer.nextLong() >>> 1)
                  .multiply(BigInteger.valueOf(bound))
                  .shiftRight(63)
                  .intValue());
    }
    assertThatThrownBy(() -> random.nextInt(0)).isInstanceOf(IllegalArgumentException.class);
  }
}
