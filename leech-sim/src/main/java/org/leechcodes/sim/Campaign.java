package org.leechcodes.sim;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/**
 * Runs a curve, point by point, from whatever its results already hold.
 *
 * <pre>{@code
 * Design design = Presets.paper(10_008);
 * Constellation constellation = design.build();
 * Trial trial = Trial.of(NoiseScale.EBN0, 1);
 * StopRule rule = StopRule.of(100, 1_000_000);
 * Results results = new Campaign(rule, new LocalRunner(constellation, trial, 4, rule.maxFrames()))
 *     .run(Results.start(design, constellation, trial), List.of(9.8, 9.9), Campaign.SILENT);
 * }</pre>
 */
public final class Campaign {
  /** A listener that does nothing and never cancels. */
  public static final Listener SILENT = (results, point) -> {};

  private static final int POLL_MILLIS = 200;

  private final StopRule rule;
  private final FrameRunner runner;

  /** Follows a campaign, on the thread that runs it. */
  @FunctionalInterface
  public interface Listener {
    /** Takes a point that has ended or been interrupted, and the results that include it. */
    void ended(Results results, Point point);

    /** Takes the running point, a few times a second. */
    default void progress(Results results, Point point) {}

    /** Returns whether to stop now. What has been counted is kept, and can be resumed. */
    default boolean isCancelled() {
      return false;
    }
  }

  /** Makes a campaign. The runner must be for the design and the trial of the results. */
  public Campaign(StopRule rule, FrameRunner runner) {
    this.rule = rule;
    this.runner = runner;
  }

  /**
   * Brings each level up to the rule, in the given order, and returns the results. However it ends,
   * the runner is idle by then, and can be used again.
   *
   * @throws InterruptedException if the calling thread is interrupted
   */
  public Results run(Results start, List<Double> levels, Listener listener)
      throws InterruptedException {
    Results results = start;
    for (double level : levels) {
      if (listener.isCancelled()) {
        break;
      }
      Point point = runPoint(results, level + 0.0, listener);
      results = results.with(point);
      listener.ended(results, point);
      // No errors in a few frames is not yet a low rate: then the upper limit must be low.
      Estimate fer = point.counts().fer();
      if ((fer.value() > 0 ? fer.value() : fer.high()) < rule.targetFer()) {
        break;
      }
    }
    return results;
  }

  private Point runPoint(Results results, double db, Listener listener)
      throws InterruptedException {
    double variance = results.design().noiseVariance(results.trial().scale(), db);
    Point before = results.at(db).orElse(new Point(db, variance, Counts.ZERO, 0, Stop.UNFINISHED));
    Ledger ledger = new Ledger(rule, results.trial().shard(), before.counts(), before.seconds());
    Supplier<Point> snapshot =
        () -> {
          Point point = ledger.snapshot(db, variance);
          boolean grown = point.counts().frames() > before.counts().frames();
          return point.withCommand(grown ? results.origin().command() : before.command());
        };
    if (ledger.isDone()) {
      return snapshot.get();
    }
    FutureTask<Boolean> task =
        new FutureTask<>(
            () -> {
              runner.run(db, ledger);
              return true;
            });
    Thread thread = new Thread(task, "leech-point");
    thread.setDaemon(true);
    thread.start();
    try {
      while (!finishes(task) && !listener.isCancelled()) {
        Point point = snapshot.get();
        listener.progress(results.with(point), point);
      }
    } finally {
      ledger.abandon();
      awaitEnd(thread);
    }
    return snapshot.get();
  }

  /**
   * Waits for a thread that has been told to stop, even through an interrupt: until it ends, it
   * uses buffers that the next run would share.
   */
  static void awaitEnd(Thread thread) {
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException again) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private static boolean finishes(Future<Boolean> task) throws InterruptedException {
    try {
      return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
    } catch (TimeoutException stillRunning) {
      return false;
    } catch (ExecutionException failure) {
      throw unchecked(Objects.requireNonNullElse(failure.getCause(), failure));
    }
  }

  /** Carries another thread's failure over as it is. */
  static RuntimeException unchecked(Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    }
    return failure instanceof RuntimeException runtime
        ? runtime
        : new IllegalStateException(failure);
  }
}
