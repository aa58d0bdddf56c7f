package org.leechcodes.cli;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * A command line that runs on a thread of its own, with its streams in memory. This is how another
 * language runs a command in its own process, and stays free to show progress or to stop it.
 */
public final class Job {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final Terminal terminal;
  private final FutureTask<Integer> status;

  /** Starts a command line, with these bytes as its standard input. */
  public Job(String[] args, byte[] input) {
    terminal =
        new Terminal(
            new ByteArrayInputStream(input),
            out,
            new PrintStream(err, true, StandardCharsets.UTF_8),
            true);
    status = new FutureTask<>(() -> new Leech(terminal).execute(args));
    Thread thread = new Thread(status, "leech-job");
    thread.setDaemon(true);
    thread.start();
  }

  /** Returns the exit status, or −1 if the command has not ended within a time. */
  public int status(int milliseconds) throws InterruptedException, ExecutionException {
    try {
      return status.get(milliseconds, TimeUnit.MILLISECONDS);
    } catch (TimeoutException stillRunning) {
      return -1;
    }
  }

  /** Does as Ctrl-C would. */
  public void cancel() {
    terminal.cancel();
  }

  /** Returns what has gone to standard error since the last call, progress included. */
  public String takeErrors() {
    synchronized (terminal) {
      String text = err.toString(StandardCharsets.UTF_8);
      err.reset();
      return text;
    }
  }

  /** Returns standard output. */
  public byte[] output() {
    return out.toByteArray();
  }
}
