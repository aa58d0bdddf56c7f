package org.leechcodes.sim;

import java.util.function.Consumer;
import org.leechcodes.BadInputException;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.link.GaussianLink;
import org.leechcodes.link.Link;
import org.leechcodes.link.Outcome;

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
    run(new GaussianLink(constellation), trial, db, frame, listener);
  }

  /**
   * Does the same on any link.
   *
   * @throws BadInputException if the trial's scale has no meaning on the link
   * @since 0.2
   */
  public static void run(Link link, Trial trial, double db, long frame, Consumer<Step> listener) {
    LinkFrames frames = new LinkFrames(link, trial, 1);
    frames.level(db);
    frames.start(0, frame);
    Outcome outcome = new Outcome();
    do {
      frames.lanes.iterate();
      frames.lanes.judge(0, outcome);
      listener.accept(
          new Step(outcome.iterations(), outcome.symbolErrors(), frames.lanes.brokenChecks(0)));
    } while (!frames.lanes.isFinished(0));
  }
}
