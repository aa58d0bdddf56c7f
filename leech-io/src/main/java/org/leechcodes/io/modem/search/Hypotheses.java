package org.leechcodes.io.modem.search;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The gains, angles and noise levels that are worth trying for a packet, and which of them score
 * best.
 */
final class Hypotheses {
  /** Among a million wrong hypotheses, one scores this much about once in a thousand searches. */
  static final double SIGNIFICANT = 6;

  /** A frame that can be decoded scores less than its mean by this much about once in 4,000. */
  static final double SHORTFALL = 3.5;

  /**
   * Hypotheses are this many times σ/√P apart, in log gain and in angle. A score's peak is as wide.
   */
  private static final double SPACING = 0.5;

  private static final int MAX_GAIN_STEPS = 7;

  /** What a thorough attempt tries, the likeliest first. */
  private static final List<Trial> TRIALS =
      List.of(
          new Trial(1, 0),
          new Trial(1, 1),
          new Trial(1, -1),
          new Trial(0.4, 0),
          new Trial(1, 3),
          new Trial(1, -3),
          new Trial(0.1, 0),
          new Trial(1, 6),
          new Trial(1, -6),
          new Trial(1, 10),
          new Trial(1, -10));

  /** A long packet's power gives its gain well, so it gets only this many trials. */
  private static final int FEWEST_TRIALS = 3;

  /** A short one gets further trials, until they have decoded this many samples. */
  private static final int TRIAL_SAMPLES = 80_000;

  /** A gain that is wrong by this many times σ/√P adds 1/64 to the noise, which is 0.07 dB. */
  private static final double GAIN_STEP = 0.125;

  /** The mean score of a packet at the usual noise. */
  final double expected;

  private final Calibration calibration;
  private final Signature signature;
  private final int frames;
  private final int length;

  /** The relative size of the noise, σ/√P. */
  private final double grain;

  /** A guess at the channel: the noise as a share of the usual, and the gain's error in steps. */
  private record Trial(double noiseShare, int gainSteps) {}

  Hypotheses(Calibration calibration, Signature signature) {
    this.calibration = calibration;
    this.signature = signature;
    frames = calibration.framing.packets().frames;
    length = frames * calibration.framing.constellation().length();
    grain = Math.sqrt(calibration.usualVariance / calibration.power);
    expected = signature.expected() * Math.sqrt(frames);
  }

  /** Returns the peaks of the score over the angle, best first. */
  List<Candidate> everyAngle(Excerpt excerpt, Alignment guess) {
    double turn = signature.isSymmetric() ? Math.PI : 2 * Math.PI;
    int steps = 4 * (int) Math.ceil(Math.min(500, turn / (SPACING * grain) / 4));
    List<Candidate> peaks = new ArrayList<>();
    for (boolean mirrored : new boolean[] {false, true}) {
      List<Candidate> round =
          IntStream.range(0, steps)
              .mapToObj(
                  step ->
                      best(
                          excerpt,
                          gains(guess.gain)
                              .mapToObj(
                                  gain ->
                                      new Alignment(
                                          guess.start, gain, turn * step / steps, mirrored))))
              .toList();
      IntStream.range(0, steps)
          .filter(
              step ->
                  round.get(step).score()
                      >= Math.max(
                          round.get((step + 1) % steps).score(),
                          round.get((step + steps - 1) % steps).score()))
          .forEach(step -> peaks.add(round.get(step)));
    }
    return peaks.stream().sorted(Candidate.BY_SCORE.reversed()).limit(isWeak() ? 3 : 1).toList();
  }

  /** Returns whether a packet scores too little to stand out among all the wrong places. */
  boolean isWeak() {
    return expected < SIGNIFICANT + 1;
  }

  /** Returns gains that cover the uncertainty of one that comes from a packet's power. */
  DoubleStream gains(double central) {
    int reach = (int) Math.min(MAX_GAIN_STEPS, Math.round(2 * gainSpread() / (SPACING * grain)));
    return IntStream.rangeClosed(-reach, reach)
        .mapToDouble(step -> central * Math.exp(step * SPACING * grain));
  }

  /**
   * The standard deviation of that gain's logarithm: from the sample's size, and the unknown noise.
   */
  double gainSpread() {
    return Math.hypot(Math.sqrt(0.5 / length), grain * grain / (1 + grain * grain) / 4);
  }

  /**
   * Finds the most probable gain near a guess. A score times its mean is a log-likelihood, so a
   * weak one hardly moves the guess.
   */
  Candidate refine(Excerpt excerpt, Alignment guess, boolean turn) {
    double spread = gainSpread();
    double step = Math.max(SPACING * grain / 8, spread / 30);
    int reach = (int) (4 * spread / step);
    double weight = expected;
    Alignment likeliest =
        IntStream.rangeClosed(-reach, reach)
            .mapToObj(i -> guess.adjusted(Math.exp(i * step), 0))
            .map(
                trial ->
                    new Candidate(
                        trial,
                        weight * signature.score(excerpt, trial, frames)
                            - Math.pow(Math.log(trial.gain / guess.gain) / spread, 2) / 2))
            .max(Candidate.BY_SCORE)
            .orElseThrow()
            .alignment();
    int turns = turn ? 4 : 0;
    return best(
        excerpt,
        IntStream.rangeClosed(-turns, turns)
            .mapToObj(i -> likeliest.adjusted(1, i * SPACING * grain / 8)));
  }

  private Candidate best(Excerpt excerpt, Stream<Alignment> alignments) {
    return alignments
        .map(alignment -> new Candidate(alignment, signature.score(excerpt, alignment, frames)))
        .max(Candidate.BY_SCORE)
        .orElseThrow();
  }

  /**
   * Returns the channels to decode with, the likeliest first. What the caller has fixed stays as it
   * is.
   */
  List<ChannelFit> channels(double gain, boolean thorough) {
    return TRIALS.stream()
        .limit(thorough ? FEWEST_TRIALS + TRIAL_SAMPLES / length : 1)
        .filter(trial -> Math.abs(logGainError(trial)) <= 3 * gainSpread())
        .map(
            trial ->
                calibration.given.or(
                    gain * Math.exp(logGainError(trial)),
                    trial.noiseShare * calibration.usualVariance))
        .distinct()
        .toList();
  }

  private double logGainError(Trial trial) {
    return trial.gainSteps * GAIN_STEP * grain;
  }
}
