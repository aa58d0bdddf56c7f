package org.leechcodes.code;

import java.util.stream.IntStream;

/**
 * Which of a codeword's positions carry the information symbols.
 *
 * @since 0.2
 */
public enum MessagePlacement {
  /** Wherever sparse elimination leaves them, which gives the fastest encoder. */
  FREE,

  /** The first k, as in the encoders of Wi-Fi, WiMAX, DVB-S2, CCSDS and 5G. */
  FIRST,

  /** The last k, as for H = (I | P). */
  LAST;

  /**
   * Returns the placement that {@link LinearCodes#of(ParityCheckMatrix, MessagePlacement)} needs to
   * make this code's encoder again.
   */
  public static MessagePlacement of(LinearCode code) {
    return code instanceof EliminatedCode eliminated ? eliminated.placement : FREE;
  }

  /** Returns whether a code's information symbols are where this placement wants them. */
  public boolean holdsFor(LinearCode code) {
    int start = this == LAST ? code.parityChecks().columns() - code.dimension() : 0;
    return this == FREE
        || IntStream.range(0, code.dimension())
            .allMatch(i -> code.informationPosition(i) == start + i);
  }
}
