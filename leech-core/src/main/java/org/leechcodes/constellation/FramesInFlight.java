package org.leechcodes.constellation;

import org.leechcodes.BadInputException;
import org.leechcodes.Kernel;
import org.leechcodes.Memory;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.decode.Schedule;
import org.leechcodes.jvm.CacheLines;

/** Decides how many frames each thread's {@link BatchReceiver} holds, so that all fit the heap. */
public final class FramesInFlight {
  /** The most threads that a run may ask for. */
  public static final int MAX_THREADS = 4096;

  /** A thread's samples, estimates, likelihood rows, points and messages, for each symbol. */
  private static final int THREAD_BYTES = 48;

  /** A lane's windows, and its caller's copy of what was sent, for each symbol. */
  private static final int LANE_BYTES = 9;

  private FramesInFlight() {}

  /** Returns about what a matrix and its decoding plan take, with the tables made on the way. */
  public static long sharedBytes(int n, long entries) {
    return 30 * entries + 36L * n;
  }

  /** Returns about what one thread needs to send and receive with this many lanes, at most. */
  public static long threadBytes(Constellation constellation, Schedule schedule, int lanes) {
    return threadBytes(constellation, withoutShortcuts(schedule), lanes);
  }

  /**
   * Returns about what one thread needs with this many lanes and these settings.
   *
   * @since 0.2
   */
  public static long threadBytes(Constellation constellation, DecoderSettings settings, int lanes) {
    return sendingBytes(constellation)
        + lanes
            * (constellation.plan(settings.schedule()).bytesPerFrame(settings)
                + (long) LANE_BYTES * constellation.length());
  }

  private static DecoderSettings withoutShortcuts(Schedule schedule) {
    return DecoderSettings.DEFAULT.withSchedule(schedule).withShortcuts(false);
  }

  private static long sendingBytes(Constellation constellation) {
    return (long) THREAD_BYTES * constellation.length() + constellation.shaper().senderBytes();
  }

  /**
   * Returns how many of some threads have room for a transmitter: at least one.
   *
   * @throws BadInputException if the number of threads is out of range
   * @since 0.2
   */
  public static int transmitters(Constellation constellation, int threads) {
    requireThreads(threads);
    long free =
        Memory.budget()
            - sharedBytes(constellation.length(), constellation.code().parityChecks().entries());
    return (int) Math.max(1, Math.min(threads, free / (2 * sendingBytes(constellation))));
  }

  /**
   * Returns the threads that work usually gets: one for each core.
   *
   * @since 0.3
   */
  public static int usualThreads() {
    return Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());
  }

  /**
   * Returns a number of threads, if it is in range.
   *
   * @throws BadInputException if it is not
   * @since 0.3
   */
  public static int requireThreads(int threads) {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new BadInputException("{threads} must be from 1 to %d, not %d", MAX_THREADS, threads);
    }
    return threads;
  }

  /**
   * Returns the lanes for each thread. Every thread that fits gets one, and then as many as fit get
   * a full vector of them. The choice affects speed only, never a result.
   *
   * @param frames the most frames that there will be: a few are quicker one at a time
   * @throws BadInputException if the number of threads is out of range, or one frame does not fit
   */
  public static int[] assign(
      Constellation constellation, Schedule schedule, int threads, long frames) {
    return assign(constellation, withoutShortcuts(schedule), threads, frames);
  }

  /**
   * Does the same for a decoder's settings, whose shortcuts leave room for more frames.
   *
   * @throws BadInputException if the number of threads is out of range, or one frame does not fit
   * @since 0.2
   */
  public static int[] assign(
      Constellation constellation, DecoderSettings settings, int threads, long frames) {
    requireThreads(threads);
    long shared =
        sharedBytes(constellation.length(), constellation.code().parityChecks().entries());
    long narrow = threadBytes(constellation, settings, 1);
    Memory.require(shared + narrow, "decoding one frame");
    long free = Memory.budget() - shared;
    int[] lanes = new int[(int) Math.max(1, Math.min(Math.min(threads, frames), free / narrow))];
    free -= lanes.length * narrow;
    int wide = constellation.plan(settings.schedule()).maxLanes(settings);
    long extra = threadBytes(constellation, settings, wide) - narrow + CacheLines.mostWasted();
    for (int thread = 0; thread < lanes.length; thread++) {
      boolean upgrade = extra <= free && frames / lanes.length >= Kernel.lanes() * 3 / 4;
      lanes[thread] = upgrade ? wide : 1;
      free -= upgrade ? extra : 0;
    }
    return lanes;
  }
}
