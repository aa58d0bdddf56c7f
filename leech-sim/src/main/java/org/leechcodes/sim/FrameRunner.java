package org.leechcodes.sim;

/** Where a campaign's frames run: on local threads, or on a cluster. */
@FunctionalInterface
public interface FrameRunner extends AutoCloseable {
  /** Runs a queue's frames at one noise level, and returns when the queue is done. */
  void run(double db, FrameQueue queue) throws InterruptedException;

  @Override
  default void close() {}
}
