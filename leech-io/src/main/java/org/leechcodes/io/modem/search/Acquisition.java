package org.leechcodes.io.modem.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leechcodes.constellation.BatchReceiver;
import org.leechcodes.constellation.Constellation;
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
  /** Among a million wrong hypotheses, one scores this much about once in a thousand searches. */
  static final double SIGNIFICANT = 6;

  /** One wrong hypothesis scores this much about once in 30,000. */
  private static final double SIGNIFICANT_ALONE = 4;

  /** A frame that can be decoded scores less than its mean by this much about once in 4,000. */
  static final double SHORTFALL = 3.5;

  /**
   * Hypotheses are this many times σ/√P apart, in log gain and in angle. A score's peak is as wide.
   */
  private static final double SPACING = 0.5;

  private static final int MAX_GAIN_STEPS = 7;
  private static final int LEVEL_SAMPLES = 40_000;

  /** The samples that a thorough search may decode in vain, and the iterations that each gets. */
  private static final int SCREENED_SAMPLES = 1_500_000;

  private static final int SCREENING_ITERATIONS = 25;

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

  /** Frames have no correlation between neighbours, and at two samples a symbol it is over 0.6. */
  private static final double OVERSAMPLED_CORRELATION = 0.25;

  private final Calibration calibration;
  private final Signature signature;
  private final SampleWindow window;
  private final DecoderSettings settings;
  private final int n;
  private final int frames;
  private final int length;

  /** The relative size of the noise, σ/√P. */
  private final double grain;

  private @Nullable Evidence evidence;

  /** A guess at the channel: the noise as a share of the usual, and the gain's error in steps. */
  private record Trial(double noiseShare, int gainSteps) {}

  private record Candidate(Alignment alignment, double score) {}

  Acquisition(
      Calibration calibration, Signature signature, SampleWindow window, DecoderSettings settings) {
    this.calibration = calibration;
    this.signature = signature;
    this.window = window;
    // Most of the places that are tried hold no frame, so retries would be wasted.
    this.settings = settings.withRetries(0);
    n = calibration.framing.constellation().length();
    frames = calibration.framing.packets().frames;
    length = frames * n;
    grain = Math.sqrt(calibration.usualVariance / calibration.power);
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
      Optional<Calibration.Proof> proof = attempt(refine(excerpt, guess, false), thorough);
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
      for (Candidate turned : everyAngle(excerpt, guess)) {
        Optional<Calibration.Proof> proof = attempt(refine(excerpt, turned.alignment, true), false);
        if (proof.isPresent()) {
          return proof;
        }
      }
    }
    return everyStart(Math.max(0, position - length / 2), position + (length + 1) / 2, thorough);
  }

  /** Returns the peaks of the score over the angle, best first. */
  private List<Candidate> everyAngle(Excerpt excerpt, Alignment guess) {
    double turn = signature.isSymmetric ? Math.PI : 2 * Math.PI;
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
                  round.get(step).score
                      >= Math.max(
                          round.get((step + 1) % steps).score,
                          round.get((step + steps - 1) % steps).score))
          .forEach(step -> peaks.add(round.get(step)));
    }
    return peaks.stream()
        .sorted(Comparator.comparingDouble(Candidate::score).reversed())
        .limit(isWeak() ? 3 : 1)
        .toList();
  }

  private boolean isWeak() {
    return signature.expected * Math.sqrt(frames) < SIGNIFICANT + 1;
  }

  /** Returns gains that cover the uncertainty of one that comes from a packet's power. */
  private DoubleStream gains(double central) {
    int reach = (int) Math.min(MAX_GAIN_STEPS, Math.round(2 * gainSpread() / (SPACING * grain)));
    return IntStream.rangeClosed(-reach, reach)
        .mapToDouble(step -> central * Math.exp(step * SPACING * grain));
  }

  /**
   * The standard deviation of that gain's logarithm: from the sample's size, and the unknown noise.
   */
  private double gainSpread() {
    return Math.hypot(Math.sqrt(0.5 / length), grain * grain / (1 + grain * grain) / 4);
  }

  private Candidate best(Excerpt excerpt, Stream<Alignment> alignments) {
    return alignments
        .map(alignment -> new Candidate(alignment, signature.score(excerpt, alignment, frames)))
        .max(Comparator.comparingDouble(Candidate::score))
        .orElseThrow();
  }

  /**
   * Finds the most probable gain near a guess. A score times its mean is a log-likelihood, so a
   * weak one hardly moves the guess.
   */
  private Candidate refine(Excerpt excerpt, Alignment guess, boolean turn) {
    double spread = gainSpread();
    double step = Math.max(SPACING * grain / 8, spread / 30);
    int reach = (int) (4 * spread / step);
    double weight = signature.expected * Math.sqrt(frames);
    Alignment likeliest =
        IntStream.rangeClosed(-reach, reach)
            .mapToObj(i -> guess.adjusted(Math.exp(i * step), 0))
            .map(
                trial ->
                    new Candidate(
                        trial,
                        weight * signature.score(excerpt, trial, frames)
                            - Math.pow(Math.log(trial.gain / guess.gain) / spread, 2) / 2))
            .max(Comparator.comparingDouble(Candidate::score))
            .orElseThrow()
            .alignment;
    int turns = turn ? 4 : 0;
    return best(
        excerpt,
        IntStream.rangeClosed(-turns, turns)
            .mapToObj(i -> likeliest.adjusted(1, i * SPACING * grain / 8)));
  }

  private Optional<Calibration.Proof> everyStart(long from, long to, boolean thorough)
      throws IOException {
    window.reach(to + length);
    int starts = (int) (Math.min(to, window.end() - length + 1) - from);
    Excerpt excerpt = new Excerpt(window, from, Math.max(0, starts) + length);
    if (starts < 1 || Double.isNaN(excerpt.power)) {
      return Optional.empty();
    }
    int wanted = isWeak() ? Math.max(4, thorough ? SCREENED_SAMPLES / length : 0) : 1;
    PriorityQueue<Candidate> ranked =
        new PriorityQueue<>(Comparator.comparingDouble(Candidate::score));
    double[] gains = gains(gain(excerpt.power)).toArray();
    // All ways are scored: with little noise, the checks that a wrong mirroring leaves whole are
    // significant too.
    for (int way = 0; way < (signature.isSymmetric ? 4 : 8); way++) {
      for (double gain : gains) {
        rank(
            excerpt,
            new Alignment(from, gain, (way >> 1) * Math.PI / 2, way % 2 == 1),
            starts,
            ranked,
            wanted);
      }
    }
    List<Candidate> candidates =
        ranked.stream().sorted(Comparator.comparingDouble(Candidate::score).reversed()).toList();
    for (Candidate candidate : isWeak() ? screen(candidates) : candidates) {
      Alignment found = candidate.alignment;
      Optional<Calibration.Proof> proof = Optional.empty();
      Optional<Alignment> own = guess(found.start);
      if (own.isPresent()) {
        Alignment guess = found.adjusted(own.get().gain / found.gain, 0);
        proof =
            attempt(
                refine(new Excerpt(window, found.start, length), guess, false),
                thorough && candidate.score > SIGNIFICANT);
      }
      if (proof.isPresent()) {
        return proof;
      }
    }
    return Optional.empty();
  }

  /**
   * Scores a packet at each start. Of starts that are whole frames apart, only the best is kept.
   */
  private void rank(
      Excerpt excerpt, Alignment base, int starts, PriorityQueue<Candidate> ranked, int wanted) {
    float[] scores = signature.scan(excerpt, base, starts + length - n);
    double least = signature.expected * Math.sqrt(frames) - SHORTFALL;
    for (int offset = 0; offset < Math.min(n, starts); offset++) {
      double top = Double.NEGATIVE_INFINITY;
      int where = offset;
      for (int start = offset; start < starts; start += n) {
        double sum = 0;
        for (int at = start; at < start + length; at += n) {
          sum += scores[at];
        }
        where = sum > top ? start : where;
        top = Math.max(top, sum);
      }
      double score = top / Math.sqrt(frames);
      if (score > Math.min(least + 1, SIGNIFICANT)
          && (ranked.size() < wanted || score > ranked.element().score)) {
        ranked.add(new Candidate(base.at(base.start + where), score));
      }
      if (ranked.size() > wanted) {
        ranked.poll();
      }
    }
  }

  /** Decodes each candidate's middle frame briefly, and returns the first few that converge. */
  private List<Candidate> screen(List<Candidate> candidates) {
    Constellation constellation = calibration.framing.constellation();
    int lanes = candidates.size() < 64 ? 1 : constellation.plan(settings.schedule()).maxLanes();
    BatchReceiver receiver =
        constellation.newBatchReceiver(
            settings.withMaxIterations(Math.min(settings.maxIterations(), SCREENING_ITERATIONS)),
            lanes);
    double variance = calibration.usualVariance;
    List<Candidate> passed = new ArrayList<>(candidates.subList(0, Math.min(1, candidates.size())));
    for (int first = 0; first < candidates.size() && passed.size() < 2; first += lanes) {
      List<Candidate> batch = candidates.subList(first, Math.min(candidates.size(), first + lanes));
      for (int lane = 0; lane < batch.size(); lane++) {
        Alignment alignment = batch.get(lane).alignment;
        receiver.start(
            lane,
            calibration.frame(alignment, alignment.start + (long) (frames / 2) * n, variance),
            variance,
            0);
      }
      while (!IntStream.range(0, lanes).allMatch(receiver::isFinished)) {
        receiver.iterate();
      }
      for (int lane = 0; lane < batch.size(); lane++) {
        if (receiver.result(lane).converged()) {
          passed.add(batch.get(lane));
        }
      }
    }
    // The best score comes last, in case it only needed more iterations.
    Collections.rotate(passed, -1);
    return passed.stream().distinct().toList();
  }

  /** Decodes a candidate that is not ruled out by its score, with what the caller has fixed. */
  private Optional<Calibration.Proof> attempt(Candidate candidate, boolean thorough)
      throws IOException {
    boolean significant = candidate.score > SIGNIFICANT;
    if (!significant && candidate.score < signature.expected * Math.sqrt(frames) - SHORTFALL) {
      return Optional.empty();
    }
    // A packet of several frames may start at any of them.
    Alignment alignment =
        candidate.alignment.at(
            candidate.alignment.start - Math.min(candidate.alignment.start / n, frames / 2) * n);
    ChannelFit given = calibration.given;
    Set<ChannelFit> tried = new HashSet<>();
    int count = thorough ? Math.min(TRIALS.size(), FEWEST_TRIALS + TRIAL_SAMPLES / length) : 1;
    for (Trial trial : TRIALS.subList(0, count)) {
      double logGainError = trial.gainSteps * GAIN_STEP * grain;
      if (Math.abs(logGainError) > 3 * gainSpread()) {
        continue;
      }
      ChannelFit state =
          given.or(
              alignment.gain * Math.exp(logGainError),
              trial.noiseShare * calibration.usualVariance);
      Optional<Calibration.Proof> proof =
          tried.add(state)
              ? calibration.prove(
                  alignment.adjusted(state.gain() / alignment.gain, 0),
                  state.noiseVariance(),
                  frames)
              : Optional.empty();
      if (proof.isPresent()) {
        return proof;
      }
    }
    if (significant) {
      record(Evidence.Kind.NOISE, candidate.alignment.start, ChannelFit.UNKNOWN);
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
