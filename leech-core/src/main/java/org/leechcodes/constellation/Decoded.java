package org.leechcodes.constellation;

import org.leechcodes.decode.FrameDecoder;

/**
 * A decoded frame. Its arrays belong to the receiver, which overwrites them with the next frame.
 */
public final class Decoded {
  private final int[] point;
  private final int[] message;
  private boolean converged;
  private boolean satisfied;
  private int iterations;

  Decoded(Constellation constellation) {
    point = new int[constellation.length()];
    message = new int[constellation.messageLength()];
  }

  void setOutcome(FrameDecoder decoder, int lane) {
    converged = decoder.converged(lane);
    satisfied = decoder.satisfiesChecks(lane);
    iterations = decoder.iterations(lane);
  }

  /** Returns the decided coordinates: a lattice point if the decoder {@link #converged}. */
  public int[] point() {
    return point;
  }

  /** Returns the message demapped from the point. */
  public int[] message() {
    return message;
  }

  /**
   * Returns whether the point satisfies every check, and any guard or checksum. It may still not be
   * the one that was sent.
   */
  public boolean converged() {
    return converged;
  }

  /**
   * Returns whether the point satisfies every check, whatever a guard or a checksum says.
   *
   * @since 0.3
   */
  public boolean satisfiesChecks() {
    return satisfied;
  }

  /** Returns the iterations that were run. */
  public int iterations() {
    return iterations;
  }
}
