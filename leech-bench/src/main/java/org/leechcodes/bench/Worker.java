package org.leechcodes.bench;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;

/** A running {@link Workload}, which stays warm between its rounds. */
final class Worker implements DoubleSupplier, AutoCloseable {
  /** The launcher's, but for a heap that leaves room for a second worker. */
  static final List<String> JVM_OPTIONS =
      List.of(
          "--add-modules=jdk.incubator.vector",
          "-XX:MaxRAMPercentage=45",
          "-XX:+IgnoreUnrecognizedVMOptions",
          "-XX:+UseTransparentHugePages");

  private final Process process;

  /**
   * Starts a workload.
   *
   * @param jar the Leech to run, or nothing for this one
   * @param work its arguments, and after them any options for the JVM
   */
  Worker(Optional<Path> jar, List<String> work) {
    this(java(jar, work));
  }

  /** Starts any program that answers each line with a time. */
  Worker(ProcessBuilder command) {
    try {
      process = command.start();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static ProcessBuilder java(Optional<Path> jar, List<String> work) {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(JVM_OPTIONS);
    command.addAll(work.subList(6, work.size()));
    command.addAll(
        List.of(
            "-cp",
            jar.map(first -> first + File.pathSeparator).orElse("")
                + System.getProperty("java.class.path"),
            Workload.class.getName()));
    command.addAll(work.subList(0, 6));
    return new ProcessBuilder(command);
  }

  static Worker of(String work) {
    return new Worker(Optional.empty(), List.of(work.split(" ")));
  }

  /** Runs at least one round, and more until the JIT has had some seconds. */
  Worker warm(double seconds) {
    long end = System.nanoTime() + (long) (seconds * 1e9);
    do {
      getAsDouble();
    } while (System.nanoTime() < end);
    return this;
  }

  @Override
  public double getAsDouble() {
    try {
      process.getOutputStream().write('\n');
      process.getOutputStream().flush();
      String line = process.inputReader(StandardCharsets.UTF_8).readLine();
      if (line == null) {
        throw new IOException(
            new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8));
      }
      return Double.parseDouble(line);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
