package org.leechcodes.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leechcodes.BadInputException;
import org.leechcodes.Fixtures;
import org.leechcodes.Parameters;
import org.leechcodes.code.LinearCodes;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.decode.Algorithm;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.field.PrimeField;
import org.leechcodes.matcher.CompositionMatcher;

class BinaryLinkTest {
  /** Of rate 4/5, with its 192 message bits first. */
  private static final Constellation CODE =
      Constellation.of(Fixtures.regular(2, 2, 8, 240, 1, 1), Shaping.PAM);

  private static BinaryLink link(String scheme, String parameters) {
    return scheme.equals("pas")
        ? BinaryLink.pas(CODE, Frames.parameters(parameters))
        : BinaryLink.bicm(CODE, Frames.parameters(parameters));
  }

  /** Reads a level's bits: 1 for a negative sign, and then 1 for the inner half of what is left. */
  private static int bit(double sample, int bits, int fromSign) {
    double rest = sample;
    for (int level = 1; level <= fromSign; level++) {
      rest = (1 << (bits - level)) - Math.abs(rest);
    }
    return rest > 0 == fromSign > 0 ? 1 : 0;
  }

  @ParameterizedTest
  @CsvSource({"1, sign-first", "3, sign-first", "3, sign-last", "8, SIGN-FIRST"})
  void eachPartOfTheCodewordRidesOnItsBitOfTheLabels(int bits, String order) {
    Frames frames = new Frames(link("bicm", "bits=" + bits + " bit-order=" + order));
    double[] samples = frames.send(0, 1e-6);
    byte[] word = ((BinaryLanes) frames.lanes).codewords[0];
    assertThat(
            CODE.code()
                .parityChecks()
                .brokenChecks(IntStream.range(0, 240).map(i -> word[i]).toArray()))
        .isZero();
    assertThat(IntStream.range(0, 240).map(i -> word[i]).sum()).isBetween(90, 150);
    for (int column = 0; column < 240; column++) {
      int part = column / samples.length;
      assertThat(
              bit(
                  samples[column % samples.length],
                  bits,
                  order.equals("sign-last") ? bits - 1 - part : part))
          .isEqualTo(word[column]);
    }
    assertThat(frames.wrong(3, 0.02)).isZero();
    assertThat(frames.lanes.brokenChecks(0)).isZero();
  }

  /** BPSK's samples take a way of their own to min-sum, and LLRs do not. */
  @Test
  void minSumGetsTheSameFromSamplesAsFromTheirLlrs() {
    Scheme scheme = link("bicm", "bits=1 puncture=200-204").scheme();
    DecoderSettings settings =
        DecoderSettings.DEFAULT.withAlgorithm(Algorithm.MIN_SUM).withMaxIterations(1);
    double[] samples = new SplittableRandom(1).doubles(scheme.length(), -2, 2).toArray();
    Scheme.Decoder decoder = scheme.newDecoder(settings, 1, true);
    decoder.startSamples(0, samples, new double[] {0.4}, 0);
    decoder.iterate();
    double[] direct = decoder.decision(0).llrs();
    decoder.startLlrs(0, Arrays.stream(samples).map(y -> 2 * y / 0.4).toArray());
    decoder.iterate();
    assertThat(direct).containsExactly(decoder.decision(0).llrs(), within(0.6));
    assertThat(Arrays.stream(direct).map(Math::abs).average().orElseThrow())
        .isCloseTo(5, within(0.6));
  }

