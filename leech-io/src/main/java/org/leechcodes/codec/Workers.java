package org.leechcodes.codec;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The threads of one batch, which take its rows one at a time. The calling thread is one of them. A
 * failure in any, or an interrupt of the caller, stops them all.
 */
final class Workers {
  private static final long PULSE_MILLIS = 100;

  private final int rows;
  private final Runnable pulse;
  private final Thread caller = Thread.currentThread();
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private long lastPulse = System.nanoTime();

  /** Takes what to run on the calling thread about ten times a second. */
  Workers(int rows, Runnable pulse) {
    this.rows = rows;
    this.pulse = pulse;
  }

  /** Returns a row that no other thread has, or −1 if none is left. */
  int take() {
    proceed();
    int row = next.getAndUpdate(taken -> Math.min(rows, taken + 1));
    return row < rows ? row : -1;
  }

  /** Ends this thread's work if the batch has been stopped. Work calls it often. */
  void proceed() {
    if (failure.get() != null) {
      throw new CancellationException();
    }
    if (Thread.currentThread() == caller) {
      if (caller.isInterrupted()) {
        throw new CancellationException("the batch was interrupted");
      }
      if (System.nanoTime() - lastPulse > TimeUnit.MILLISECONDS.toNanos(PULSE_MILLIS)) {
        lastPulse = System.nanoTime();
        pulse.run();
      }
    }
  }

  /** Runs some work on each of some threads, and returns when none of them is working any more. */
  void run(int threads, IntConsumer work) {
    List<Thread> others = new ArrayList<>();
    attempt(
        () -> {
          for (int index = 1; index < Math.min(threads, rows); index++) {
            int own = index;
            Thread thread = new Thread(() -> attempt(() -> work.accept(own)), "leech-batch-" + own);
            thread.setDaemon(true);
            thread.start();
            others.add(thread);
          }
          work.accept(0);
        });
    others.forEach(this::await);
    if (failure.get() instanceof Error error) {
      throw error;
    }
    if (failure.get() instanceof RuntimeException first) {
      throw first;
    }
  }

  private void attempt(Runnable step) {
    try {
      step.run();
    } catch (RuntimeException | Error thrown) {
      failure.compareAndSet(null, thrown);
    }
  }

  private void await(Thread thread) {
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join(PULSE_MILLIS);
        attempt(this::proceed);
      } catch (InterruptedException stop) {
        interrupted = true;
        failure.compareAndSet(null, new CancellationException("the batch was interrupted"));
      }
    }
    if (interrupted) {
      caller.interrupt();
    }
  }
}
