package org.leechcodes.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leechcodes.Note;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.lattice.SecondMoment;

class LatticeFileTest {
  private final List<Note> notes = new ArrayList<>();

  private RowReader text(String lines) {
    return new RowReader(
            new ByteArrayInputStream(lines.replace('@', '\n').getBytes(StandardCharsets.UTF_8)),
            "in")
        .reportingTo(notes::add);
  }

  private LatticeFile read(String lines, boolean gram) {
    return LatticeFile.read(text(lines), "test", gram);
  }

  private String nearest(LatticeFile lattice, String target) {
    RowReader in = text(target);
    assertThat(in.nextRow()).isTrue();
    String point = String.join(" ", lattice.nearest(in));
    assertThat(in.nextRow()).isFalse();
    return point;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[2, 0; -1, 3]",
        "%4 = [2, 0; -1, 3]",
        "%4 =@[ 2 0]@@[-1 3]@",
        "[2 0; -1 3]",
        "[2 0@-1 3]",
        "B =@@  2  0@ -1  3@",
        "ans =@ 1.0e+03 *@ 0.002 0@ -0.001 0.003",
        " Column 1@2@-1@ Column 2@0@3",
        "( 2  0)@(-1  3)",
        "( 2@  0)@(-1@  3)",
        "Lattice of rank 2 and degree 2@Determinant: 36@Basis:@( 4 0)@(-2 6)@Basis Denominator: 2",
        "{{2, 0}, {-1, 3}}",
        "Out[3]= {{2,@ 0}, {-1, 0.3*^1}}",
        "[[ 2.  0.]@ [-1.@ 3.]]",
        "array([[ 2,  0],@ [-1,  3]])",
        "2 2@2 0@-1 3",
        "2@2 0@-1 3",
        "0,1@2,0@-1,3",
        ",0,1@0,2,0@1,-1,3",
        "[[2;0][-1;3]]",
        "4/2 0@-1 3",
        "4 0@6 0@0 0@3 3@1 9"
      })
  void readsEachPrintoutOfOneLattice(String lines) {
    LatticeFile lattice = read(lines, false);
    assertThat(lattice.triangularBasis()).hasToString("[[2, 0], [1, 3]]");
    assertThat(nearest(lattice, "0.4 2.4")).isEqualTo("1 3");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(0.4, 2.4)",
        "[[ 0.4@ 2.4]]",
        "[0.4@2.4]",
        "[2/5, 12/5]~",
        "[0.4; 2.4]",
        "{0.4`20., 24*^-1}",
        "array([0.4,@ 2.4])"
      })
  void readsEachPrintoutOfOneTarget(String target) {
    assertThat(nearest(read("2 0@-1 3", false), target)).isEqualTo("1 3");
  }

  @Test
  void fractionsAreExact() {
    LatticeFile thirds = read("1/3 0@0.5 1/4", false);
    assertThat(thirds.volume()).hasToString("0.0833333333333");
    assertThat(nearest(thirds, "0.8 0.26")).isEqualTo("5/6 0.25");
    assertThat(nearest(read("1 0@0.5 0.8660254037844386", false), "1000.4 0.9"))
        .isEqualTo("1000.5 0.8660254037844386");
    assertThatThrownBy(thirds::integral).hasMessageContaining("multiply it by 12");
  }

  /** The hexagonal lattice has volume √3 and G = 5/(36√3). */
  @Test
  void aGramMatrixGivesItsLatticeInTheBasissCoefficients() {
    assertThat(read("2 1@1 2", false).volume()).hasToString("3");
    assertThat(notes).extracting(Note::setting).containsExactly("gram");
    for (LatticeFile hexagonal :
        List.of(
            read("2 1@1 2", true),
            read(
                "Standard Lattice of rank 2 and degree 2@Inner Product Matrix:@[2 1]@[1 2]",
                false))) {
      assertThat(hexagonal.volume().doubleValue()).isCloseTo(Math.sqrt(3), within(1e-11));
      assertThat(SecondMoment.measure(hexagonal.scaled(), 40_000, RandomStreams.of(1)).value())
          .isCloseTo(5 / 36.0 / Math.sqrt(3), withinPercentage(1.5));
      assertThat(nearest(hexagonal, "0.45 0.4")).isEqualTo("1 0");
      assertThatThrownBy(hexagonal::integral).hasMessageContaining("Gram");
    }
    assertThatThrownBy(() -> read("1 1@1 1", true)).hasMessageContaining("positive definite");
  }

  /** The volume of a generating set's lattice is the greatest common divisor of its minors. */
  @Property(tries = 300, seed = "13")
  void aGeneratingSetSpansTheRightLattice(@ForAll long seed) {
    Random random = new Random(seed);
    long[][] rows = new long[5][3];
    Arrays.stream(rows).forEach(row -> Arrays.setAll(row, i -> (i + 2) * (random.nextInt(9) - 4)));
    BigInteger volume = BigInteger.ZERO;
    for (int at = 0; at < 125; at++) {
      long[] a = rows[at % 5];
      long[] b = rows[at / 5 % 5];
      long[] c = rows[at / 25];
      volume =
          volume.gcd(
              BigInteger.valueOf(
                  IntStream.range(0, 3)
                      .mapToLong(
                          i ->
                              a[i]
                                  * (b[(i + 1) % 3] * c[(i + 2) % 3]
                                      - b[(i + 2) % 3] * c[(i + 1) % 3]))
                      .sum()));
    }
    String lines = Arrays.deepToString(rows);
    if (volume.signum() == 0) {
      assertThatThrownBy(() -> read(lines, false)).hasMessageContaining("span only");
      return;
    }
    LatticeFile lattice = read(lines, false);
    assertThat(lattice.scaled().volume()).isEqualTo(volume);
    for (long[] row : rows) {
      String point = row[0] + " " + row[1] + " " + row[2];
      assertThat(nearest(lattice, point)).isEqualTo(point);
    }
  }

  @Property(tries = 1500, seed = "14")
  void aMutatedPrintoutKeepsItsDimensionOrLosesFullRankOrIsRefused(@ForAll long seed) {
    for (String clean :
        List.of(
            "[41, 7; -12, 35]",
            "{{41, 7}, {-12, 35}}",
            "Basis:/(41 7)/(-12 35)/Basis Denominator: 3")) {
      Mutations.read(clean, seed, in -> LatticeFile.read(in, "test", false))
          .filter(lattice -> lattice.scaled().dimension() == lattice.coordinates())
          .ifPresent(lattice -> assertThat(lattice.coordinates()).isEqualTo(2));
    }
  }

  @Test
  void aBasisMayHaveFewerRowsThanColumnsAndIsRemarkedOn() {
    List<Note> notes = new ArrayList<>();
    LatticeFile lattice =
        LatticeFile.read(
            text("2 3@2/3 -1/3 -1/3@1/3 1/3 -2/3").reportingTo(notes::add), "test", false);
    assertThat(notes.get(0).text())
        .contains("its 2 rows of 3 entries are taken as a lattice of rank 2");
    assertThat(lattice.volume().doubleValue()).isCloseTo(1 / Math.sqrt(3), within(1e-11));
    assertThat(nearest(lattice, "7.6 6.7 6.7 0 0 0.1")).isEqualTo("2/3 -1/3 -1/3 0 0 0");
    assertThat(lattice.nearest(new double[] {-0.3, 0.6, -0.3}))
        .containsExactly(-1 / 3.0, 2 / 3.0, -1 / 3.0);
  }
}
