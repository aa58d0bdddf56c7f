package org.leechcodes.link;

import java.util.stream.IntStream;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.code.LinearCode;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.decode.DecoderSettings;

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

  @Override
  public Lanes open(DecoderSettings settings, int lanes, RandomStreams random) {
    if (!constellation.shaping().equals(Shaping.PAM)
        || !SlicedLanes.serves(constellation, settings, lanes)) {
      return super.open(settings, lanes, random);
    }
    LinearCode code = constellation.code();
    SlicedLanes.Signal signal =
        new SlicedLanes.Signal(
            IntStream.range(0, code.dimension()).map(code::informationPosition).toArray(),
            IntStream.range(0, constellation.length()).toArray(),
            constellation.levels()[0],
            1,
            false);
    return new SlicedLanes(constellation, signal, settings, lanes, random);
  }
}
