package org.leechcodes.design;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** A preset's name and length give the matrix that they gave when it was released. */
class StoredMatricesTest {
  @ParameterizedTest
  @CsvFileSource(resources = "/compatibility/matrix-hashes.txt", delimiter = ' ')
  void presetsGiveTheirStoredMatrices(String name, int n, String hash) {
    assertThat(Presets.named(name, n).build().code().parityChecks().fingerprint()).isEqualTo(hash);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/compatibility/low-rate-hashes.txt", delimiter = ' ')
  void lowRatesGiveTheirStoredMatrices(double rate, int n, String hash) {
    assertThat(Presets.gaussian(n, rate).build().code().parityChecks().fingerprint())
        .isEqualTo(hash);
  }
}
