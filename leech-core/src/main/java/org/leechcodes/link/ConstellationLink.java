package org.leechcodes.link;

import org.leechcodes.channel.RandomStreams;
import org.leechcodes.constellation.BatchReceiver;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.Density;
import org.leechcodes.decode.DecoderSettings;

/**
 * One user of a constellation, on a channel that a subclass supplies.
 *
 * <pre>{@code
 * Link clipping =
 *     new ConstellationLink(constellation) {
 *       protected Channel newChannel(RandomStreams random) {
 *         return (sent, variance, receiver) -> {
 *           Arrays.setAll(sent, i -> Math.max(-20, Math.min(20, sent[i])));
 *           new GaussianChannel(variance).addNoise(sent, random);
 *           receiver.takeSamples(sent, variance);
 *         };
 *       }
 *     };
 * }</pre>
 *
 * @since 0.2
 */
public abstract class ConstellationLink extends LatticeLink {
  /** Makes the link. */
  protected ConstellationLink(Constellation constellation) {
    super(constellation);
  }

  /** Returns a channel for one thread, which draws all that is random from this source. */
  protected abstract Channel newChannel(RandomStreams random);

  /** What happens to a frame on its way. */
  @FunctionalInterface
  public interface Channel {
    /** Changes the samples as it likes, and hands what arrives to the receiver, once. */
    void pass(double[] samples, double noiseVariance, Intake receiver);
  }

  /** The two ways to tell a receiver what arrived. */
  public interface Intake {
    /** Takes samples, to be decoded as if their noise were Gaussian with this variance. */
    void takeSamples(double[] samples, double noiseVariance);

    /**
     * Takes the channel's own law, as {@link BatchReceiver#start(int, double[], Density, long)}
     * does.
     */
    void takeLikelihoods(double[] samples, Density density);
  }

  @Override
  public Lanes open(DecoderSettings settings, int lanes, RandomStreams random) {
    return new ChannelLanes(settings, lanes, random);
  }

  private final class ChannelLanes extends ReceiverLanes implements Intake {
    private final RandomStreams random;
    private final Channel channel;
    private int lane;
    private long frame;
    private int intakes;

    ChannelLanes(DecoderSettings settings, int lanes, RandomStreams random) {
      super(settings, lanes);
      this.random = random;
      channel = newChannel(random);
    }

    @Override
    public void start(int free, long number, double noiseVariance) {
      lane = free;
      frame = number;
      intakes = 0;
      messages.draw(random, sentBits[lane], message);
      transmitter.transmit(message, frame, sentPoints[lane], samples);
      channel.pass(samples, noiseVariance, this);
      if (intakes != 1) {
        throw new IllegalStateException(
            "the channel of " + name() + " must hand each frame to the receiver once");
      }
    }

    @Override
    public void takeSamples(double[] received, double noiseVariance) {
      receiver.start(lane, received, noiseVariance, frame);
      intakes++;
    }

    @Override
    public void takeLikelihoods(double[] received, Density density) {
      receiver.start(lane, received, density, frame);
      intakes++;
    }
  }
}
