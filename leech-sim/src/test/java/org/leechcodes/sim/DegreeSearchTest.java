package org.leechcodes.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.leechcodes.code.CodeFamily;
import org.leechcodes.code.IrregularFamily;

class DegreeSearchTest {
  @Test
  void findsTheBottomOfABowl() {
    IrregularFamily best =
        new DegreeSearch(
                0.5,
                12,
                family ->
                    20 * Math.abs(family.shares().getOrDefault(12, 0.0) - 0.028)
                        + Math.abs(family.shares().getOrDefault(3, 0.0) - 0.08)
                        + 9 * family.shares().getOrDefault(7, 0.0))
            .run(2);
    assertThat(best.shares()).isEqualTo(Map.of(3, 0.08, 12, 0.028));
  }

  /** The quick judge is pure noise, the worst guide there is. */
  @Test
  void aWiderSearchNeverDoesWorse() {
    ToDoubleFunction<CodeFamily> careful =
        family -> new SplittableRandom(family.toString().hashCode()).nextDouble();
    ToDoubleFunction<CodeFamily> quick =
        family -> new SplittableRandom(~family.toString().hashCode()).nextDouble();
    List<Double> scores =
        IntStream.rangeClosed(3, 64)
            .mapToObj(degree -> new DegreeSearch(0.45, degree, quick, careful).runWithRows(2))
            .map(careful::applyAsDouble)
            .toList();
    assertThat(scores).isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(scores.get(61)).isLessThan(scores.get(0));
  }
}
