package org.leechcodes.sim;

import java.util.function.BooleanSupplier;

/**
 * Hands out frames and takes their outcomes. Frames go by <em>ordinal</em>: their number within the
 * trial's shard.
 */
public interface FrameQueue {
  /** Returns the next frame to run, or −1 if there is none at the moment. */
  long claim();

  /** Takes a frame's outcome. */
  void report(long ordinal, int symbolErrors, int bitErrors, int iterations, boolean converged);

  /** Returns whether nothing more is wanted, not even of the frames in flight. */
  boolean isDone();

  /** Returns a view of this queue that is also done as soon as a condition holds. */
  default FrameQueue until(BooleanSupplier condition) {
    FrameQueue queue = this;
    return new FrameQueue() {
      @Override
      public long claim() {
        return queue.claim();
      }

      @Override
      public void report(
          long ordinal, int symbolErrors, int bitErrors, int iterations, boolean converged) {
        queue.report(ordinal, symbolErrors, bitErrors, iterations, converged);
      }

      @Override
      public boolean isDone() {
        return queue.isDone() || condition.getAsBoolean();
      }
    };
  }
}
