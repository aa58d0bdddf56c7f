package org.leechcodes.cli.embed;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** The rows of a batch, which threads take one at a time. */
final class Rows {
  private final int count;
  private final AtomicInteger next = new AtomicInteger();

  Rows(int count) {
    this.count = count;
  }

  /** Returns a row that no other thread has, or −1 if none is left. */
  int take() {
    int row = next.getAndUpdate(taken -> Math.min(count, taken + 1));
    return row < count ? row : -1;
  }

  /**
   * Runs some work on each of some threads, the first of them this one. A failure stops them all.
   */
  void run(int threads, IntConsumer work) {
    List<CompletableFuture<Void>> parts = new ArrayList<>();
    for (int thread = Math.max(1, Math.min(threads, count)) - 1; thread >= 0; thread--) {
      int own = thread;
      parts.add(
          CompletableFuture.runAsync(
              () -> {
                try {
                  work.accept(own);
                } finally {
                  next.set(count);
                }
              },
              own == 0 ? Runnable::run : task -> new Thread(task, "leech-batch-" + own).start()));
    }
    try {
      CompletableFuture.allOf(parts.toArray(CompletableFuture<?>[]::new)).join();
    } catch (CompletionException wrapped) {
      if (wrapped.getCause() instanceof Error error) {
        throw error;
      }
      throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
    }
  }
}
