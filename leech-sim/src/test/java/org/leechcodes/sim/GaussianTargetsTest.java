package org.leechcodes.sim;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.design.Design;
import org.leechcodes.design.Presets;

@Tag("slow")
class GaussianTargetsTest {
  private static long wrong(Design design, NoiseScale scale, double db, int frames) {
    Trial trial = Trial.of(scale, 2612).withDecoder(Presets.decoder(design));
    return Runs.counts(Runs.run(design, trial, StopRule.of(0, frames), 2, db)).get(0).frameErrors();
  }

  @ParameterizedTest
  @CsvSource({
    "1000000, 2.72, 0.22, 20, 0",
    "100000, 2.72, 0.30, 300, 3",
    "10000, 2.72, 0.52, 10000, 10",
    "10000, 0.25, 1.05, 600, 6",
    "10000, 0.5, 0.9, 600, 6",
    "10000, 1, 0.8, 600, 6",
    "10000, 1.5, 0.7, 600, 6",
    "10000, 2.25, 0.85, 600, 6",
    "10000, 2.3, 0.57, 3000, 3",
    "10000, 8, 0.57, 3000, 3",
    "1000, 2.72, 1.05, 100000, 100"
  })
  void losesFewFramesCloseToCapacity(int n, double rate, double gap, int frames, long allowed) {
    assertThat(wrong(Presets.gaussian(n, rate), NoiseScale.GAP, gap, frames))
        .isLessThanOrEqualTo(allowed);
  }

  @Test
  void theShortInfiniteConstellationBeatsThePublishedGldLattice() {
    Design design = Presets.gaussian(1000).withShaping(Shaping.NONE);
    assertThat(wrong(design, NoiseScale.VNR, 1, 100_000)).isLessThan(84);
  }
}
