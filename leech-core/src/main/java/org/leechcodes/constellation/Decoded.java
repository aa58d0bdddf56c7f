package org.leechcodes.constellation;

/**
 * A decoded frame. Its arrays belong to the receiver, which overwrites them with the next frame.
 */
public final class Decoded {
  private final int[] point;
  private final int[] message;
  private boolean converged;
  private int iterations;

  Decoded(Constellation constellation) {
    point = new int[constellation.length()];
    message = new int[constellation.messageLength()];
  }

  void setOutcome(boolean satisfied, int spent) {
    converged = satisfied;
    iterations = spent;
  }

  /** Returns the decided coordinates: a lattice point if the decoder {@link #converged}. */
  public int[] point() {
    return point;
  }

  /** Returns the message demapped from the point. */
  public int[] message() {
    return message;
  }

  /** Returns whether the point satisfies every check. It may still not be the one that was sent. */
  public boolean converged() {
    return converged;
  }

  /** Returns the iterations that were run. */
  public int iterations() {
    return iterations;
  }
}
