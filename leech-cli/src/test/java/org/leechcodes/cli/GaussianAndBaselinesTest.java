package org.leechcodes.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.design.Presets;
import org.leechcodes.sim.Results;
import org.leechcodes.sim.results.ResultFormat;

class GaussianAndBaselinesTest {
  @TempDir static Path folder;
  private static Path code;

  @BeforeAll
  static void writeABinaryCode() {
    code = folder.resolve("binary.alist");
    Run.of("code -p 2 --dc 3 --dr 12 -n 2000 --shaping pam -o", code).out();
  }

  private static Map<String, String> row(String line, Object... more) {
    Map<String, String> row =
        new HashMap<>(Run.of("simulate --min-errors 0 --format csv " + line, more).csv().get(0));
    row.remove("seconds");
    return row;
  }

  private static int wrong(String line, Object... more) {
    return Integer.parseInt(row(line, more).get("frame_errors"));
  }

  @Test
  void retriesSaveFramesAndGiveTheSameCountsOnAnyThreads() {
    String line = "--preset gaussian -n 200 --gap 1.3 --max-frames ";
    assertThat(row(line + "150 --retries 24 --threads 30"))
        .isEqualTo(row(line + "150 --retries 24 --threads 1"));
    assertThat(wrong(line + "800 --retries 24"))
        .isLessThan(wrong(line + "800 --retries 0") * 3 / 4);
  }

  @Test
  void onlyTheGaussianPresetRetriesByItself() throws IOException {
    String line = "simulate -n 1008 --gap 3 --max-frames 1 --format json --preset ";
    assertThat(Run.of(line + "gaussian").json().at("/decoder/retries").asInt()).isEqualTo(253);
    assertThat(Run.of(line + "strong").json().at("/decoder/retries").isMissingNode()).isTrue();
  }

  @Test
  void thePredictedFloorIsThePapersMeasuredOneAndIsPlotted() throws IOException {
    Path file = folder.resolve("paper.json");
    Run.of("simulate -n 1008 --ebn0 11 --min-errors 25 -o", file).out();
    Results results = ResultFormat.read(file);
    double measured = results.points().get(0).counts().fer().value();
    assertThat(results.design().frameFloor(results.design().noiseVariance(NoiseScale.EBN0, 11)))
        .isBetween(measured / 2, measured * 2);
    Path figure = folder.resolve("paper.svg");
    Run.of("plot -o", figure, file).out();
    assertThat(Files.readString(figure)).contains("Floor: at least this");
  }

  @Test
  void bicmWithOneBitIsBpsk() {
    String line = "--ebn0 2.7 --max-frames 400 ";
    int bpsk = wrong(line + "--shaping pam --code", code);
    assertThat(bpsk).isBetween(60, 340);
    assertThat(wrong(line + "--scheme bicm --bits 1 --code", code)).isCloseTo(bpsk, within(45));
  }

  @Test
  void amplitudeShapingBeatsUniformSignallingAndResumes() {
    Path file = folder.resolve("pas.json");
    String line = "--gap 2.2 --max-frames 100 --code " + code + " --scheme ";
    assertThat(wrong(line + "pas -o", file)).isLessThan(wrong(line + "bicm") / 4);
    assertThat(Run.of("replay --db 2.2 --frame 3", file).out()).contains("iteration");
    Run.of("simulate " + line + "pas --rate 2.8 -o", file).assertRefused("its link");
  }

  @Test
  void puncturedColumnsRaiseTheRate() throws IOException {
    String line =
        "simulate --scheme bicm --bits 2 --gap 9 --max-frames 20 --format json --puncture 1-50,1901-1950 --code";
    JsonNode results = Run.of(line, code).json();
    assertThat(results.findValue("symbols").asInt()).isEqualTo(950);
    assertThat(results.findValue("frame_errors").asInt()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "--preset gaussian --rate 0.24; from 0.25 to 8",
        "--shaping gaussian --rate NaN; from 0.25 to 8",
        "--preset gaussian -n 99; at least 100",
        "--preset gaussian -n 200 --link relay; lattice",
        "--preset gaussian -n 200 --retries -1; from 0 to",
        "--preset paper --shaping gaussian --rate 1.2; 1.29 or more",
        "--preset gaussian --rate 4 --shaping e8; --alpha",
        "--scheme bicm; --code FILE",
        "--bits 2; --scheme",
        "--scheme pas --rate 3.3 --code @; carries from 0.202 to 3.1",
        "--scheme bicm --rate 3 --code @; carries 3.2000",
        "--scheme pas --bits 8 --code @; at most 5 bits",
        "--scheme bicm --bits 3 --code @; puncture 2 more",
        "--scheme bicm --puncture 0-4 --code @; from 1 to 2000",
        "--scheme bicm --puncture 1-500 --code @; too few",
        "--scheme bicm --link relay --code @; --link does not apply",
      })
  void refusesInOneLine(String line, String cause) {
    Run.of("simulate --gap 1 --max-frames 1 " + line.replace("@", code.toString()))
        .assertRefused(cause);
  }

  @Test
  void demapUndoesMapAndRefusesAPointThatIsNeverSent() {
    Constellation constellation = Presets.gaussian(100).build();
    String message = "1 ".repeat(constellation.messageLength()).strip();
    byte[] point =
        Run.withInput(message.getBytes(StandardCharsets.UTF_8), "map --preset gaussian -n 100 -")
            .bytes();
    assertThat(Run.withInput(point, "demap --preset gaussian -n 100 -").out().strip())
        .isEqualTo(message);
    Run.withInput(
            "1100 ".repeat(100).getBytes(StandardCharsets.UTF_8),
            "demap --preset gaussian -n 100 -")
        .assertRefused("no message");
  }
}
