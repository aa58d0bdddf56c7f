package org.leechcodes.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LowRatesAndGuardTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"--rate 1", "--guard 4"})
  void aFileSurvivesWildSamplesUnlessTheModemIsToldToTrustThem(String option) throws IOException {
    String design = " --preset gaussian -n 1000 " + option;
    byte[] file = new byte[500];
    new Random(1).nextBytes(file);
    byte[] clean = Run.withInput(file, "encode - -o -" + design).bytes();
    byte[] noisy = Run.withInput(clean, "channel - -o - --gap 3" + design).bytes();
    FloatBuffer samples = ByteBuffer.wrap(noisy).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer();
    // The modem erases a sample past 10 times the RMS in any case.
    boolean guard = option.contains("guard");
    for (int at = 20; at < samples.limit(); at += guard ? 143 : 19) {
      samples.put(at, (at % 2 == 0 ? 1 : -1) * (guard ? 50 : 9));
    }
    Run run = Run.withInput(noisy, "decode - -o -" + design);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.bytes()).isEqualTo(file);
    assertThat(
            Run.withInput(
                    noisy, "decode - -o - --outliers 0 --retries 0 --max-iterations 20" + design)
                .status())
        .isOne();
  }

  @Test
  void resultsGoOnOnlyWithTheirOwnGuardAndOutliers() {
    Path file = folder.resolve("results.json");
    String line = "simulate --preset gaussian -n 200 --gap 4 --max-frames 2 -o " + file;
    Run.of(line + " --guard 1 --outliers 0.01").out();
    Run.of(line + " --guard 1").assertRefused("share of outliers");
    Run.of(line + " --guard 2 --outliers 0.01").assertRefused("its shaping");
    assertThat(Run.of("plot -o -", file).out()).contains("guard 1", "outliers 0.01");
  }

  @Test
  void infoGivesTheLevelsAndNoFloorThatAGuardRemoves() throws IOException {
    String line = "info --preset gaussian -n 200 ";
    assertThat(Run.of(line + "--rate 1 --format json").json().get("levels")).hasSize(7);
    assertThat(Run.of(line.strip()).out()).contains("Frame floor");
    assertThat(Run.of(line + "--guard 1").out())
        .contains("corrects 1 wrong")
        .doesNotContain("loor");
  }

  @Test
  void twoLevelsOfAnySizeHaveTheThresholdOfBpsk() throws IOException {
    assertThat(
            Run.of(
                    "threshold --format json --population 2000 -p 2 --dc 3 --dr 3 --shaping geometric:levels=-7,7")
                .json()
                .get("threshold_ebn0_db")
                .asDouble())
        .isCloseTo(
            Run.of("threshold --format json --population 2000 -p 2 --dc 3 --dr 3 --shaping pam")
                .json()
                .get("threshold_ebn0_db")
                .asDouble(),
            within(0.005));
  }
}
