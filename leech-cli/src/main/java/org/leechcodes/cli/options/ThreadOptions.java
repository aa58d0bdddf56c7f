package org.leechcodes.cli.options;

import org.leechcodes.constellation.FramesInFlight;
import picocli.CommandLine.Option;

/** The option of the commands that use every core. */
public final class ThreadOptions {
  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Default: one for each core. It never changes a result.")
  private int threads = FramesInFlight.usualThreads();

  public int threads() {
    return FramesInFlight.requireThreads(threads);
  }
}
