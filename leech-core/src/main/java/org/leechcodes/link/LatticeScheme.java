package org.leechcodes.link;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.leechcodes.constellation.BatchReceiver;
import org.leechcodes.constellation.BitMapping;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.Decoded;
import org.leechcodes.constellation.Transmitter;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.decode.SoftValues;

/** A constellation as a scheme: a lattice's points, or a code's symbols as the levels of PAM. */
final class LatticeScheme implements Scheme {
  private final Constellation constellation;
  private final GaussianLink link;
  private final BitMapping mapping;
  private final int[] columns;

  LatticeScheme(Constellation constellation) {
    this.constellation = constellation;
    link = new GaussianLink(constellation);
    mapping = link.mapping;
    boolean bpsk = constellation.field().order() == 2 && !constellation.shaping().isLattice();
    columns = IntStream.range(0, bpsk ? constellation.length() : 0).toArray();
  }

  @Override
  public Link link() {
    return link;
  }

  @Override
  public int bits() {
    return mapping.bits();
  }

  @Override
  public int length() {
    return constellation.length();
  }

  @Override
  public double[] levels() {
    return constellation.levels();
  }

  @Override
  public int[] sentColumns() {
    return columns.clone();
  }

  @Override
  public Encoder newEncoder() {
    return new PointEncoder();
  }

  @Override
  public Decoder newDecoder(DecoderSettings settings, int lanes, boolean soft) {
    return new PointDecoder(constellation.newBatchReceiver(settings, lanes), soft);
  }

  private final class PointEncoder implements Encoder {
    private final Transmitter transmitter = constellation.newTransmitter();
    private final BitMapping.Converter converter = mapping.newConverter();
    private final int[] message = new int[constellation.messageLength()];
    private final int[] point = new int[length()];

    @Override
    public double[] samples(byte[] bits, long frame) {
      double[] samples = new double[point.length];
      converter.toMessage(Bits.packed(bits), message);
      transmitter.transmit(message, frame, point, samples);
      return samples;
    }

    @Override
    public byte[] codedBits(byte[] bits) {
      converter.toMessage(Bits.packed(bits), message);
      transmitter.encode(message, point);
      return Bits.pick(point, columns);
    }
  }

  private final class PointDecoder implements Decoder {
    private final BatchReceiver receiver;
    private final @Nullable SoftValues soft;
    private final BitMapping.Converter converter = mapping.newConverter();
    private final byte[] packed = new byte[mapping.bytes()];

    PointDecoder(BatchReceiver receiver, boolean soft) {
      this.receiver = receiver;
      this.soft = soft ? receiver.keepSoftValues() : null;
    }

    @Override
    public void startSamples(int lane, double[] samples, double[] noiseVariances, long frame) {
      if (noiseVariances.length == 1) {
        receiver.start(lane, samples, noiseVariances[0], frame);
      } else {
        receiver.start(lane, samples, noiseVariances, frame);
      }
    }

    @Override
    public void startLlrs(int lane, double[] llrs) {
      // Levels are not lifted, so any array of their length serves as the centres.
      receiver.start(lane, Llrs.likelihoods(llrs, columns, length()), llrs);
    }

    @Override
    public void startLikelihoods(int lane, double[] likelihoods, double[] centres) {
      receiver.start(lane, likelihoods, centres);
    }

    @Override
    public void iterate() {
      receiver.iterate();
    }

    @Override
    public boolean isFinished(int lane) {
      return receiver.isFinished(lane);
    }

    @Override
    public Decision decision(int lane) {
      Decoded decoded = receiver.result(lane);
      converter.toBits(decoded.message(), packed);
      return new Decision(
          Bits.unpacked(packed, mapping.bits()),
          decoded.converged(),
          decoded.iterations(),
          soft != null && columns.length > 0 ? soft.llrs(lane) : new double[0],
          soft != null && columns.length == 0 ? soft.posteriors(lane) : new double[0]);
    }
  }
}
