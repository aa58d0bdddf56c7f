package org.leechcodes.decode.kernel;

import org.leechcodes.arithmetic.FrameKernels;

/**
 * The log-likelihood ratio of two levels in Gaussian noise, in the steps of min-sum, as a straight
 * line over a grid's cells.
 *
 * @param slope for each cell
 * @param first the ratio in cell 0
 */
public record Ramp(FrameKernels.Grid grid, double slope, double first) {
  /**
   * A ramp is for variances within this factor of 1. Its numbers are then tame, and a sample that
   * is large enough to be an erasure has more steps than a short holds.
   */
  static final double SPREADS = 1e4;

  /** Returns a cell's ratio, rounded and clipped. */
  public int at(int cell) {
    return (int)
        Math.max(
            -MinSumPass.LARGEST, Math.min(MinSumPass.LARGEST, Math.rint(slope * cell + first)));
  }
}
