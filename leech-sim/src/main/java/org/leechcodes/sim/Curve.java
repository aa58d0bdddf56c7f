package org.leechcodes.sim;

import java.util.List;
import org.leechcodes.design.Design;

/**
 * A curve to be measured.
 *
 * @param label its name in a legend, or empty for one made from the design
 * @param design the design
 * @param trial the decoder, the scale, the seed and the shard
 * @param levels the noise levels in dB
 * @param rule when each point ends
 */
public record Curve(String label, Design design, Trial trial, List<Double> levels, StopRule rule) {
  /** Copies the list. */
  public Curve {
    levels = List.copyOf(levels);
  }
}
