package org.leechcodes.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.leechcodes.Fixtures;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.design.Design;
import org.leechcodes.design.Presets;
import org.leechcodes.field.PrimeField;

class RegularFamilyTest {
  @Property(tries = 60, seed = "1")
  void hasItsDegreesNoFourCycleAndTheFewestClashes(
      @ForAll @IntRange(min = 1, max = 6) int dc,
      @ForAll @IntRange(min = 1, max = 6) int dr,
      @ForAll @IntRange(max = 6) int prime,
      @ForAll long seed) {
    int p = new int[] {2, 3, 5, 7, 13, 31, 257}[prime];
    LinearCode code = Fixtures.regular(p, dc, dr, 60, 1, seed);
    ParityCheckMatrix matrix = code.parityChecks();
    assertThat(IntStream.range(0, code.dimension()).map(matrix::columnDegree)).containsOnly(dc);
    assertThat(IntStream.range(1, matrix.rows()).map(matrix::rowDegree)).containsOnly(dr + 2);
    Set<List<Integer>> pairs = new HashSet<>();
    for (int row = 0; row < matrix.rows(); row++) {
      int[] uses = new int[p / 2];
      for (int i = 0; i < matrix.rowDegree(row); i++) {
        uses[Math.min(matrix.valueAt(row, i), p - matrix.valueAt(row, i)) - 1]++;
        for (int j = 0; j < i; j++) {
          assertThat(pairs.add(List.of(matrix.columnAt(row, i), matrix.columnAt(row, j)))).isTrue();
        }
      }
      assertThat(Arrays.stream(uses).max().orElseThrow() - Arrays.stream(uses).min().orElseThrow())
          .isLessThan(2);
    }
    int[] information = new SplittableRandom(seed).ints(code.dimension(), 0, p).toArray();
    int[] word = new int[matrix.columns()];
    code.encode(information, word);
    assertThat(word).startsWith(information);
    for (int row = 0; row < matrix.rows(); row++) {
      int check = row;
      assertThat(IntStream.range(0, word.length).map(i -> matrix.get(check, i) * word[i]).sum() % p)
          .isZero();
    }
  }

  @Test
  void thePapersLeftPartIsTwoPermutationMatrices() {
    ParityCheckMatrix matrix = Presets.paper(240).build().code().parityChecks();
    for (int half = 0; half < 2; half++) {
      assertThat(
              IntStream.range(80 * half, 80 * half + 80)
                  .map(row -> matrix.columnAt(row, 0))
                  .sorted()
                  .toArray())
          .isEqualTo(IntStream.range(0, 80).toArray());
    }
  }

  @Test
  void aSeedAlwaysGivesTheSameCode() {
    Design design = Presets.paper(10_008);
    String released = "ff71fdc404051e62a4fe15f9fe8f3761069df1f6c9377d13a2d3511d4f94cb6a";
    assertThat(design.build().code().parityChecks().fingerprint()).isEqualTo(released);
    assertThat(design.withCodeSeed(2).build().code().parityChecks().fingerprint())
        .isNotEqualTo(released);
  }

  @Test
  void namesTheNearestLengths() {
    assertThatThrownBy(() -> Presets.paper(10_000).build()).hasMessageContaining("9984 and 10008");
    assertThatThrownBy(() -> Presets.paper(5).build()).hasMessageContaining("nearest is 24");
    assertThatThrownBy(() -> Presets.paper(3).withShaping(Shaping.NONE).build())
        .hasMessageContaining("too short")
        .hasMessageEndingWith(" 6");
    assertThatThrownBy(
            () ->
                Design.of(1 << 25, PrimeField.of(257), new RegularFamily(1, 1), Shaping.NONE)
                    .build())
        .hasMessageContaining("GiB of memory");
  }

  @Test
  void findsTheGirthOfRingsAndTrees() {
    for (int size = 2; size < 12; size++) {
      int[][] ring = new int[size][size + 1];
      for (int i = 0; i < size; i++) {
        ring[i][i] = 1;
        ring[i][i + 1] = 1;
      }
      assertThat(ParityCheckMatrix.of(PrimeField.of(2), ring).girth()).isEmpty();
      ring[size - 1][0] = 1;
      assertThat(ParityCheckMatrix.of(PrimeField.of(2), ring).girth()).hasValue(2 * size);
    }
  }
}
