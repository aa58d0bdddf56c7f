package org.leechcodes.decode;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;

/**
 * Sees frames through from their likelihoods to their last iteration, one in each lane. It belongs
 * to one thread, and a frame's result does not depend on its lane or its neighbours.
 *
 * <p>A frame that reaches the iteration limit gets {@link DecoderSettings#retries} further tries,
 * which {@link Guesses} prepares. The first that satisfies every check ends the frame. If there is
 * an outer code, that has the last word on every try, and {@link Doubts} follows up a codeword that
 * it refuses, or a first try that ends close to one.
 *
 * @since 0.2
 */
public final class FrameDecoder {
  private static final int[] NONE = new int[0];

  private final DecodingPlan plan;
  final BatchDecoder decoder;
  private final DecoderSettings settings;
  private final OuterCode outer;
  private final int[] iterations;

  /**
   * For each lane: the tries after the first that have begun, and the iteration that ends the
   * latest.
   */
  private final int[] tries;

  private final int[] ends;

  /** One for each lane, or none without retries. */
  private final List<Guesses> guesses;

  /**
   * If there can be further tries: each lane's likelihoods, and then a buffer to change them in.
   */
  private final List<Likelihoods> channels;

  private final @Nullable Doubts[] doubts;

  /** For each lane, a word that stands in for the decoder's own decisions, or an empty one. */
  private final int[][] chosen;

  /** Whether there are to be {@link Doubts}. */
  private final boolean doubting;

  private final @Nullable Stalls stalls;

  /** These have a bit for each lane. */
  private int running;

  private int satisfied;
  private int converged;

  /**
   * A code around the decoder's own.
   *
   * @since 0.3
   */
  @FunctionalInterface
  public interface OuterCode {
    /**
     * Returns whether a lane's {@link #decisions} at the end of a try are right, or can be
     * corrected.
     *
     * @param satisfied whether they satisfy every check
     */
    boolean accepts(int lane, boolean satisfied);
  }

  /**
   * Makes a decoder.
   *
   * @param lanes as for {@link BatchDecoder}
   * @throws BadInputException if the plan has no such number of lanes
   */
  public FrameDecoder(DecodingPlan plan, DecoderSettings settings, int lanes) {
    this(plan, settings, lanes, null);
  }

  /**
   * Makes a decoder with an outer code, or with none for null.
   *
   * @throws BadInputException if the plan has no such number of lanes
   * @since 0.3
   */
  public FrameDecoder(
      DecodingPlan plan, DecoderSettings settings, int lanes, @Nullable OuterCode outer) {
    this.plan = plan;
    this.settings = settings;
    this.outer = Objects.requireNonNullElse(outer, (lane, holds) -> holds);
    decoder = new BatchDecoder(plan, lanes, settings);
    iterations = new int[lanes];
    tries = new int[lanes];
    ends = new int[lanes];
    doubts = new Doubts[lanes];
    guesses = settings.retries() == 0 ? List.of() : Guesses.forLanes(plan.layout.matrix, decoder);
    int n = plan.layout.matrix.columns();
    chosen = new int[lanes][0];
    doubting = outer != null && n <= Doubts.LONGEST;
    boolean again = doubting || !guesses.isEmpty();
    channels =
        IntStream.range(0, again ? lanes + 1 : 0)
            .mapToObj(lane -> new Likelihoods(plan.layout.matrix.field(), n))
            .toList();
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
    if (!channels.isEmpty()) {
      channels.get(lane).priors.copyFrom(likelihoods.priors);
    }
    if (!guesses.isEmpty()) {
      guesses.get(lane).start();
    }
    begin(lane);
  }

  /** Starts the count for a frame that has been loaded. */
  void begin(int lane) {
    if (stalls != null) {
      stalls.start(lane);
    }
    iterations[lane] = 0;
    tries[lane] = 0;
    ends[lane] = settings.maxIterations();
    doubts[lane] = null;
    chosen[lane] = NONE;
    running |= 1 << lane;
    satisfied &= ~(1 << lane);
    converged &= ~(1 << lane);
  }

