package org.leechcodes.code.outer;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReedSolomonTest {
  @ParameterizedTest
  @CsvSource({"4, 13, 2", "11, 2039, 7", "14, 16381, 2", "20, 1048573, 2"})
  void theFieldIsTheLargestPrimeWithItsLeastPrimitiveRoot(int bits, int prime, int root) {
    WideField field = new WideField(bits);
    assertThat(field.order).isEqualTo(prime);
    assertThat(field.generator).isEqualTo(root);
    assertThat(field.centre(prime / 2)).isEqualTo(prime / 2);
    assertThat(field.centre(prime / 2 + 1)).isEqualTo(-prime / 2);
  }

  /** The widest field has to reduce its sums after every block. */
  @ParameterizedTest
  @CsvSource({"11, 127", "11, 128", "14, 1000", "24, 9000", "26, 9000"})
  void syndromesAreThoseOfHornersRule(int bits, int length) {
    WideField field = new WideField(bits);
    int[] word = new Random(bits).ints(length, field.order / 2, field.order).toArray();
    word[3] = 1 - field.order;
    Syndromes syndromes = new Syndromes(field, 5);
    syndromes.of(new int[] {7, 8});
    int[] expected = new int[5];
    for (int j = 0; j < 5; j++) {
      long root = BigInteger.valueOf(field.generator).pow(j + 1).longValueExact() % field.order;
      for (int i = length - 1; i >= 0; i--) {
        expected[j] = Math.floorMod(expected[j] * root + word[i], field.order);
      }
    }
    assertThat(syndromes.of(word)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"4, 12, 2", "8, 250, 6", "14, 400, 16"})
  void everyMixtureOfErrorsAndErasuresWithinTheDistanceIsCorrected(
      int bits, int length, int redundancy) {
    WideField field = new WideField(bits);
    ReedSolomon code = new ReedSolomon(field, length, redundancy);
    Random random = new Random(length);
    for (int round = 0; round < 8; round++) {
      int[] sent = random.ints(length, -5, 6).toArray();
      code.encode(sent);
      assertThat(new Syndromes(field, redundancy).of(sent)).containsOnly(0);
      for (int erased = 0; erased <= redundancy; erased++) {
        for (int wrong = 0; 2 * wrong + erased <= redundancy; wrong++) {
          int[] places = random.ints(0, length).distinct().limit(erased + wrong).toArray();
          int[] word = sent.clone();
          Arrays.stream(places).forEach(at -> word[at] = random.nextInt(field.order));
          ReedSolomon.Errors errors =
              code.errors(word, Arrays.copyOf(places, erased)).orElseThrow();
          for (int i = 0; i < errors.positions().length; i++) {
            word[errors.positions()[i]] -= errors.values()[i];
          }
          assertThat(IntStream.range(0, length).map(i -> field.reduce(word[i] - sent[i])))
              .containsOnly(0);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 4", "1, 3", "5, 1", "7, 0"})
  void moreAreNotPassedOffAsFewer(int erased, int wrong) {
    WideField field = new WideField(20);
    ReedSolomon code = new ReedSolomon(field, 100, 6);
    Random random = new Random(erased);
    for (int round = 0; round < 20; round++) {
      int[] word = new int[100];
      int[] places = random.ints(0, 100).distinct().limit(erased + wrong).toArray();
      Arrays.stream(places).forEach(at -> word[at] = 1 + random.nextInt(field.order - 1));
      assertThat(code.errors(word, Arrays.copyOf(places, erased))).isEmpty();
    }
  }
}
