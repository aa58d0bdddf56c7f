package org.leechcodes.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModemCommandsTest {
  private static final String DESIGN = " --preset paper -n 1008";
  private static final byte[] DATA =
      "Ten thousand dimensions. ".repeat(60).getBytes(StandardCharsets.UTF_8);

  @TempDir Path folder;

  private Path encode(String name, String options) {
    Run.withInput(DATA, "encode -" + options + " -o", folder.resolve(name)).out();
    return folder.resolve(name);
  }

  @ParameterizedTest
  @CsvSource({
    "a.sigmf-meta, rf32",
    "a.sigmf-meta, cf32",
    "a.sigmf-data, ri16",
    "a.sigmf-meta, ci16",
    "a.npy, rf32",
    "a.npy, cf32",
    "a.f32, rf32",
    "a.cf32, cf32",
    "a.i16, ri16",
    "a.cu8, cu8",
    "a.cs8, ci8",
    "a.npy, rf64_be",
    "a.npy, ru8",
    "a.sigmf, cu32_le",
    "a.sigmf-meta, ci16_be"
  })
  void everyFormatSurvivesTheChannel(String name, String datatype) {
    String design = name.contains("sigmf") ? "" : DESIGN;
    Path noisy = folder.resolve("rx" + name);
    Run.of(
            "channel --ebn0 12 --gain 0.7" + design + " --datatype " + datatype,
            encode(name, DESIGN + " --datatype " + datatype),
            "-o",
            noisy)
        .out();
    Run decoded = Run.of("decode -o -" + design, noisy);
    assertThat(decoded.out().getBytes(StandardCharsets.UTF_8)).isEqualTo(DATA);
    assertThat(decoded.err())
        .contains("recovered 5 of 5 frames")
        .containsPattern("Eb/N0 (11\\.[789]|12\\.[012])");
  }

  @Test
  void aRecordingCarriesTheUsersOwnCodeAndLattice() throws IOException {
    Path basis = Files.writeString(folder.resolve("basis.txt"), "[[2 1][-1 3]]");
    Path code = Files.copy(Run.REFERENCE.resolve("paper-n48.alist"), folder.resolve("own.alist"));
    Path recording = folder.resolve("own.sigmf-meta");
    Run.withInput(DATA, "encode - --dither --code", code, "--shaping", basis, "-o", recording)
        .out();
    Files.delete(basis);
    Files.delete(code);
    assertThat(Run.of("decode -o -", recording).bytes()).isEqualTo(DATA);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        " -p 2 --dc 3 --dr 3 -n 600 --shaping pam",
        " -n 501 --shaping none",
        " --rate 5.7 -n 500"
      })
  void pipesWorkForEveryKindOfDesign(String design) {
    String all = design.contains("rate") ? design : " --preset paper" + design;
    byte[] sent = Run.withInput(DATA, "encode - -o -" + all).bytes();
    byte[] noisy =
        Run.withInput(
                sent,
                "channel - -o - --gain 31 "
                    + (design.contains("none") ? "--vnr 4" : "--gap 5")
                    + all)
            .bytes();
    assertThat(Run.withInput(noisy, "decode - -o -" + all).bytes()).isEqualTo(DATA);
  }

  @Test
  void aLossExitsWithOneAndKeepsTheEarlierOutput() throws IOException {
    Path recording = encode("cut.f32", DESIGN);
    Files.write(recording, Arrays.copyOf(Files.readAllBytes(recording), 10_000));
    Path output = Files.writeString(folder.resolve("out"), "precious");
    Run run = Run.of("decode" + DESIGN, recording, "-o", output);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("lost bytes 644 to the end");
    assertThat(output).hasBinaryContent(Arrays.copyOf(DATA, 644));
    assertThat(folder.resolve("out.old")).hasContent("precious");
  }

  @Test
  void eachRefusalNamesItsCauseAndDestroysNothing() throws IOException {
    Path output = Files.writeString(folder.resolve("out"), "precious");
    Path meta = encode("a.sigmf-meta", DESIGN);
    Run.of("decode --preset paper -n 1008 --code-seed 2", meta, "-o", output)
        .assertRefused("different design");
    Run.of("decode --preset paper -n 960 --max-iterations 3", encode("a.f32", DESIGN), "-o", output)
        .assertRefused("wrong design");
    Run.of("decode", output, "-o", folder.resolve("x")).assertRefused("not named like a recording");
    Run.of("decode", meta, "-o", folder.resolve("a.sigmf-data")).assertRefused("also an input");
    Run.of("channel --ebn0 9", meta, "-o", meta).assertRefused("also an input");
    String text = Files.readString(meta);
    for (String[] edit :
        new String[][] {
          {"1.1.0", "2.0.0", "version 2.0.0"},
          {"rf32_le", "rf16_le", "core datatypes"},
          {"global", "other", "not a SigMF"}
        }) {
      Run.of("decode", Files.writeString(meta, text.replace(edit[0], edit[1])), "-o", output)
          .assertRefused(edit[2]);
    }
    Path array = encode("a.npy", DESIGN);
    String bytes = Files.readString(array, StandardCharsets.ISO_8859_1);
    for (String[] edit :
        new String[][] {
          {"<f4", "<f2", "'f2'"},
          {"'<f4'", "'|O' ", "object"},
          {"NUMPY", "JUMPY", "not a NumPy"}
        }) {
      Run.of(
              "decode",
              Files.writeString(
                  array, bytes.replace(edit[0], edit[1]), StandardCharsets.ISO_8859_1),
              "-o",
              output)
          .assertRefused(edit[2]);
    }
    assertThat(output).hasContent("precious");
  }
}
