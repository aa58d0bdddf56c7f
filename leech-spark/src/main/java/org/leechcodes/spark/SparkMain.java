package org.leechcodes.spark;

import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.leechcodes.cli.Leech;
import org.leechcodes.cli.Terminal;

/** The class for spark-submit. It takes the arguments of the leech command. */
public final class SparkMain {
  /** One for the whole command, as a cluster manager accepts no second. It starts on first use. */
  private @Nullable JavaSparkContext context;

  private SparkMain() {}

  /** Runs a command line, with the frames of simulate and reproduce on the cluster. */
  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    int status = Terminal.run(terminal -> new SparkMain().execute(terminal, args)).orElse(0);
    // In cluster mode YARN takes any call of System.exit for a failure, and runs the job again.
    if (status != 0) {
      System.exit(status);
    }
  }

  private int execute(Terminal terminal, String[] args) {
    try {
      return new Leech(
              terminal,
              (experiment, trial, threads, maxFrames) ->
                  new SparkRunner(context(), experiment, trial))
          .execute(args);
    } finally {
      if (context != null) {
        context.close();
      }
    }
  }

  private JavaSparkContext context() {
    if (context == null) {
      context =
          new JavaSparkContext(
              new SparkConf()
                  .setIfMissing("spark.app.name", "leech")
                  .setIfMissing("spark.log.level", "WARN"));
    }
    return context;
  }
}
