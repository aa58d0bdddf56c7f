package org.leechcodes.spark;

import org.leechcodes.cli.Leech;
import org.leechcodes.cli.Terminal;

/** The class for spark-submit. It takes the arguments of the leech command. */
public final class SparkMain {
  private SparkMain() {}

  /** Runs a command line, with the frames of simulate and reproduce on the cluster. */
  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    Terminal.runAndExit(
        terminal ->
            new Leech(
                    terminal,
                    (design, constellation, trial, threads, maxFrames) ->
                        new SparkRunner(design, constellation, trial))
                .execute(args));
  }
}
