package org.leechcodes.decode;

import org.leechcodes.BadInputException;

/**
 * How to decode.
 *
 * @param schedule the order of the updates
 * @param maxIterations the iterations after which a frame is given up
 * @param mmse whether a shaped constellation's samples are scaled by SNR/(1 + SNR) first
 */
public record DecoderSettings(Schedule schedule, int maxIterations, boolean mmse) {
  /** The serial schedule, 200 iterations and MMSE scaling. */
  public static final DecoderSettings DEFAULT = new DecoderSettings(Schedule.SERIAL, 200, true);

  /** Refuses a limit below one iteration. */
  public DecoderSettings {
    if (maxIterations < 1) {
      throw new BadInputException("the iteration limit must be at least 1, not %d", maxIterations);
    }
  }

  /** Returns these settings with another schedule. */
  public DecoderSettings withSchedule(Schedule other) {
    return new DecoderSettings(other, maxIterations, mmse);
  }

  /** Returns these settings with another iteration limit. */
  public DecoderSettings withMaxIterations(int other) {
    return new DecoderSettings(schedule, other, mmse);
  }

  /** Returns these settings with MMSE scaling on or off. */
  public DecoderSettings withMmse(boolean other) {
    return new DecoderSettings(schedule, maxIterations, other);
  }
}
