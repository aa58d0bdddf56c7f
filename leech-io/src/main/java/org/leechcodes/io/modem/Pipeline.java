package org.leechcodes.io.modem;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.leechcodes.io.internal.Interruption;

/**
 * Streams items through worker threads, and delivers the results in order. Both queues are bounded,
 * so memory does not grow with the input.
 *
 * @param <I> what goes in
 * @param <O> what comes out
 */
final class Pipeline<I, O> {
  private static final long PATIENCE_MILLIS = 30;

  private final BlockingQueue<Optional<Task<I, O>>> waiting;
  private final BlockingQueue<CompletableFuture<Optional<O>>> ordered;
  private final CompletableFuture<Optional<O>> failure = new CompletableFuture<>();
  private final List<Thread> threads = new ArrayList<>();

  /** Whether an item has come since a worker last waited in vain. */
  private volatile boolean flowing;

  /** An item, and where its result goes. */
  record Task<I, O>(I item, CompletableFuture<Optional<O>> result) {
    void finish(O value) {
      delivery().accept(value);
    }

    /** Returns a way to finish the task that does not keep its item in memory. */
    Consumer<O> delivery() {
      CompletableFuture<Optional<O>> future = result;
      return value -> future.complete(Optional.of(value));
    }
  }

  /** Gives the next item, or nothing at the end. */
  interface Source<I> {
    Optional<I> next() throws IOException;
  }

  interface Sink<O> {
    /** Takes a result, and returns whether more are wanted. */
    boolean accept(O result) throws IOException;
  }

  /** A thread's whole life. A worker takes tasks until it is interrupted. */
  interface Work {
    void run() throws IOException, InterruptedException;
  }

  /**
   * Makes a pipeline with this many items waiting, and this many anywhere between source and sink.
   */
  Pipeline(int backlog, int window) {
    waiting = new ArrayBlockingQueue<>(backlog);
    ordered = new ArrayBlockingQueue<>(window);
  }

  /**
   * Returns a worker's next task. Without waiting, there may be none. While items are flowing it
   * still waits a moment: a batch with empty lanes costs as much as a full one, and would take that
   * time from the source.
   */
  Optional<Task<I, O>> take(boolean wait) throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    if (wait) {
      return waiting.take();
    }
    Optional<Task<I, O>> task =
        Objects.requireNonNullElse(
            waiting.poll(flowing ? PATIENCE_MILLIS : 0, TimeUnit.MILLISECONDS), Optional.empty());
    if (task.isEmpty()) {
      flowing = false;
    }
    return task;
  }

  /** Runs to the end of the source, with the sink on the calling thread. */
  void run(Source<I> source, List<Work> workers, Sink<O> sink) throws IOException {
    try {
      workers.forEach(this::start);
      start(() -> feed(source));
      Optional<O> result = await();
      while (result.isPresent() && sink.accept(result.get())) {
        result = await();
      }
    } catch (InterruptedException interrupted) {
      throw Interruption.restore();
    } finally {
      threads.forEach(Thread::interrupt);
    }
  }

  private void feed(Source<I> source) throws IOException, InterruptedException {
    for (Optional<I> item = source.next(); item.isPresent(); item = source.next()) {
      Task<I, O> task = new Task<>(item.get(), new CompletableFuture<>());
      ordered.put(task.result);
      waiting.put(Optional.of(task));
      flowing = true;
    }
    ordered.put(CompletableFuture.completedFuture(Optional.empty()));
  }

  /** Waits for the oldest result, or for any thread to fail. */
  private Optional<O> await() throws IOException, InterruptedException {
    CompletableFuture<Optional<O>> oldest = null;
    while (oldest == null) {
      oldest = failure.isDone() ? failure : ordered.poll(100, TimeUnit.MILLISECONDS);
    }
    try {
      // A stage that waited on the failure as well would stay linked to it, and pile up.
      while (!oldest.isDone()) {
        try {
          oldest.get(100, TimeUnit.MILLISECONDS);
        } catch (TimeoutException | ExecutionException notYet) {
          oldest = failure.isDone() ? failure : oldest;
        }
      }
      return oldest.join();
    } catch (CompletionException wrapped) {
      if (wrapped.getCause() instanceof IOException cause) {
        throw cause;
      }
      if (wrapped.getCause() instanceof Error cause) {
        throw cause;
      }
      throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
    }
  }

  private void start(Work work) {
    Thread thread =
        new Thread(
            () -> {
              try {
                work.run();
              } catch (IOException | InterruptedException | RuntimeException | Error thrown) {
                failure.completeExceptionally(thrown);
              }
            },
            "leech-modem-" + threads.size());
    thread.setDaemon(true);
    threads.add(thread);
    thread.start();
  }
}
