package org.leechcodes.link;

import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.leechcodes.channel.GaussianChannel;
import org.leechcodes.channel.RandomStreams;

/** Gaussian noise of any variance from one source, with no garbage while the variance stays. */
final class Noise {
  private final ZigguratSampler.NormalizedGaussian gaussian;
  private GaussianChannel channel = new GaussianChannel(1);

  Noise(RandomStreams random) {
    gaussian = ZigguratSampler.NormalizedGaussian.of(random);
  }

  void add(double[] samples, double variance) {
    channel = channel.noiseVariance() == variance ? channel : new GaussianChannel(variance);
    channel.addNoise(samples, gaussian);
  }
}
