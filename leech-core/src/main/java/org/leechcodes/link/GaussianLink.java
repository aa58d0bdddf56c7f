package org.leechcodes.link;

import org.leechcodes.channel.RandomStreams;
import org.leechcodes.constellation.Constellation;

/**
 * One user on the Gaussian channel: the link of the paper's simulations.
 *
 * @since 0.2
 */
public final class GaussianLink extends ConstellationLink {
  /** The link's name. */
  public static final String NAME = "awgn";

  /** Makes the link. */
  public GaussianLink(Constellation constellation) {
    super(constellation);
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Limit limit() {
    return Limit.SHANNON;
  }

  @Override
  protected Channel newChannel(RandomStreams random) {
    Noise noise = new Noise(random);
    return (samples, noiseVariance, receiver) -> {
      noise.add(samples, noiseVariance);
      receiver.takeSamples(samples, noiseVariance);
    };
  }
}
