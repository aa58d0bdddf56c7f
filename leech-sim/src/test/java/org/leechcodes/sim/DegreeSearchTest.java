package org.leechcodes.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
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
}
