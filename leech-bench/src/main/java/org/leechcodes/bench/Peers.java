package org.leechcodes.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The compiled peers. Each prints a CSV header and one row.
 *
 * @param folder where the run script built them
 */
record Peers(Path folder) {
  static final String WIMAX = "alist/WIMAX_288_576.alist";
  static final String ETHERNET = "alist/10GBPS-ETHERNET_1723_2048.alist";
  static final String DVB = "dvb-s2/DVB-S2_64800x21600.alist.gz";

  /** Returns one of other people's matrices, if the folder LEECH_PUBLIC has it. */
  static Optional<Path> matrix(String name) {
    return Optional.of(Path.of(System.getenv().getOrDefault("LEECH_PUBLIC", "."), name))
        .filter(Files::exists);
  }

  boolean has(String name) {
    return Files.isExecutable(folder.resolve(name));
  }

  /** Runs a peer with the Leech basis on standard input, and returns its columns by name. */
  ToDoubleFunction<String> run(String name, Object... arguments) {
    List<String> command =
        Stream.concat(Stream.of(folder.resolve(name)), Arrays.stream(arguments))
            .map(Object::toString)
            .toList();
    List<List<String>> lines =
        output(new ProcessBuilder(command).redirectInput(folder.resolve("leech.txt").toFile()))
            .stream()
            .map(line -> List.of(line.split(",")))
            .toList();
    return column -> Double.parseDouble(lines.get(1).get(lines.get(0).indexOf(column)));
  }

  /** Runs a program that must succeed, and returns its lines. */
  static List<String> output(ProcessBuilder program) {
    try {
      Process process = program.redirectError(ProcessBuilder.Redirect.INHERIT).start();
      List<String> lines = process.inputReader(StandardCharsets.UTF_8).lines().toList();
      if (process.onExit().join().exitValue() != 0) {
        throw new IOException(program.command() + " failed");
      }
      return lines;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /**
   * The C baseline's seconds for a frame of the paper's design. Its noise is not timed, which
   * counts in its favour.
   */
  record Baseline(Sample encoding, Sample decoding) {
    Sample whole() {
      return encoding.with(decoding, Double::sum);
    }
  }

  Baseline baseline(int n, double db, int frames, int repeats) {
    List<ToDoubleFunction<String>> runs =
        Stream.generate(() -> run("baseline", "leech", n, db, frames)).limit(repeats).toList();
    Function<String, Sample> column =
        name -> new Sample(runs.stream().map(run -> run.applyAsDouble(name) / frames).toList());
    return new Baseline(column.apply("encode_s"), column.apply("decode_s"));
  }
}
