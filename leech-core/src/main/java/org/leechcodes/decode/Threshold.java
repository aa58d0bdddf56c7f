package org.leechcodes.decode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.leechcodes.BadInputException;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.decode.evolution.Population;
import org.leechcodes.decode.evolution.Stability;
import org.leechcodes.decode.evolution.SymbolChannel;
import org.leechcodes.decode.kernel.SampleLaw;
import org.leechcodes.decode.plan.Layout;

/**
 * The sum-product threshold of a code ensemble, by Monte Carlo density evolution.
 *
 * <p>A matrix stands for its ensemble: its rows, coefficients and column degrees are kept, and the
 * messages are shuffled among symbols of equal degree in every iteration, so no cycle ever closes.
 *
 * <p>Bisection on the noise is slow, as decoding crawls near the threshold. Instead each iteration
 * sets the noise so that the messages keep a chosen uncertainty, which finds the noise at which
 * that uncertainty is a fixed point (as Méasson, Montanari, Richardson and Urbanke trace their
 * extended BP curves, 2009). Decoding must pass every uncertainty, so the threshold is the least
 * noise found. A population is too small to hold an uncertainty near zero, where the stability
 * condition gives the answer exactly.
 *
 * @param noiseVariance the largest σ² at which an endless code of the ensemble decodes
 * @param standardErrorDb the scatter of that figure from iteration to iteration, as a standard
 *     error in dB
 * @param setByStability whether it is the limit of the stability condition, which has no scatter
 * @since 0.2
 */
public record Threshold(double noiseVariance, double standardErrorDb, boolean setByStability) {
  private static final int LEVELS = 16;
  private static final int SETTLING = 16;
  private static final int BATCHES = 6;

  /** A peak whose neighbours are lower by more than this, in dB, may lie well above the levels. */
  private static final double SHARP = 0.1;

  /** The share of a matrix's symbols that may stay in doubt without denying it a threshold. */
  private static final double NEGLIGIBLE = 0.01;

  /**
   * Measures the threshold of the lattice C + pZⁿ, on the Gaussian channel modulo p.
   *
   * @param iterations how many to average over; 60 on 20,000 columns gives about 0.005 dB
   * @throws BadInputException if the ensemble has no threshold
   */
  public static Threshold ofLattice(ParityCheckMatrix matrix, int iterations, long seed) {
    return measure(matrix, SymbolChannel.modular(matrix), iterations, seed);
  }

  /**
   * Measures the threshold of the code on p-PAM with levels one apart, which for p = 2 is BPSK.
   *
   * @throws BadInputException if the ensemble has no threshold
   */
  public static Threshold ofLevels(ParityCheckMatrix matrix, int iterations, long seed) {
    return ofLevels(matrix, SampleLaw.evenLevels(matrix.field().order()), iterations, seed);
  }

  /**
   * Measures the threshold of the code on any levels, such as those of geometric shaping.
   *
   * @param levels the sample that stands for each value of the field
   * @throws BadInputException if the ensemble has no threshold, or the levels do not fit the field
   * @since 0.3
   */
  public static Threshold ofLevels(
      ParityCheckMatrix matrix, double[] levels, int iterations, long seed) {
    SampleLaw.requireLevels(levels, matrix.field().order());
    int[] once = IntStream.generate(() -> 1).limit(matrix.columns()).toArray();
    return measure(
        matrix, SymbolChannel.levels(matrix, levels.clone(), once, seed), iterations, seed);
  }

  /**
   * Measures the threshold on p-PAM of a code with punctured or repeated columns. Unless all are
   * sent once, the ensemble keeps more of the matrix: if it was lifted from a protograph, each type
   * of edge keeps its own messages.
   *
   * @param timesSent for each column: 0 if it is punctured, and more than 1 only if the code is
   *     binary
   * @throws BadInputException if the ensemble has no threshold, or those numbers do not fit the
   *     matrix
   * @since 0.3
   */
  public static Threshold ofLevels(
      ParityCheckMatrix matrix, int[] timesSent, int iterations, long seed) {
    int most = matrix.field().order() == 2 ? Integer.MAX_VALUE : 1;
    if (timesSent.length != matrix.columns()
        || Arrays.stream(timesSent).anyMatch(times -> times < 0 || times > most)) {
      throw new BadInputException(
          "each of the %d columns must be sent 0 or more times, and at most once unless the code is binary",
          matrix.columns());
    }
    if (Arrays.stream(timesSent).asLongStream().sum() <= matrix.columns() - matrix.rows()
        && matrix.rows() > 0) {
      throw new BadInputException(
          "this code sends no more symbols than its message has, so it has no threshold");
    }
    return measure(
        matrix,
        SymbolChannel.levels(
            matrix, SampleLaw.evenLevels(matrix.field().order()), timesSent.clone(), seed),
        iterations,
        seed);
  }

