package org.leechcodes.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The compiled peers. Each prints a CSV header and one row.
 *
 * @param folder where the run script built them
 */
record Peers(Path folder) {
  boolean has(String name) {
    return Files.isExecutable(folder.resolve(name));
  }

  /** Runs a peer with the Leech basis on standard input, and returns its columns by name. */
  ToDoubleFunction<String> run(String name, Object... arguments) {
    List<String> command =
        Stream.concat(Stream.of(folder.resolve(name)), Arrays.stream(arguments))
            .map(Object::toString)
            .toList();
    try {
      Process process =
          new ProcessBuilder(command)
              .redirectInput(folder.resolve("leech.txt").toFile())
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      List<List<String>> lines =
          process
              .inputReader(StandardCharsets.UTF_8)
              .lines()
              .map(line -> List.of(line.split(",")))
              .toList();
      if (process.onExit().join().exitValue() != 0) {
        throw new IOException(command + " failed");
      }
      return column -> Double.parseDouble(lines.get(1).get(lines.get(0).indexOf(column)));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Runs the C baseline on the paper's design. */
  ToDoubleFunction<String> baseline(int n, double db, int frames) {
    return run("baseline", "leech", n, db, frames);
  }

  /** Its noise generation is not timed, which counts in its favour. */
  static double secondsAFrame(ToDoubleFunction<String> baseline) {
    return (baseline.applyAsDouble("encode_s") + baseline.applyAsDouble("decode_s"))
        / baseline.applyAsDouble("frames");
  }
}
