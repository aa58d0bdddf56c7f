package org.leechcodes.sim;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.design.Presets;

/** The strong design's promises, on a seed that it was not chosen on. */
@Tag("slow")
class StrongTargetsTest {
  @ParameterizedTest
  @CsvSource({
    "1000000, 2.7, 0.40, 20, 0",
    "100000, 2.7, 0.47, 300, 3",
    "10000, 2.7, 0.75, 10000, 10",
    "10000, 2.7, 1.00, 100000, 2",
    "10000, 2.2, 0.90, 500, 5",
    "10000, 5.2, 0.90, 500, 5",
    "10000, 5.7, 0.90, 500, 5"
  })
  void losesFewFramesCloseToCapacity(int n, double rate, double gap, int frames, long allowed) {
    Results results =
        Runs.run(
            Presets.strong(n, rate),
            Trial.of(NoiseScale.GAP, 2026),
            StopRule.of(0, frames),
            2,
            gap);
    assertThat(Runs.counts(results).get(0).frameErrors()).isLessThanOrEqualTo(allowed);
  }

  @Test
  void theShortInfiniteConstellationBeatsThePublishedLattice() {
    Results results =
        Runs.run(
            Presets.strong(1000).withShaping(Shaping.NONE),
            Trial.of(NoiseScale.VNR, 2026),
            StopRule.of(0, 300_000),
            2,
            1.2);
    assertThat(Runs.counts(results).get(0).fer().value()).isLessThanOrEqualTo(2e-4);
  }
}
