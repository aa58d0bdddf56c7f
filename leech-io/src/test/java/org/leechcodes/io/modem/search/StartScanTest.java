package org.leechcodes.io.modem.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leechcodes.io.modem.Designs;

class StartScanTest {
  private static StartScan of(Bench bench) {
    return new StartScan(
        bench.calibration,
        bench.signature,
        new Hypotheses(bench.calibration, bench.signature),
        Bench.SETTINGS);
  }

  private static List<Candidate> ranked(Bench bench, int length, boolean thorough)
      throws IOException {
    return of(bench)
        .ranked(
            new Excerpt(bench.window, 10, 2 * length),
            new Alignment(10, 2, 0, false),
            length,
            thorough);
  }

  /** A packet of several frames scores best at its own start, and not a frame earlier. */
  @ParameterizedTest
  @CsvSource({"CLEAR, 300, 90, true", "SPLIT, 500, 270, false", "SPLIT, 10, 0, false"})
  void aClearCodeGivesOneStartWithItsScore(Designs design, int start, int degrees, boolean mirrored)
      throws IOException {
    double[] noise = Designs.channel(new double[start], design.code.power(), 1, 0, false);
    double[] sent = design.burst(start, 1, design.length);
    System.arraycopy(noise, 0, sent, 0, start);
    Bench bench = new Bench(design, Designs.channel(sent, design.quiet, 2, degrees, mirrored));
    List<Candidate> found = ranked(bench, design.length, true);
    assertThat(found).hasSize(1);
    Alignment best = found.get(0).alignment();
    assertThat(best.start).isEqualTo(start);
    assertThat(best.mirrored).isEqualTo(mirrored);
    assertThat(found.get(0).score())
        .isCloseTo(
            bench.signature.score(
                new Excerpt(bench.window, start, design.length),
                best,
                design.framing.packets().frames),
            within(0.01));
  }

  @ParameterizedTest
  @CsvSource({"CLEAR, true, 0, 0", "WEAK, false, 4, 4", "WEAK, true, 100, 4000"})
  void noiseGivesCandidatesOnlyForAWeakCode(Designs design, boolean thorough, int least, int most)
      throws IOException {
    Bench bench =
        new Bench(
            design,
            Designs.channel(new double[3 * design.length], design.code.power(), 2, 0, false));
    double floor = Math.min(new Hypotheses(bench.calibration, bench.signature).expected - 2.5, 6);
    assertThat(ranked(bench, design.length, thorough))
        .hasSizeBetween(least, most)
        .allMatch(candidate -> candidate.score() > floor);
  }

  /**
   * Only the middle frame of the packet at 700 is whole. The best scorer is kept too, to be tried
   * last.
   */
  @ParameterizedTest
  @CsvSource({"3, 2", "70, 40", "70, 0"})
  void screeningFindsTheCandidateThatDecodes(int count, int right) throws IOException {
    Designs design = Designs.SPLIT;
    double[] sent = design.burst(700, 1, 0);
    double[] y = Designs.channel(new double[sent.length + 500], design.code.power(), 1, 0, false);
    System.arraycopy(sent, 940, y, 940, 240);
    List<Candidate> candidates =
        IntStream.range(0, count)
            .mapToObj(
                i -> new Candidate(new Alignment(700 + 2 * (i - right), 1, 0, false), 100 - i))
            .toList();
    assertThat(of(new Bench(design, y)).screen(candidates))
        .isEqualTo(Stream.of(right, 0).distinct().map(candidates::get).toList());
  }
}
