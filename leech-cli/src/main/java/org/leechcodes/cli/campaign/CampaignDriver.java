package org.leechcodes.cli.campaign;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.Note;
import org.leechcodes.Parameters;
import org.leechcodes.cli.console.Console;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.sim.Campaign;
import org.leechcodes.sim.Counts;
import org.leechcodes.sim.Curve;
import org.leechcodes.sim.Experiment;
import org.leechcodes.sim.FrameRunner;
import org.leechcodes.sim.Point;
import org.leechcodes.sim.Results;
import org.leechcodes.sim.StopRule;
import org.leechcodes.sim.Trial;
import org.leechcodes.sim.results.ResultFile;

/** Runs a curve for a command: it locks and resumes the file, shows progress, saves and prints. */
public final class CampaignDriver {
  private static final long SAVE_NANOS = 2_000_000_000L;

  private final Console console;
  private final LinkRunners runners;
  private final List<String> commandLine;

  public CampaignDriver(Console console, LinkRunners runners, List<String> commandLine) {
    this.console = console;
    this.runners = runners;
    this.commandLine = commandLine;
  }

  Results run(
      Curve curve,
      String link,
      Parameters parameters,
      @Nullable Path path,
      int threads,
      ResultPrinter printer)
      throws InterruptedException {
    try (ResultFile file = path == null ? null : ResultFile.lock(path)) {
      Trial trial = curve.trial();
      if (file != null) {
        // A foreign file is refused now, not after a long construction.
        trial =
            file.existing()
                .map(stored -> continuing(stored, curve.trial(), Objects.requireNonNull(path)))
                .orElse(trial);
        if (!file.isLocked()) {
          console.note(
              new Note(
                  "the file system of "
                      + path
                      + " has no locks, so make sure that no other run writes it",
                  ""));
        }
      }
      console.progress("building the design");
      Experiment experiment = Experiment.of(curve.design(), link, parameters);
      Results results = Results.start(experiment, trial).describedAs(curve.label(), commandLine);
      if (file != null) {
        results = file.resume(results);
        results = results.points().isEmpty() ? results.withErrorFloor(experiment) : results;
      }
      try (FrameRunner runner =
          runners.open(experiment, trial, threads, curve.rule().maxFrames())) {
        if (file != null) {
          file.save(results);
        }
        printer.start(results);
        results =
            new Campaign(curve.rule(), runner)
                .run(results, curve.levels(), new Watcher(file, printer, curve.rule()));
      }
      printer.finish(results);
      if (file != null) {
        file.save(results);
      }
      if (console.isCancelled()) {
        console.warn(
            path == null ? "interrupted" : "interrupted; the same command resumes from " + path);
      }
      return results;
    }
  }

  /**
   * A file that was counted without shortcuts, as all of release 0.1 were, goes on without them.
   */
  private Trial continuing(Results stored, Trial wanted, Path path) {
    DecoderSettings has = stored.trial().decoder();
    stored.caveat(path.toString()).ifPresent(console::note);
    if (stored.points().isEmpty()
        || stored.origin().mixed()
        || has.schedule() != wanted.decoder().schedule()
        || has.arithmetic() == wanted.decoder().arithmetic()) {
      return wanted;
    }
    if (has.shortcuts()) {
      throw new BadInputException(
          "%s cannot be continued by this run: it was counted with shortcuts; choose another file",
          path);
    }
    console.note(
        new Note(path + " was counted without shortcuts, so this run takes none either", ""));
    return wanted.withDecoder(wanted.decoder().withShortcuts(false));
  }

  private final class Watcher implements Campaign.Listener {
    private final @Nullable ResultFile file;
    private final ResultPrinter printer;
    private final StopRule rule;
    private long saved = System.nanoTime();
    private boolean failing;

    Watcher(@Nullable ResultFile file, ResultPrinter printer, StopRule rule) {
      this.file = file;
      this.printer = printer;
      this.rule = rule;
    }

    @Override
    public void ended(Results results, Point point) {
      save(results);
      printer.row(results, point);
    }

    @Override
    public void progress(Results results, Point point) {
      Counts counts = point.counts();
      double byErrors =
          rule.minErrors() == 0 ? 0 : (double) counts.frameErrors() / rule.minErrors();
      double byFrames = (double) counts.frames() / results.trial().shard().share(rule.maxFrames());
      double share = Math.max(Math.max(byErrors, byFrames), point.seconds() / rule.maxSeconds());
      console.progress(
          String.format(
              Locale.ROOT,
              "%s dB: %3.0f%%, %,d frames, %,d wrong, %,.1f frames/s",
              point.db(),
              100 * Math.min(1, share),
              counts.frames(),
              counts.frameErrors(),
              counts.frames() / Math.max(1e-9, point.seconds())));
      if (System.nanoTime() - saved > SAVE_NANOS) {
        save(results);
      }
    }

    @Override
    public boolean isCancelled() {
      return console.isCancelled();
    }

    /** The counts are safe in memory, so only the run's first and last saves must succeed. */
    private void save(Results results) {
      try {
        if (file != null) {
          file.save(results);
        }
        failing = false;
      } catch (BadInputException failure) {
        if (!failing) {
          console.warn(failure.getMessage() + "; the run goes on, and will try again");
        }
        failing = true;
      }
      saved = System.nanoTime();
    }
  }
}