  /** Samples that each have a variance get exact metrics. Some columns are not sent. */
  @ParameterizedTest
  @CsvSource({"1, SUM_PRODUCT", "1, MIN_SUM", "3, SUM_PRODUCT", "3, MIN_SUM"})
  void onlyMinSumRoundsItsSamplesAndByLittle(int bits, Algorithm algorithm) {
    Scheme scheme = link("bicm", "puncture=1-6 bits=" + bits).scheme();
    Scheme.Decoder decoder =
        scheme.newDecoder(
            DecoderSettings.DEFAULT.withAlgorithm(algorithm).withMaxIterations(1), 1, true);
    double[] samples =
        new SplittableRandom(2).doubles(scheme.length(), -(1 << bits), 1 << bits).toArray();
    double[][] llrs = new double[2][];
    for (int own = 0; own < 2; own++) {
      decoder.startSamples(
          0,
          samples,
          DoubleStream.generate(() -> 2).limit(own == 0 ? 1 : samples.length).toArray(),
          0);
      decoder.iterate();
      llrs[own] = decoder.decision(0).llrs();
    }
    assertThat(llrs[0]).containsExactly(llrs[1], within(0.5));
    assertThat(Arrays.equals(llrs[0], llrs[1])).isEqualTo(algorithm == Algorithm.SUM_PRODUCT);
  }

  @Test
  void onlyAnOrderThatMattersIsRecorded() {
    assertThat(link("bicm", "bit-order=sign-first").parameters().asMap())
        .isEqualTo(Map.of("bits", 4, "rate", 3.2, "puncture", "none", "bit-order", "sign-first"));
    assertThat(link("bicm", "bit-order=sign-last").parameters())
        .isEqualTo(link("bicm", "").parameters());
    assertThat(link("bicm", "bits=1 bit-order=sign-first").parameters())
        .isEqualTo(link("bicm", "bits=1").parameters());
  }

  /**
   * Two copies of a bit are one at twice the SNR, so the error rate is Q(√2/σ), and Q(1) = 0.1587.
   */
  @Test
  void aRepetitionCodeHasItsKnownErrorRate() {
    ParityCheckMatrix.Builder pairs = ParityCheckMatrix.builder(PrimeField.of(2), 200);
    IntStream.range(0, 100).forEach(row -> pairs.add(row, 1).add(100 + row, 1).endRow());
    Frames frames =
        new Frames(
            BinaryLink.bicm(
                Constellation.of(LinearCodes.of(pairs.build()), Shaping.PAM),
                Frames.parameters("bits=1")));
    int bits = 0;
    for (int frame = 0; frame < 100; frame++) {
      Outcome outcome = frames.run(frame, 2);
      assertThat(outcome.symbolErrors()).isEqualTo(2 * outcome.bitErrors());
      bits += outcome.bitErrors();
    }
    assertThat(bits / 1e4).isCloseTo(0.1587, within(0.012));
  }

  @Test
  void aFrameIsWrongOnlyIfItsMessageIs() {
    Frames frames = new Frames(link("bicm", "bits=2 puncture=1-2"));
    assertThat(frames.run(0, 0.02).converged()).isTrue();
    byte[] sent = ((BinaryLanes) frames.lanes).codewords[0];
    sent[0] ^= 1;
    assertThat(List.of(frames.judge().symbolErrors(), frames.judge().bitErrors()))
        .as("a punctured bit")
        .containsExactly(1, 1);
    sent[0] ^= 1;
    sent[239] ^= 1;
    assertThat(frames.judge().symbolErrors()).as("a parity bit").isZero();
    // The first two share a label.
    sent[2] ^= 1;
    sent[121] ^= 1;
    assertThat(List.of(frames.judge().symbolErrors(), frames.judge().bitErrors()))
        .containsExactly(2, 2);
  }

