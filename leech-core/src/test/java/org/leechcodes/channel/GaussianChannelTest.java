package org.leechcodes.channel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.junit.jupiter.api.Test;

class GaussianChannelTest {
  /** Some hundreds of these samples take the sampler's slow path. */
  @Test
  void aStreamsNoiseIsTheLibrarysSamplersAndLeavesTheStreamInTheSamePlace() {
    RandomStreams quick = RandomStreams.of(5);
    RandomStreams plain = RandomStreams.of(5);
    assertThat(quick.nextInt()).isEqualTo(plain.nextInt());
    GaussianChannel channel = new GaussianChannel(0.7);
    for (int length : new int[] {0, 1, 50_000, 3}) {
      double[] samples = new SplittableRandom(length).doubles(length).toArray();
      double[] expected = samples.clone();
      channel.addNoise(samples, quick);
      channel.addNoise(expected, ZigguratSampler.NormalizedGaussian.of(plain));
      assertThat(samples).isEqualTo(expected);
      assertThat(quick.nextInt()).isEqualTo(plain.nextInt());
    }
    assertThat(ZigguratLayers.QUICK).isEqualTo(253);
  }
}
