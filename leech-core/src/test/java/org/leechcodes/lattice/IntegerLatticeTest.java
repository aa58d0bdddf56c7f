package org.leechcodes.lattice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leechcodes.Fixtures;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.lattice.sphere.ReducedBasis;
import org.leechcodes.lattice.sphere.SphereSearch;

class IntegerLatticeTest {
  private static BigInteger[][] big(int n, IntFunction<int[]> rows) {
    return IntStream.range(0, n)
        .mapToObj(
            i ->
                Arrays.stream(rows.apply(i))
                    .mapToObj(BigInteger::valueOf)
                    .toArray(BigInteger[]::new))
        .toArray(BigInteger[][]::new);
  }

  /** Another basis of the same lattice, with entries far beyond 2^30. */
  private static BigInteger[][] scrambled(BigInteger[][] basis, long seed) {
    BigInteger[][] rows =
        Arrays.stream(basis).map(BigInteger[]::clone).toArray(BigInteger[][]::new);
    SplittableRandom random = new SplittableRandom(seed);
    for (int step = 0; rows.length > 1 && step < 4 * rows.length; step++) {
      int i = step % rows.length;
      ReducedBasis.subtract(
          rows[i],
          rows[(i + 1 + random.nextInt(rows.length - 1)) % rows.length],
          BigInteger.valueOf(random.nextInt(-99, 100)));
    }
    return rows;
  }

  /** Two unrelated algorithms must agree, on targets in quarters, which tie often. */
  @ParameterizedTest
  @ValueSource(strings = {"cube", "d4", "e8", "bw16", "leech"})
  void theSphereDecoderAndTheFastQuantizerAgree(String name) {
    ShapingLattice fast = ShapingLattices.named(name).orElseThrow();
    int n = fast.dimension();
    BigInteger[][] basis = big(n, fast.basis()::row);
    IntegerLattice general = IntegerLattice.of(name, scrambled(basis, 1));
    assertThat(general.hermiteForm()).isDeepEqualTo(IntegerLattice.of(name, basis).hermiteForm());
    assertThat(general.basis().log2Volume()).isCloseTo(fast.basis().log2Volume(), within(1e-9));
    for (int scale : new int[] {1, 2, 4, 13}) {
      int[] targets = new SplittableRandom(scale).ints(60L * n, -200, 200).toArray();
      int[] byFast = targets.clone();
      int[] bySphere = targets.clone();
      fast.newQuantizer().reduce(byFast, scale);
      general.newQuantizer().reduce(bySphere, scale);
      assertThat(Fixtures.norm(byFast)).isEqualTo(Fixtures.norm(bySphere));
      for (int start = 0; start < targets.length; start += n) {
        for (int[] rest : List.of(byFast, bySphere)) {
          assertThat(
                  Fixtures.contains(
                      fast.basis().times(scale),
                      IntStream.range(start, start + n)
                          .mapToLong(i -> targets[i] - rest[i])
                          .toArray()))
              .isTrue();
        }
      }
    }
  }

  @Property(tries = 150, seed = "5")
  void matchesBruteForceAndKeepsItsLattice(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int[][] rows = new int[3][3];
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j <= i; j++) {
        rows[i][j] = j == i ? random.nextInt(1, 7) : random.nextInt(rows[j][j]);
      }
    }
    IntegerLattice lattice = IntegerLattice.of("random", scrambled(big(3, i -> rows[i]), seed));
    assertThat(lattice.hermiteForm()).isDeepEqualTo(big(3, i -> rows[i]));
    double[] target = random.doubles(3, 0, 1).toArray();
    long[] point = new long[3];
    Arrays.setAll(target, i -> 5 * target[i]);
    lattice.newQuantizer().nearest(target, point);
    double best = Fixtures.distance(target, point);
    assertThat(Fixtures.contains(lattice.basis(), point)).isTrue();
    assertThat(
            IntStream.range(0, 4096)
                .mapToObj(i -> new long[] {i % 16 - 5, i / 16 % 16 - 5, i / 256 - 5})
                .filter(
                    other ->
                        Fixtures.distance(target, other) < best - 1e-12
                            && Fixtures.contains(lattice.basis(), other)))
        .isEmpty();
  }

  /** The two far planes tie exactly, and only a difference of 0.04 in 2^88 tells them apart. */
  @Test
  void isRightOnABadlyScaledLattice() {
    BigInteger far = BigInteger.ONE.shiftLeft(45);
    BigInteger[][] basis = {{BigInteger.valueOf(3), BigInteger.ZERO}, {BigInteger.ONE, far}};
    Quantizer quantizer = IntegerLattice.of("thin", basis).newQuantizer();
    long[] point = new long[2];
    quantizer.nearest(new double[] {0.48, 0x1p44}, point);
    assertThat(point).containsExactly(0, 0);
    quantizer.nearest(new double[] {0.52, 0x1p44}, point);
    assertThat(point).containsExactly(1, 1L << 45);
    assertThatThrownBy(() -> IntegerLattice.of("thin", basis).basis())
        .hasMessageContaining("too coarse");
  }

  @Test
  void solvesADeepHoleOfZ48AndStopsAHopelessSearch() {
    IntegerLattice cubic =
        IntegerLattice.of(
            "z48",
            scrambled(big(48, i -> IntStream.range(0, 48).map(j -> i == j ? 1 : 0).toArray()), 2));
    int[] hole = new int[48];
    Arrays.fill(hole, 1);
    cubic.newQuantizer().reduce(hole, 2);
    assertThat(Fixtures.norm(hole)).isEqualTo(48);
    SphereSearch search =
        new SphereSearch(new ReducedBasis(big(24, ShapingLattices.leech().basis()::row)).reduce());
    search.allow(30, 30);
    assertThatThrownBy(() -> search.randomDistance(RandomStreams.of(1)))
        .hasMessageContaining("was stopped");
  }
}
