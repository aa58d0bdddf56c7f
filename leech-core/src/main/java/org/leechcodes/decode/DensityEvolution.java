package org.leechcodes.decode;

import org.leechcodes.BadInputException;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.decode.evolution.SymbolChannel;

/**
 * A lattice's {@link Threshold} as a volume-to-noise ratio, at the rate 1 − rows/columns.
 *
 * @param vnrDb the threshold, in dB from the Poltyrev limit
 * @param standardErrorDb the scatter of that figure from iteration to iteration, as a standard
 *     error
 * @deprecated Use {@link Threshold#ofLattice}.
 */
@Deprecated(since = "0.3")
public record DensityEvolution(double vnrDb, double standardErrorDb) {
  /**
   * Measures a threshold.
   *
   * @param iterations how many to average over; 60 on 20,000 columns gives about 0.005 dB
   * @throws BadInputException if the ensemble has no threshold
   */
  public static DensityEvolution of(ParityCheckMatrix matrix, int iterations, long seed) {
    Threshold threshold = Threshold.ofLattice(matrix, iterations, seed);
    return new DensityEvolution(
        10 * Math.log10(SymbolChannel.modular(matrix).variance(0) / threshold.noiseVariance()),
        threshold.standardErrorDb());
  }
}
