package org.leechcodes.sim;

import java.util.ArrayList;
import java.util.List;
import org.leechcodes.link.Outcome;

/**
 * Counts one point's frames strictly in order, whatever order they finish in. It is thread-safe.
 *
 * <p>The counts are always those of an unbroken run of frames from 0, and they end at the very
 * frame that meets the rule. That is why threads, lanes, interruptions and clusters cannot change
 * them.
 */
public final class Ledger implements FrameQueue {
  /** How far frames may run ahead of the oldest unfinished one. */
  private static final int WINDOW = 1 << 24;

  private final StopRule rule;
  private final Shard shard;
  private final long frameLimit;
  private final double secondsBefore;
  private final long started = System.nanoTime();

  /** Outcomes that wait for their turn, three ints each. No iterations means not yet finished. */
  private int[] waiting = new int[3 * 64];

  private final Counts before;
  private final List<Long> failed = new ArrayList<>();
  private long claimed;
  private long counted;
  private long frameErrors;
  private long undetected;
  private long symbolErrors;
  private long squares;
  private long worst;
  private long bitErrors;
  private long iterations;
  private double seconds;
  private Stop stop = Stop.UNFINISHED;
  private volatile boolean done;

  /** Continues a point from the counts and the time that it already has. */
  Ledger(StopRule rule, Shard shard, Counts before, double secondsBefore) {
    this.rule = rule;
    this.shard = shard;
    this.before = before;
    this.secondsBefore = secondsBefore;
    frameLimit = shard.share(rule.maxFrames());
    claimed = before.frames();
    counted = before.frames();
    seconds = secondsBefore;
    applyRule();
  }

  @Override
  public synchronized long claim() {
    return grant(1) == 0 ? -1 : claimed - 1;
  }

  @Override
  public synchronized int claim(long[] ordinals) {
    int count = grant(ordinals.length);
    for (int i = 0; i < count; i++) {
      ordinals[i] = claimed - count + i;
    }
    return count;
  }

  /** Hands out up to some frames, and returns how many. */
  private int grant(int wanted) {
    int count = (int) Math.min(wanted, Math.min(frameLimit, counted + WINDOW) - claimed);
    // Frames in flight at the deadline are finished: dropping the slow ones would bias the rate.
    if (done || count <= 0 || (claimed > 0 && clock() >= rule.maxSeconds())) {
      applyRule();
      return 0;
    }
    while (3 * (claimed + count - counted) > waiting.length) {
      int[] grown = new int[2 * waiting.length];
      for (long ordinal = counted; ordinal < claimed; ordinal++) {
        System.arraycopy(waiting, slot(ordinal, waiting), grown, slot(ordinal, grown), 3);
      }
      waiting = grown;
    }
    claimed += count;
    return count;
  }

  @Override
  public synchronized void report(
      long ordinal, int wrongSymbols, int wrongBits, int spent, boolean converged) {
    keep(ordinal, wrongSymbols, wrongBits, spent, converged);
    countFinished();
  }

  @Override
  public synchronized void report(long[] ordinals, Outcome[] outcomes, int count) {
    for (int i = 0; i < count; i++) {
      Outcome own = outcomes[i];
      keep(ordinals[i], own.symbolErrors(), own.bitErrors(), own.iterations(), own.converged());
    }
    countFinished();
  }

  private void keep(long ordinal, int wrongSymbols, int wrongBits, int spent, boolean converged) {
    int at = slot(ordinal, waiting);
    waiting[at] = converged ? spent : -spent;
    waiting[at + 1] = wrongSymbols;
    waiting[at + 2] = wrongBits;
  }

  private void countFinished() {
    if (!done && waiting[slot(counted, waiting)] != 0) {
      seconds = clock();
    }
    while (!done && waiting[slot(counted, waiting)] != 0) {
      countNext();
      applyRule();
    }
  }

  private void countNext() {
    int at = slot(counted, waiting);
    long wrong = waiting[at + 1];
    if (wrong > 0) {
      frameErrors++;
      undetected += waiting[at] > 0 ? 1 : 0;
      if (failed.size() < Counts.MAX_FAILED_FRAMES) {
        failed.add(shard.frame(counted));
      }
    }
    symbolErrors += wrong;
    squares += wrong * wrong;
    worst = Math.max(worst, wrong);
    bitErrors += waiting[at + 2];
    iterations += Math.abs(waiting[at]);
    waiting[at] = 0;
    counted++;
  }

  private void applyRule() {
    if (done) {
      return;
    }
    if (rule.minErrors() > 0 && before.frameErrors() + frameErrors >= rule.minErrors()) {
      stop = Stop.MIN_ERRORS;
    } else if (counted >= frameLimit) {
      stop = Stop.MAX_FRAMES;
    } else if (counted == claimed && counted > 0 && clock() >= rule.maxSeconds()) {
      stop = Stop.MAX_TIME;
      seconds = Math.max(seconds, rule.maxSeconds());
    }
    done = stop != Stop.UNFINISHED;
  }

  @Override
  public boolean isDone() {
    return done;
  }

  /** Ends the point where it stands. */
  void abandon() {
    done = true;
  }

  /** Returns the point as it stands. */
  synchronized Point snapshot(double db, double noiseVariance) {
    Counts added =
        new Counts(
            counted - before.frames(),
            frameErrors,
            undetected,
            symbolErrors,
            squares,
            worst,
            bitErrors,
            iterations,
            failed);
    return new Point(db, noiseVariance, before.plus(added), seconds, stop);
  }

  private double clock() {
    return secondsBefore + (System.nanoTime() - started) / 1e9;
  }

  private static int slot(long ordinal, int[] ring) {
    return 3 * (int) (ordinal & (ring.length / 3 - 1));
  }
}
