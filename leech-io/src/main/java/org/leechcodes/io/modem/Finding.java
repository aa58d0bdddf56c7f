package org.leechcodes.io.modem;

import org.leechcodes.io.modem.search.Evidence;

/**
 * The likeliest reason why a recording gave nothing.
 *
 * @param cause the reason
 * @param position the real sample at which it showed
 * @param channel for {@link Cause#GIVEN_CHANNEL} the channel that does decode, and otherwise
 *     unknown
 * @since 0.2
 */
public record Finding(Cause cause, long position, ChannelState channel) {
  static Finding of(Evidence evidence) {
    return new Finding(
        Cause.valueOf(evidence.kind().name()),
        evidence.position(),
        ChannelState.of(evidence.channel()));
  }

  /** The reasons, from the weakest evidence to the strongest. */
  public enum Cause {
    /** There are too few samples for one packet. */
    TOO_SHORT,

    /** The samples are constant, or not numbers. */
    SILENCE,

    /** Nothing looks like a frame of this design, at any start or quarter turn. */
    NO_FRAMES,

    /** Neighbouring samples are correlated, so they are not at symbol rate. */
    OVERSAMPLED,

    /** Frames of this design are there, but do not decode. */
    NOISE,

    /** Frames decode, but not with the gain or the noise variance that was given. */
    GIVEN_CHANNEL
  }
}
