package org.leechcodes.link;

import java.util.stream.IntStream;
import org.leechcodes.BadInputException;
import org.leechcodes.Parameters;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.constellation.Constellation;

/**
 * The Gaussian channel, after which some samples of each frame are replaced by wild values. The
 * receiver is told only the Gaussian noise's variance.
 *
 * <p>Its parameters are "count", the samples that are replaced, and "size": their new values are
 * uniform up to that many times the signal's RMS, which is 100 unless it is given.
 */
final class ImpulsesLink extends ConstellationLink {
  static final String NAME = "impulses";
  private static final double USUAL_SIZE = 100;

  private final int count;
  private final double size;

  ImpulsesLink(Constellation constellation, Parameters parameters) {
    super(constellation);
    count = parameters.has("count") ? parameters.integer("count") : 1;
    size = parameters.has("size") ? parameters.real("size") : USUAL_SIZE;
    if (!constellation.isFinite()) {
      throw new BadInputException(
          "impulses are sized by the signal's power, and shaping 'none' has no limit on that");
    }
    if (count < 0 || count > constellation.length() || size < 0) {
      throw new BadInputException(
          "impulses need a count from 0 to %d and a size from 0 up, not %d and %s",
          constellation.length(), count, size);
    }
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Parameters parameters() {
    return Parameters.NONE.with("count", count).with("size", size);
  }

  @Override
  protected Channel newChannel(RandomStreams random) {
    Noise noise = new Noise(random);
    double largest = size * Math.sqrt(constellation.power());
    return (samples, noiseVariance, receiver) -> {
      noise.add(samples, noiseVariance);
      IntStream.generate(() -> random.nextInt(samples.length))
          .distinct()
          .limit(count)
          .forEach(at -> samples[at] = largest * (2 * random.nextDouble() - 1));
      receiver.takeSamples(samples, noiseVariance);
    };
  }
}
