package org.leechcodes.sim;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinPool;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.leechcodes.BadInputException;
import org.leechcodes.code.CodeFamily;
import org.leechcodes.code.IrregularFamily;
import org.leechcodes.code.RowTypeFamily;
import org.leechcodes.code.RowTypeFamily.RowType;

/**
 * Looks for column degrees and row types with a low threshold.
 *
 * <p>It climbs a fixed ladder of largest degrees. On each rung it gives the heavy columns' edges to
 * the new degree, and improves along one direction at a time: those edges, the edges of degree 3,
 * the share of each row type, and the edges together with the rows that take them. The best rung
 * wins. A wider search repeats a narrower one and goes on, so it never does worse.
 */
public final class DegreeSearch {
  private static final List<Integer> LADDER = List.of(3, 4, 6, 8, 12, 16, 24, 32, 48, 64);

  /** Short rows with heavy entries, which start the decoding. The share is one step. */
  private static final List<RowType> TYPES =
      List.of(new RowType(0, 2, 0.03), new RowType(1, 1, 0.15), new RowType(0, 1, 0.03));

  /** The coordinates that each direction moves. */
  private static final List<List<Integer>> DIRECTIONS =
      List.of(
          List.of(0), List.of(2), List.of(0, 2), List.of(0), List.of(1), List.of(3), List.of(4));

  /** One step of a degree, in edges a symbol beyond those of degree 2. */
  private static final double EDGES = 0.04;

  private static final int FIRST_STEPS = 4;

  /** A move must gain more than this, in dB, so that the search does not follow the noise. */
  private static final double LEAST_GAIN = 0.005;

  private final ToDoubleFunction<CodeFamily> quick;
  private final ToDoubleFunction<CodeFamily> careful;
  private final double rate;
  private final int maxDegree;
  private final Map<CodeFamily, Double> known = new ConcurrentHashMap<>();

  /** The steps of the largest degree, of degree 3 and of each row type. */
  private record Candidate(int degree, List<Integer> steps) {
    Candidate moved(List<Integer> direction, int by) {
      List<Integer> moved = new ArrayList<>(steps);
      direction.forEach(coordinate -> moved.set(coordinate, steps.get(coordinate) + by));
      return new Candidate(degree, moved);
    }
  }

  /**
   * Makes a search for {@link #run}, which judges by a thread-safe function, lower being better.
   */
  public DegreeSearch(double rate, int maxDegree, ToDoubleFunction<IrregularFamily> threshold) {
    this(
        rate,
        maxDegree,
        family -> threshold.applyAsDouble(columns(family)),
        family -> threshold.applyAsDouble(columns(family)));
  }

  /**
   * Makes a search with two thread-safe judges, lower being better.
   *
   * @param quick guides the moves on a rung
   * @param careful compares the rungs' winners. It should use other random numbers, since the best
   *     of many noisy figures is too good.
   * @throws BadInputException if the largest degree is out of range
   * @since 0.2
   */
  public DegreeSearch(
      double rate,
      int maxDegree,
      ToDoubleFunction<CodeFamily> quick,
      ToDoubleFunction<CodeFamily> careful) {
    if (maxDegree < 3 || maxDegree > IrregularFamily.MAX_DEGREE) {
      throw new BadInputException(
          "the largest degree must be from 3 to %d, not %d", IrregularFamily.MAX_DEGREE, maxDegree);
    }
    this.rate = rate;
    this.maxDegree = maxDegree;
    this.quick = quick;
    this.careful = careful;
  }

  private static IrregularFamily columns(CodeFamily family) {
    return family instanceof RowTypeFamily typed ? typed.columns() : (IrregularFamily) family;
  }

  /** Returns the best column degrees found, with no row types. */
  public IrregularFamily run(int threads) {
    return columns(search(threads, 2));
  }

  /**
   * Returns the best family found, with row types if they help.
   *
   * @since 0.2
   */
  public CodeFamily runWithRows(int threads) {
    return search(threads, 2 + TYPES.size());
  }

  private CodeFamily search(int threads, int coordinates) {
    ForkJoinPool pool = new ForkJoinPool(threads);
    try {
      return pool.submit(() -> climb(coordinates)).join();
    } finally {
      pool.shutdown();
    }
  }

  private CodeFamily climb(int coordinates) {
    List<Integer> steps = new ArrayList<>(Collections.nCopies(coordinates, 0));
    steps.set(0, Math.min(FIRST_STEPS, (int) (rate / EDGES / 2)));
    List<CodeFamily> winners = new ArrayList<>();
    for (int degree : LADDER.stream().filter(rung -> rung <= maxDegree).toList()) {
      Candidate best = new Candidate(degree, steps);
      for (List<Integer> direction : DIRECTIONS) {
        boolean applies =
            Collections.max(direction) < coordinates && !(degree == 3 && direction.contains(1));
        best = applies ? improve(best, direction) : best;
      }
      family(best).ifPresent(winners::add);
      steps = best.steps;
    }
    double[] scores = winners.parallelStream().mapToDouble(careful).toArray();
    return winners.get(
        IntStream.range(0, scores.length)
            .boxed()
            .min(Comparator.comparingDouble(rung -> scores[rung]))
            .orElseThrow());
  }

  private Candidate improve(Candidate from, List<Integer> direction) {
    List<Candidate> near = List.of(from, from.moved(direction, 1), from.moved(direction, -1));
    near.parallelStream().forEach(this::score);
    Candidate best = Collections.min(near, Comparator.comparingDouble(this::score));
    return score(best) < score(from) - LEAST_GAIN ? improve(best, direction) : from;
  }

  private double score(Candidate candidate) {
    CodeFamily family = family(candidate).orElse(null);
    if (family == null) {
      return Double.POSITIVE_INFINITY;
    }
    Double score = known.get(family);
    if (score == null) {
      score = quick.applyAsDouble(family);
      known.put(family, score);
    }
    return score;
  }

  /** Returns nothing if there are not the columns, rows or entries for it. */
  private Optional<CodeFamily> family(Candidate candidate) {
    List<Integer> steps = candidate.steps;
    Map<Integer, Double> shares = new TreeMap<>(Map.of(3, round(EDGES * steps.get(1))));
    shares.merge(
        candidate.degree, round(EDGES * steps.get(0) / (candidate.degree - 2)), Double::sum);
    if (Collections.min(steps) < 0 || shares.values().stream().reduce(0.0, Double::sum) > rate) {
      return Optional.empty();
    }
    IrregularFamily columns = new IrregularFamily(rate, shares);
    List<RowType> types = new ArrayList<>();
    for (int i = 2; i < steps.size(); i++) {
      RowType step = TYPES.get(i - 2);
      if (steps.get(i) > 0) {
        types.add(new RowType(step.light(), step.heavy(), round(step.share() * steps.get(i))));
      }
    }
    if (!RowTypeFamily.fits(columns, types)) {
      return Optional.empty();
    }
    return Optional.of(types.isEmpty() ? columns : new RowTypeFamily(columns, types));
  }

  private static double round(double share) {
    return Math.round(1e4 * share) / 1e4;
  }
}
