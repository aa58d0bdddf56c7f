package org.leechcodes.io.samples;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatatypeTest {
  /** Unsigned types have their zero between two steps, as an RTL-SDR's samples do. */
  @ParameterizedTest
  @CsvSource({
    "CI8, 3.4, 3",
    "CI8, -3.6, -4",
    "CI8, 500, 127",
    "CU8, 0.2, 0.5",
    "CU8, -0.2, -0.5",
    "CU8, 500, 127.5",
    "CU8, -500, -127.5",
    "CI16, 40000, 32767",
    "CF32, 16777217, 16777216"
  })
  void aStoredSampleIsRoundedAndClipped(Datatype datatype, double sample, double stored) {
    assertThat(datatype.stored(sample)).isEqualTo(stored);
  }
}
