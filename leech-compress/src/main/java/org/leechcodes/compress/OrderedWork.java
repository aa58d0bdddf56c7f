package org.leechcodes.compress;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.leechcodes.Memory;
import org.leechcodes.io.internal.Interruption;

/**
 * Runs tasks on some threads, and hands their results to the caller's thread in order. Only a few
 * are in flight, so memory does not grow.
 */
final class OrderedWork implements Closeable {
  /** About what a thread's buffers and its chunks in flight take. */
  private static final long THREAD_BYTES = 16 << 20;

  private final ExecutorService pool;
  private final int window;
  private final Deque<Future<Step>> pending = new ArrayDeque<>();

  /** What is left to do with a result. */
  interface Step {
    void run() throws IOException;
  }

  OrderedWork(int threads) {
    int count = (int) Math.max(1, Math.min(threads, Memory.budget() / THREAD_BYTES));
    window = 2 * count + 2;
    pool =
        Executors.newFixedThreadPool(
            count,
            task -> {
              Thread thread = new Thread(task, "leech-chunks");
              thread.setDaemon(true);
              return thread;
            });
  }

  /** Starts a task, whose step will run in its turn. */
  void submit(Callable<Step> task) throws IOException {
    add(pool.submit(task));
  }

  /** Runs a step in its turn. */
  void then(Step step) throws IOException {
    add(CompletableFuture.completedFuture(step));
  }

  private void add(Future<Step> future) throws IOException {
    pending.addLast(future);
    drainTo(window);
  }

  void finish() throws IOException {
    drainTo(0);
  }

  private void drainTo(int left) throws IOException {
    try {
      while (pending.size() > left) {
        pending.removeFirst().get().run();
      }
    } catch (InterruptedException interrupted) {
      throw Interruption.restore();
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw failure.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(failure);
    }
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
