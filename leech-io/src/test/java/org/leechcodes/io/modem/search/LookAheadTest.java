package org.leechcodes.io.modem.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.leechcodes.io.modem.Designs;

class LookAheadTest {
  private static final Alignment PLAIN = new Alignment(0, 2, 0, false);

  private static Bench bench(Designs design, double[] clean, double gain) throws IOException {
    return new Bench(design, Designs.channel(clean, design.quiet, gain, 0, false));
  }

  private static LookAhead ahead(Bench bench) {
    return new LookAhead(bench.calibration, bench.signature, bench.window);
  }

  /** Independent scores add up as the square root of their number. */
  @ParameterizedTest
  @EnumSource(names = {"CLEAR", "WEAK", "SPLIT"})
  void itSpansJustEnoughPacketsToScoreTen(Designs design) throws IOException {
    Bench bench = new Bench(design, new double[0]);
    double packet = Math.pow(bench.signature.expected(), 2) * design.framing.packets().frames;
    assertThat(ahead(bench).packets * packet).isBetween(100.0, 100 + packet);
  }

  @ParameterizedTest
  @EnumSource(names = {"CLEAR", "WEAK", "SPLIT"})
  void aLockIsTrustedWhileEnoughOfItsPacketsLieAhead(Designs design) throws IOException {
    int span = ahead(new Bench(design, new double[0])).packets;
    LookAhead ahead = ahead(bench(design, design.burst(0, span + 2, 0), 2));
    for (int packet = 0; packet < 4; packet++) {
      assertThat(ahead.trusts(PLAIN.at((long) packet * design.length))).isEqualTo(packet < 3);
      assertThat(ahead.mayHoldAPacket()).isEqualTo(packet < 3 || span > 1);
      ahead.advance();
    }
    ahead.clear();
    assertThat(ahead.trusts(PLAIN.at(2))).as("two samples late").isFalse();
  }

  @ParameterizedTest
  @CsvSource({"0.25, false", "0.8, true"})
  void mostOfThePacketsAheadMustScore(double share, boolean trusted) throws IOException {
    Designs design = Designs.WEAK;
    int span = ahead(new Bench(design, new double[0])).packets;
    double[] sent = design.burst(0, span + 1, 0);
    int kept = (int) (share * span * design.length);
    System.arraycopy(sent, kept + 2, sent, kept, sent.length - kept - 2);
    double usual = new Bench(design, new double[0]).calibration.usualVariance;
    assertThat(ahead(new Bench(design, Designs.channel(sent, usual, 2, 0, false))).trusts(PLAIN))
        .isEqualTo(trusted);
  }

  /** Steps of p leave every check as it is. For 960 samples the tolerance in log power is 0.79. */
  @ParameterizedTest
  @CsvSource({"0, true", "0.7, true", "0.95, false"})
  void samplesOfAnotherPowerAreNoFramesHoweverTheyScore(double louder, boolean plausible)
      throws IOException {
    Designs design = Designs.CLEAR;
    double[] sent = design.burst(0, ahead(new Bench(design, new double[0])).packets, 0);
    for (int i = 0;
        Arrays.stream(sent).map(x -> x * x).average().orElseThrow()
            < design.code.power() * Math.exp(louder);
        i = (i + 97) % sent.length) {
      sent[i] += Math.copySign(3, sent[i]);
    }
    Bench bench = bench(design, sent, 2);
    LookAhead ahead = ahead(bench);
    assertThat(ahead.trusts(PLAIN)).isEqualTo(plausible);
    assertThat(ahead.mayHoldAPacket()).isEqualTo(plausible);
    assertThat(ahead.mayHoldAFrame(PLAIN)).isEqualTo(plausible);
    assertThat(ahead.mayHoldAFrame(PLAIN.at(2))).isFalse();
  }
}
