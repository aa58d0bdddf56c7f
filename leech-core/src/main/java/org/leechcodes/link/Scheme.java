package org.leechcodes.link;

import org.leechcodes.BadInputException;
import org.leechcodes.constellation.BatchReceiver;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.decode.DecoderSettings;

/**
 * A way from bits to real samples and back, with no channel: the two ends of a link. It is
 * immutable, and each thread makes its own encoder and decoder. A bit is a byte of 0 or 1.
 *
 * <p>Most programs want the codec of leech-io, which runs any scheme on batches and on all cores.
 *
 * @since 0.3
 */
public interface Scheme {
  /** Returns the scheme that sends a constellation's points. */
  static Scheme of(Constellation constellation) {
    return new LatticeScheme(constellation);
  }

  /**
   * Returns this scheme on the Gaussian channel, which has its rate, its power and its noise
   * scales.
   */
  Link link();

  /** Returns the message bits in a frame. */
  int bits();

  /** Returns the real samples in a frame. */
  int length();

  /**
   * Returns the sample that stands for each symbol, or for each label of coded bits, whose first is
   * the most significant. A lattice has no such table, and gives none.
   */
  double[] levels();

  /**
   * Returns, for each coded bit in the order in which they are sent, its column of the parity-check
   * matrix. It gives none unless the scheme sends the bits of a binary code.
   */
  int[] sentColumns();

  /** Returns an encoder. */
  Encoder newEncoder();

  /**
   * Returns a decoder.
   *
   * @param lanes one of the numbers that {@link Link#assignLanes} gives
   * @param soft whether it keeps soft values
   */
  Decoder newDecoder(DecoderSettings settings, int lanes, boolean soft);

  /** One thread's encoder. The caller checks its input. */
  interface Encoder {
    /** Returns a frame's samples. Its number selects the dither, if there is one. */
    double[] samples(byte[] bits, long frame);

    /** Returns the coded bits that {@link #sentColumns} lists. */
    byte[] codedBits(byte[] bits);
  }

  /**
   * One thread's decoder, with a frame in each lane. Take a finished lane's results before the next
   * iteration.
   */
  interface Decoder {
    /**
     * Starts a frame from samples in Gaussian noise, with one variance for all of them or one for
     * each.
     */
    void startSamples(int lane, double[] samples, double[] noiseVariances, long frame);

    /** Starts a frame from ln P(0)/P(1) of the coded bits that {@link #sentColumns} lists. */
    void startLlrs(int lane, double[] llrs);

    /**
     * Starts a frame as {@link BatchReceiver#start(int, double[], double[])} does.
     *
     * @throws BadInputException if the scheme's samples are not its code's symbols
     */
    void startLikelihoods(int lane, double[] likelihoods, double[] centres);

    /** Runs one iteration in every lane that is not finished. */
    void iterate();

    /** Returns whether a lane is empty, or its decisions are final. */
    boolean isFinished(int lane);

    /** Returns what came of a lane's frame. */
    Decision decision(int lane);
  }

  /**
   * What came of one frame.
   *
   * @param bits the decided message
   * @param converged whether the decisions satisfy every check, and any guard. They may still not
   *     be what was sent.
   * @param iterations those spent, with any retries
   * @param llrs with soft values, ln P(0)/P(1) of the coded bits that {@link #sentColumns} lists,
   *     given the channel and the code; otherwise empty
   * @param posteriors with soft values, if the scheme has no LLRs: the probability that coordinate
   *     i of the point is a modulo p, at i·p + a; otherwise empty
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Decision(
      byte[] bits, boolean converged, int iterations, double[] llrs, double[] posteriors) {}
}
