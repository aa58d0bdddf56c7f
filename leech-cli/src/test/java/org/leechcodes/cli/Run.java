package org.leechcodes.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leechcodes.cli.modem.DesignCache;

/** The outcome of a command line, run in this JVM. */
record Run(int status, byte[] bytes, String err) {
  static final Path ROOT = Path.of(System.getProperty("leech.root"));
  static final Path REFERENCE = ROOT.resolve("testdata/reference");

  static final Path CASES = ROOT.resolve("testdata/cases");

  static {
    // Designs are kept between commands, as for a user, but not between runs of the tests.
    Path designs = ROOT.resolve("leech-cli/target/designs").resolve(UUID.randomUUID().toString());
    System.setProperty(DesignCache.PROPERTY, designs.toString());
  }

  /** Splits the line at spaces, then adds further arguments whole. */
  static Run of(String line, Object... more) {
    return withInput(new byte[0], line, more);
  }

  static Run withInput(byte[] input, String line, Object... more) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream(input),
            out,
            new PrintStream(err, true, StandardCharsets.UTF_8),
            false);
    int status = new Leech(terminal).execute(arguments(line, more).toArray(String[]::new));
    return new Run(status, out.toByteArray(), err.toString(StandardCharsets.UTF_8));
  }

  /** Starts a command line in a JVM of its own, which wastes no time on compiling. */
  static Process start(String line, Object... more) throws IOException {
    Stream<String> java =
        Stream.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Dleech.kernel=scalar",
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName());
    return new ProcessBuilder(Stream.concat(java, arguments(line, more)).toList())
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .redirectError(ProcessBuilder.Redirect.DISCARD)
        .start();
  }

  private static Stream<String> arguments(String line, Object... more) {
    return Stream.concat(Arrays.stream(line.split(" ")), Arrays.stream(more).map(Object::toString));
  }

  String out() {
    assertThat(status).as(err).isZero();
    return new String(bytes, StandardCharsets.UTF_8);
  }

  JsonNode json() throws IOException {
    return new ObjectMapper().readTree(out());
  }

  /** Returns the rows of CSV output by column name. */
  List<Map<String, String>> csv() {
    List<String[]> lines = out().lines().map(line -> line.split(",", -1)).toList();
    return lines.stream()
        .skip(1)
        .map(
            cells ->
                IntStream.range(0, cells.length)
                    .boxed()
                    .collect(Collectors.toMap(i -> lines.get(0)[i], i -> cells[i])))
        .toList();
  }

  void assertRefused(String... causes) {
    assertThat(err)
        .startsWith("leech: ")
        .hasLineCount(1)
        .contains(causes)
        .doesNotContain("Exception");
    assertThat(status).isEqualTo(2);
    assertThat(bytes).isEmpty();
  }
}
