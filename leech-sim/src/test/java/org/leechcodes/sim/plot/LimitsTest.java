package org.leechcodes.sim.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.io.internal.Json;
import org.leechcodes.sim.DesignSummary;

class LimitsTest {
  /** At 0 dB, C = 1/2 bit and V = (3/8)·log₂²e, which gives R at FER 1e-3, where Q⁻¹ is 3.0902. */
  @Test
  void theNormalApproximationInvertsItsRateFormula() {
    int n = 1000;
    double rate = 0.5 + (-Math.sqrt(0.375 / n) * 3.090232 + Math.log(n) / (2 * n)) / Math.log(2);
    DesignSummary design =
        new DesignSummary(Json.object().put("n", n), rate, 1, 0, Map.of(NoiseScale.SNR, 1.0));
    assertThat(Limits.normalApproximation(design, NoiseScale.SNR, 0)).isCloseTo(1e-3, within(1e-8));
    double vnr = 20 / Math.log(10) * (3.090232 / Math.sqrt(2.0 * n) - Math.log(n) / (2 * n));
    assertThat(Limits.normalApproximation(design, NoiseScale.VNR, vnr))
        .isCloseTo(1e-3, within(1e-8));
  }
}
