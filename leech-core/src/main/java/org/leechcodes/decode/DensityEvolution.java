package org.leechcodes.decode;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.leechcodes.BadInputException;
import org.leechcodes.code.ParityCheckMatrix;

/**
 * The sum-product threshold of a code ensemble on the Gaussian channel modulo p, by Monte Carlo
 * density evolution.
 *
 * <p>A matrix stands for its ensemble: its rows, coefficients and column degrees are kept, and the
 * messages are shuffled among symbols of equal degree in every iteration, so no cycle ever closes.
 *
 * <p>Bisection on the noise is slow, as decoding crawls near the threshold. Instead a controller
 * sets the noise so as to hold the messages at a chosen uncertainty, which finds the noise at which
 * that uncertainty is a fixed point. Decoding must pass every uncertainty, so the threshold is the
 * highest VNR found. Each vector lane holds one of {@value #LEVELS} levels.
 *
 * @param vnrDb the threshold, in dB from the Poltyrev limit
 * @param standardErrorDb the scatter of that figure from iteration to iteration, as a standard
 *     error
 */
public record DensityEvolution(double vnrDb, double standardErrorDb) {
  private static final int LEVELS = 16;
  private static final int SETTLING = 40;
  private static final int BATCHES = 6;

  /**
   * Measures a threshold.
   *
   * @param iterations how many to average over; 60 on 20,000 columns gives about 0.005 dB
   */
  public static DensityEvolution of(ParityCheckMatrix matrix, int iterations, long seed) {
    if (matrix.rows() >= matrix.columns() || iterations < BATCHES) {
      throw new BadInputException(
          "density evolution needs fewer checks than symbols, and %d iterations or more", BATCHES);
    }
    Population population = new Population(DecodingPlan.of(matrix, Schedule.FLOODING));
    double[][] batches = new double[LEVELS][BATCHES];
    int length = iterations / BATCHES;
    for (int first = 0; first < LEVELS; first += population.lanes) {
      // Levels are shares of the uncertainty that the channel alone leaves, closer together at the
      // top.
      population.start(
          IntStream.range(first, first + population.lanes)
              .mapToDouble(level -> 0.88 - 0.03 * level - 0.00175 * level * level)
              .toArray(),
          seed);
      for (int iteration = -SETTLING; iteration < length * BATCHES; iteration++) {
        double[] vnr = population.iterate();
        for (int lane = 0; iteration >= 0 && lane < vnr.length; lane++) {
          batches[first + lane][iteration / length] += vnr[lane] / length;
        }
      }
    }
    double[] worst =
        Arrays.stream(batches)
            .max(Comparator.comparingDouble(means -> Arrays.stream(means).sum()))
            .orElseThrow();
    double mean = Arrays.stream(worst).sum() / BATCHES;
    return new DensityEvolution(
        mean,
        Math.sqrt(
            Arrays.stream(worst).map(x -> (x - mean) * (x - mean)).sum()
                / (BATCHES - 1)
                / BATCHES));
  }
}
