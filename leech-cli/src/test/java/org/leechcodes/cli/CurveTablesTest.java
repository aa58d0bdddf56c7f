package org.leechcodes.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CurveTablesTest {
  @TempDir Path folder;

  private Run plot(String lines, String options) throws IOException {
    return Run.of(
        "plot -o -" + options,
        Files.writeString(folder.resolve("t.txt"), lines.replace('@', '\n')));
  }

  private static List<String> points(Run run) {
    return run.out()
        .lines()
        .skip(1)
        .map(line -> line.replaceFirst("^\".*\",", "").replaceFirst("(,[^,]*){2}$", ""))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# ebn0 fer ber@1 0.2 0.003@2 0.01 0.0001",
        "# ebn0 ber fer@1,0.003,0.2@2,0.0001,0.01",
        "#ebn0,fer@1 0.2@2 0.01",
        "#\tebn0\tfer\tber@1\t0.2\t0.003@2\t0.01\t0.0001",
        "#\tebn0\tfer@7\t1\t0.2@8\t2\t0.01",
        "% Eb/N0 [dB] FER BER@1 0.2 0.003@2 0.01 0.0001",
        "Eb/N0 dB bit errors FER@1 30 0.2@2 1 0.01",
        "Eb/N0 (dB)   Frames run   FER@1 50 0.2@2 900 0.01",
        "Eb/N0;FER (%)@1;20@2;1",
        "ebn0,fer@1,20%@2,1 %",
        ",ebn0,ber,bler@0,1,0.003,0.2@1,2,0.0001,0.01",
        "Results@@| Eb/N0 (dB) | BER | **FER** |@|---:|:--|--|@| 1 | 3e-3 | 0.2 |@| 2 | 1e-4 | 0.01 |",
        "# FER vs Eb/N0@1 0.2@2 0.01",
        "x y@1 0.2@2 0.01",
        "```csv@label,ebn0,fer,frames,frame_errors@\"a@b\",1,0.2,\"2,000\",400@a b,2,0.01,100.000,1 000@```",
        "1,2@1,0.2@2,0.01",
        "EbNo [dB] | BER | BLER | bit errors | num bits | block errors | num blocks | runtime [s] | status@-----@"
            + "1.0 | 1e-3 | 5e-1 | 1 | 1000 | 1 | 2 | 0.1 | iter: 0/9\r1.0 | 3e-3 | 2e-1 | 3 | 1000 | 2 | 10 | 0.2 |reached max iter@"
            + "2.0 | 1e-4 | 1e-2 | 1 | 10000 | 1 | 100 | 0.2 |reached max iter@@Simulation stopped as no error occurred.",
        " - Minimum Eb/N0: 1.00 dB@  Eb/N0 | Frames | Bit errs | Frame er | False de | BER | FER | Elapsed@---|---@"
            + "1.00 | 10 | 9 | 2 | 0 | 3.00e-3 | 2.00e-1 | 1m 2s@2.00 | 100 | 9 | 1 | 0 | 1.00e-4 | 1.00e-2 | 3s"
      })
  void readsEachTableOfOneCurve(String lines) throws IOException {
    Run run = plot(lines, "");
    assertThat(points(run)).containsExactly("1.00000,0.200000", "2.00000,0.0100000");
    assertThat(run.err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "# ebn0 ber@1 0.003 | --metric",
        "# BER of my code@1 0.003 | --metric",
        "ebn0 frames fer ber@1 0.2 0.003 | 3 values and the heading 4",
        "ebn0 fer@1 7 0.2 | 3 values and the heading 2",
        "1 0.2 0.003@2 0.01 0.0001 | neither bare pairs",
        "1 0.2@2 | line 2"
      })
  void neverTakesOneColumnForAnother(String lines, String cause) throws IOException {
    plot(lines, "").assertRefused(cause);
  }

  @Test
  void ourOwnTableReadsAsItsResultFileDoes() throws IOException {
    Path results = folder.resolve("r.json");
    String table = Run.of("simulate -n 48 --gap 1,30 --max-frames 20 -o", results).out();
    assertThat(plot(table, "").out()).isEqualTo(Run.of("plot -o -", results).out());
  }

  @Test
  void aDoubtfulHeadingIsKeptAsDataAndNamesTheOption() throws IOException {
    Run run = plot("0,1@1,0.2", "");
    assertThat(points(run)).hasSize(2);
    assertThat(run.err()).hasLineCount(1).contains("--header");
    assertThat(points(plot("0,1@1,0.2", " --header"))).containsExactly("1.00000,0.200000");
  }

  @ParameterizedTest
  @CsvSource({"Größe, windows-1252", "格子, GBK"})
  void labelsInALegacyCodePageComeOutRight(String label, String page) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("t.csv"),
            "label,ebn0,fer\n" + label + ",1,0.2\n",
            Charset.forName(page));
    Run guessed = Run.of("plot -o -", file);
    assertThat(guessed.err()).hasLineCount(1).contains("--encoding");
    assertThat(guessed.out().contains(label)).isEqualTo(page.contains("1252"));
    Run told = Run.of("plot -o - --encoding " + page, file);
    assertThat(told.out()).contains(label);
    assertThat(told.err()).isEmpty();
  }

  /** No font has a character that Unicode has not assigned. */
  @Test
  void aLabelThatNoFontCanDrawIsNamed() {
    Run run =
        Run.of(
            "plot --label \u0378 -o",
            folder.resolve("f.pdf"),
            Run.CASES.resolve("plot-peer-tables/ruled.txt"));
    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("empty boxes");
  }
}
