package org.leechcodes.constellation;

/**
 * A memoryless channel's law, for one received frame.
 *
 * @since 0.2
 */
@FunctionalInterface
public interface Density {
  /**
   * Returns the density of what was received at a position, had x been sent there, to any scale.
   */
  double of(int position, double x);
}
