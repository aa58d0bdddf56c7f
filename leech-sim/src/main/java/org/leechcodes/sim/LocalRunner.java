package org.leechcodes.sim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.link.GaussianLink;
import org.leechcodes.link.Link;

/** Runs frames on this machine's threads, with as many in flight as the heap allows. */
public final class LocalRunner implements FrameRunner {
  private final List<FrameWorker> workers;

  /**
   * Makes the threads' buffers.
   *
   * @param maxFrames the most frames that a point will have, in all shards
   */
  public LocalRunner(Constellation constellation, Trial trial, int threads, long maxFrames) {
    this(new GaussianLink(constellation), trial, threads, maxFrames);
  }

  /**
   * Makes the threads' buffers for any link.
   *
   * @param maxFrames the most frames that a point will have, in all shards
   * @throws BadInputException if the trial's scale has no meaning on the link, or a frame does not
   *     fit the heap
   * @since 0.2
   */
  public LocalRunner(Link link, Trial trial, int threads, long maxFrames) {
    workers =
        Arrays.stream(link.assignLanes(trial.decoder(), threads, trial.shard().share(maxFrames)))
            .mapToObj(lanes -> new FrameWorker(link, trial, lanes))
            .toList();
  }

  @Override
  public synchronized void run(double db, FrameQueue queue) throws InterruptedException {
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    FrameQueue guarded = queue.until(() -> failure.get() != null);
    List<Thread> threads = new ArrayList<>();
    for (FrameWorker worker : workers) {
      Thread thread = new Thread(() -> worker.run(db, guarded), "leech-frames-" + threads.size());
      thread.setDaemon(true);
      thread.setUncaughtExceptionHandler((source, thrown) -> failure.compareAndSet(null, thrown));
      thread.start();
      threads.add(thread);
    }
    try {
      for (Thread thread : threads) {
        thread.join();
      }
    } catch (InterruptedException interrupted) {
      failure.compareAndSet(null, interrupted);
      threads.forEach(Campaign::awaitEnd);
      throw interrupted;
    }
    Throwable thrown = failure.get();
    if (thrown != null) {
      throw Campaign.unchecked(thrown);
    }
  }
}
