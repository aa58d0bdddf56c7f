package org.leechcodes.sim;

import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import org.leechcodes.BadInputException;
import org.leechcodes.constellation.BitMapping;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.FramesInFlight;
import org.leechcodes.link.GaussianLink;
import org.leechcodes.link.Link;
import org.leechcodes.link.Outcome;

/**
 * One thread's whole chain: it keeps a link's lanes full, and reports each frame as it ends.
 * Nothing is allocated for a frame.
 */
public final class FrameWorker {
  private static final long IDLE_NANOS = 200_000;

  private final Shard shard;
  private final LinkFrames frames;
  private final long[] ordinals;
  private final Outcome outcome = new Outcome();

  /**
   * Makes a worker on the Gaussian channel, with the lanes that {@link FramesInFlight} assigned.
   *
   * @deprecated the link now makes its own mapping; use {@link #FrameWorker(Link, Trial, int)}
   */
  @Deprecated(since = "0.2")
  @SuppressWarnings("InlineMeSuggester")
  public FrameWorker(Constellation constellation, BitMapping mapping, Trial trial, int lanes) {
    this(new GaussianLink(constellation), trial, lanes);
  }

  /**
   * Makes a worker with the lanes that {@link Link#assignLanes} gave it.
   *
   * @throws BadInputException if the trial's scale has no meaning on the link
   * @since 0.2
   */
  public FrameWorker(Link link, Trial trial, int lanes) {
    shard = trial.shard();
    frames = new LinkFrames(link, trial, lanes);
    ordinals = new long[lanes];
  }

  /**
   * Runs a queue's frames at one noise level, until the queue is done.
   *
   * @throws BadInputException if the level is out of range
   */
  public void run(double db, FrameQueue queue) {
    frames.level(db);
    Arrays.fill(ordinals, -1);
    while (!queue.isDone()) {
      if (!refill(queue)) {
        LockSupport.parkNanos(IDLE_NANOS);
        continue;
      }
      frames.lanes.iterate();
      for (int lane = 0; lane < ordinals.length; lane++) {
        if (ordinals[lane] >= 0 && frames.lanes.isFinished(lane)) {
          frames.lanes.judge(lane, outcome);
          queue.report(
              ordinals[lane],
              outcome.symbolErrors(),
              outcome.bitErrors(),
              outcome.iterations(),
              outcome.converged());
          ordinals[lane] = -1;
        }
      }
    }
  }

  /** Returns whether any lane has a frame. */
  private boolean refill(FrameQueue queue) {
    boolean busy = false;
    for (int lane = 0; lane < ordinals.length; lane++) {
      if (ordinals[lane] < 0) {
        ordinals[lane] = queue.claim();
        if (ordinals[lane] >= 0) {
          frames.start(lane, shard.frame(ordinals[lane]));
        }
      }
      busy |= ordinals[lane] >= 0;
    }
    return busy;
  }
}
