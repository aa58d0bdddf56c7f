package org.leechcodes.spark;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.leechcodes.BadInputException;
import org.leechcodes.sim.Experiment;
import org.leechcodes.sim.FrameBatch;
import org.leechcodes.sim.FrameQueue;
import org.leechcodes.sim.FrameRunner;
import org.leechcodes.sim.Trial;

/**
 * Sends a queue's frames to Spark in waves of batches, one batch for each core.
 *
 * <p>A batch's outcome depends on its frame numbers alone, so Spark may retry it anywhere. Two
 * waves are in flight, so that no core waits for the slowest batch of one.
 */
final class SparkRunner implements FrameRunner {
  private static final int WAVES = 2;
  private static final int FIRST_BATCH = 16;

  /** Batches grow until they take this long, which makes scheduling and idle lanes negligible. */
  private static final double BATCH_SECONDS = 2;

  private final JavaSparkContext spark;
  private final Broadcast<String> job;
  private int batchFrames;

  /** A plain class and no record, so that Kryo can carry it to an executor and back. */
  private static final class Batch implements Serializable {
    private static final long serialVersionUID = 1;

    long first;
    int count;
    int[] outcomes = new int[0];
    double seconds;
  }

  SparkRunner(JavaSparkContext spark, Experiment experiment, Trial trial) {
    this.spark = spark;
    job =
        spark.broadcast(
            Job.of(experiment, trial, spark.getConf().getInt("spark.executor.cores", 0)).text());
  }

  @Override
  public void run(double db, FrameQueue queue) throws InterruptedException {
    batchFrames = FIRST_BATCH;
    Deque<JavaFutureAction<List<Batch>>> waves = new ArrayDeque<>();
    try {
      while (!queue.isDone()) {
        List<Batch> batches = waves.size() < WAVES ? claim(queue) : List.of();
        if (!batches.isEmpty()) {
          waves.add(submit(job, db, batches));
        } else if (!waves.isEmpty() && collect(waves.getFirst(), queue)) {
          waves.removeFirst();
        }
      }
    } finally {
      waves.forEach(wave -> wave.cancel(true));
    }
  }

  /** The last frames of a point are shared out evenly too. */
  private List<Batch> claim(FrameQueue queue) {
    int cores = spark.defaultParallelism();
    long first = queue.claim();
    long frames = first < 0 ? 0 : 1;
    while (frames > 0 && frames < (long) cores * batchFrames && queue.claim() >= 0) {
      frames++;
    }
    List<Batch> batches = new ArrayList<>();
    for (int core = 0; core < cores; core++) {
      long from = frames * core / cores;
      int count = (int) (frames * (core + 1) / cores - from);
      if (count > 0) {
        Batch batch = new Batch();
        batch.first = first + from;
        batch.count = count;
        batches.add(batch);
      }
    }
    return batches;
  }

  private JavaFutureAction<List<Batch>> submit(
      Broadcast<String> shared, double db, List<Batch> batches) {
    return spark
        .parallelize(batches, batches.size())
        .map(
            batch -> {
              ExecutorState executor = ExecutorState.of(new Job(shared.value()));
              long start = System.nanoTime();
              batch.outcomes = executor.run(db, batch.first, batch.count);
              batch.seconds = (System.nanoTime() - start) / 1e9;
              return batch;
            })
        .collectAsync();
  }

  /** Returns false if the wave is still running after a moment. */
  private boolean collect(JavaFutureAction<List<Batch>> wave, FrameQueue queue)
      throws InterruptedException {
    List<Batch> batches;
    try {
      batches = wave.get(100, TimeUnit.MILLISECONDS);
    } catch (TimeoutException running) {
      return false;
    } catch (ExecutionException failure) {
      throw explain(failure);
    }
    batches.forEach(batch -> FrameBatch.deliver(batch.first, batch.outcomes, queue));
    double frames = batches.stream().mapToDouble(batch -> batch.outcomes.length / 3.0).sum();
    double seconds = batches.stream().mapToDouble(batch -> batch.seconds).sum();
    batchFrames =
        (int) Math.max(FIRST_BATCH, Math.min(4.0 * batchFrames, BATCH_SECONDS * frames / seconds));
    return true;
  }

  /**
   * An executor's refusal, such as of its heap, is one. Anything else is a fault, with its trace.
   */
  static RuntimeException explain(ExecutionException failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof BadInputException refusal) {
        return refusal.at("on an executor");
      }
    }
    return new IllegalStateException("Spark gave up on a batch of frames", failure.getCause());
  }

  @Override
  public void close() {
    job.unpersist(false);
  }
}
