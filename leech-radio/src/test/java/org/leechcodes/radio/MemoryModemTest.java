package org.leechcodes.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leechcodes.codec.Codec;

class MemoryModemTest {
  private static final Codec CODEC = Codec.builder().p(3).n(960).shaping("e8").alpha(2).build();

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void bytesComeBackAndALostStartIsNamed(boolean radio) throws IOException {
    MemoryModem modem = radio ? MemoryModem.forRadio(CODEC, 2) : MemoryModem.atSymbolRate(CODEC);
    byte[] data = new byte[600];
    new Random(1).nextBytes(data);
    double[] samples = modem.encode(data);
    MemoryModem.Received whole = modem.decode(samples);
    assertThat(whole.data()).isEqualTo(data);
    assertThat(whole.bursts()).hasSize(radio ? 1 : 0);
    assertThat(whole.diagnosis()).isEmpty();
    Arrays.fill(samples, 0, 700, 0);
    assertThat(modem.decode(samples).reception().isComplete())
        .as("with repair packets")
        .isEqualTo(radio);
    samples = modem.withRepair(0).encode(data);
    Arrays.fill(samples, 0, 700, 0);
    MemoryModem.Received damaged = modem.decode(samples);
    assertThat(damaged.diagnosis().isPresent()).isEqualTo(radio);
    assertThat(damaged.gaps())
        .singleElement()
        .matches(gap -> gap.first() == 0 && gap.end().getAsLong() < 300);
  }

  @Test
  void aBinarySchemeIsRefused() {
    Codec binary = Codec.builder().p(2).dc(3).dr(3).n(120).scheme("bicm").build();
    assertThatThrownBy(() -> MemoryModem.atSymbolRate(binary))
        .hasMessageContaining("not the scheme bicm");
  }
}
