package org.leechcodes.io.modem.search;

/**
 * Decides when to search for a lock. A burst changes the power, so while that stays the same the
 * searches grow further apart, and idle noise costs little.
 */
final class SearchSchedule {
  /** After the power changes, this many packets in a row get a thorough search. */
  private static final int THOROUGH_SEARCHES = 2;

  /** A change of this much in log power, 0.9 dB, may be the start of a burst. */
  private static final double BURST_POWER_STEP = 0.2;

  /**
   * Over √m, this is 5.7 standard errors of the log power of m Gaussian samples. It widens that
   * step.
   */
  private static final double BURST_POWER_SCATTER = 8;

  private final int length;
  private final long longestWait;
  private int failures;
  private long next;
  private double searchedPower = Double.NaN;

  /** Takes the samples in a packet, and the most that may pass between two searches. */
  SearchSchedule(int length, long longestWait) {
    this.length = length;
    this.longestWait = longestWait;
  }

  /** Returns whether to search at a packet of this power. A hint always gets a search. */
  boolean isDue(long position, double power, boolean hinted) {
    if (!(Math.abs(Math.log(power / searchedPower))
        < BURST_POWER_STEP + BURST_POWER_SCATTER / Math.sqrt(length))) {
      failures = 0;
    }
    boolean due = failures == 0 || position >= next || hinted;
    searchedPower = due ? power : searchedPower;
    return due;
  }

  boolean isThorough() {
    return failures < THOROUGH_SEARCHES;
  }

  /** Returns whether the latest packet that was looked at gave nothing. */
  boolean hasFailed() {
    return failures > 0;
  }

  /** Records a packet that is too quiet to need a search. */
  void idle(double power) {
    failures++;
    searchedPower = power;
  }

  void failed(long position) {
    failures++;
    next =
        position
            + Math.min(
                longestWait,
                (long) length << Math.max(0, Math.min(20, failures - THOROUGH_SEARCHES)));
  }

  void succeeded() {
    failures = 0;
  }
}
