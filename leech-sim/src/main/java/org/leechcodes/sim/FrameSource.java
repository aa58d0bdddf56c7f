package org.leechcodes.sim;

import java.util.Arrays;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.leechcodes.channel.GaussianChannel;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.constellation.BitMapping;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.Transmitter;

/**
 * Makes the frames of a trial: random bits, their message, its point and the noisy samples. A frame
 * depends only on the seed, the noise level and its index. It belongs to one thread.
 */
public final class FrameSource {
  private final Constellation constellation;
  private final Trial trial;
  private final BitMapping mapping;
  private final BitMapping.Converter converter;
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
    this.mapping = mapping;
    converter = mapping.newConverter();
    transmitter = constellation.newTransmitter();
    message = new int[constellation.messageLength()];
    samples = new double[constellation.length()];
  }

  /** Sets the noise level, in dB on the trial's scale, and returns σ². */
  public double level(double db) {
    channel = new GaussianChannel(trial.scale().noiseVariance(constellation, db));
    level = Double.doubleToLongBits(db + 0.0);
    return channel.noiseVariance();
  }

  /**
   * Fills in what was sent, and returns what was received, in a buffer that the next call reuses.
   */
  public double[] make(long frame, byte[] bits, int[] point) {
    random.select(trial.seed(), level, frame);
    long word = 0;
    for (int i = 0; i < bits.length; i++) {
      word = i % 8 == 0 ? random.nextLong() : word >>> 8;
      bits[i] = (byte) word;
    }
    if (mapping.bits() % 8 != 0) {
      bits[bits.length - 1] &= (byte) ((1 << mapping.bits() % 8) - 1);
    }
    converter.toMessage(bits, message);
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
