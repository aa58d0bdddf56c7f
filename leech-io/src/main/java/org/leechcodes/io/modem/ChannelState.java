package org.leechcodes.io.modem;

import org.leechcodes.BadInputException;
import org.leechcodes.io.modem.search.ChannelFit;

/**
 * What a receiver takes the channel to be: y = gain·(x + noise).
 *
 * @param gain the factor on the samples, or NaN to have it estimated
 * @param noiseVariance σ² before that factor, or NaN to have it estimated
 */
public record ChannelState(double gain, double noiseVariance) {
  /** Both are to be estimated. */
  public static final ChannelState UNKNOWN = new ChannelState(Double.NaN, Double.NaN);

  /**
   * Makes a state.
   *
   * @throws BadInputException if a known value is not positive and finite
   */
  public ChannelState {
    if (gain <= 0
        || noiseVariance <= 0
        || Double.isInfinite(gain)
        || Double.isInfinite(noiseVariance)) {
      throw new BadInputException("the gain and the noise variance must be positive and finite");
    }
  }

  static ChannelState of(ChannelFit fit) {
    return new ChannelState(fit.gain(), fit.noiseVariance());
  }

  ChannelFit toFit() {
    return new ChannelFit(gain, noiseVariance);
  }
}
