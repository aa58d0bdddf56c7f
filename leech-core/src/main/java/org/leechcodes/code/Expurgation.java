package org.leechcodes.code;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Removes a short code's lightest words, by drawing the coefficients of one of their columns anew.
 *
 * <p>That gives fresh values to every word through the column. {@link ShortWords} keeps the cycles
 * among them heavy, but others become light in their turn, so only a few dozen words can be
 * removed: beyond that, new ones come faster than old ones go. Every constant here, and what {@link
 * LightWords} finds, is part of version 1 of {@link RowTypeFamily}.
 */
final class Expurgation {
  /** In a longer code such words count for less than pZⁿ does. */
  private static final int LONGEST = 5000;

  private static final int COLUMNS_A_WORD = 20;
  private static final int MOST_WORDS = 50;
  private static final int ROUNDS = 5;
  private static final int TRIES = 200;
  private static final int CYCLE_WORK = 4096;
  private static final long STEPS = 20_000_000;

  private final GrowingGraph graph;
  private final ShortWords cycles;
  private final StableRandom random;
  private final int p;
  private ParityCheckMatrix matrix;
  private int bound;

  private Expurgation(GrowingGraph graph, StableRandom random) {
    this.graph = graph;
    this.random = random;
    cycles = new ShortWords(graph);
    p = graph.field.order();
    matrix = graph.toMatrix();
  }

  /** Returns the matrix of a finished graph, which is changed on the way. */
  static ParityCheckMatrix apply(GrowingGraph graph, StableRandom random) {
    Expurgation work = new Expurgation(graph, random);
    return work.matrix.columns() < LONGEST ? work.run() : work.matrix;
  }

  private ParityCheckMatrix run() {
    List<List<Integer>> words = raiseBound();
    ParityCheckMatrix best = matrix;
    double least = harm(words);
    for (int round = 0; round < ROUNDS && !words.isEmpty(); round++) {
      words.forEach(this::breakUp);
      matrix = graph.toMatrix();
      Optional<List<List<Integer>>> left = words(bound);
      words = left.orElse(List.of());
      if (left.isPresent() && harm(words) < least) {
        least = harm(words);
        best = matrix;
      }
    }
    return best;
  }

  /** Sets the bound to the last of a rising series that has few enough words, and returns those. */
  private List<List<Integer>> raiseBound() {
    int most = Math.min(MOST_WORDS, matrix.columns() / COLUMNS_A_WORD);
    List<List<Integer>> words = List.of();
    for (int next = p * p / 3; next < p * p; next += 1 + p * p / 30) {
      Optional<List<List<Integer>>> more = words(next).filter(found -> found.size() <= most);
      if (more.isEmpty()) {
        break;
      }
      words = more.get();
      bound = next;
    }
    return words;
  }

  /** Returns the words in a fixed order, or nothing if the search is too much work. */
  private Optional<List<List<Integer>>> words(int norm) {
    LightWords search = new LightWords(matrix, false);
    return search.search(norm, 1, STEPS)
        ? Optional.of(search.words().stream().sorted(Comparator.comparing(List::toString)).toList())
        : Optional.empty();
  }

  /** A word's errors grow about e-fold for each twelfth of the bound that it is lighter by. */
  private double harm(List<List<Integer>> words) {
    double harm = 0;
    for (List<Integer> word : words) {
      int norm = 0;
      for (int at = 1; at < word.size(); at += 2) {
        int x = graph.field.magnitude(word.get(at));
        norm += x * x;
      }
      harm += StrictMath.exp(-12.0 * norm / bound);
    }
    return harm;
  }

  private void breakUp(List<Integer> word) {
    for (int attempt = 0; attempt < TRIES; attempt++) {
      int column = word.get(2 * random.below(word.size() / 2));
      if (matrix.columnDegree(column) == 2
          && redraw(graph.entry(matrix.rowAt(column, 0), column))) {
        return;
      }
    }
  }

  /** Tries one new pair of coefficients on a column, and returns whether it was kept. */
  private boolean redraw(int entry) {
    int other = graph.twin[entry];
    short[] old = {graph.value[entry], graph.value[other]};
    // The column leaves the graph while it is tested, as if it were new.
    graph.twin[entry] = -1;
    graph.twin[other] = -1;
    graph.value[entry] = 0;
    graph.value[other] = 0;
    int first = graph.drawCoefficient(entry / graph.capacity, random);
    int second = graph.drawCoefficient(other / graph.capacity, random);
    graph.value[entry] = old[0];
    graph.value[other] = old[1];
    boolean kept =
        (first * old[1] - second * old[0]) % p != 0
            && cycles.test(
                    entry / graph.capacity,
                    first,
                    other / graph.capacity,
                    second,
                    bound,
                    CYCLE_WORK)
                == ShortWords.Verdict.CLEAN;
    graph.value[entry] = kept ? (short) first : old[0];
    graph.value[other] = kept ? (short) second : old[1];
    graph.twin[entry] = other;
    graph.twin[other] = entry;
    return kept;
  }
}
