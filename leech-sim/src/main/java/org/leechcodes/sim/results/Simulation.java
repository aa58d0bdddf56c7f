package org.leechcodes.sim.results;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.Note;
import org.leechcodes.codec.Codec;
import org.leechcodes.constellation.FramesInFlight;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.io.internal.Json;
import org.leechcodes.sim.Campaign;
import org.leechcodes.sim.Counts;
import org.leechcodes.sim.Experiment;
import org.leechcodes.sim.FrameRunner;
import org.leechcodes.sim.LocalRunner;
import org.leechcodes.sim.Point;
import org.leechcodes.sim.Results;
import org.leechcodes.sim.StopRule;
import org.leechcodes.sim.Trial;

/**
 * Measures a curve from start to finish: it resumes what is stored, runs a {@link Campaign} and
 * saves as it goes. It belongs to one thread.
 *
 * <pre>{@code
 * Codec codec = Codec.builder().preset("strong").n(1000).build();
 * Results results =
 *     new Simulation(Trial.of(NoiseScale.GAP, 1), StopRule.of(100, 10_000))
 *         .savingTo(Path.of("run.json"))
 *         .run(codec, List.of(0.8, 1.0));
 * }</pre>
 *
 * @since 0.3
 */
public final class Simulation {
  private static final long SAVE_NANOS = 2_000_000_000L;

  /** What messages call results that are resumed from memory. */
  private static final String IN_MEMORY = "resume";

  private final Trial trial;
  private final StopRule rule;
  private @Nullable Path path;
  private @Nullable Results earlier;
  private String label = "";
  private List<String> command = List.of();
  private Listener listener = new Listener() {};
  private BiFunction<Experiment, Trial, FrameRunner> runners;

  /** Follows a simulation, on the thread that runs it. */
  public interface Listener {
    /** Takes the results before the first new frame. */
    default void started(Results results) {}

    /** Takes a point that has ended or been interrupted, and the results that include it. */
    default void ended(Results results, Point point) {}

    /** Takes the results at the end, before their last save, which may fail. */
    default void finished(Results results) {}

    /** Takes a line that says how far the run is, a few times a second. */
    default void progress(String line) {}

    /** Takes a remark on how the run goes on from what is stored. */
    default void note(Note note) {}

    /** Takes the cause of a save that has failed. The run goes on, and tries again. */
    default void warn(String message) {}

    /** Returns whether to stop now. What has been counted is kept, and can be resumed. */
    default boolean isCancelled() {
      return false;
    }
  }

  /** Makes a simulation that runs on all cores, and saves nothing. */
  public Simulation(Trial trial, StopRule rule) {
    this.trial = trial;
    this.rule = rule;
    runners = local(FramesInFlight.usualThreads());
  }

  private BiFunction<Experiment, Trial, FrameRunner> local(int threads) {
    return (experiment, own) -> new LocalRunner(experiment.link(), own, threads, rule.maxFrames());
  }

  /** Runs on this many local threads. */
  public Simulation withThreads(int threads) {
    return on(local(threads));
  }

  /** Runs on the runner that a function opens, such as a cluster's. */
  public Simulation on(BiFunction<Experiment, Trial, FrameRunner> opener) {
    runners = opener;
    return this;
  }

  /** Saves to a file every two seconds, and goes on from what it holds. */
  public Simulation savingTo(@Nullable Path file) {
    path = file;
    return this;
  }

  /** Goes on from some results. A file must then hold nothing that they lack. */
  public Simulation resuming(@Nullable Results results) {
    earlier = results;
    return this;
  }

  /** Gives the results a name for legends, or none, and the command line that repeats them. */
  public Simulation describedAs(String name, List<String> commandLine) {
    label = name;
    command = commandLine;
    return this;
  }

  /** Reports to a listener. */
  public Simulation reportingTo(Listener other) {
    listener = other;
    return this;
  }

  /**
   * Runs a codec's scheme on the Gaussian channel, with the trial's decoder.
   *
   * @throws BadInputException if what is stored is of another experiment, or the file cannot be
   *     written
   */
  public Results run(Codec codec, List<Double> levels) throws InterruptedException {
    return measure(
        stored -> Experiment.of(stored.map(results -> continuing(results, codec)).orElse(codec)),
        levels);
  }

