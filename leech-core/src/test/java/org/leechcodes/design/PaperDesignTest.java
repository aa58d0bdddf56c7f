package org.leechcodes.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.leechcodes.channel.GaussianChannel;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.NoiseScale;

class PaperDesignTest {
  @Test
  void thePapersDesignHasItsPublishedFigures() {
    Constellation constellation = Presets.paper(10_008).build();
    assertThat(constellation.rate()).isCloseTo(2.7335, within(5e-5));
    assertThat(constellation.power()).isCloseTo(88.9, within(0.1));
    assertThat(constellation.shapingGainDb()).isCloseTo(1.03, within(0.01));
    assertThat(GaussianChannel.shannonLimitDb(constellation.rate())).isCloseTo(8.98, within(0.005));
    double variance = NoiseScale.VNR.noiseVariance(constellation, 0.3);
    assertThat(variance)
        .isCloseTo(
            Math.pow(13, 4.0 / 3) / (2 * Math.PI * Math.E) / Math.pow(10, 0.03), within(1e-12));
    assertThat(
            NoiseScale.EBN0.decibels(constellation, variance)
                - NoiseScale.GAP.decibels(constellation, variance))
        .isCloseTo(8.98, within(0.005));
  }
}
