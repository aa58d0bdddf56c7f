package org.leechcodes.sim;

/** Why a point ended. */
public enum Stop {
  /** It has its frame errors. */
  MIN_ERRORS,

  /** It has its frames. */
  MAX_FRAMES,

  /** It has had its time. */
  MAX_TIME,

  /** It has not ended: it is running, or was interrupted. */
  UNFINISHED
}
