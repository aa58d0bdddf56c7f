package org.leechcodes.sim;

import java.util.List;
import org.leechcodes.design.Design;

/** Runs small campaigns for tests. */
public final class Runs {
  private Runs() {}

  /** Runs some levels from nothing. */
  public static Results run(
      Design design, Trial trial, StopRule rule, int threads, Double... levels) {
    return resume(
        design,
        Results.start(design, design.build(), trial),
        rule,
        threads,
        Campaign.SILENT,
        levels);
  }

  /** Runs some levels on from earlier results. */
  public static Results resume(
      Design design,
      Results start,
      StopRule rule,
      int threads,
      Campaign.Listener listener,
      Double... levels) {
    try {
      return new Campaign(
              rule, new LocalRunner(design.build(), start.trial(), threads, rule.maxFrames()))
          .run(start, List.of(levels), listener);
    } catch (InterruptedException interrupted) {
      throw new AssertionError(interrupted);
    }
  }

  /** Returns each point's counts. */
  public static List<Counts> counts(Results results) {
    return results.points().stream().map(Point::counts).toList();
  }
}
