package org.leechcodes.link;

import org.leechcodes.channel.GaussianChannel;
import org.leechcodes.channel.RandomStreams;

/** Gaussian noise of any variance from one source, with no garbage while the variance stays. */
final class Noise {
  private final RandomStreams random;
  private GaussianChannel channel = new GaussianChannel(1);

  Noise(RandomStreams random) {
    this.random = random;
  }

  void add(double[] samples, double variance) {
    channel = channel.noiseVariance() == variance ? channel : new GaussianChannel(variance);
    channel.addNoise(samples, random);
  }
}
