package org.leechcodes.code;

import java.util.Collections;
import java.util.HashSet;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.leechcodes.BadInputException;
import org.leechcodes.channel.GaussianChannel;
import org.leechcodes.code.shortvectors.LightWords;

/**
 * The short vectors of a lattice C + pZⁿ, and a lower bound on its error floor: the frame errors
 * that those vectors cause under any decoder.
 *
 * <p>The vectors are ±p on one coordinate, and the lifts of the codewords with one or two cycles on
 * the columns of degree 1 and 2. Words through heavier columns are not sought, nor are the
 * decoder's own failures, so the true floor is higher: by little for the paper's design, and by
 * tens of times for the gaussian one at n = 10,000.
 *
 * <pre>{@code
 * double fer = ErrorFloor.of(matrix).frameErrorRate(0.5);
 * }</pre>
 *
 * @param vectors for each squared norm, the vectors that were found, both signs counted
 * @param searched the squared norm below which cycles were sought. Words with two cycles, which
 *     matter only in short codes, may have been sought less far.
 * @since 0.2
 */
public record ErrorFloor(SortedMap<Integer, Long> vectors, int searched) {
  /** The most steps of a search: a second or two. */
  private static final long MOST_STEPS = 50_000_000;

  /** Words with two cycles thin out as 1/n, so the steps go to them when n is small. */
  private static final long BRANCHED_STEPS_A_COLUMN = 80_000;

  private static final long CYCLE_STEPS_A_COLUMN = 3000;
  private static final int SHORT_CODE = 2000;

  private static final int SAMPLED_ROWS = 30;
  private static final int ENOUGH_FOR_A_TREND = 50;
  private static final int FURTHER_BANDS = 3;

  /** Copies the map. */
  public ErrorFloor {
    vectors = Collections.unmodifiableSortedMap(new TreeMap<>(vectors));
  }

  /**
   * Searches a matrix as deeply as a fixed amount of work allows, up to a squared norm of 3p²/2.
   */
  public static ErrorFloor of(ParityCheckMatrix matrix) {
    LightWords all = new LightWords(matrix.sparse, false);
    LightWords cycles = new LightWords(matrix.sparse, true);
    long n = matrix.columns();
    long branched =
        Math.min(BRANCHED_STEPS_A_COLUMN * n, MOST_STEPS * SHORT_CODE / Math.max(n, SHORT_CODE));
    int norm =
        Math.max(
            deepen(all, matrix, branched),
            deepen(cycles, matrix, Math.min(CYCLE_STEPS_A_COLUMN * n, MOST_STEPS)));
    Set<LightWords.Word> words = new HashSet<>(all.words());
    words.addAll(cycles.words());
    return lift(matrix, words, norm);
  }

  /** Returns the norm that was reached. */
  private static int deepen(LightWords search, ParityCheckMatrix matrix, long budget) {
    int p = matrix.field().order();

    int stride = 2 + matrix.rows() / SAMPLED_ROWS;
    int norm = 1;
    for (int next = 2;
        next <= 3 * p * p / 2 && search.search(next, stride, budget / stride);
        next += 1 + next / 16) {
      norm = next;
    }
    // The sample can be kinder than the whole.
    while (!search.search(norm, 1, 2 * budget) && norm > 1) {
      norm = norm * 7 / 8;
    }
    return norm;
  }

  /**
   * Searches below a squared norm. The work grows exponentially with it.
   *
   * @throws BadInputException if that takes more than 500 million steps, which is some seconds
   */
  public static ErrorFloor of(ParityCheckMatrix matrix, int norm) {
    return of(matrix, norm, 10 * MOST_STEPS);
  }

  static ErrorFloor of(ParityCheckMatrix matrix, int norm, long steps) {
    LightWords search = new LightWords(matrix.sparse, false);
    if (!search.search(norm, 1, steps)) {
      throw new BadInputException(
          "the search below a squared norm of %d takes more than %,d steps; choose a lower norm",
          norm, steps);
    }
    return lift(matrix, search.words(), norm);
  }

  private static ErrorFloor lift(ParityCheckMatrix matrix, Set<LightWords.Word> words, int norm) {
    int p = matrix.field().order();
    SortedMap<Integer, Long> vectors = new TreeMap<>(Map.of(p * p, 2L * matrix.columns()));
    for (LightWords.Word word : words) {
      int[] sizes =
          IntStream.range(0, word.weight())
              .map(word::value)
              .map(matrix.field()::magnitude)
              .toArray();
      addLifts(vectors, sizes, 0, word.norm(), p, norm);
    }
    return new ErrorFloor(vectors, norm);
  }

  /** A value of size x can also be lifted to size p − x. Modulo 2 that gives the other sign too. */
  private static void addLifts(
      Map<Integer, Long> vectors, int[] sizes, int from, int sum, int p, int norm) {
    if (sum < norm) {
      vectors.merge(sum, p == 2 ? 1L : 2L, Long::sum);
      for (int i = from; i < sizes.length; i++) {
        addLifts(vectors, sizes, i + 1, sum + p * (p - 2 * sizes[i]), p, norm);
      }
    }
  }

  /**
   * Returns the chance that the noise is nearer to one of the vectors than to 0, as if those events
   * were independent. The vectors up to three tenths beyond the search are estimated from their
   * trend.
   *
   * @param noiseVariance what the lattice decoder faces: σ², or σ²·P/(P + σ²) with MMSE scaling
   * @throws BadInputException if the variance is not positive and finite
   */
  public double frameErrorRate(double noiseVariance) {
    double scale = 4 * new GaussianChannel(noiseVariance).noiseVariance();
    double sum =
        vectors.entrySet().stream()
            .mapToDouble(entry -> entry.getValue() * tail(Math.sqrt(entry.getKey() / scale)))
            .sum();
    // Where there are many, their number grows geometrically with the norm, so that is continued.
    int band = searched / 10;
    double count = wordsBetween(searched - band, searched);
    double before = wordsBetween(searched - 2 * band, searched - band);
    double growth = count / before;
    for (int i = 0; before >= ENOUGH_FOR_A_TREND && i < FURTHER_BANDS; i++) {
      count *= growth;
      sum += count * tail(Math.sqrt((searched + (i + 0.5) * band) / scale));
    }
    return -Math.expm1(-sum);
  }

  /** Leaves out the commonest norm, which may be the p² of pZⁿ. */
  private double wordsBetween(int from, int to) {
    LongSummaryStatistics counts =
        vectors.subMap(from, to).values().stream().mapToLong(Long::longValue).summaryStatistics();
    return counts.getCount() == 0 ? 0 : counts.getSum() - counts.getMax();
  }

  /** Returns Q(x) within 1.2%, by the formula of Börjesson and Sundberg (1979). */
  private static double tail(double x) {
    double pi = Math.PI;
    return Math.exp(-x * x / 2)
        / Math.sqrt(2 * pi)
        / ((1 - 1 / pi) * x + Math.sqrt(x * x + 2 * pi) / pi);
  }
}
