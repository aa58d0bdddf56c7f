package org.leechcodes.sim;

import java.util.List;
import java.util.stream.Stream;

/**
 * What a point's frames came to.
 *
 * @param frames the frames counted
 * @param frameErrors those with a wrong coordinate
 * @param undetectedErrors the wrong frames that satisfied every check
 * @param symbolErrors the wrong coordinates
 * @param symbolErrorSquares the sum over frames of the square of their wrong coordinates
 * @param worstFrame the most wrong coordinates in one frame
 * @param bitErrors the wrong message bits
 * @param iterations the decoder's iterations
 * @param failedFrames the indices of the first wrong frames, at most {@value #MAX_FAILED_FRAMES}
 */
public record Counts(
    long frames,
    long frameErrors,
    long undetectedErrors,
    long symbolErrors,
    long symbolErrorSquares,
    long worstFrame,
    long bitErrors,
    long iterations,
    List<Long> failedFrames) {
  /** How many failed frames a point records. */
  public static final int MAX_FAILED_FRAMES = 100;

  /** No frames. */
  public static final Counts ZERO = new Counts(0, 0, 0, 0, 0, 0, 0, 0, List.of());

  /** Copies the list. */
  public Counts {
    failedFrames = List.copyOf(failedFrames);
  }

  /** Returns the counts of two disjoint sets of frames together. */
  public Counts plus(Counts other) {
    return new Counts(
        frames + other.frames,
        frameErrors + other.frameErrors,
        undetectedErrors + other.undetectedErrors,
        symbolErrors + other.symbolErrors,
        symbolErrorSquares + other.symbolErrorSquares,
        Math.max(worstFrame, other.worstFrame),
        bitErrors + other.bitErrors,
        iterations + other.iterations,
        Stream.concat(failedFrames.stream(), other.failedFrames.stream())
            .sorted()
            .limit(MAX_FAILED_FRAMES)
            .toList());
  }

  /** Returns the frame error rate with its exact 95% interval. */
  public Estimate fer() {
    return Estimate.binomial(frameErrors, frames);
  }

  /** Returns the symbol error rate of frames of n symbols, with a 95% interval. */
  public Estimate ser(int n) {
    return Estimate.clustered(this, n);
  }
}
