package org.leechcodes.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RowCommandsTest {
  private static final Path MESSAGES = Run.REFERENCE.resolve("paper-n48-messages.txt");
  private static final Path POINTS = Run.REFERENCE.resolve("paper-n48-points.txt");
  private static final Path CODE = Run.REFERENCE.resolve("paper-n48.alist");

  @TempDir Path folder;

  private static List<Integer> norms(String rows) {
    return rows.lines()
        .map(row -> Arrays.stream(row.split(" ")).mapToInt(Integer::parseInt).map(x -> x * x).sum())
        .toList();
  }

  private static Run piped(String command, String text) {
    return Run.withInput(text.getBytes(StandardCharsets.UTF_8), command + " - --code", CODE);
  }

  /** Two points are in one coset exactly when they demap alike. */
  @Test
  void mapMatchesTheReferenceInCosetAndNorm() throws IOException {
    String points = Run.of("map --code", CODE, MESSAGES).out();
    assertThat(norms(points)).hasSize(20).isEqualTo(norms(Files.readString(POINTS)));
    assertThat(piped("demap", points).out()).isEqualTo(Files.readString(MESSAGES));
    assertThat(Run.of("demap --code", CODE, POINTS).out()).isEqualTo(Files.readString(MESSAGES));
  }

  @Test
  void codeWritesTheReferenceLayout() throws IOException {
    assertThat(Run.of("code --code", CODE).out()).isEqualTo(Files.readString(CODE));
  }

  @Test
  void anOrdinaryFileReadsLikeACleanOne() throws IOException {
    String clean = Files.readString(MESSAGES);
    String expected = piped("map", clean).out();
    String messy =
        "\uFEFF# messages\r\n\r\n" + clean.replace(" ", "\t").replace("\n", " # note\r\n\r\n");
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
      assertThat(Run.withInput(messy.getBytes(charset), "map - --code", CODE).out())
          .isEqualTo(expected);
    }
    assertThat(piped("map", clean.replace(" ", ".0, ").replace("\n", "\r")).out())
        .isEqualTo(expected);
    assertThat(piped("map", "sep=;\n" + clean.replace(" ", ";") + ";;;\n").out())
        .isEqualTo(expected);
  }

  @Test
  void aBadRowIsNamedAndNothingIsWritten() throws IOException {
    String good = Files.readAllLines(MESSAGES).get(0) + "\n";
    piped("map", good + "13" + good.substring(1)).assertRefused("line 2", "symbol 1 is 13");
    piped("map", good + "\n1 2 3\n").assertRefused("line 3", "expected 64 values, found 3");
    piped("map", "1.5" + good.substring(1)).assertRefused("line 1", "not an integer");
    piped("map", good + "#DIV/0!" + good.substring(1)).assertRefused("line 2", "spreadsheet");
    piped("map", "# nothing\n").assertRefused("no rows");
    piped("demap", "1" + " 0".repeat(47)).assertRefused("line 1", "not in the lattice");
    byte[] nan = ("0 NaN" + " 0".repeat(22)).getBytes(StandardCharsets.UTF_8);
    Run.withInput(nan, "quantize --lattice leech -").assertRefused("line 1", "value 2");
    Run.withInput("1,5 ".repeat(12).getBytes(StandardCharsets.UTF_8), "quantize --lattice leech -")
        .assertRefused("decimals");
    Path output = Files.writeString(folder.resolve("out.txt"), "precious");
    Run.withInput(nan, "quantize --lattice leech - -o", output).assertRefused("line 1");
    Run.of("map -n 48", output, "-o", output).assertRefused("also an input");
    assertThat(output).hasContent("precious");
    assertThat(folder.toFile().list()).hasSize(1);
  }
}
