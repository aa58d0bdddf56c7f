package org.leechcodes.cli.options;

import org.leechcodes.BadInputException;
import org.leechcodes.constellation.FramesInFlight;
import picocli.CommandLine.Option;

/** The option of the commands that use every core. */
public final class ThreadOptions {
  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Default: one for each core. It never changes a result.")
  private int threads =
      Math.min(FramesInFlight.MAX_THREADS, Runtime.getRuntime().availableProcessors());

  public int threads() {
    if (threads < 1 || threads > FramesInFlight.MAX_THREADS) {
      throw new BadInputException(
          "--threads must be from 1 to %d, not %d", FramesInFlight.MAX_THREADS, threads);
    }
    return threads;
  }
}
