package org.leechcodes.io.modem.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.leechcodes.io.modem.Designs;

class CalibrationTest {
  private static final Designs DESIGN = Designs.CLEAR;

  private static Calibration.Lock lock(Bench bench, Alignment guess, ChannelFit fixed, int samples)
      throws IOException {
    return bench.calibration.fit(
        bench.calibration.prove(guess, bench.calibration.usualVariance, 1).orElseThrow(),
        fixed,
        samples);
  }

  @ParameterizedTest
  @EnumSource(Designs.class)
  void aProofHasThePacketsStartAndTheSamplesThatWereSent(Designs design) throws IOException {
    double[] sent = design.burst(0, 3, 0);
    Calibration calibration =
        new Bench(design, Designs.channel(sent, design.quiet, 2, 0, false)).calibration;
    int frames = design.framing.packets().frames;
    Calibration.Proof proof =
        calibration
            .prove(new Alignment(design.code.length(), 2, 0, false), design.quiet, frames)
            .orElseThrow();
    assertThat(proof.alignment().start).isEqualTo(design.length);
    assertThat(proof.sent())
        .containsExactly(Arrays.copyOfRange(sent, design.length, 2 * design.length), within(1e-9));
    assertThat(
            calibration.prove(
                new Alignment(design.code.length(), 2, 0, false), design.quiet, frames - 1))
        .isEmpty();
    assertThat(calibration.prove(new Alignment(2, 2, 0, false), design.quiet, 1)).isEmpty();
  }

  @Test
  void theOtherSignIsTriedAndIsNotFittedAsTheSameBurst() throws IOException {
    Designs design = Designs.WEAK;
    double[] y = Designs.channel(design.burst(0, 6, 0), design.quiet, 2, 180, false);
    Arrays.setAll(y, i -> i < design.length ? y[i] : -1.01 * y[i]);
    Bench.assertAligned(
        lock(new Bench(design, y), new Alignment(0, 2, 0, false), ChannelFit.UNKNOWN, 9999)
            .alignment(),
        0,
        2,
        180,
        false,
        0.008);
  }

  /**
   * With 11,520 samples the standard errors are 0.001 for the gain and the angle, and 1.3% for σ².
   */
  @ParameterizedTest
  @CsvSource({"33, false, 1.03, 2", "-100, true, 0.97, -2", "90, false, 1, 1.5"})
  void theFitCorrectsTheGainAndTheAngleAndMeasuresTheNoise(
      double degrees, boolean mirrored, double factor, double off) throws IOException {
    Bench bench =
        new Bench(
            DESIGN, Designs.channel(DESIGN.burst(10, 12, 0), DESIGN.quiet, 5, degrees, mirrored));
    Calibration.Lock lock =
        lock(
            bench,
            new Alignment(10, 5 * factor, Math.toRadians(degrees + off), mirrored),
            ChannelFit.UNKNOWN,
            99_999);
    Bench.assertAligned(lock.alignment(), 10, 5, degrees, mirrored, 0.004);
    assertThat(lock.alignment().angle == Math.PI / 2)
        .as("taken for a quarter turn")
        .isEqualTo(degrees == 90);
    assertThat(lock.measured().gain()).isEqualTo(lock.alignment().gain);
    assertThat(lock.measured().noiseVariance()).isCloseTo(DESIGN.quiet, withinPercentage(4));
    assertThat(lock.variance()).isEqualTo(0.7 * bench.calibration.usualVariance);
  }

  @Test
  void withoutNoiseTheFitIsExactAndGivenValuesStay() throws IOException {
    Bench bench = new Bench(DESIGN, Designs.channel(DESIGN.burst(0, 1, 0), 1e-30, 5, 1, false));
    Calibration.Lock exact = lock(bench, new Alignment(0, 4.8, 0, false), ChannelFit.UNKNOWN, 0);
    Bench.assertAligned(exact.alignment(), 0, 5, 1, false, 1e-9);
    assertThat(exact.measured().noiseVariance()).isBetween(1e-14 * DESIGN.code.power(), 1e-12);

    Calibration.Lock scaled =
        lock(bench, new Alignment(0, 4.8, 0, false), new ChannelFit(4.8, Double.NaN), 0);
    assertThat(scaled.alignment().gain).isEqualTo(4.8);
    assertThat(scaled.measured().noiseVariance())
        .isCloseTo(DESIGN.code.power() / 24 / 24, withinPercentage(10));
    Calibration.Lock noisy =
        lock(bench, new Alignment(0, 5, 0, false), new ChannelFit(Double.NaN, 0.03), 0);
    assertThat(List.of(noisy.variance(), noisy.measured().noiseVariance())).containsOnly(0.03);
  }

  /** The second half is at another gain, which only a fit that gets there can see. */
  @ParameterizedTest
  @CsvSource({"1, 0, 1", "5, 0, 1", "99, 0, 1.01", "99, 2, 1.0125", "99, 3, 1"})
  void aFitTakesEnoughPacketsAndEndsAtItsThirdFailure(int wanted, int damaged, double gain)
      throws IOException {
    double[] y = DESIGN.burst(0, 10, 0);
    Arrays.setAll(y, i -> i < 5 * DESIGN.length ? y[i] : 1.02 * y[i]);
    double[] noise = new Random(1).doubles(damaged * DESIGN.length, -4, 4).toArray();
    System.arraycopy(noise, 0, y, DESIGN.length, noise.length);
    assertThat(
            lock(
                    new Bench(DESIGN, y),
                    new Alignment(0, 1, 0, false),
                    ChannelFit.UNKNOWN,
                    wanted * DESIGN.length)
                .alignment()
                .gain)
        .isCloseTo(gain, within(0.0007));
  }

  @Test
  void aWildSampleIsErasedAndStaysOutOfTheFit() throws IOException {
    double[] y = DESIGN.burst(0, 1, 0);
    int at = IntStream.range(0, 100).filter(i -> Math.abs(y[i]) < 1).findFirst().orElseThrow();
    y[at] = 1e6;
    Bench bench = new Bench(DESIGN, y);
    Bench.assertAligned(
        lock(bench, new Alignment(0, 1, 0, false), ChannelFit.UNKNOWN, 0).alignment(),
        0,
        1,
        0,
        false,
        1e-9);
    double limit = 10 * Math.sqrt(DESIGN.code.power() + 4);
    assertThat(
            new Bench(DESIGN, new double[] {0.99 * limit, -1.01 * limit})
                .calibration.frame(new Alignment(0, 1, 0, false), 0, 4))
        .startsWith(0.99 * limit, Double.NaN);
  }
}
