package org.leechcodes.radio;

import java.util.Optional;

/**
 * What a receiver measured of one burst: means over its blocks.
 *
 * @param start the complex sample at which its first whole block starts
 * @param blocks the blocks that were found, decodable or not
 * @param esn0Db the energy of a complex symbol over the noise density, after the equaliser
 * @param frequency the offset, as a share of the symbol rate, as the capture has it
 * @param clockPpm by how much the receiver's sample clock is faster than the transmitter's
 * @param gain the signal's RMS, in the capture's units
 * @param dcOffset the size of the offset, over that RMS
 * @param echo the largest echo that the equaliser undoes, over the direct signal
 * @param mirrored whether the spectrum is mirrored
 * @param version the waveform's. Since 0.3.
 * @param mode the one that its header names, if it names one. Since 0.3.
 * @since 0.2
 */
public record Burst(
    long start,
    long blocks,
    double esn0Db,
    double frequency,
    double clockPpm,
    double gain,
    double dcOffset,
    double echo,
    boolean mirrored,
    int version,
    Optional<Mode> mode) {
  /** Makes a burst of version 1. */
  public Burst(
      long start,
      long blocks,
      double esn0Db,
      double frequency,
      double clockPpm,
      double gain,
      double dcOffset,
      double echo,
      boolean mirrored) {
    this(
        start,
        blocks,
        esn0Db,
        frequency,
        clockPpm,
        gain,
        dcOffset,
        echo,
        mirrored,
        1,
        Optional.empty());
  }
}
