package org.leechcodes.sim;

import org.leechcodes.BadInputException;

/**
 * When a point ends: at the first limit that it reaches.
 *
 * @param minErrors the frame errors to collect, or 0 for no limit
 * @param maxFrames the frames to run, in all shards together
 * @param maxSeconds the wall time after which no more frames start
 * @param targetFer a sweep ends after the first point whose FER is below this, or never for 0
 */
public record StopRule(long minErrors, long maxFrames, double maxSeconds, double targetFer) {
  /**
   * Makes a rule.
   *
   * @throws BadInputException if a limit is out of range
   */
  public StopRule {
    if (minErrors < 0) {
      throw new BadInputException("the errors to collect must be 0 or more, not %d", minErrors)
          .mendedBy("min-errors");
    }
    if (maxFrames < 1) {
      throw new BadInputException("the frame limit must be at least 1, not %d", maxFrames)
          .mendedBy("max-frames");
    }
    if (!(maxSeconds > 0)) {
      throw new BadInputException("the time limit must be positive, not %s", maxSeconds)
          .mendedBy("max-time");
    }
    if (!(targetFer >= 0 && targetFer < 1)) {
      throw new BadInputException("the target FER must be between 0 and 1, not %s", targetFer)
          .mendedBy("target-fer");
    }
  }

  /** Returns the rule of these two limits alone. */
  public static StopRule of(long minErrors, long maxFrames) {
    return new StopRule(minErrors, maxFrames, Double.POSITIVE_INFINITY, 0);
  }
}
