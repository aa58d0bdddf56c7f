package org.leechcodes.spark;

import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.apache.spark.TaskContext;
import org.jspecify.annotations.Nullable;
import org.leechcodes.Kernel;
import org.leechcodes.link.Link;
import org.leechcodes.sim.FrameBatch;
import org.leechcodes.sim.FrameWorker;
import org.leechcodes.sim.Trial;

/** An executor's one copy of the current job's code, and its idle workers, kept between tasks. */
final class ExecutorState {
  private static @Nullable ExecutorState current;

  private final Job job;
  private final Link link;
  private final Trial trial;
  private final int lanes;
  private final Queue<FrameWorker> idle = new ConcurrentLinkedQueue<>();

  private ExecutorState(Job job) {
    this.job = job;
    trial = job.trial();
    link = job.build();
    int slots = job.slots() > 0 ? job.slots() : Runtime.getRuntime().availableProcessors();
    // Spark decides how many tasks run, so all get the lanes that the last one has room for.
    int[] assigned = link.assignLanes(trial.decoder(), slots, Long.MAX_VALUE);
    lanes = assigned[assigned.length - 1];
    System.err.println(
        "Leech built its code, n = "
            + link.figures().symbols()
            + ", for the kernel "
            + Kernel.name());
  }

  static synchronized ExecutorState of(Job job) {
    if (current == null || !current.job.equals(job)) {
      current = null;
      current = new ExecutorState(job);
    }
    return current;
  }

  /** Runs a batch, and gives it up if Spark kills the task. */
  int[] run(double db, long first, int count) {
    FrameWorker worker =
        Objects.requireNonNullElseGet(idle.poll(), () -> new FrameWorker(link, trial, lanes));
    FrameBatch batch = new FrameBatch(first, count);
    TaskContext task = TaskContext.get();
    worker.run(db, batch.until(task::isInterrupted));
    idle.add(worker);
    if (!batch.isDone()) {
      throw new org.apache.spark.TaskKilledException();
    }
    return batch.outcomes();
  }
}
