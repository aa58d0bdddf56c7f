package org.leechcodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.code.IrregularFamily;
import org.leechcodes.code.RegularFamily;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.design.Design;
import org.leechcodes.field.PrimeField;

class ValuesTest {
  @Test
  void fieldsOfOnePrimeAreEqual() {
    assertThat(PrimeField.of(13))
        .isEqualTo(PrimeField.of(13))
        .hasSameHashCodeAs(PrimeField.of(13))
        .isNotEqualTo(PrimeField.of(11));
  }

  @Test
  void aStreamDoesNotDependOnTheOneBefore() {
    RandomStreams used = RandomStreams.of(1);
    used.nextInt();
    used.nextBoolean();
    used.select(2, 0, 0);
    RandomStreams fresh = RandomStreams.of(2);
    for (int i = 0; i < 70; i++) {
      assertThat(used.nextInt()).isEqualTo(fresh.nextInt());
      assertThat(used.nextBoolean()).isEqualTo(fresh.nextBoolean());
    }
  }

  @ParameterizedTest
  @CsvSource({"6, 6, 24", "3, 9, 8", "12, 12, 100", "4, 4, 7"})
  void aSuggestedLengthWorks(int columnDegree, int rowDegree, int n) {
    IntFunction<Design> design =
        length ->
            Design.of(
                length, PrimeField.of(5), new RegularFamily(columnDegree, rowDegree), Shaping.NONE);
    assertThatThrownBy(design.apply(n)::build)
        .satisfies(
            refusal -> {
              Matcher length =
                  Pattern.compile("found is ([0-9]+)$|far longer code$")
                      .matcher(refusal.getMessage());
              assertThat(length.find()).isTrue();
              if (length.group(1) != null) {
                assertThat(
                        design
                            .apply(Integer.parseInt(length.group(1)))
                            .build()
                            .code()
                            .parityChecks()
                            .girth())
                    .isNotEqualTo(OptionalInt.of(4));
              }
            });
  }

  @Test
  void hopelessDegreesGetNoLength() {
    Design design =
        Design.of(
            68_142, PrimeField.of(11), new IrregularFamily(0.498, Map.of(64, 0.4)), Shaping.NONE);
    assertThatThrownBy(design::build)
        .hasMessageEndingWith("use lower degrees, or a far longer code");
  }
}
