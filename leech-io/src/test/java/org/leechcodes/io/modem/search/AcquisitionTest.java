package org.leechcodes.io.modem.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.io.modem.Designs;

class AcquisitionTest {
  private static final Designs DESIGN = Designs.CLEAR;
  private static final int N = DESIGN.length;

  @ParameterizedTest
  @CsvSource({
    "CLEAR, 0, 0, false, false",
    "CLEAR, 479, 90, false, false",
    "CLEAR, -480, 180, true, false",
    "CLEAR, 7, 270, true, false",
    "CLEAR, 0, 33, false, true",
    "CLEAR, 0, 200, true, true",
    "WEAK, 0, 180, false, false",
    "WEAK, 0, 120, true, true",
    "WEAK, 101, 270, false, true",
    "SPLIT, 240, 0, false, false",
    "SPLIT, -100, 90, true, false",
    "SPLIT, 0, 61, false, true",
    "ODD, 123, 90, true, false",
    "BPSK, -77, 180, false, false"
  })
  void findsAPacketWithinHalfOfOneHoweverItLies(
      Designs design, int offset, int degrees, boolean mirrored, boolean thorough)
      throws IOException {
    int position = 2000;
    Bench bench =
        new Bench(
            design,
            Designs.channel(
                design.burst(position + offset, 2, 0), design.quiet, 0.02, degrees, mirrored));
    Calibration.Proof proof =
        bench.acquisition.search(position, List.of((long) position), thorough).orElseThrow();
    Bench.assertAligned(
        proof.alignment(),
        position + offset,
        0.02,
        degrees,
        mirrored,
        design == Designs.BPSK ? 0.15 : 0.03);
  }

  @ParameterizedTest
  @CsvSource({"480, 0", "0, 33"})
  void aQuickSearchGoesNoFurtherAndTriesNoOtherAngles(int offset, int degrees) throws IOException {
    Bench bench =
        new Bench(
            DESIGN,
            Designs.channel(DESIGN.burst(2000 + offset, 1, N), DESIGN.quiet, 1, degrees, false));
    assertThat(bench.acquisition.search(2000, List.of(2000L), false)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"1.04, 1.03", "1.2, 1"})
  void aGuessTakesInMoreSamplesOnlyIfTheyAreAsLoud(double later, double expected)
      throws IOException {
    double[] y =
        IntStream.range(0, 4 * N)
            .mapToDouble(i -> (i % 2 * 2 - 1) * (i < N ? 6 : 6 * later))
            .toArray();
    Acquisition acquisition = new Bench(DESIGN, y).acquisition;
    double unit = Math.sqrt(DESIGN.code.power() + NoiseScale.VNR.noiseVariance(DESIGN.code, 0.6));
    assertThat(acquisition.guess(0).orElseThrow().gain * unit / 6)
        .isCloseTo(expected, within(1e-3));
    assertThat(acquisition.guess(4 * N)).isEmpty();
  }

  /** Extra power in a few samples makes the first guess at the gain 6% too high. */
  @Test
  void theScoreCorrectsAGainThatThePowerGotWrong() throws IOException {
    double[] y = DESIGN.burst(0, 1, 0);
    double energy = Arrays.stream(y).map(x -> x * x).sum();
    // A step of the shaping lattice's period changes neither a check nor the message.
    for (int i = 0; Arrays.stream(y).map(x -> x * x).sum() < 1.16 * energy; i += 97) {
      y[i] -= Math.copySign(DESIGN.code.modulus(), y[i]);
    }
    Bench.assertAligned(
        new Bench(DESIGN, y).acquisition.search(0, List.of(0L), false).orElseThrow().alignment(),
        0,
        1,
        0,
        false,
        0.015);
  }

  private static Evidence evidence(
      Designs design, double[] samples, ChannelFit given, long position) throws IOException {
    Acquisition acquisition = new Bench(design, samples, given).acquisition;
    assertThat(acquisition.search(position, List.of(position), true)).isEmpty();
    return acquisition.evidence();
  }

  @Test
  void aFailedSearchKeepsItsStrongestEvidence() throws IOException {
    double[] sent = DESIGN.burst(0, 2, 0);
    assertThat(evidence(DESIGN, new double[3000], ChannelFit.UNKNOWN, 0).kind())
        .isEqualTo(Evidence.Kind.SILENCE);
    assertThat(
            evidence(
                DESIGN, Designs.channel(new double[3000], 1, 1, 0, false), ChannelFit.UNKNOWN, 20))
        .isEqualTo(new Evidence(Evidence.Kind.NO_FRAMES, 20, ChannelFit.UNKNOWN));
    assertThat(
            evidence(
                    DESIGN,
                    IntStream.range(0, 3000).mapToDouble(i -> sent[i / 4 * 2 + i % 2]).toArray(),
                    ChannelFit.UNKNOWN,
                    0)
                .kind())
        .isEqualTo(Evidence.Kind.OVERSAMPLED);

    // One frame in this noise scores too little, and forty together do not.
    double[] noisy =
        Designs.channel(
            DESIGN.burst(10, 40, 0), NoiseScale.VNR.noiseVariance(DESIGN.code, -2.5), 1, 0, false);
    assertThat(evidence(DESIGN, noisy, ChannelFit.UNKNOWN, 10))
        .isEqualTo(new Evidence(Evidence.Kind.NOISE, 10, ChannelFit.UNKNOWN));
    // This one scores well, but has a coordinate that is wrong by p.
    double[] damaged = DESIGN.burst(100, 1, 0);
    damaged[500] += 3;
    assertThat(evidence(DESIGN, damaged, ChannelFit.UNKNOWN, 0))
        .isEqualTo(new Evidence(Evidence.Kind.NOISE, 100, ChannelFit.UNKNOWN));
  }

  @Test
  void aGivenGainIsUsedAndAWrongOneIsFoundOut() throws IOException {
    double[] y = Designs.channel(DESIGN.burst(0, 1, 0), DESIGN.quiet, 2, 0, false);
    Calibration.Proof proof =
        new Bench(DESIGN, y, new ChannelFit(2.01, 0.1))
            .acquisition
            .search(0, List.of(0L), false)
            .orElseThrow();
    assertThat(proof.alignment().gain).isCloseTo(2.01, within(1e-12));
    assertThat(proof.variance()).isEqualTo(0.1);
    Evidence evidence = evidence(DESIGN, y, new ChannelFit(3, Double.NaN), 0);
    assertThat(evidence.kind()).isEqualTo(Evidence.Kind.GIVEN_CHANNEL);
    assertThat(evidence.channel().gain()).isCloseTo(2, withinPercentage(1));
  }
}
