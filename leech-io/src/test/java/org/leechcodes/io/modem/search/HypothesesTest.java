package org.leechcodes.io.modem.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.leechcodes.io.modem.Designs;

class HypothesesTest {
  private static Hypotheses of(Bench bench) {
    return new Hypotheses(bench.calibration, bench.signature);
  }

  private static double grain(Bench bench) {
    return Math.sqrt(bench.calibration.usualVariance / bench.calibration.power);
  }

  @ParameterizedTest
  @CsvSource({"CLEAR, false", "SPLIT, false", "WEAK, true"})
  void aPacketScoresWhatIsExpectedOfIt(Designs design, boolean weak) throws IOException {
    double variance = new Bench(design, new double[0]).calibration.usualVariance;
    Bench bench = new Bench(design, Designs.channel(design.burst(0, 20, 0), variance, 1, 0, false));
    Excerpt all = new Excerpt(bench.window, 0, 20 * design.length);
    double mean =
        IntStream.range(0, 20)
            .mapToDouble(
                i ->
                    bench.signature.score(
                        all,
                        new Alignment((long) i * design.length, 1, 0, false),
                        design.framing.packets().frames))
            .average()
            .orElseThrow();
    assertThat(of(bench).expected).isCloseTo(mean, within(0.7));
    assertThat(of(bench).isWeak()).isEqualTo(weak);
  }

  /**
   * The log RMS of m Gaussian samples scatters by 1/√(2m). The noise, from none to the usual, adds
   * half its range.
   */
  @ParameterizedTest
  @EnumSource(names = {"CLEAR", "WEAK", "ODD"})
  void theGainsCoverTwoSpreadsInStepsOfHalfTheNoise(Designs design) throws IOException {
    Bench bench = new Bench(design, new double[0]);
    double noise = bench.calibration.usualVariance;
    double spread =
        Math.sqrt(0.5 / design.length + Math.pow(noise / (bench.calibration.power + noise) / 4, 2));
    assertThat(of(bench).gainSpread()).isCloseTo(spread, within(1e-12));
    double[] logs = of(bench).gains(5).map(gain -> Math.log(gain / 5)).toArray();
    double step = grain(bench) / 2;
    assertThat(logs[0]).isCloseTo(-2 * spread, within(step / 2));
    assertThat(logs)
        .containsExactly(
            IntStream.range(0, logs.length)
                .mapToDouble(i -> (i - (logs.length - 1) / 2.0) * step)
                .toArray(),
            within(1e-12));
  }

  @Test
  void aThoroughAttemptVariesWhatTheCallerLeftOpen() throws IOException {
    Bench bench = new Bench(Designs.CLEAR, new double[0]);
    double noise = bench.calibration.usualVariance;
    assertThat(of(bench).channels(2, false)).containsExactly(new ChannelFit(2, noise));
    List<ChannelFit> all = of(bench).channels(2, true);
    assertThat(all).startsWith(new ChannelFit(2, noise)).contains(new ChannelFit(2, 0.1 * noise));
    assertThat(Math.log(all.get(1).gain() / 2)).isCloseTo(grain(bench) / 8, within(1e-12));
    double widest = all.stream().mapToDouble(fit -> Math.log(fit.gain() / 2)).max().orElseThrow();
    assertThat(widest / of(bench).gainSpread()).isBetween(1.0, 3.0);
    assertThat(
            of(new Bench(Designs.CLEAR, new double[0], new ChannelFit(7, Double.NaN)))
                .channels(2, true))
        .containsExactly(
            new ChannelFit(7, noise),
            new ChannelFit(7, 0.4 * noise),
            new ChannelFit(7, 0.1 * noise));
  }

  @ParameterizedTest
  @CsvSource({"CLEAR, 33, false, 1", "SPLIT, 251, true, 1", "WEAK, 120, true, 3"})
  void theAnglesPeakIsFoundAndThenRefined(Designs design, int degrees, boolean mirrored, int peaks)
      throws IOException {
    Bench bench =
        new Bench(
            design, Designs.channel(design.burst(0, 1, 0), design.quiet / 4, 3, degrees, mirrored));
    Excerpt excerpt = new Excerpt(bench.window, 0, design.length);
    List<Candidate> found = of(bench).everyAngle(excerpt, new Alignment(0, 3, 0, false));
    assertThat(found).hasSize(peaks).isSortedAccordingTo(Candidate.BY_SCORE.reversed());
    DoubleUnaryOperator error =
        angle ->
            Math.abs(Math.IEEEremainder(angle - Math.toRadians(degrees), Math.PI)) / grain(bench);
    assertThat(found.get(0).alignment().mirrored).isEqualTo(mirrored);
    assertThat(error.applyAsDouble(found.get(0).alignment().angle)).isLessThan(0.3);
    assertThat(found.subList(1, peaks))
        .as("other peaks, and not the first one's flanks")
        .allMatch(
            other ->
                other.alignment().mirrored != mirrored
                    || error.applyAsDouble(other.alignment().angle) > 0.75);

    Alignment off =
        new Alignment(0, 3 * 1.02, Math.toRadians(degrees) + 0.2 * grain(bench), mirrored);
    Alignment refined = of(bench).refine(excerpt, off, true).alignment();
    assertThat(error.applyAsDouble(refined.angle)).isLessThan(0.1);
    assertThat(refined.gain).isCloseTo(3, withinPercentage(1));
  }

  /** Noise has no peak, so the gain stays near the one that the power gave. */
  @Test
  void aWeakScoreHardlyMovesTheGain() throws IOException {
    Designs design = Designs.WEAK;
    Bench bench =
        new Bench(
            design,
            Designs.channel(new double[30 * design.length], design.code.power(), 1, 0, false));
    Excerpt all = new Excerpt(bench.window, 0, 30 * design.length);
    double squares =
        IntStream.range(0, 30)
            .mapToDouble(
                i ->
                    of(bench)
                        .refine(all, new Alignment((long) i * design.length, 1, 0, false), false)
                        .alignment()
                        .gain)
            .map(gain -> Math.pow(Math.log(gain) / of(bench).gainSpread(), 2))
            .average()
            .orElseThrow();
    assertThat(squares).isLessThan(3);
  }
}
