package org.leechcodes.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlotCommandTest {
  private static final String LABEL = "=1+1 <b> & \"x\"";

  @TempDir Path folder;

  private String plot(String name, Object... arguments) throws IOException {
    Path figure = folder.resolve(name);
    Run.of("plot", Stream.concat(Stream.of("-o", figure), Arrays.stream(arguments)).toArray())
        .out();
    return Files.readString(figure, StandardCharsets.ISO_8859_1);
  }

  @Test
  void drawsEveryFormatAndKeepsLabelsAsText() throws Exception {
    Path results = folder.resolve("r.json");
    Run.of("simulate -n 240 --ebn0 9,10,20 --max-frames 50 -o", results, "--label", LABEL).out();
    plot("f.svg", results);
    String text =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("f.svg").toFile())
            .getDocumentElement()
            .getTextContent();
    assertThat(text)
        .contains(LABEL, "Shannon limit", "normal approximation", "No errors", "Frame error rate");
    assertThat(plot("f.pdf", results)).startsWith("%PDF-");
    plot("f.png", results, "--metric", "ser");
    assertThat(ImageIO.read(folder.resolve("f.png").toFile()).getWidth()).isEqualTo(1950);
    String data = plot("f.csv", results);
    assertThat(data).contains("\n\"'=1+1 <b> & \"\"x\"\"\",20.0000,0.00000,0.00000,0.0711217\n");
    assertThat(plot("again.csv", folder.resolve("f.csv"))).isEqualTo(data);
    Run.of("plot", results, "-o", folder.resolve("f.gif")).assertRefused(".svg");
  }

  @Test
  void overlaysAff3ctTracesAndSpreadsheets() throws IOException {
    Path trace =
        Files.writeString(
            folder.resolve("a.txt"),
            """
        [metadata]
        title=A trace
        [trace]
        #  Es/N0 | Eb/N0 |  FRA |  BE | FE |      BER |      FER || SIM_THR
        #   (dB) |  (dB) |      |     |    |          |          ||  (Mb/s)
           -1.00 |  2.00 |   20 |  50 |  5 | 1.00e-02 | 2.50e-01 ||    0.05
        """);
    Path sheet =
        Files.writeString(
            folder.resolve("mine.csv"),
            "My curve\r\nEb/N0 (dB);FER\r\n1,5;0,125\r\n;\r\n",
            StandardCharsets.UTF_16);
    assertThat(plot("f.csv", trace, sheet))
        .contains("\"A trace\",2.00000,0.250000,0.0865715,0.491046", "\"mine\",1.50000,0.125000");
    Files.writeString(sheet, "ebn0_db,fer\n1,0.5\n2,oops\n");
    Run.of("plot", sheet, "-o", folder.resolve("f.svg")).assertRefused("line 3", "oops");
    Files.writeString(sheet, "ebn0_db,fer\n1,0.5\n#N/A,0.1\n");
    Run.of("plot", sheet, "-o", folder.resolve("f.svg")).assertRefused("line 3", "#N/A");
  }
}
