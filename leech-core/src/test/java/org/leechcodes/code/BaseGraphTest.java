package org.leechcodes.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BaseGraphTest {
  /** Table 5.3.2-1 of TS 38.212, a set in each row. */
  private static final int[][] SIZES = {
    {2, 4, 8, 16, 32, 64, 128, 256},
    {3, 6, 12, 24, 48, 96, 192, 384},
    {5, 10, 20, 40, 80, 160, 320},
    {7, 14, 28, 56, 112, 224},
    {9, 18, 36, 72, 144, 288},
    {11, 22, 44, 88, 176, 352},
    {13, 26, 52, 104, 208},
    {15, 30, 60, 120, 240}
  };

  @Test
  void theLiftingSizesAreThoseOfTheTable() {
    for (int size = -1; size < 800; size++) {
      int z = size;
      assertThat(BaseGraph.setOf(z))
          .isEqualTo(
              IntStream.range(0, 8)
                  .filter(set -> Arrays.stream(SIZES[set]).anyMatch(own -> own == z))
                  .findAny());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ONE, 1, 2",
    "ONE, 8448, 384",
    "ONE, 7744, 352",
    "ONE, 7745, 384",
    "ONE, 500, 24",
    "TWO, 2000, 208",
    "TWO, 3840, 384",
    "TWO, 641, 72",
    "TWO, 640, 72",
    "TWO, 576, 64",
    "TWO, 561, 64",
    "TWO, 560, 72",
    "TWO, 193, 26",
    "TWO, 192, 32"
  })
  void aBlockTakesTheLeastSizeThatHoldsIt(BaseGraph graph, int k, int lift) {
    assertThat(graph.liftFor(k)).isEqualTo(lift);
  }

  @ParameterizedTest
  @CsvSource({
    "308, 320, TWO",
    "309, 320, ONE",
    "670, 1000, TWO",
    "671, 1000, ONE",
    "3840, 6000, TWO",
    "3841, 6000, ONE",
    "4000, 16000, TWO",
    "4001, 16000, ONE"
  })
  void shortBlocksAndLowRatesTakeGraphTwo(int k, int sent, BaseGraph graph) {
    assertThat(BaseGraph.chosenFor(k, sent)).isEqualTo(graph);
  }

  @Test
  void sizesTellTheGraphAndImpossibleBlocksAreRefused() {
    assertThat(BaseGraph.ofSize(46 * 3, 68 * 3)).contains(BaseGraph.ONE);
    assertThat(BaseGraph.ofSize(42, 52)).contains(BaseGraph.TWO);
    assertThat(BaseGraph.ofSize(46, 52)).isEmpty();
    assertThatThrownBy(() -> BaseGraph.TWO.liftFor(3841))
        .hasMessage("k must be from 1 to 3840 for base graph 2, not 3841");
    assertThatThrownBy(() -> BaseGraph.ONE.liftFor(0)).hasMessageContaining("1 to 8448");
  }
}
