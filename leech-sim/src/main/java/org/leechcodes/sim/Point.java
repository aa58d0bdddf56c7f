package org.leechcodes.sim;

/**
 * One point of a curve.
 *
 * @param db the noise level on the trial's scale
 * @param noiseVariance σ² at that level
 * @param counts the frames so far
 * @param seconds the wall time spent on them
 * @param stop why the point ended
 */
public record Point(double db, double noiseVariance, Counts counts, double seconds, Stop stop) {}
