package org.leechcodes.sim;

import java.util.List;

/**
 * One point of a curve.
 *
 * @param db the noise level on the trial's scale
 * @param noiseVariance σ² at that level
 * @param counts the frames so far
 * @param seconds the wall time spent on them
 * @param stop why the point ended
 * @param command the command line that last added frames to it, or empty if there was none
 */
public record Point(
    double db,
    double noiseVariance,
    Counts counts,
    double seconds,
    Stop stop,
    List<String> command) {
  /** Copies the list. */
  public Point {
    command = List.copyOf(command);
  }

  /** Makes a point that no command line ran. */
  public Point(double db, double noiseVariance, Counts counts, double seconds, Stop stop) {
    this(db, noiseVariance, counts, seconds, stop, List.of());
  }

  Point withCommand(List<String> other) {
    return new Point(db, noiseVariance, counts, seconds, stop, other);
  }
}
