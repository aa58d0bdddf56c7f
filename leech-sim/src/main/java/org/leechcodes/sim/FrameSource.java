package org.leechcodes.sim;

import java.util.Arrays;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.leechcodes.channel.GaussianChannel;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.constellation.BitMapping;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.Transmitter;
import org.leechcodes.link.GaussianLink;
import org.leechcodes.link.RandomMessages;

/**
 * Makes the frames that a trial of {@link GaussianLink} has, for a receiver of your own: random
 * bits, their message, its point and the noisy samples. A frame depends only on the seed, the noise
 * level and its index. It belongs to one thread.
 *
 * @deprecated Implement {@link org.leechcodes.link.Link} to simulate a receiver of your own.
 */
@Deprecated(since = "0.3")
public final class FrameSource {
  private final Constellation constellation;
  private final Trial trial;
  private final RandomMessages messages;
  private final Transmitter transmitter;
  private final RandomStreams random = RandomStreams.of(0);
  private final ZigguratSampler.NormalizedGaussian gaussian =
      ZigguratSampler.NormalizedGaussian.of(random);
  private final int[] message;
  private final double[] samples;
  private GaussianChannel channel = new GaussianChannel(1);
  private long level;

  /** Makes a source. Choose a {@link #level} before the first frame. */
  public FrameSource(Constellation constellation, BitMapping mapping, Trial trial) {
    this.constellation = constellation;
    this.trial = trial;
    messages = new RandomMessages(mapping);
    transmitter = constellation.newTransmitter();
    message = new int[constellation.messageLength()];
    samples = new double[constellation.length()];
  }

  /** Sets the noise level, in dB on the trial's scale, and returns σ². */
  public double level(double db) {
    channel = new GaussianChannel(trial.scale().noiseVariance(constellation, db));
    level = LinkFrames.stream(db);
    return channel.noiseVariance();
  }

  /**
   * Fills in what was sent, and returns what was received, in a buffer that the next call reuses.
   */
  public double[] make(long frame, byte[] bits, int[] point) {
    random.select(trial.seed(), level, frame);
    messages.draw(random, bits, message);
    transmitter.transmit(message, frame, point, samples);
    channel.addNoise(samples, gaussian);
    return samples;
  }

  /** Returns the number of coordinates in which two points differ. */
  public static int symbolErrors(int[] sent, int[] decided) {
    int errors = 0;
    for (int i = Arrays.mismatch(sent, decided); i >= 0 && i < sent.length; i++) {
      errors += sent[i] == decided[i] ? 0 : 1;
    }
    return errors;
  }
}
