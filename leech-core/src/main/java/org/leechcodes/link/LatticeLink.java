package org.leechcodes.link;

import java.util.Arrays;
import org.leechcodes.constellation.BatchReceiver;
import org.leechcodes.constellation.BitMapping;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.Decoded;
import org.leechcodes.constellation.FramesInFlight;
import org.leechcodes.constellation.Transmitter;
import org.leechcodes.decode.DecoderSettings;

/**
 * What all links of one constellation share: its figures, its memory, and lanes around its
 * receiver.
 */
@SuppressWarnings("deprecation")
abstract class LatticeLink implements Link {
  final Constellation constellation;
  final BitMapping mapping;

  LatticeLink(Constellation constellation) {
    this.constellation = constellation;
    mapping = new BitMapping(constellation);
  }

  @Override
  public Figures figures() {
    return Figures.of(constellation, mapping);
  }

  @Override
  public int[] assignLanes(DecoderSettings settings, int threads, long frames) {
    return FramesInFlight.assign(constellation, settings, threads, frames);
  }

  /** The receiver is handed only what arrives. What was sent stays here, to judge it by. */
  abstract class ReceiverLanes implements Lanes {
    final BatchReceiver receiver;
    final Transmitter transmitter = constellation.newTransmitter();
    final RandomMessages messages = new RandomMessages(mapping);
    final BitMapping.Converter converter = mapping.newConverter();
    final int[] message = new int[constellation.messageLength()];

    /** The latest frame, as it arrived. */
    final double[] samples = new double[constellation.length()];

    final int[][] sentPoints;
    final byte[][] sentBits;
    private final byte[] decidedBits = new byte[mapping.bytes()];

    ReceiverLanes(DecoderSettings settings, int lanes) {
      receiver = constellation.newBatchReceiver(settings, lanes);
      sentPoints = new int[lanes][constellation.length()];
      sentBits = new byte[lanes][mapping.bytes()];
    }

    @Override
    public void iterate() {
      receiver.iterate();
    }

    @Override
    public boolean isFinished(int lane) {
      return receiver.isFinished(lane);
    }

    /** Returns the coordinates in which the decided point differs from the one sent. */
    int symbolErrors(int lane, Decoded decoded) {
      int[] sent = sentPoints[lane];
      int[] decided = decoded.point();
      int errors = 0;
      for (int i = Arrays.mismatch(sent, decided); i >= 0 && i < sent.length; i++) {
        errors += sent[i] == decided[i] ? 0 : 1;
      }
      return errors;
    }

    /** Does as {@link #symbolErrors}, where any point of the right coset of Λ is right. */
    int cosetErrors(int lane, Decoded decoded) {
      int modulus = constellation.modulus();
      int[] difference = decoded.point().clone();
      int errors = 0;
      for (int i = 0; i < difference.length; i++) {
        int apart = difference[i] - sentPoints[lane][i];
        difference[i] = apart == 0 ? 0 : apart % modulus;
        errors += difference[i] == 0 ? 0 : 1;
      }
      boolean right =
          errors > 0
              && decoded.converged()
              && Arrays.stream(constellation.demap(difference)).allMatch(entry -> entry == 0);
      return right ? 0 : errors;
    }

    @Override
    public void judge(int lane, Outcome outcome) {
      Decoded decoded = receiver.decisions(lane);
      int symbolErrors = symbolErrors(lane, decoded);
      outcome.set(
          symbolErrors,
          symbolErrors == 0 ? 0 : bitErrors(lane),
          decoded.iterations(),
          decoded.converged());
    }

    private int bitErrors(int lane) {
      converter.toBits(receiver.result(lane).message(), decidedBits);
      int errors = 0;
      for (int i = 0; i < decidedBits.length; i++) {
        errors += Integer.bitCount((decidedBits[i] ^ sentBits[lane][i]) & 0xff);
      }
      return errors;
    }

    @Override
    public int brokenChecks(int lane) {
      return constellation.code().parityChecks().brokenChecks(receiver.decisions(lane).point());
    }
  }
}
