package org.leechcodes.sim;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

  /**
   * Returns the seconds in a time such as "90", "90s", "15m", "2h" or "1d".
   *
   * @throws BadInputException if the text is none
   * @since 0.3
   */
  public static double seconds(String time) {
    Matcher match = Pattern.compile("([0-9]*\\.?[0-9]+)([smhd]?)").matcher(time);
    if (!match.matches()) {
      throw new BadInputException(
          "{max-time} must be a time such as 90, 15m or 2h, not '%s'", time);
    }
    return Double.parseDouble(match.group(1))
        * Map.of("m", 60, "h", 3600, "d", 86_400).getOrDefault(match.group(2), 1);
  }
}