  @Test
  void uniformLevelsHaveTheirPowerAndPuncturingRaisesTheRate() {
    BinaryLink link = link("bicm", "bits=2 puncture=1-20,221-240 rate=1.925");
    assertThat(link.figures()).isEqualTo(Link.Figures.of(100, 192, 1.92, 5));
    assertThat(new Frames(link).meanPower(60, 3)).isCloseTo(8, withinPercentage(5));
    assertThat(link.name()).isEqualTo("bicm");
    assertThat(link.limit()).isEqualTo(Limit.SHANNON);
    assertThat(link.assignLanes(DecoderSettings.DEFAULT, 2, 1)).containsExactly(1);
    assertThat(link("bicm", "bits=1 puncture=193-240").figures().rate()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "bits=4 rate=2.5, 150, 85",
    "bits=2 rate=1.25, 150, 5",
    "bits=5 rate=3, 144, 341",
    "'', 164, 85"
  })
  void everyShapedFrameHasTheStatedPowerAndCarriesItsBits(
      String parameters, int bits, double uniform) {
    BinaryLink link = link("pas", parameters);
    assertThat(link.name()).isEqualTo("pas");
    assertThat(link.figures().bits()).isEqualTo(bits);
    assertThat(link.figures().power()).isLessThan(0.7 * uniform);
    Frames frames = new Frames(link);
    double[] first = frames.send(0, 1e-12);
    assertThat(Frames.power(first)).isCloseTo(link.figures().power(), within(1e-3));
    double[] second = frames.send(1, 1e-12);
    assertThat(IntStream.range(0, first.length))
        .anyMatch(i -> Math.abs(Math.abs(first[i]) - Math.abs(second[i])) > 1);
    assertThat(frames.wrong(3, 0.02)).isZero();
  }

  /** Only 12 of the 150 bits pass the matcher by, and a wrong amplitude scrambles the rest. */
  @Test
  void theMatchersWrongBitsAreCounted() {
    Frames frames = new Frames(link("pas", "rate=2.5"));
    assertThat(
            IntStream.range(0, 20)
                .map(frame -> frames.run(frame, 40).bitErrors())
                .average()
                .orElseThrow())
        .isBetween(60.0, 80.0);
    frames.send(0, 40);
    assertThat(frames.lanes.isFinished(0)).isFalse();
    frames.lanes.iterate();
    assertThat(frames.lanes.brokenChecks(0)).isPositive();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "bicm | bits=0 | from 1 to 8",
        "pas | bits=1 | from 2 to 8",
        "bicm | bits=9 | not 9",
        "bicm | bits=7 | puncture 2 more",
        "bicm | rate=3.22 | carries 3.2000",
        "bicm | puncture=1-49 | leaves 191",
        "bicm | puncture=0 | puncture: '0'",
        "bicm | bit-order=gray | not 'gray'",
        "pas | bit-order=sign-first | always sign-last",
        "pas | bits=6 | needs 5/6 of the columns that are sent to be message, and this code has 0.800; use at most 5 bits",
        "pas | bits=2 puncture=1-48 rate=9 | 4-PAM carries from 1.011 to 1.958",
        "pas | rate=0.2 | 16-PAM carries from 0.217 to 2.883"
      })
  void refuses(String scheme, String parameters, String cause) {
    assertThatThrownBy(() -> link(scheme, parameters))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void refusesACodeThatIsNotBinary() {
    assertThatThrownBy(() -> BinaryLink.bicm(Frames.SMALL, Parameters.NONE))
        .hasMessageContaining("binary code");
  }

  /**
   * Maxwell-Boltzmann counts fall as exp(−ν·a²), so the ratios of 1, 3 and 5 have logarithms of 8ν
   * and 16ν.
   */
  @Test
  void amplitudesAreTheNarrowestMaxwellBoltzmannOnesThatHoldTheBits() {
    int[] counts = Amplitudes.carrying(3000, 2000, 4).counts();
    assertThat(Arrays.stream(counts).sum()).isEqualTo(2000);
    assertThat(CompositionMatcher.capacity(counts)).isBetween(3000, 3005);
    assertThat(Math.log((double) counts[1] / counts[2]) / Math.log((double) counts[0] / counts[1]))
        .isCloseTo(2, within(0.05));
    // 8!/2⁴ = 2,520 orders.
    assertThat(Amplitudes.most(8, 4)).isEqualTo(11);
  }
}
