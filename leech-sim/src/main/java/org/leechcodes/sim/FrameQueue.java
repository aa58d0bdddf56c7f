package org.leechcodes.sim;

import java.util.function.BooleanSupplier;
import org.leechcodes.link.Outcome;

/**
 * Hands out frames and takes their outcomes. Frames go by <em>ordinal</em>: their number within the
 * trial's shard.
 */
public interface FrameQueue {
  /** Returns the next frame to run, or −1 if there is none at the moment. */
  long claim();

  /**
   * Fills an array with the next frames, as far as there are any, and returns how many it has.
   *
   * @since 0.3
   */
  default int claim(long[] ordinals) {
    for (int count = 0; count < ordinals.length; count++) {
      ordinals[count] = claim();
      if (ordinals[count] < 0) {
        return count;
      }
    }
    return ordinals.length;
  }

  /** Takes a frame's outcome. */
  void report(long ordinal, int symbolErrors, int bitErrors, int iterations, boolean converged);

  /**
   * Takes the outcomes of the first frames of an array. The caller then reuses both arrays.
   *
   * @since 0.3
   */
  default void report(long[] ordinals, Outcome[] outcomes, int count) {
    for (int i = 0; i < count; i++) {
      Outcome own = outcomes[i];
      report(ordinals[i], own.symbolErrors(), own.bitErrors(), own.iterations(), own.converged());
    }
  }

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
      public int claim(long[] ordinals) {
        return queue.claim(ordinals);
      }

      @Override
      public void report(long[] ordinals, Outcome[] outcomes, int count) {
        queue.report(ordinals, outcomes, count);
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
