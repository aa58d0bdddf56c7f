package org.leechcodes.lattice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leechcodes.channel.RandomStreams;

class ShapingGainTest {
  /** Each estimate must lie within four standard errors of the published G, to its last digit. */
  @ParameterizedTest
  @CsvSource({"cube, 0.083333", "d4, 0.076603", "e8, 0.071682", "bw16, 0.06830", "leech, 0.06577"})
  void measuresThePublishedSecondMoment(String name, double published) {
    SecondMoment moment =
        SecondMoment.measure(
            ShapingLattices.named(name).orElseThrow(), 2_000_000, RandomStreams.of(7));
    assertThat(moment.standardError()).isLessThan(1e-3 * published);
    assertThat(moment.value()).isCloseTo(published, within(4 * moment.standardError() + 1e-5));
  }
}
