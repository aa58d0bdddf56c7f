package org.leechcodes.sim;

import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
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

  /**
   * The frames that ended in the latest iteration. One report for all keeps threads from queuing.
   */
  private final long[] ended;

  private final Outcome[] outcomes;

  /** The frames that have been claimed together. Those from {@link #next} on wait for a lane. */
  private final long[] claimed;

  private int next;
  private int end;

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
    ended = new long[lanes];
    outcomes = Stream.generate(Outcome::new).limit(lanes).toArray(Outcome[]::new);
    claimed = new long[Math.max(1, frames.lanes.foresight())];
  }

  /**
   * Runs a queue's frames at one noise level, until the queue is done.
   *
   * @throws BadInputException if the level is out of range
   */
  public void run(double db, FrameQueue queue) {
    frames.level(db);
    Arrays.fill(ordinals, -1);
    next = end;
    while (!queue.isDone()) {
      if (!refill(queue)) {
        LockSupport.parkNanos(IDLE_NANOS);
        continue;
      }
      frames.lanes.iterate();
      reportFinished(queue);
    }
  }

  private void reportFinished(FrameQueue queue) {
    int count = 0;
    for (int lane = 0; lane < ordinals.length; lane++) {
      if (ordinals[lane] >= 0 && frames.lanes.isFinished(lane)) {
        frames.lanes.judge(lane, outcomes[count]);
        ended[count++] = ordinals[lane];
        ordinals[lane] = -1;
      }
    }
    if (count > 0) {
      queue.report(ended, outcomes, count);
    }
  }

  /** Returns whether any lane has a frame. */
  private boolean refill(FrameQueue queue) {
    boolean busy = false;
    for (int lane = 0; lane < ordinals.length; lane++) {
      if (ordinals[lane] < 0) {
        ordinals[lane] = nextOrdinal(queue);
        if (ordinals[lane] >= 0) {
          frames.start(lane, shard.frame(ordinals[lane]));
        }
      }
      busy |= ordinals[lane] >= 0;
    }
    return busy;
  }

  private long nextOrdinal(FrameQueue queue) {
    if (next == end) {
      next = 0;
      end = queue.claim(claimed);
      for (int place = 0; place < end && frames.lanes.foresight() > 0; place++) {
        frames.expect(place, shard.frame(claimed[place]));
      }
    }
    return next < end ? claimed[next++] : -1;
  }
}
