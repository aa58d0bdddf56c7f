package org.leechcodes.sim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.leechcodes.constellation.BitMapping;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.FramesInFlight;

/** Runs frames on this machine's threads, with as many in flight as the heap allows. */
public final class LocalRunner implements FrameRunner {
  private final List<FrameWorker> workers;

  /**
   * Makes the threads' buffers.
   *
   * @param maxFrames the most frames that a point will have, in all shards
   */
  public LocalRunner(Constellation constellation, Trial trial, int threads, long maxFrames) {
    int[] lanes =
        FramesInFlight.assign(
            constellation, trial.decoder().schedule(), threads, trial.shard().share(maxFrames));
    BitMapping mapping = new BitMapping(constellation);
    workers =
        Arrays.stream(lanes)
            .mapToObj(count -> new FrameWorker(constellation, mapping, trial, count))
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
