package org.leechcodes.lattice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leechcodes.BadInputException;
import org.leechcodes.Parameters;

class VoronoiTest {
  private static Voronoi of(String name, int q) {
    return RootLattice.named(name, 0)
        .filter(any -> !name.equals("d4"))
        .map(lattice -> Voronoi.of(lattice, q))
        .orElseGet(
            () -> Voronoi.of(ShapingLattices.of(name, Parameters.NONE.with("states", 4), 40), q));
  }

  private static double norm(double[] x) {
    return Arrays.stream(x).map(entry -> entry * entry).sum();
  }

  /**
   * The 256 cosets of 2E₈ have as leaders zero, 120 pairs of roots and 135 frames of twice that
   * norm.
   */
  @ParameterizedTest
  @CsvSource({"e8, 4", "e8-textbook, 2"})
  void theCodeOfE8ModuloTwoHasItsKnownShells(String name, double least) {
    Voronoi code = of(name, 2);
    assertThat(
            IntStream.range(0, 256)
                .mapToObj(
                    index ->
                        norm(code.point(IntStream.range(0, 8).map(i -> index >> i & 1).toArray())))
                .collect(Collectors.groupingBy(norm -> norm, Collectors.counting())))
        .isEqualTo(Map.of(0.0, 1L, least, 120L, 2 * least, 135L));
  }

  @ParameterizedTest
  @CsvSource({
    "cube, 5",
    "d4, 3",
    "leech, 7",
    "leech, 65536",
    "bw16, 2",
    "trellis, 6",
    "a2, 4",
    "a4*, 3",
    "d6, 5",
    "d3*, 256",
    "e8-textbook, 9"
  })
  void indicesComeBackAndAShiftByTheCoarseLatticeIsOverload(String name, int q) {
    Voronoi code = of(name, q);
    SplittableRandom random = new SplittableRandom(q);
    int[] first = new int[code.digits()];
    first[0] = 1;
    double[] vector = code.point(first);
    for (int trial = 0; trial < 30; trial++) {
      int[] digits = random.ints(code.digits(), 0, q).toArray();
      double[] point = code.points(digits);
      double[] shifted =
          IntStream.range(0, point.length).mapToDouble(i -> point[i] - q * vector[i]).toArray();
      assertThat(norm(shifted)).isGreaterThanOrEqualTo(norm(point) * (1 - 1e-12));
      assertThat(code.indices(point)).startsWith(digits).endsWith(0);
      assertThat(code.indices(shifted)).startsWith(digits).endsWith(1);
    }
    assertThatThrownBy(() -> code.point(IntStream.range(0, first.length).map(i -> q).toArray()))
        .isInstanceOf(BadInputException.class);
    assertThatThrownBy(() -> of(name, 1)).isInstanceOf(BadInputException.class);
  }
}
