package org.leechcodes.io.modem.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.leechcodes.decode.DecoderSettings;

/**
 * Searches around a position for a packet of unknown start, gain, angle and mirroring.
 *
 * <p>Each hypothesis gets a {@link Signature} score, and only a checksum proves one. The search
 * goes from the likely to the costly: the expected starts as they are, those starts at every angle,
 * and then every start at the four quarter turns. A short or low-rate code scores too little to
 * stand out, so for it many of the best are decoded in turn.
 */
final class Acquisition {

  /** One wrong hypothesis scores this much about once in 30,000. */
  private static final double SIGNIFICANT_ALONE = 4;

  private static final int LEVEL_SAMPLES = 40_000;

  /** Frames have no correlation between neighbours, and at two samples a symbol it is over 0.6. */
  private static final double OVERSAMPLED_CORRELATION = 0.25;

  private final Calibration calibration;
  private final Signature signature;
  private final SampleWindow window;
  private final Hypotheses hypotheses;
  private final StartScan scan;
  private final int n;
  private final int frames;
  private final int length;

  private @Nullable Evidence evidence;

  Acquisition(
      Calibration calibration, Signature signature, SampleWindow window, DecoderSettings settings) {
    this.calibration = calibration;
    this.signature = signature;
    this.window = window;
    hypotheses = new Hypotheses(calibration, signature);
    scan = new StartScan(calibration, signature, hypotheses, settings);
    n = calibration.framing.constellation().length();
    frames = calibration.framing.packets().frames;
    length = frames * n;
  }

  /** Returns the best evidence that the failed searches have met. */
  Evidence evidence() {
    return evidence == null ? new Evidence(Evidence.Kind.SILENCE, 0, ChannelFit.UNKNOWN) : evidence;
  }

  private void record(Evidence.Kind kind, long position, ChannelFit channel) {
    if (evidence == null || kind.compareTo(evidence.kind()) > 0) {
      evidence = new Evidence(kind, position, channel);
    }
  }

  /**
   * Returns the plain alignment that the power of a packet's samples suggests, if they have any.
   */
  Optional<Alignment> guess(long start) throws IOException {
    double own = new Excerpt(window, start, length).power;
    if (Double.isNaN(own)) {
      return Optional.empty();
    }
    window.reach(start + LEVEL_SAMPLES);
    // More samples give a better figure, if they are of the same signal.
    double longer = new Excerpt(window, start, Math.max(length, LEVEL_SAMPLES), own).power;
    double level = Math.abs(Math.log(longer / own)) < 3 * Math.sqrt(2.0 / length) ? longer : own;
    return Optional.of(new Alignment(start, gain(level), 0, false));
  }

  /** The samples' power is g²(P + σ²), and σ² is a small part of it. */
  private double gain(double level) {
    return Math.sqrt(level / (calibration.power + calibration.usualVariance));
  }

  /**
   * Looks for a packet that starts within half a packet of a position.
   *
   * @param likely the starts to try first
   * @param thorough whether to spend up to a second or so on it
   */
  Optional<Calibration.Proof> search(long position, List<Long> likely, boolean thorough)
      throws IOException {
    List<Alignment> guesses = new ArrayList<>();
    for (long start : likely) {
      guess(start).ifPresent(guesses::add);
    }
    for (Alignment guess : guesses) {
      Excerpt excerpt = new Excerpt(window, guess.start, length);
      record(
          excerpt.correlation() > OVERSAMPLED_CORRELATION
              ? Evidence.Kind.OVERSAMPLED
              : Evidence.Kind.NO_FRAMES,
          guess.start,
          ChannelFit.UNKNOWN);
      Optional<Calibration.Proof> proof =
          attempt(hypotheses.refine(excerpt, guess, false), thorough);
      if (proof.isPresent()) {
        return proof;
      }
      // Many frames together can stand out where one does not.
      int count = (int) Math.max(1, Math.min(LEVEL_SAMPLES, window.end() - guess.start) / n);
      if (signature.score(new Excerpt(window, guess.start, count * n), guess, count)
          > SIGNIFICANT_ALONE) {
        record(Evidence.Kind.NOISE, guess.start, ChannelFit.UNKNOWN);
      }
    }
    for (Alignment guess : thorough ? guesses : List.<Alignment>of()) {
      Excerpt excerpt = new Excerpt(window, guess.start, length);
      for (Candidate turned : hypotheses.everyAngle(excerpt, guess)) {
        Optional<Calibration.Proof> proof =
            attempt(hypotheses.refine(excerpt, turned.alignment(), true), false);
        if (proof.isPresent()) {
          return proof;
        }
      }
    }
    return everyStart(Math.max(0, position - length / 2), position + (length + 1) / 2, thorough);
  }

  private Optional<Calibration.Proof> everyStart(long from, long to, boolean thorough)
      throws IOException {
    window.reach(to + length);
    int starts = (int) (Math.min(to, window.end() - length + 1) - from);
    Excerpt excerpt = new Excerpt(window, from, Math.max(0, starts) + length);
    if (starts < 1 || Double.isNaN(excerpt.power)) {
      return Optional.empty();
    }
    List<Candidate> candidates =
        scan.ranked(excerpt, new Alignment(from, gain(excerpt.power), 0, false), starts, thorough);
    for (Candidate candidate : hypotheses.isWeak() ? scan.screen(candidates) : candidates) {
      Alignment found = candidate.alignment();
      Optional<Calibration.Proof> proof = Optional.empty();
      Optional<Alignment> own = guess(found.start);
      if (own.isPresent()) {
        Alignment guess = found.adjusted(own.get().gain / found.gain, 0);
        proof =
            attempt(
                hypotheses.refine(new Excerpt(window, found.start, length), guess, false),
                thorough && candidate.score() > Hypotheses.SIGNIFICANT);
      }
      if (proof.isPresent()) {
        return proof;
      }
    }
    return Optional.empty();
  }

  /** Decodes a candidate that is not ruled out by its score, with what the caller has fixed. */
  private Optional<Calibration.Proof> attempt(Candidate candidate, boolean thorough)
      throws IOException {
    boolean significant = candidate.score() > Hypotheses.SIGNIFICANT;
    if (!significant && candidate.score() < hypotheses.expected - Hypotheses.SHORTFALL) {
      return Optional.empty();
    }
    // A packet of several frames may start at any of them.
    Alignment alignment =
        candidate
            .alignment()
            .at(
                candidate.alignment().start
                    - Math.min(candidate.alignment().start / n, frames / 2) * n);
    ChannelFit given = calibration.given;
    for (ChannelFit state : hypotheses.channels(alignment.gain, thorough)) {
      Optional<Calibration.Proof> proof =
          calibration.prove(
              alignment.adjusted(state.gain() / alignment.gain, 0), state.noiseVariance(), frames);
      if (proof.isPresent()) {
        return proof;
      }
    }
    if (significant) {
      record(Evidence.Kind.NOISE, candidate.alignment().start, ChannelFit.UNKNOWN);
    }
    if (!given.equals(ChannelFit.UNKNOWN) && evidence().kind() != Evidence.Kind.GIVEN_CHANNEL) {
      Optional<Calibration.Proof> free =
          calibration.prove(alignment, calibration.usualVariance, frames);
      if (free.isPresent()) {
        record(
            Evidence.Kind.GIVEN_CHANNEL,
            free.get().alignment().start,
            calibration.fit(free.get(), ChannelFit.UNKNOWN, 0).measured());
      }
    }
    return Optional.empty();
  }
}
