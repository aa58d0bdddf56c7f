package org.leechcodes.constellation;

import org.leechcodes.BadInputException;

/**
 * Turns messages into lattice points and samples, as in the paper's section III-A. It owns its
 * buffers and belongs to one thread.
 *
 * <pre>{@code
 * Transmitter transmitter = constellation.newTransmitter();
 * transmitter.transmit(message, 0, new int[constellation.length()], samples);
 * }</pre>
 */
public final class Transmitter {
  /** Beyond this a double no longer holds an interference to a small part of the lattice's step. */
  private static final double MAX_INTERFERENCE = 0x1p39;

  private final Constellation constellation;
  private final Shaper.Sender sender;
  private final int k;

  Transmitter(Constellation constellation) {
    this.constellation = constellation;
    sender = constellation.shaper().newSender();
    k = constellation.code().dimension();
  }

  /**
   * Writes a message's lattice point, without any dither.
   *
   * @throws BadInputException if an array has the wrong length, or an entry is out of range
   */
  public void encode(int[] message, int[] point) {
    constellation.codeword(message, sender, point);
    sender.shape(message, k, point);
  }

  /**
   * Writes the samples to send for a message: its point, less the constellation's mean or plus the
   * dither.
   *
   * @param frame the frame's number, which selects the dither if there is one
   * @param point receives the lattice point that a receiver should find
   * @throws BadInputException if an array has the wrong length, or an entry is out of range
   */
  public void transmit(int[] message, long frame, int[] point, double[] samples) {
    transmit(message, frame, point, samples, constellation.moments().mean());
  }

  void transmit(int[] message, long frame, int[] point, double[] samples, double[] mean) {
    constellation.requireFrame(samples);
    constellation.codeword(message, sender, point);
    sender.send(message, k, frame, mean, point, samples);
  }

  /**
   * Writes samples that cancel an interference which the channel will add: dirty-paper coding
   * (Costa, 1983; Erez, Shamai and Zamir, 2005). They are [t − w·v + dither] mod Λ, for the
   * message's point t and the receiver's scaling w, so their power does not depend on v. An
   * ordinary receiver decodes them, knowing nothing of v.
   *
   * @param interference v: any real numbers up to 2^39 in size
   * @param noiseVariance the σ² that the receiver will assume, or 0 if it does no MMSE scaling
   * @param point receives the point that a receiver should find, up to a vector of the shaping
   *     lattice
   * @throws BadInputException if there is no shaping lattice, or an argument is out of range
   * @since 0.2
   */
  public void transmitAgainst(
      int[] message,
      long frame,
      double[] interference,
      double noiseVariance,
      int[] point,
      double[] samples) {
    constellation.nested();
    constellation.requireFrame(interference);
    constellation.requireFrame(samples);
    if (!(noiseVariance >= 0) || Double.isInfinite(noiseVariance)) {
      throw new BadInputException(
          "the noise variance must be finite and not negative, not %s", noiseVariance);
    }
    constellation.codeword(message, sender, point);
    Moments moments = constellation.moments();
    double scaling = moments.scaling(noiseVariance);
    for (int i = 0, at = 0;
        i < samples.length;
        i++, at = at + 1 == moments.mean().length ? 0 : at + 1) {
      if (!(Math.abs(interference[i]) <= MAX_INTERFERENCE)) {
        throw new BadInputException(
            "interference sample %d is %s, outside -2^39 to 2^39", i + 1, interference[i]);
      }
      samples[i] = -scaling * interference[i] - moments.mean()[at];
    }
    ((VoronoiShaper.VoronoiSender) sender).sendShifted(message, k, frame, point, samples);
  }

  static int requireInRange(int[] message, int index, int radix) {
    if (message[index] < 0 || message[index] >= radix) {
      throw new BadInputException(
          "message symbol %d is %d, outside 0 to %d", index + 1, message[index], radix - 1);
    }
    return message[index];
  }
}
