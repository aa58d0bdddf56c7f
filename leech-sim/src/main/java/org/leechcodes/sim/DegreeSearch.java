package org.leechcodes.sim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinPool;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leechcodes.BadInputException;
import org.leechcodes.code.IrregularFamily;

/**
 * Looks for column degrees with a low threshold, by a pattern search over the shares of three
 * degrees: 3, the largest allowed, and one halfway. A move adds, removes or shifts a fixed number
 * of edges, and that number is halved whenever no move helps.
 */
public final class DegreeSearch {
  private static final double FIRST_STEP = 0.16;
  private static final double LAST_STEP = 0.04;

  /** A move must gain more than this, in dB, so that the search does not follow the noise. */
  private static final double LEAST_GAIN = 0.002;

  private final ToDoubleFunction<IrregularFamily> threshold;
  private final double rate;
  private final int[] degrees;
  private final Map<IrregularFamily, Double> known = new ConcurrentHashMap<>();

  /** Makes a search that judges families by a thread-safe function, lower being better. */
  public DegreeSearch(double rate, int maxDegree, ToDoubleFunction<IrregularFamily> threshold) {
    if (maxDegree < 3 || maxDegree > IrregularFamily.MAX_DEGREE) {
      throw new BadInputException(
          "the largest degree must be from 3 to %d, not %d", IrregularFamily.MAX_DEGREE, maxDegree);
    }
    this.rate = rate;
    this.threshold = threshold;
    degrees = IntStream.of(maxDegree, (3 + maxDegree) / 2, 3).distinct().toArray();
  }

  /** Returns the best family found. */
  public IrregularFamily run(int threads) {
    ForkJoinPool pool = new ForkJoinPool(threads);
    try {
      return pool.submit(this::descend).join();
    } finally {
      pool.shutdown();
    }
  }

  /** A point holds, for each degree, the edges a symbol that it adds beyond degree 2. */
  private IrregularFamily descend() {
    double[] best = new double[degrees.length];
    best[0] = Math.min(FIRST_STEP, rate);
    for (double step = FIRST_STEP; step >= LAST_STEP; ) {
      List<double[]> moves = moves(best, step);
      Stream.concat(Stream.of(best), moves.stream()).toList().parallelStream().forEach(this::score);
      double[] winner = moves.stream().min(Comparator.comparingDouble(this::score)).orElse(best);
      if (score(winner) < score(best) - LEAST_GAIN) {
        best = winner;
      } else {
        step /= 2;
      }
    }
    return family(best);
  }

  private List<double[]> moves(double[] from, double step) {
    List<double[]> moves = new ArrayList<>();
    for (int gains = -1; gains < degrees.length; gains++) {
      for (int loses = -1; loses < degrees.length; loses++) {
        double[] point = new double[degrees.length];
        for (int i = 0; i < point.length; i++) {
          point[i] = from[i] + (i == gains ? step : 0) - (i == loses ? step : 0);
        }
        double columns =
            IntStream.range(0, point.length).mapToDouble(i -> point[i] / (degrees[i] - 2)).sum();
        if (gains != loses
            && columns < rate - 1e-3
            && Arrays.stream(point).allMatch(edges -> edges > -1e-9)) {
          moves.add(point);
        }
      }
    }
    return moves;
  }

  private double score(double[] point) {
    IrregularFamily family = family(point);
    Double score = known.get(family);
    if (score == null) {
      score = threshold.applyAsDouble(family);
      known.put(family, score);
    }
    return score;
  }

  private IrregularFamily family(double[] point) {
    Map<Integer, Double> shares = new TreeMap<>();
    IntStream.range(0, point.length)
        .forEach(i -> shares.put(degrees[i], Math.round(1e4 * point[i] / (degrees[i] - 2)) / 1e4));
    return new IrregularFamily(rate, shares);
  }
}
