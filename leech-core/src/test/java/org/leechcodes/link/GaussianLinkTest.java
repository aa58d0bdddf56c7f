package org.leechcodes.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.decode.DecoderSettings;

class GaussianLinkTest {
  private static final Constellation CODE = Frames.SMALL;
  private final GaussianLink link = new GaussianLink(CODE);
  private final Frames frames = new Frames(link);

  @Test
  void theNoiseHasTheVarianceOfEachLevelInTurn() {
    for (double variance : new double[] {3, 0.2}) {
      double sum = 0;
      for (int frame = 0; frame < 100; frame++) {
        double[] y = frames.send(frame, variance);
        double[] offsets = CODE.offsets(frame);
        Arrays.setAll(y, i -> y[i] - offsets[i] - frames.lattice().sentPoints[0][i]);
        sum += Frames.power(y) / 100;
      }
      assertThat(sum).isCloseTo(variance, withinPercentage(5));
    }
  }

  @Test
  void everyWrongCoordinateAndBitIsCounted() {
    Outcome right = frames.run(1, 0.01);
    assertThat(List.of(right.symbolErrors(), right.bitErrors(), right.iterations()))
        .containsExactly(0, 0, 1);
    assertThat(right.converged()).isTrue();
    assertThat(frames.lanes.brokenChecks(0)).isZero();

    int[] sent = frames.lattice().sentPoints[0];
    sent[0]++;
    sent[40] -= 13;
    sent[95] += 26;
    frames.lattice().sentBits[0][0] ^= (byte) 0x81;
    frames.lattice().sentBits[0][9] ^= 0x07;
    assertThat(frames.judge().symbolErrors()).isEqualTo(3);
    assertThat(frames.judge().bitErrors()).isEqualTo(5);
  }

  @Test
  void aHopelessFrameBreaksChecksAndLosesHalfItsBits() {
    frames.send(0, 1e4);
    assertThat(frames.lanes.isFinished(0)).isFalse();
    double bits =
        IntStream.range(0, 10)
            .map(frame -> frames.run(frame, 30).bitErrors())
            .average()
            .orElseThrow();
    assertThat(bits / link.figures().bits()).isBetween(0.35, 0.55);
    assertThat(frames.judge().converged()).isFalse();
    assertThat(frames.judge().iterations()).isEqualTo(12);
    assertThat(frames.lanes.brokenChecks(0)).isBetween(5, 64);
  }

  @Test
  void itsFiguresAreTheConstellations() {
    Link.Figures figures = link.figures();
    assertThat(figures.symbols()).isEqualTo(96);
    assertThat(figures.rate()).isEqualTo(CODE.rate());
    assertThat(figures.bits()).isBetween((int) (96 * CODE.rate()) - 2, (int) (96 * CODE.rate()));
    assertThat(link.reference(NoiseScale.SNR)).isEqualTo(figures.power()).isEqualTo(CODE.power());
    assertThat(link.limit()).isEqualTo(Limit.SHANNON);
    assertThat(link.name()).isEqualTo("awgn");
    assertThat(link.assignLanes(DecoderSettings.DEFAULT, 3, 2)).containsExactly(1, 1);

    Link infinite = new GaussianLink(Constellation.of(CODE.code(), Shaping.NONE));
    assertThat(infinite.figures().references()).containsOnlyKeys(NoiseScale.VNR);
    assertThatThrownBy(() -> infinite.reference(NoiseScale.SNR)).hasMessageContaining("no meaning");
  }

  private static Link through(ConstellationLink.Channel channel) {
    return new ConstellationLink(CODE) {
      @Override
      protected Channel newChannel(RandomStreams random) {
        return channel;
      }
    };
  }

  @Test
  void aChannelOfOnesOwnHandsOverSamplesOrADensityExactlyOnce() {
    Link byDensity =
        through(
            (y, variance, receiver) ->
                receiver.takeLikelihoods(y, (i, x) -> Math.exp(-Math.abs(y[i] - x) / variance)));
    assertThat(new Frames(byDensity).wrong(3, 0.1)).isZero();
    assertThatThrownBy(() -> new Frames(through((y, variance, receiver) -> {})).send(0, 1))
        .hasMessageContaining("once");
    Link twice =
        through(
            (y, variance, receiver) -> {
              receiver.takeSamples(y, variance);
              receiver.takeSamples(y, variance);
            });
    assertThatThrownBy(() -> new Frames(twice).send(0, 1)).hasMessageContaining("once");
  }

  /** Each bit is 1 in half of 400 frames, to four standard errors, and a spare one never is. */
  @Test
  void theBitsAreUniform() {
    int[] ones = new int[8 * frames.lattice().sentBits[0].length];
    for (int frame = 0; frame < 400; frame++) {
      frames.send(frame, 1);
      BitSet.valueOf(frames.lattice().sentBits[0]).stream().forEach(bit -> ones[bit]++);
    }
    int bits = link.figures().bits();
    assertThat(bits % 8).isNotZero();
    assertThat(Arrays.stream(ones, 0, bits)).allMatch(count -> Math.abs(count - 200) <= 40);
    assertThat(Arrays.stream(ones, bits, ones.length)).containsOnly(0);
    // Copies of a byte would be uniform too.
    assertThat(IntStream.range(0, 20).map(i -> frames.lattice().sentBits[0][i]).distinct().count())
        .isGreaterThan(16);
  }
}
