package org.leechcodes.lattice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leechcodes.BadInputException;
import org.leechcodes.lattice.sphere.ReducedBasis;

class RootLatticeTest {
  private static double distance(double[] target, long[] point, int denominator) {
    return IntStream.range(0, point.length)
        .mapToDouble(i -> Math.pow(target[i] - (double) point[i] / denominator, 2))
        .sum();
  }

  /** The determinants and the kissing numbers are those of Conway and Sloane's chapter 4. */
  @ParameterizedTest
  @CsvSource({
    "a1, 2, 2",
    "a2, 3, 6",
    "A5, 6, 30",
    "a3*, 0.25, 8",
    "a4-dual, 0.2, 10",
    "d3, 4, 12",
    "dn, 4, 60",
    "d4*, 0.25, 24",
    "d5*, 0.25, 10",
    "e8-textbook, 1, 240"
  })
  void theRulesAgreeWithASphereSearchOfTheBasis(String name, double determinant, int kissing) {
    RootLattice lattice = RootLattice.named(name, 6).orElseThrow();
    int unit = lattice.denominator();
    BigInteger[][] rows =
        IntStream.range(0, lattice.rank())
            .mapToObj(
                i ->
                    Arrays.stream(
                            lattice.combine(
                                IntStream.range(0, lattice.rank())
                                    .mapToLong(j -> i == j ? 1 : 0)
                                    .toArray()))
                        .mapToObj(BigInteger::valueOf)
                        .toArray(BigInteger[]::new))
            .toArray(BigInteger[][]::new);
    assertThat(
            new ReducedBasis(rows).volumes[rows.length].doubleValue()
                / Math.pow(unit, 2 * rows.length))
        .isCloseTo(determinant, within(1e-12));
    BasisSearch search = BasisSearch.of(rows);
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 300; trial++) {
      // A grid of eighths has many ties, and one of 2^-20 has none.
      long grid = trial % 2 == 0 ? 8 : 1 << 20;
      long[] steps = random.longs(lattice.dimension(), -9 * grid, 9 * grid).toArray();
      double[] target = Arrays.stream(steps).mapToDouble(x -> (double) x / grid).toArray();
      BigInteger[] exact =
          search.nearest(
              Arrays.stream(steps)
                  .mapToObj(x -> BigInteger.valueOf(x * unit))
                  .toArray(BigInteger[]::new),
              BigInteger.valueOf(grid));
      long[] point = lattice.nearest(target);
      assertThat(lattice.combine(lattice.coefficients(point))).isEqualTo(point);
      assertThat(distance(target, point, unit))
          .isCloseTo(
              distance(
                  target, Arrays.stream(exact).mapToLong(BigInteger::longValue).toArray(), unit),
              within(1e-9));
      double[] scaled = Arrays.stream(target).map(x -> x * unit).toArray();
      Optional<BigInteger[]> quick = search.copy().nearestIfClear(scaled, scaled);
      assertThat(quick.orElse(grid == 8 ? exact : null)).isEqualTo(exact);
    }
    TreeMap<Long, Set<List<Long>>> shells = new TreeMap<>();
    for (int trial = 0; trial < 20_000; trial++) {
      long[] point = lattice.nearest(random.doubles(lattice.dimension(), -0.85, 0.85).toArray());
      shells
          .computeIfAbsent(Arrays.stream(point).map(x -> x * x).sum(), norm -> new HashSet<>())
          .add(Arrays.stream(point).boxed().toList());
    }
    assertThat(shells.higherEntry(0L).getValue()).hasSize(kissing);
  }

  @Test
  void hugeTargetsAreExactAndDoublesLeaveThemAndTiesAlone() {
    assertThat(
            RootLattice.named("a2", 0)
                .orElseThrow()
                .nearest(new double[] {9e14 + 0.875, -0.25, -9e14 - 0.625}))
        .containsExactly(900_000_000_000_001L, 0, -900_000_000_000_001L);
    BasisSearch search = BasisSearch.of(new BigInteger[][] {{BigInteger.valueOf(3)}});
    assertThat(search.nearestIfClear(new double[] {1.5}, new double[] {1.5})).isEmpty();
    assertThat(search.nearestIfClear(new double[] {1}, new double[] {1e14})).isEmpty();
    assertThat(search.nearestIfClear(new double[] {1.5 + 1e-9}, new double[] {1e7})).isEmpty();
    assertThat(search.nearestIfClear(new double[] {1.5 + 1e-9}, new double[] {2}).orElseThrow())
        .containsExactly(BigInteger.valueOf(3));
    assertThat(RootLattice.named("e7", 7)).isEmpty();
    assertThatThrownBy(() -> RootLattice.named("a1025", 0)).isInstanceOf(BadInputException.class);
  }
}
