package org.leechcodes.io.modem.packets;

import org.leechcodes.constellation.BitMapping;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.Transmitter;

/** A constellation with the ways in which its frames hold bits and packets. It is immutable. */
public record Framing(Constellation constellation, BitMapping mapping, Packets packets) {
  public static Framing of(Constellation constellation) {
    BitMapping mapping = new BitMapping(constellation);
    return new Framing(constellation, mapping, new Packets(mapping.bits()));
  }

  /** Returns the mean square of the samples. The infinite constellation sends its codewords. */
  public static double power(Constellation constellation) {
    int p = constellation.field().order();
    return constellation.isFinite() ? constellation.power() : (p - 1) * (2 * p - 1) / 6.0;
  }

  /**
   * Returns a frame's samples. All use the dither of frame 0, since a receiver learns a frame's
   * number only by decoding it.
   */
  public double[] samples(Transmitter transmitter, byte[] bits) {
    int[] message = new int[constellation.messageLength()];
    double[] samples = new double[constellation.length()];
    mapping.newConverter().toMessage(bits, message);
    transmitter.transmit(message, 0, new int[samples.length], samples);
    return samples;
  }
}
