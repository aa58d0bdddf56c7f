package org.leechcodes.io.modem.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.leechcodes.constellation.BatchReceiver;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.decode.DecoderSettings;

/** Scores a packet at every start in a range, and picks the starts that are worth decoding. */
final class StartScan {
  /** The samples that a thorough search may decode in vain, and the iterations that each gets. */
  private static final int SCREENED_SAMPLES = 1_500_000;

  private static final int SCREENING_ITERATIONS = 25;

  private final Calibration calibration;
  private final Signature signature;
  private final Hypotheses hypotheses;
  private final DecoderSettings settings;
  private final int n;
  private final int frames;
  private final int length;

  StartScan(
      Calibration calibration,
      Signature signature,
      Hypotheses hypotheses,
      DecoderSettings settings) {
    this.calibration = calibration;
    this.signature = signature;
    this.hypotheses = hypotheses;
    // Most of the places that are tried hold no frame, so retries would be wasted.
    this.settings =
        settings
            .withRetries(0)
            .withMaxIterations(Math.min(settings.maxIterations(), SCREENING_ITERATIONS));
    n = calibration.framing.constellation().length();
    frames = calibration.framing.packets().frames;
    length = frames * n;
  }

  /**
   * Returns the best of some starts from a guess's own on, at each quarter turn and mirroring, and
   * at gains near the guess's. For a weak code it returns several, best first.
   */
  List<Candidate> ranked(Excerpt excerpt, Alignment guess, int starts, boolean thorough) {
    int wanted = hypotheses.isWeak() ? Math.max(4, thorough ? SCREENED_SAMPLES / length : 0) : 1;
    PriorityQueue<Candidate> ranked = new PriorityQueue<>(Candidate.BY_SCORE);
    // With little noise a wrong mirroring scores well too, so all ways must be compared.
    for (int way = 0; way < (signature.isSymmetric() ? 4 : 8); way++) {
      for (double gain : hypotheses.gains(guess.gain).toArray()) {
        rank(
            excerpt,
            new Alignment(guess.start, gain, (way >> 1) * Math.PI / 2, way % 2 == 1),
            starts,
            ranked,
            wanted);
      }
    }
    return ranked.stream().sorted(Candidate.BY_SCORE.reversed()).toList();
  }

  /**
   * Scores a packet at each start. Of starts that are whole frames apart, only the best is kept.
   */
  private void rank(
      Excerpt excerpt, Alignment base, int starts, PriorityQueue<Candidate> ranked, int wanted) {
    float[] scores = signature.scan(excerpt, base, starts + length - n);
    double least = hypotheses.expected - Hypotheses.SHORTFALL;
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
      if (score > Math.min(least + 1, Hypotheses.SIGNIFICANT)
          && (ranked.size() < wanted || score > ranked.element().score())) {
        ranked.add(new Candidate(base.at(base.start + where), score));
      }
      if (ranked.size() > wanted) {
        ranked.poll();
      }
    }
  }

  /** Decodes each candidate's middle frame briefly, and returns the first few that converge. */
  List<Candidate> screen(List<Candidate> candidates) {
    Constellation constellation = calibration.framing.constellation();
    int lanes = candidates.size() < 64 ? 1 : constellation.plan(settings.schedule()).maxLanes();
    BatchReceiver receiver = constellation.newBatchReceiver(settings, lanes);
    double variance = calibration.usualVariance;
    List<Candidate> passed = new ArrayList<>(candidates.subList(0, Math.min(1, candidates.size())));
    for (int first = 0; first < candidates.size() && passed.size() < 2; first += lanes) {
      List<Candidate> batch = candidates.subList(first, Math.min(candidates.size(), first + lanes));
      for (int lane = 0; lane < batch.size(); lane++) {
        Alignment alignment = batch.get(lane).alignment();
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
        if (receiver.decisions(lane).satisfiesChecks()) {
          passed.add(batch.get(lane));
        }
      }
    }
    // The best score comes last, in case it only needed more iterations.
    Collections.rotate(passed, -1);
    return passed.stream().distinct().toList();
  }
}