  /** Runs one iteration on every frame that is not finished. */
  public void iterate() {
    int firstTries = 0;
    for (int lane = 0; lane < iterations.length; lane++) {
      if (!isFinished(lane) && iterations[lane] == ends[lane]) {
        tryAgain(lane);
      }
      firstTries |= tries[lane] == 0 ? running & 1 << lane : 0;
    }
    int holding = decoder.iterate(running);
    satisfied = (satisfied & ~running) | holding;
    int ended = holding;
    for (int lane = 0; lane < iterations.length; lane++) {
      if (isFinished(lane)) {
        continue;
      }
      int left = ends[lane] - ++iterations[lane];
      if (!guesses.isEmpty() && tries[lane] == 0 && left < Guesses.WATCHED) {
        guesses.get(lane).watch();
      }
      ended |= left == 0 ? 1 << lane : 0;
    }
    ended |= stalls == null ? 0 : stalls.find(firstTries & ~ended, iterations);
    for (; ended != 0; ended &= ended - 1) {
      endTry(Integer.numberOfTrailingZeros(ended));
    }
  }

  private void endTry(int lane) {
    ends[lane] = iterations[lane];
    boolean codeword = satisfiesChecks(lane);
    if (outer.accepts(lane, codeword)) {
      accept(lane);
      return;
    }
    if (tries[lane] == 0
        && doubting
        && (codeword || decoder.brokenChecks()[lane] <= Doubts.FEW_CHECKS)) {
      int[] word = new int[plan.layout.matrix.columns()];
      decoder.decisions(lane, word);
      Doubts fresh = new Doubts(plan, settings, channels.get(lane), word, iterations[lane]);
      if (codeword) {
        doubts[lane] = fresh;
      } else if (completes(lane, fresh)) {
        return;
      }
    }
    Doubts own = doubts[lane];
    if (own != null) {
      followUp(lane, own);
    } else if (tries[lane] == settings.retries()
        || (codeword && tries[lane] == 0)
        || iterations[lane] == Integer.MAX_VALUE) {
      running &= ~(1 << lane);
    }
  }

  /** If nothing better than the refused codeword is found, the frame ends on that. */
  private void followUp(int lane, Doubts own) {
    if (satisfiesChecks(lane)) {
      own.refused(decoder, lane);
    }
    if ((tries[lane] == Doubts.TRIES || !own.hasSuspect()) && !completes(lane, own)) {
      chosen[lane] = own.word;
      satisfied |= 1 << lane;
      running &= ~(1 << lane);
    }
  }

  private boolean completes(int lane, Doubts own) {
    for (int[] codeword : own.completions()) {
      chosen[lane] = codeword;
      if (outer.accepts(lane, true)) {
        accept(lane);
        return true;
      }
    }
    chosen[lane] = NONE;
    return false;
  }

  private void accept(int lane) {
    satisfied |= 1 << lane;
    converged |= 1 << lane;
    running &= ~(1 << lane);
  }

  private void tryAgain(int lane) {
    Likelihoods changed = channels.get(iterations.length);
    changed.priors.copyFrom(channels.get(lane).priors);
    Doubts own = doubts[lane];
    long length = Guesses.ITERATIONS;
    if (own == null) {
      guesses.get(lane).pin(tries[lane], changed.priors);
    } else {
      own.forbid(changed.priors);
      length += own.iterations;
    }
    decoder.load(lane, changed);
    tries[lane]++;
    ends[lane] =
        (int)
            Math.min(
                Integer.MAX_VALUE, iterations[lane] + Math.min(length, settings.maxIterations()));
  }

  /** Returns whether a lane is free: it is empty, or its frame has converged or been given up. */
  public boolean isFinished(int lane) {
    return (running >>> lane & 1) == 0;
  }

  /**
   * Returns whether a lane's decisions satisfy every check or, if there is an outer code, that has
   * accepted them.
   */
  public boolean converged(int lane) {
    return (converged >>> lane & 1) != 0;
  }

  /**
   * Returns whether a lane has converged, or has decisions that only the outer code refuses.
   *
   * @since 0.3
   */
  public boolean satisfiesChecks(int lane) {
    return (satisfied >>> lane & 1) != 0;
  }

  /** Returns the iterations spent on a lane's frame, in all its tries. */
  public int iterations(int lane) {
    return iterations[lane];
  }

  /**
   * Writes a lane's decisions, as of the last iteration, or the codeword that was chosen in their
   * place.
   */
  public void decisions(int lane, int[] symbols) {
    if (chosen[lane].length > 0) {
      System.arraycopy(chosen[lane], 0, symbols, 0, chosen[lane].length);
    } else {
      decoder.decisions(lane, symbols);
    }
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
