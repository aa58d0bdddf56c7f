package org.leechcodes.io.modem.search;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * The scores of the packets ahead under a lock, which tell without decoding whether it still holds.
 */
final class LookAhead {
  /** The look ahead is long enough for this score, if it is no longer than the next constant. */
  private static final double TRUSTED_SCORE = 10;

  private static final int MAX_LOOK_AHEAD = 64_000;

  /**
   * Frames may be this much louder or quieter than their lock says, in log power: 2.6 dB, for noise
   * that was not as guessed.
   */
  private static final double FRAME_POWER_TOLERANCE = 0.6;

  /**
   * Over √m, this is 4.2 standard errors of the log power of m Gaussian samples. It widens that
   * tolerance.
   */
  private static final double FRAME_POWER_SCATTER = 6;

  /** How many packets are scored. */
  final int packets;

  private final Calibration calibration;
  private final Signature signature;
  private final SampleWindow window;
  private final int n;
  private final int frames;
  private final int length;
  private final Deque<Double> scores = new ArrayDeque<>();

  LookAhead(Calibration calibration, Signature signature, SampleWindow window) {
    this.calibration = calibration;
    this.signature = signature;
    this.window = window;
    n = calibration.framing.constellation().length();
    frames = calibration.framing.packets().frames;
    length = frames * n;
    double needed = Math.ceil(Math.pow(TRUSTED_SCORE / expected(1), 2));
    packets = (int) Math.max(1, Math.min(needed, Math.floorDiv(MAX_LOOK_AHEAD, length)));
  }

  /** Returns the mean score of some packets together. */
  private double expected(int count) {
    return signature.expected() * Math.sqrt((double) count * frames);
  }

  /** Returns whether the packets from an alignment's start on score as packets do. */
  boolean trusts(Alignment next) throws IOException {
    while (scores.size() < packets && window.reach(next.start + (scores.size() + 1L) * length)) {
      scores.addLast(score(next.at(next.start + (long) scores.size() * length), frames));
    }
    if (scores.size() < packets || scores.getFirst() == Double.NEGATIVE_INFINITY) {
      return false;
    }
    double sum = scores.stream().mapToDouble(score -> Math.max(score, -Hypotheses.SHORTFALL)).sum();
    // A code whose score tells nothing is trusted for as long as the power is right.
    return expected(packets) < Hypotheses.SIGNIFICANT
        || sum / Math.sqrt(packets) > expected(packets) / 2;
  }

  /** Returns whether the first of those packets scores well enough to be worth decoding. */
  boolean mayHoldAPacket() {
    return !scores.isEmpty() && scores.getFirst() > expected(1) - Hypotheses.SHORTFALL;
  }

  /** Returns whether one frame, anywhere, scores well enough for that. */
  boolean mayHoldAFrame(Alignment alignment) {
    return score(alignment, 1) > signature.expected() - 1.5 * Hypotheses.SHORTFALL;
  }

  /** Moves on by a packet. */
  void advance() {
    scores.pollFirst();
  }

  /** Forgets the scores, for a new lock. */
  void clear() {
    scores.clear();
  }

  /** Returns the score of some frames, or minus infinity if their power is not that of frames. */
  private double score(Alignment alignment, int count) {
    double power =
        alignment.gain * alignment.gain * (calibration.power + calibration.usualVariance);
    Excerpt excerpt = new Excerpt(window, alignment.start, count * n, power);
    return Math.abs(Math.log(excerpt.power / power))
            < FRAME_POWER_TOLERANCE + FRAME_POWER_SCATTER / Math.sqrt((double) count * n)
        ? signature.score(excerpt, alignment, count)
        : Double.NEGATIVE_INFINITY;
  }
}
