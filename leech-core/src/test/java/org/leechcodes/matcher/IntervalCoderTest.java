package org.leechcodes.matcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IntervalCoderTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 16, 17, 46, 47, 200})
  void aMessageIsOneNumberOfItsBits(int bits) {
    int words = IntervalCoder.words(bits);
    assertThat(
            IntStream.range(0, words)
                .map(word -> Integer.numberOfTrailingZeros(IntervalCoder.radix(bits, word)))
                .sum())
        .isEqualTo(bits);
    IntervalCoder coder = new IntervalCoder(bits);
    coder.start(new int[words], 0, true);
    assertThat(coder.bitsLeft()).isEqualTo(256L * bits);
    assertThat(coder.range()).isGreaterThanOrEqualTo(1L << Math.min(bits, 46));
    assertThatThrownBy(coder::finish).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void theBitsLeftFollowTheRange() {
    IntervalCoder coder = new IntervalCoder(100);
    coder.start(new int[7], 0, false);
    for (int thirds = 1; thirds < 50; thirds++) {
      coder.narrow(0, coder.range() / 3);
      double exact = 100 - thirds * Math.log(3) / Math.log(2);
      assertThat(coder.bitsLeft() / 256.0).isBetween(exact - 0.095, exact + 1e-6);
    }
  }

  /**
   * Halving reads the number's bits. Those of a message of zeros must look random, and give it
   * back.
   */
  @Test
  void zerosAreScrambled() {
    IntervalCoder coder = new IntervalCoder(400);
    int[] message = new int[27];
    coder.start(message, 2, true);
    int[] halves = new int[400];
    for (int i = 0; i < 400; i++) {
      long half = coder.range() / 2;
      halves[i] = (int) (coder.value() / half);
      coder.narrow(halves[i] * half, (halves[i] + 1) * half);
    }
    coder.finish();
    assertThat(Arrays.stream(halves).sum()).isBetween(160, 240);

    Arrays.fill(message, 7);
    coder.start(message, 2, false);
    Arrays.stream(halves)
        .forEach(bit -> coder.narrow(bit * (coder.range() / 2), (bit + 1) * (coder.range() / 2)));
    coder.finish();
    assertThat(message).startsWith(7, 7).endsWith(new int[25]);
  }
}
