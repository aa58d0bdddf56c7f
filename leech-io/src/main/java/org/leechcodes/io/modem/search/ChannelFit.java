package org.leechcodes.io.modem.search;

/** The gain and σ² of y = gain·(x + noise). One that is not known is NaN. */
public record ChannelFit(double gain, double noiseVariance) {
  static final ChannelFit UNKNOWN = new ChannelFit(Double.NaN, Double.NaN);

  /** Returns these values, with others in place of those that are not known. */
  ChannelFit or(double otherGain, double otherVariance) {
    return new ChannelFit(
        Double.isNaN(gain) ? otherGain : gain,
        Double.isNaN(noiseVariance) ? otherVariance : noiseVariance);
  }
}
