package org.leechcodes.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.concurrent.CountDownLatch;
import java.util.function.ToIntFunction;
import org.leechcodes.cli.console.Console;

/** The console of a whole process: its own streams, its signals and its exit. */
public final class Terminal extends Console {
  Terminal(InputStream in, OutputStream out, PrintStream err, boolean showsProgress) {
    super(in, out, err, showsProgress);
  }

  /** Runs a command on the process's own streams, and exits with its status. */
  public static void runAndExit(ToIntFunction<Terminal> command) {
    run(command).ifPresent(System::exit);
  }

  /**
   * Runs a command on the process's own streams, and returns its status, or nothing if a signal is
   * already ending the JVM.
   */
  public static OptionalInt run(ToIntFunction<Terminal> command) {
    Terminal terminal =
        new Terminal(
            System.in, new FileOutputStream(FileDescriptor.out), System.err, errorsGoToATerminal());
    CountDownLatch finished = new CountDownLatch(1);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> terminal.interrupt(finished)));
    int status;
    try {
      status = command.applyAsInt(terminal);
    } finally {
      finished.countDown();
    }
    return terminal.isEnding() ? OptionalInt.empty() : OptionalInt.of(status);
  }

  @SuppressWarnings("SystemConsoleNull")
  private static boolean errorsGoToATerminal() {
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/2"))
          .toString()
          .matches("/dev/(pts/|tty).*");
    } catch (IOException | RuntimeException notLinux) {
      return System.console() != null;
    }
  }
}
