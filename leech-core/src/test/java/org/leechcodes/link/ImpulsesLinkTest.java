package org.leechcodes.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.design.Design;
import org.leechcodes.design.Presets;

class ImpulsesLinkTest {
  private static Link link(Constellation constellation, String parameters) {
    return new ImpulsesLink(constellation, Frames.parameters(parameters));
  }

  @Test
  void itReplacesThatManySamplesByUniformValuesAndLeavesTheRestTheirNoise() {
    Frames plain = new Frames(new GaussianLink(Frames.SMALL));
    Frames wild = new Frames(link(Frames.SMALL, "count=30 size=7"));
    DoubleStream.Builder replaced = DoubleStream.builder();
    for (int frame = 0; frame < 100; frame++) {
      double[] before = plain.send(frame, 0.5);
      double[] after = wild.send(frame, 0.5);
      int[] places = IntStream.range(0, before.length).filter(i -> before[i] != after[i]).toArray();
      assertThat(places).hasSize(30);
      Arrays.stream(places)
          .forEach(at -> replaced.add(after[at] / Math.sqrt(Frames.SMALL.power())));
    }
    double[] values = replaced.build().sorted().toArray();
    assertThat(new double[] {values[0], values[750], values[1500], values[2999]})
        .containsExactly(new double[] {-7, -3.5, 0, 7}, within(0.4));
  }

  @ParameterizedTest
  @CsvSource({"2.72, 3, 5, 2.5", "2.72, 3, 5, 40", "1, 0, 10, 3"})
  void framesSurviveThemOnlyIfTheReceiverExpectsOutliers(
      double rate, int guard, int count, double gap) {
    Design design = Presets.gaussian(500, rate);
    Constellation code =
        guard == 0
            ? design.build()
            : Constellation.of(design.build().code(), new Shaping.Gaussian(rate, guard));
    Link link = link(code, "count=" + count);
    double variance = NoiseScale.GAP.noiseVariance(code, gap);
    DecoderSettings trusting = DecoderSettings.DEFAULT.withMaxIterations(12);
    assertThat(new Frames(link, trusting.withOutliers(0.01)).wrong(20, variance))
        .isLessThanOrEqualTo(2);
    assertThat(new Frames(link, trusting).wrong(20, variance)).isGreaterThan(6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"count=-1", "count=97", "size=-1"})
  void impossibleImpulsesAreRefused(String parameters) {
    assertThatThrownBy(() -> link(Frames.SMALL, parameters)).hasMessageContaining("from 0 to 96");
  }
}
