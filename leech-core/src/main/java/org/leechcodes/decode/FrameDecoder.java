package org.leechcodes.decode;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;

/**
 * Sees frames through from their likelihoods to their last iteration, one in each lane. It belongs
 * to one thread, and a frame's result does not depend on its lane or its neighbours.
 *
 * <p>A frame that reaches the iteration limit gets {@link DecoderSettings#retries} further tries,
 * which {@link Guesses} prepares. The first that satisfies every check ends the frame.
 *
 * @since 0.2
 */
public final class FrameDecoder {
  private final BatchDecoder decoder;
  private final DecoderSettings settings;
  private final int[] iterations;

  /** One for each lane, or none without retries. */
  private final List<Guesses> guesses;

  private final @Nullable Stalls stalls;

  private int running;
  private int converged;

  /**
   * Makes a decoder.
   *
   * @param lanes as for {@link BatchDecoder}
   * @throws BadInputException if the plan has no such number of lanes
   */
  public FrameDecoder(DecodingPlan plan, DecoderSettings settings, int lanes) {
    this.settings = settings;
    decoder = new BatchDecoder(plan, lanes, settings.shortcuts());
    iterations = new int[lanes];
    guesses = settings.retries() == 0 ? List.of() : Guesses.forLanes(plan.layout.matrix, decoder);
    boolean givesUp = settings.shortcuts() && plan.layout.serial && settings.retries() == 0;
    stalls = givesUp ? new Stalls(decoder, settings.maxIterations()) : null;
  }

  /**
   * Starts a frame in a lane, in place of any that was there. The likelihoods are copied.
   *
   * @throws BadInputException if they are for another code
   */
  public void start(int lane, Likelihoods likelihoods) {
    decoder.load(lane, likelihoods);
    if (!guesses.isEmpty()) {
      guesses.get(lane).start(likelihoods);
    }
    if (stalls != null) {
      stalls.start(lane);
    }
    iterations[lane] = 0;
    running |= 1 << lane;
    converged &= ~(1 << lane);
  }

  /** Runs one iteration on every frame that is not finished. */
  public void iterate() {
    int length = Math.min(settings.maxIterations(), Guesses.ITERATIONS);
    for (int lane = 0; lane < guesses.size(); lane++) {
      int beyond = iterations[lane] - settings.maxIterations();
      if (!isFinished(lane) && beyond >= 0 && beyond % length == 0) {
        guesses.get(lane).retry(beyond / length);
      }
    }
    int satisfied = decoder.iterate(running);
    converged |= satisfied;
    long limit = settings.maxIterations() + (long) settings.retries() * length;
    for (int lane = 0; lane < iterations.length; lane++) {
      if (isFinished(lane)) {
        continue;
      }
      int left = settings.maxIterations() - ++iterations[lane];
      if (!guesses.isEmpty() && left >= 0 && left < Guesses.WATCHED) {
        guesses.get(lane).watch();
      }
      if (iterations[lane] == Math.min(limit, Integer.MAX_VALUE)) {
        running &= ~(1 << lane);
      }
    }
    running &= ~satisfied;
    if (stalls != null) {
      running &= ~stalls.find(running, iterations);
    }
  }

  /** Returns whether a lane is free: it is empty, or its frame has converged or been given up. */
  public boolean isFinished(int lane) {
    return (running >>> lane & 1) == 0;
  }

  /** Returns whether a lane's decisions satisfy every check. */
  public boolean converged(int lane) {
    return (converged >>> lane & 1) != 0;
  }

  /** Returns the iterations spent on a lane's frame, in all its tries. */
  public int iterations(int lane) {
    return iterations[lane];
  }

  /** Writes a lane's decisions, as of the last iteration. */
  public void decisions(int lane, int[] symbols) {
    decoder.decisions(lane, symbols);
  }

  /**
   * Keeps soft values for the frames that start from now on, which changes no decision.
   *
   * @since 0.3
   */
  public SoftValues keepSoftValues() {
    return decoder.keepSoftValues();
  }
}
