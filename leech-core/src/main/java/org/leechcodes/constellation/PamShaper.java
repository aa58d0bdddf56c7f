package org.leechcodes.constellation;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.code.LinearCode;
import org.leechcodes.decode.kernel.SampleLaw;

/** Sends each symbol as one of p levels about zero. */
final class PamShaper implements Shaper {
  /** A symbol that is not always zero stays zero in this many frames with chance 2^−40 at most. */
  private static final int FRAMES = 40;

  private final LinearCode code;

  PamShaper(LinearCode code) {
    this.code = code;
  }

  @Override
  public Moments measure(Constellation constellation) {
    int p = constellation.field().order();
    double centre = (p - 1) / 2.0;
    double share = uniformShare(constellation);
    return new Moments(
        new double[] {centre},
        share * (p * p - 1) / 12 + (1 - share) * centre * centre,
        centre * centre);
  }

  @Override
  public double[] levels() {
    return SampleLaw.evenLevels(code.parityChecks().field().order());
  }

  /** A symbol of a linear code is either uniform or always zero, so this makes a power exact. */
  static double uniformShare(Constellation constellation) {
    int n = constellation.length();
    RandomStreams random = RandomStreams.of(Moments.SEED);
    int[] message = new int[constellation.messageLength()];
    Transmitter transmitter = constellation.newTransmitter();
    int[] word = new int[n];
    BitSet varies = new BitSet(n);
    for (int frame = 0; frame < FRAMES && varies.cardinality() < n; frame++) {
      constellation.randomMessage(random, message);
      transmitter.encode(message, word);
      IntStream.range(0, n).filter(i -> word[i] != 0).forEach(varies::set);
    }
    return (double) varies.cardinality() / n;
  }
}
