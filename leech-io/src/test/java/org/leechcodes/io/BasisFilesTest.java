package org.leechcodes.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leechcodes.lattice.IntegerLattice;

@SuppressWarnings("deprecation")
class BasisFilesTest {
  private static IntegerLattice read(RowReader in) {
    return BasisFiles.read(in, "test");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "4 1/-2 3",
        "4,1/-2.0,3e0/",
        "[[4 1][-2 3]]",
        "[[ 4 1 ]/[ -2 3 ]/]",
        "[[4, 1], [-2, 3]]"
      })
  void readsEveryLayout(String lines) {
    assertThat(read(MatrixFilesTest.text(lines)).volume()).isEqualTo(14);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 2 0//2 4 0/0 0 1 | line 3: the basis is singular",
        "1 0 0/0 1 0 | has fewer rows than columns",
        "1 0/2 0/3 0 | line 3: the 3 rows span only 1",
        "1 0/0 0.5 | multiply it by 2",
        "1e99 | line 1: value 1 has more than 256 bits"
      })
  void aBadBasisIsNamedWithItsLine(String lines, String message) {
    assertThatThrownBy(() -> read(MatrixFilesTest.text(lines))).hasMessageContaining(message);
  }

  @Property(tries = 1500, seed = "8")
  void aMutatedBasisHasTheDeterminantOfItsNumbersOrIsRefused(@ForAll long seed) {
    String clean = "41 7/-12 35/";
    Mutations.read(clean, seed, BasisFilesTest::read)
        .ifPresent(
            lattice -> {
              String text = Mutations.mutate(clean, seed).replaceAll("#[^/\n]*", "");
              List<BigInteger> x =
                  Pattern.compile("[-0-9.e]+")
                      .matcher(text)
                      .results()
                      .map(match -> new BigDecimal(match.group()).toBigInteger())
                      .toList();
              BigInteger determinant =
                  x.size() == 1
                      ? x.get(0)
                      : x.get(0).multiply(x.get(3)).subtract(x.get(1).multiply(x.get(2)));
              assertThat(lattice.volume()).isEqualTo(determinant.abs());
            });
  }
}
