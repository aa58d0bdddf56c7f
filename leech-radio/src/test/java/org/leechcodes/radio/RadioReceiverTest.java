package org.leechcodes.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class RadioReceiverTest {
  @Test
  void aFileComesThroughEveryOffsetAtOnceAndEachIsMeasured() throws IOException {
    Air air = new Air(Signals.SHORT, 2.5);
    byte[] file = air.file(6);
    Air.Heard heard =
        air.receive(
            air.pass(
                air.send(file),
                16,
                "delay=777.7 phase=123 frequency-offset=-0.02 clock-ppm=200 dc-offset=0.2 echo=2:0.2 mirror=true"));
    assertThat(heard.bytes()).isEqualTo(file);
    assertThat(heard.reception().frames()).isEqualTo(6);
    Burst burst = heard.survey().bursts().get(0);
    assertThat(List.of(burst.start(), burst.blocks(), burst.mirrored()))
        .containsExactly(798L, 6L, true);
    assertThat(burst.esn0Db()).isBetween(14.5, 16.0);
    assertThat(burst.frequency()).isCloseTo(0.02, within(5e-5));
    assertThat(burst.clockPpm()).isCloseTo(200, within(40.0));
    assertThat(burst.dcOffset()).isCloseTo(0.2, within(0.04));
    assertThat(burst.echo()).isCloseTo(0.2, within(0.03));
  }
}
