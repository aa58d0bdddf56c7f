package org.leechcodes.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DesignCommandsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"h.alist", "h.mtx"})
  void aWrittenCodeIsTheSameDesign(String name) throws IOException {
    String design = "-p 11 -n 120 --shaping e8 --degrees 3:0.05,6:0.025 --code-rate 1/2";
    Run.of("code " + design + " -o", folder.resolve(name)).out();
    JsonNode drawn = Run.of("info --format json " + design).json();
    JsonNode read = Run.of("info --format json --shaping e8 --code", folder.resolve(name)).json();
    assertThat(read.at("/design/matrix_sha256")).isEqualTo(drawn.at("/design/matrix_sha256"));
    assertThat(read.get("power")).isEqualTo(drawn.get("power"));
    assertThat(read.get("k").asInt()).isEqualTo(60);
  }

  @Test
  void latticeMeasuresAHexagonLikeBasis() throws IOException {
    // Rows (30, 0) and (15, 26) are hexagonal to 0.1%, so G is 5/(36·√3).
    JsonNode report =
        Run.of(
                "lattice --format json",
                Files.writeString(folder.resolve("a2.txt"), "45 26\n-15 -26\n"))
            .json();
    assertThat(report.get("basis").toString()).isEqualTo("[[30,0],[15,26]]");
    assertThat(report.get("volume").asInt()).isEqualTo(780);
    assertThat(report.get("second_moment").asDouble())
        .isCloseTo(
            5 / (36 * Math.sqrt(3)), within(4 * report.get("second_moment_error").asDouble()));
  }

  /** Over a large field, columns of degree 2 decode far closer to the limit than heavier ones. */
  @Test
  void thresholdOrdersFamiliesAndNamesThem() throws IOException {
    JsonNode light =
        Run.of("threshold --format json --population 2000 -p 11 --code-rate 1/2 --degrees 2:1")
            .json();
    JsonNode heavy = Run.of("threshold --format json --population 2000 -p 11 --dc 4 --dr 4").json();
    assertThat(light.get("family").asText()).isEqualTo("-p 11 --code-rate 0.5 --degrees 2:1");
    assertThat(light.get("threshold_vnr_db").asDouble())
        .isBetween(0.0, heavy.get("threshold_vnr_db").asDouble() - 0.2);
  }
}
