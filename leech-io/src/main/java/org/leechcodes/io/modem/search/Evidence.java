package org.leechcodes.io.modem.search;

/** The most telling thing that a failed search has met, and the real sample at which it showed. */
public record Evidence(Kind kind, long position, ChannelFit channel) {
  /**
   * From the weakest to the strongest. Each is reported as the {@code Finding.Cause} of its name.
   */
  public enum Kind {
    TOO_SHORT,
    SILENCE,
    NO_FRAMES,
    OVERSAMPLED,
    NOISE,
    GIVEN_CHANNEL
  }
}
