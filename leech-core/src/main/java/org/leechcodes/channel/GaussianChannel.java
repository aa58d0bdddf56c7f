package org.leechcodes.channel;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.leechcodes.BadInputException;

/**
 * The channel y = x + noise, with independent Gaussian noise of variance σ² in each dimension.
 *
 * <pre>{@code
 * new GaussianChannel(1.6).addNoise(samples, RandomStreams.of(seed));
 * }</pre>
 *
 * @param noiseVariance σ²
 */
public record GaussianChannel(double noiseVariance) {
  /**
   * Makes a channel.
   *
   * @throws BadInputException if the variance is not positive and finite
   */
  public GaussianChannel {
    if (!(noiseVariance > 0) || Double.isInfinite(noiseVariance)) {
      throw new BadInputException(
          "the noise variance must be positive and finite, not %s", noiseVariance);
    }
  }

  /** Adds noise in place. */
  public void addNoise(double[] samples, UniformRandomProvider random) {
    if (random instanceof RandomStreams streams) {
      streams.addGaussian(samples, Math.sqrt(noiseVariance));
    } else {
      addNoise(samples, ZigguratSampler.NormalizedGaussian.of(random));
    }
  }

  /** Adds noise in place from a sampler that the caller keeps, which allocates nothing. */
  public void addNoise(double[] samples, ZigguratSampler.NormalizedGaussian gaussian) {
    double sigma = Math.sqrt(noiseVariance);
    for (int i = 0; i < samples.length; i++) {
      samples[i] += sigma * gaussian.sample();
    }
  }

  /**
   * Returns the Wiener coefficient w = SNR/(1 + SNR) of the paper's section VI-B. Samples that are
   * scaled by it are left with noise of variance wσ².
   *
   * @since 0.3
   */
  public static double mmseScaling(double power, double noiseVariance) {
    return power / (power + noiseVariance);
  }

  /** Returns the least Eb/N0, in dB, at which R bits a dimension can be sent: (2^(2R) − 1)/(2R). */
  public static double shannonLimitDb(double rate) {
    return 10 * StrictMath.log10((StrictMath.pow(2, 2 * rate) - 1) / (2 * rate));
  }
}
