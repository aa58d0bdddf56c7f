package org.leechcodes.link;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.leechcodes.decode.DecoderSettings;

/**
 * The two ends of a {@link BinaryLink}. With amplitude shaping, a message's first bits are the
 * matcher's.
 */
final class BinaryScheme implements Scheme {
  private final BinaryLink link;
  private final int[] columns;

  BinaryScheme(BinaryLink link, int[] columns) {
    this.link = link;
    this.columns = columns;
  }

  @Override
  public Link link() {
    return link;
  }

  @Override
  public int bits() {
    return link.figures().bits();
  }

  @Override
  public int length() {
    return link.interleaver.samples;
  }

  @Override
  public double[] levels() {
    return IntStream.range(0, 1 << link.pam.bits).mapToDouble(link.pam::sample).toArray();
  }

  @Override
  public int[] sentColumns() {
    return columns.clone();
  }

  @Override
  public Encoder newEncoder() {
    BinaryMessage message = new BinaryMessage(link);
    return new Encoder() {
      @Override
      public double[] samples(byte[] bits, long frame) {
        message.setBits(bits);
        message.encode();
        double[] samples = new double[length()];
        Arrays.setAll(samples, message::sample);
        return samples;
      }

      @Override
      public byte[] codedBits(byte[] bits) {
        message.setBits(bits);
        message.encode();
        return Bits.pick(message.codeword, link.interleaver.sent);
      }
    };
  }

  @Override
  public Decoder newDecoder(DecoderSettings settings, int lanes, boolean soft) {
    return new BinaryDecoder(link, settings, lanes, soft);
  }
}
