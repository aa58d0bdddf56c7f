package org.leechcodes.io.internal;

import java.io.InterruptedIOException;

/** What a stream throws when its thread is interrupted while it waits. */
public final class Interruption {
  private Interruption() {}

  /** Sets the thread's flag again, and returns the exception to throw. */
  public static InterruptedIOException restore() {
    Thread.currentThread().interrupt();
    return new InterruptedIOException("interrupted");
  }
}
