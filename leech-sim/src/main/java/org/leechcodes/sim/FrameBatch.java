package org.leechcodes.sim;

import java.util.concurrent.atomic.AtomicInteger;

/**
 * A fixed run of frames that keeps their outcomes, for work away from the ledger. It is
 * thread-safe.
 */
public final class FrameBatch implements FrameQueue {
  private final long first;
  private final int count;

  /** Symbol errors, bit errors, and the iterations, negated if the frame did not converge. */
  private final int[] outcomes;

  private final AtomicInteger claimed = new AtomicInteger();
  private final AtomicInteger reported = new AtomicInteger();

  /** Makes the batch of {@code count} frames from an ordinal on. */
  public FrameBatch(long first, int count) {
    this.first = first;
    this.count = count;
    outcomes = new int[3 * count];
  }

  @Override
  public long claim() {
    int index = claimed.getAndUpdate(next -> next == Integer.MAX_VALUE ? next : next + 1);
    return index < count ? first + index : -1;
  }

  @Override
  public void report(
      long ordinal, int symbolErrors, int bitErrors, int iterations, boolean converged) {
    int at = 3 * (int) (ordinal - first);
    outcomes[at] = symbolErrors;
    outcomes[at + 1] = bitErrors;
    outcomes[at + 2] = converged ? iterations : -iterations;
    reported.incrementAndGet();
  }

  @Override
  public boolean isDone() {
    return reported.get() == count;
  }

  /** Returns the wrong coordinates in the batch's frame number {@code index}. */
  public int symbolErrors(int index) {
    return outcomes[3 * index];
  }

  /** Returns the outcomes in a form that is cheap to send, for {@link #deliver}. */
  public int[] outcomes() {
    return outcomes.clone();
  }

  /** Reports a finished batch's outcomes to the queue that its frames were claimed from. */
  public static void deliver(long first, int[] outcomes, FrameQueue queue) {
    for (int at = 0; at < outcomes.length; at += 3) {
      queue.report(
          first + at / 3,
          outcomes[at],
          outcomes[at + 1],
          Math.abs(outcomes[at + 2]),
          outcomes[at + 2] > 0);
    }
  }
}
