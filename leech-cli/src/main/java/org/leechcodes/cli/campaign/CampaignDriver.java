package org.leechcodes.cli.campaign;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leechcodes.cli.console.Console;
import org.leechcodes.cli.console.Format;
import org.leechcodes.sim.Curve;
import org.leechcodes.sim.Results;
import org.leechcodes.sim.results.Simulation;

/** Runs a curve for a command, on its runners, and shows it on the console. */
public final class CampaignDriver {
  private final Console console;
  private final LinkRunners runners;
  private final List<String> commandLine;

  /** Runs a simulation that has been set up. */
  interface Work {
    Results run(Simulation simulation) throws InterruptedException;
  }

  public CampaignDriver(Console console, LinkRunners runners, List<String> commandLine) {
    this.console = console;
    this.runners = runners;
    this.commandLine = commandLine;
  }

  void run(Curve curve, @Nullable Path path, int threads, Format format, Work work)
      throws InterruptedException {
    work.run(
        new Simulation(curve.trial(), curve.rule())
            .savingTo(path)
            .describedAs(curve.label(), commandLine)
            .on(
                (experiment, trial) ->
                    runners.open(experiment, trial, threads, curve.rule().maxFrames()))
            .reportingTo(new ResultPrinter(console, format)));
    if (console.isCancelled()) {
      console.warn(
          path == null ? "interrupted" : "interrupted; the same command resumes from " + path);
    }
  }
}
