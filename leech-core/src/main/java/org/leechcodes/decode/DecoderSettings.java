package org.leechcodes.decode;

import org.leechcodes.BadInputException;

/**
 * How to decode.
 *
 * @param schedule the order of the updates
 * @param maxIterations the iterations after which a frame is given up, or tried again
 * @param mmse whether a shaped constellation's samples are scaled by SNR/(1 + SNR) first
 * @param retries the further tries that a frame gets if it fails, of up to 40 iterations each
 * @param shortcuts whether the serial schedule keeps its messages in 16 bits for p up to 13 and,
 *     without retries, gives up on a frame that has stalled. That costs under 0.01 dB. Flooding
 *     never does either.
 * @param outliers the share of samples that may be anything, so that no sample is trusted without
 *     limit. It does not apply to likelihoods or LLRs.
 * @param algorithm the rule of the checks
 */
public record DecoderSettings(
    Schedule schedule,
    int maxIterations,
    boolean mmse,
    int retries,
    boolean shortcuts,
    double outliers,
    Algorithm algorithm) {
  /** The serial schedule, 200 iterations, MMSE scaling, shortcuts, no retries and no outliers. */
  public static final DecoderSettings DEFAULT = new DecoderSettings(Schedule.SERIAL, 200, true);

  /** The most retries. */
  public static final int MAX_RETRIES = 1_000_000;

  /**
   * Makes settings.
   *
   * @throws BadInputException if the limit is below one iteration, or the retries or the outliers
   *     are out of range, or min-sum is to be flooded
   */
  public DecoderSettings {
    if (maxIterations < 1) {
      throw new BadInputException("the iteration limit must be at least 1, not %d", maxIterations);
    }
    if (retries < 0 || retries > MAX_RETRIES) {
      throw new BadInputException("the retries must be from 0 to %d, not %d", MAX_RETRIES, retries);
    }
    if (algorithm == Algorithm.MIN_SUM && schedule != Schedule.SERIAL) {
      throw new BadInputException(
          "min-sum is layered, so it needs {schedule} serial; flooding needs {algorithm} sum-product");
    }
    requireOutliers(outliers);
    outliers += 0.0;
  }

  /**
   * Makes settings for sum-product.
   *
   * @since 0.3
   */
  public DecoderSettings(
      Schedule schedule,
      int maxIterations,
      boolean mmse,
      int retries,
      boolean shortcuts,
      double outliers) {
    this(schedule, maxIterations, mmse, retries, shortcuts, outliers, Algorithm.SUM_PRODUCT);
  }

  /** Makes settings for Gaussian noise. */
  public DecoderSettings(
      Schedule schedule, int maxIterations, boolean mmse, int retries, boolean shortcuts) {
    this(schedule, maxIterations, mmse, retries, shortcuts, 0);
  }

  /** Makes settings with shortcuts and no retries. */
  public DecoderSettings(Schedule schedule, int maxIterations, boolean mmse) {
    this(schedule, maxIterations, mmse, 0, true);
  }

  /** Returns these settings with another schedule. */
  public DecoderSettings withSchedule(Schedule other) {
    return new DecoderSettings(other, maxIterations, mmse, retries, shortcuts, outliers, algorithm);
  }

  /** Returns these settings with another iteration limit. */
  public DecoderSettings withMaxIterations(int other) {
    return new DecoderSettings(schedule, other, mmse, retries, shortcuts, outliers, algorithm);
  }

  /** Returns these settings with MMSE scaling on or off. */
  public DecoderSettings withMmse(boolean other) {
    return new DecoderSettings(
        schedule, maxIterations, other, retries, shortcuts, outliers, algorithm);
  }

  /**
   * Returns these settings with another number of retries.
   *
   * @since 0.2
   */
  public DecoderSettings withRetries(int other) {
    return new DecoderSettings(
        schedule, maxIterations, mmse, other, shortcuts, outliers, algorithm);
  }

  /**
   * Returns these settings with shortcuts on or off.
   *
   * @since 0.2
   */
  public DecoderSettings withShortcuts(boolean other) {
    return new DecoderSettings(schedule, maxIterations, mmse, retries, other, outliers, algorithm);
  }

  /**
   * Returns these settings with another share of outliers.
   *
   * @throws BadInputException if it is not from 0 to 0.5
   * @since 0.3
   */
  public DecoderSettings withOutliers(double share) {
    return new DecoderSettings(schedule, maxIterations, mmse, retries, shortcuts, share, algorithm);
  }

  /**
   * Returns these settings with another algorithm. A decoder refuses min-sum for a code that is not
   * binary.
   *
   * @throws BadInputException if that is min-sum, and the schedule is flooding
   * @since 0.3
   */
  public DecoderSettings withAlgorithm(Algorithm other) {
    return new DecoderSettings(schedule, maxIterations, mmse, retries, shortcuts, outliers, other);
  }

  static void requireOutliers(double share) {
    if (!(share >= 0 && share <= 0.5)) {
      throw new BadInputException(
          "{outliers} is a share of the samples, from 0 to 0.5, not %s", share);
    }
  }

  /**
   * Returns the number by which result files know this decoder's arithmetic: 2 if it takes
   * shortcuts, and 1, that of release 0.1, if not.
   *
   * @since 0.2
   */
  public int arithmetic() {
    return shortcuts && schedule == Schedule.SERIAL ? 2 : 1;
  }
}