  private static Threshold measure(
      ParityCheckMatrix matrix, SymbolChannel channel, int iterations, long seed) {
    if (matrix.rows() >= matrix.columns() || iterations < BATCHES) {
      throw new BadInputException(
          "density evolution needs fewer checks than symbols, and %d iterations or more", BATCHES);
    }
    requireNoFloor(matrix);
    Population population = new Population(new Layout(matrix, false), channel);
    List<double[]> levels = evolve(population, Threshold::share, iterations, seed);
    int peak = levels.indexOf(worst(levels));
    if (peak == 0
        || peak == LEVELS - 1
        || mean(levels.get(peak)) - Math.min(mean(levels.get(peak - 1)), mean(levels.get(peak + 1)))
            > SHARP) {
      double top = peak == 0 ? 1 : share(peak - 1);
      double step = (top - Math.max(0.01, share(peak + 1))) / (LEVELS + 1);
      levels = evolve(population, level -> top - step * (level + 1), iterations, seed);
    }
    double[] worst = worst(levels);
    double mean = mean(worst);
    double stable = Stability.limitDb(matrix, channel);
    if (Math.max(mean, stable) > Population.HIGHEST_DB - 0.1) {
      throw new BadInputException(
          "these degrees do not decode within %.0f dB of the limit", Population.HIGHEST_DB);
    }
    double scatter = Arrays.stream(worst).map(x -> (x - mean) * (x - mean)).sum();
    return stable >= mean
        ? new Threshold(channel.variance(stable), 0, true)
        : new Threshold(
            channel.variance(mean), Math.sqrt(scatter / (BATCHES - 1) / BATCHES), false);
  }

  /**
   * Levels are shares of the uncertainty that the channel alone leaves, closer together at the top.
   */
  private static double share(int level) {
    return 0.88 - 0.03 * level - 0.00175 * level * level;
  }

  private static double mean(double[] batches) {
    return Arrays.stream(batches).sum() / BATCHES;
  }

  /** Returns, for each level, the mean dB of each batch of iterations. A lane holds one level. */
  private static List<double[]> evolve(
      Population population, IntToDoubleFunction share, int iterations, long seed) {
    double[][] batches = new double[LEVELS][BATCHES];
    int length = iterations / BATCHES;
    for (int first = 0; first < LEVELS; first += population.lanes) {
      population.start(
          IntStream.range(first, first + population.lanes).mapToDouble(share).toArray(), seed);
      for (int iteration = -SETTLING; iteration < length * BATCHES; iteration++) {
        double[] db = population.iterate();

        for (int lane = 0; iteration >= 0 && lane < db.length; lane++) {
          batches[first + lane][iteration / length] += db[lane] / length;
        }
      }
    }
    return new ArrayList<>(List.of(batches));
  }

  private static double[] worst(List<double[]> levels) {
    return Collections.max(levels, Comparator.comparingDouble(Threshold::mean));
  }

  /**
   * A check is never surer than a symbol of degree 1 in it. A symbol becomes certain only through a
   * check with no other such symbol, and without that its error rate has a floor at every level.
   */
  private static void requireNoFloor(ParityCheckMatrix matrix) {
    int[] lone = new int[matrix.rows()];
    IntStream.range(0, matrix.columns())
        .filter(column -> matrix.columnDegree(column) == 1)
        .forEach(column -> lone[matrix.rowAt(column, 0)]++);
    long doubtful =
        IntStream.range(0, matrix.columns())
            .filter(
                column ->
                    IntStream.range(0, matrix.columnDegree(column))
                        .allMatch(
                            index ->
                                lone[matrix.rowAt(column, index)]
                                    > (matrix.columnDegree(column) == 1 ? 1 : 0)))
            .count();
    if (doubtful > NEGLIGIBLE * matrix.columns()) {
      throw new BadInputException(
          "this code has an error floor and no threshold: %.0f%% of its symbols have no check that is free of symbols of degree 1",
          100.0 * doubtful / matrix.columns());
    }
  }
}
