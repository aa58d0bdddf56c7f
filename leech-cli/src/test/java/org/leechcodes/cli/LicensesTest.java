package org.leechcodes.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LicensesTest {
  private static String text(String name) throws IOException {
    try (InputStream in = Main.class.getResourceAsStream("/META-INF/licenses/" + name)) {
      assertThat(in).as(name).isNotNull();
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "jfreechart/LICENSE, GNU LESSER GENERAL PUBLIC LICENSE",
    "pdfbox/LICENSE, SIL OPEN FONT LICENSE",
    "pdfbox/LICENSE, Adobe Font Metrics",
    "fontbox/NOTICE, FontBox",
    "jackson-core/FastDoubleParser-LICENSE, MIT License",
    "commons-compress/LICENSE.txt, Apache License",
    "leech/LICENSE, Apache License",
    "leech/NOTICE, JFreeChart"
  })
  void theJarCarriesEachLicence(String name, String words) throws IOException {
    assertThat(text(name)).containsIgnoringCase(words);
  }
}
