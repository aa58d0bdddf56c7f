package org.leechcodes.sim;

import java.util.function.Consumer;
import org.leechcodes.constellation.BatchReceiver;
import org.leechcodes.constellation.BitMapping;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.Decoded;

/** Runs one frame of a trial alone, exactly as a campaign ran it, and watches it converge. */
public final class Replay {
  private Replay() {}

  /**
   * The decisions after one iteration.
   *
   * @param iteration counted from 1
   * @param symbolErrors the coordinates that differ from those sent
   * @param brokenChecks the parity checks that the decisions break
   */
  public record Step(int iteration, int symbolErrors, int brokenChecks) {}

  /** Decodes the frame with this index, and reports each iteration. */
  public static void run(
      Constellation constellation, Trial trial, double db, long frame, Consumer<Step> listener) {
    BitMapping mapping = new BitMapping(constellation);
    FrameSource source = new FrameSource(constellation, mapping, trial);
    double variance = source.level(db);
    int[] sent = new int[constellation.length()];
    BatchReceiver receiver = constellation.newBatchReceiver(trial.decoder(), 1);
    receiver.start(0, source.make(frame, new byte[mapping.bytes()], sent), variance, frame);
    while (!receiver.isFinished(0)) {
      receiver.iterate();
      Decoded decoded = receiver.result(0);
      int broken = constellation.code().parityChecks().brokenChecks(decoded.point());
      listener.accept(
          new Step(decoded.iterations(), FrameSource.symbolErrors(sent, decoded.point()), broken));
    }
  }
}