  /**
   * Runs any experiment. It is made after the file is read, so that a damaged one is refused before
   * a long construction.
   *
   * @throws BadInputException if what is stored is of another experiment, or the file cannot be
   *     written
   */
  public Results run(Supplier<Experiment> experiment, List<Double> levels)
      throws InterruptedException {
    return measure(stored -> experiment.get(), levels);
  }

  private Results measure(Function<Optional<Results>, Experiment> maker, List<Double> levels)
      throws InterruptedException {
    levels.forEach(level -> trial.scale().noiseVariance(1, level));
    try (ResultFile file = path == null ? null : ResultFile.lock(path)) {
      if (file != null && earlier != null) {
        file.supersede(earlier);
      }
      Optional<Results> stored = file == null ? Optional.ofNullable(earlier) : file.existing();
      Trial own = stored.map(this::continuing).orElse(trial);
      if (file != null && !file.isLocked()) {
        note(
            "the file system of "
                + path
                + " has no locks, so make sure that no other run writes it");
      }
      listener.progress("building the design");
      Experiment experiment = maker.apply(stored);
      Results fresh = Results.start(experiment, own).describedAs(label, command);
      Results results = ResultFile.resume(stored.orElse(fresh), fresh, name());
      results =
          file != null && results.points().isEmpty() ? results.withErrorFloor(experiment) : results;
      try (FrameRunner runner = runners.apply(experiment, own)) {
        if (file != null) {
          file.save(results);
        }
        listener.started(results);
        results = new Campaign(rule, runner).run(results, levels, new Watcher(file));
      }
      listener.finished(results);
      if (file != null) {
        file.save(results);
      }
      return results;
    }
  }

  private String name() {
    return path == null ? IN_MEMORY : path.toString();
  }

  private void note(String text) {
    listener.note(new Note(text, ""));
  }

  private Codec continuing(Results stored, Codec wanted) {
    Json link = new Json(stored.design().json().path("link"), name(), "design.link");
    Codec codec =
        link.has("parameters") ? wanted.continuing(link.get("parameters").parameters()) : wanted;
    if (!codec.scheme().link().parameters().equals(wanted.scheme().link().parameters())) {
      note(
          name()
              + " was counted in the bit order sign-last, which is not 5G's, so this run takes that too");
    }
    return codec;
  }

  /** Results that were counted without shortcuts go on without them. */
  private Trial continuing(Results stored) {
    DecoderSettings has = stored.trial().decoder();
    stored.caveat(name()).ifPresent(listener::note);
    if (stored.points().isEmpty()
        || stored.origin().mixed()
        || has.schedule() != trial.decoder().schedule()
        || has.arithmetic() == trial.decoder().arithmetic()) {
      return trial;
    }
    if (has.shortcuts()) {
      throw new BadInputException(
          "%s cannot be continued by this run: it was counted with shortcuts; choose another file",
          name());
    }
    note(name() + " was counted without shortcuts, so this run takes none either");
    return trial.withDecoder(trial.decoder().withShortcuts(false));
  }

  private final class Watcher implements Campaign.Listener {
    private final @Nullable ResultFile file;
    private long saved = System.nanoTime();
    private boolean failing;

    Watcher(@Nullable ResultFile file) {
      this.file = file;
    }

    @Override
    public void ended(Results results, Point point) {
      save(results);
      listener.ended(results, point);
    }

    @Override
    public void progress(Results results, Point point) {
      Counts counts = point.counts();
      double byErrors =
          rule.minErrors() == 0 ? 0 : (double) counts.frameErrors() / rule.minErrors();
      double byFrames = (double) counts.frames() / results.trial().shard().share(rule.maxFrames());
      double share = Math.max(Math.max(byErrors, byFrames), point.seconds() / rule.maxSeconds());
      listener.progress(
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
      return listener.isCancelled();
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
          listener.warn(failure.getMessage() + "; the run goes on, and will try again");
        }
        failing = true;
      }
      saved = System.nanoTime();
    }
  }
}
