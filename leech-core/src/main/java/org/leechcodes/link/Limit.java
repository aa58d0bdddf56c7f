package org.leechcodes.link;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What no scheme can beat on a link: a line at a gap of 0 dB, or a curve of frame error rates.
 *
 * @param name its name in a legend, or empty for no limit
 * @param curve the least FER at some values of σ², or empty for a line
 * @since 0.2
 */
public record Limit(String name, SortedMap<Double, Double> curve) {
  /** No limit is known. */
  public static final Limit NONE = line("");

  /** That of the Gaussian channel, which plots draw with the best possible curve for the length. */
  public static final Limit SHANNON = line("Shannon limit");

  /** Copies the map. */
  public Limit {
    curve = Collections.unmodifiableSortedMap(new TreeMap<>(curve));
  }

  /** Returns a limit at a gap of 0 dB. */
  public static Limit line(String name) {
    return new Limit(name, new TreeMap<>());
  }
}
