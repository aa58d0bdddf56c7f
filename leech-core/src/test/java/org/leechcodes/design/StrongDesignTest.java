package org.leechcodes.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.leechcodes.Fixtures;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.code.IrregularFamily;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.decode.DensityEvolution;
import org.leechcodes.field.PrimeField;
import org.leechcodes.lattice.TrellisLattice;

@SuppressWarnings("deprecation")
class StrongDesignTest {
  @Property(tries = 60, seed = "9")
  void trellisMessagesRoundTripAndOneWrongCoordinateDoesLocalDamage(
      @ForAll boolean binary,
      @ForAll @IntRange(min = 1, max = 6) int size,
      @ForAll @IntRange(min = 1, max = 3) int alpha,
      @ForAll @IntRange(max = 119) int wrong) {
    TrellisLattice trellis = TrellisLattice.of(binary ? 2 : 4, 1 << (2 * size), 120);
    Constellation constellation =
        Constellation.of(
            Fixtures.regular(5, 2, 1, 120, 1, 1), new Shaping.Voronoi(trellis, alpha, false));
    int[] message = new int[constellation.messageLength()];
    constellation.randomMessage(RandomStreams.of(wrong), message);
    int[] point = constellation.encode(message);
    assertThat(constellation.demap(point)).isEqualTo(message);
    point[wrong] += 5 * alpha;
    int[] damaged = constellation.demap(point);
    int[] changed =
        IntStream.range(0, message.length)
            .filter(i -> damaged[i] != message[i])
            .map(i -> i - 40)
            .toArray();
    assertThat(changed).isNotEmpty();
    assertThat(IntStream.of(changed))
        .allMatch(i -> Math.abs(i - wrong) <= 2 * (binary ? 2 * size : size) + 1);
  }

  @Test
  void hasThePapersRateAndAtLeastTheStatedGain() {
    Constellation constellation = Presets.strong(10_000).build();
    assertThat(constellation.rate()).isBetween(2.72, 2.74);
    assertThat(constellation.shapingGainDb()).isBetween(1.33, 1.53);
    assertThat(constellation.code().parityChecks().girth().orElseThrow()).isGreaterThanOrEqualTo(8);
    for (double rate : Presets.STRONG_RATES) {
      Design design = Presets.strong(10_000, rate);
      assertThat(Constellation.of(constellation.code(), design.shaping()).rate())
          .isBetween(rate, rate + 0.04);
    }
    assertThatThrownBy(() -> Presets.strong(1001)).hasMessageContaining("1000 and 1002");
  }

  @Property(tries = 12, seed = "10")
  void irregularCodesHaveTheirDegreesAndNoFourCycle(
      @ForAll @IntRange(min = 300, max = 700) int n, @ForAll @IntRange(max = 3) int prime) {
    IrregularFamily family = new IrregularFamily(0.5, Map.of(3, 0.1, 8, 0.03));
    ParityCheckMatrix matrix =
        family
            .draw(PrimeField.of(new int[] {2, 5, 11, 257}[prime]), n, n)
            .orElseThrow()
            .parityChecks();
    Map<Integer, Long> degrees =
        IntStream.range(0, n)
            .boxed()
            .collect(Collectors.groupingBy(matrix::columnDegree, Collectors.counting()));
    assertThat(degrees)
        .containsOnlyKeys(1, 2, 3, 8)
        .containsEntry(3, Math.round(0.1 * n))
        .containsEntry(8, Math.round(0.03 * n));
    assertThat(matrix.girth().orElseThrow()).isGreaterThanOrEqualTo(6);
  }

  @Test
  void shortCyclesCarryNoShortCodeword() {
    IrregularFamily family = new IrregularFamily(0.5, Map.of(10, 0.02));
    assertThat(
            shortestCycleWord(family.draw(PrimeField.of(11), 500, 1).orElseThrow().parityChecks()))
        .isGreaterThanOrEqualTo(40);
    assertThat(
            shortestCycleWord(
                family.sketch(PrimeField.of(11), 500, 1).orElseThrow().parityChecks()))
        .isLessThan(30);
  }

  /** Follows every walk of degree-2 symbols that could close with a squared norm below the best. */
  private static int shortestCycleWord(ParityCheckMatrix matrix) {
    int best = 40;
    for (int column = 0; column < matrix.columns(); column++) {
      for (int x = 1; x <= 5 && matrix.columnDegree(column) == 2; x++) {
        best = walk(matrix, column, x, matrix.rowAt(column, 0), column, x, x * x, best);
      }
    }
    return best;
  }

  private static int walk(
      ParityCheckMatrix matrix,
      int first,
      int firstValue,
      int row,
      int from,
      int value,
      int norm,
      int limit) {
    int best = limit;
    for (int index = 0; index < matrix.rowDegree(row); index++) {
      int next = matrix.columnAt(row, index);
      int x =
          Math.floorMod(
                  -matrix.get(row, from)
                          * value
                          * matrix.field().inverse(matrix.valueAt(row, index))
                      + 5,
                  11)
              - 5;
      if (next == first && next != from && x == firstValue) {
        best = Math.min(best, norm);
      } else if (next > first
          && next != from
          && matrix.columnDegree(next) == 2
          && norm + x * x < best) {
        best =
            walk(
                matrix,
                first,
                firstValue,
                matrix.rowAt(next, 0) + matrix.rowAt(next, 1) - row,
                next,
                x,
                norm + x * x,
                best);
      }
    }
    return best;
  }

  /**
   * The reference curves put it between 0.2 dB, where no frame converges, and 0.3, where all do.
   */
  @Tag("slow")
  @Test
  void densityEvolutionFindsThePapersThreshold() {
    assertThat(
            DensityEvolution.of(Presets.paper(12_000).build().code().parityChecks(), 36, 1).vnrDb())
        .isCloseTo(0.25, within(0.04));
  }
}
