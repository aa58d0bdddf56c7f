package org.leechcodes.code.families;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.leechcodes.code.shortvectors.LightWords;
import org.leechcodes.code.shortvectors.LightWords.Word;
import org.leechcodes.code.shortvectors.ShortWords;
import org.leechcodes.code.sparse.SparseMatrix;

/**
 * Removes a short code's lightest words, by drawing the coefficients of one of their columns anew.
 *
 * <p>That gives fresh values to every word through the column. {@link ShortWords} keeps the cycles
 * among them heavy, but others become light in their turn, so only a few dozen words can be
 * removed: beyond that, new ones come faster than old ones go. Every constant here, and what {@link
 * LightWords} finds, is part of version 1 of the row-types family.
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
  private SparseMatrix matrix;
  private int bound;

  private Expurgation(GrowingGraph graph, StableRandom random) {
    this.graph = graph;
    this.random = random;
    cycles = new ShortWords(graph.walker);
    p = graph.field.order();
    matrix = graph.toMatrix();
  }

  /** Returns the matrix of a finished graph, which is changed on the way. */
  static SparseMatrix apply(GrowingGraph graph, StableRandom random) {
    Expurgation work = new Expurgation(graph, random);
    return work.matrix.columns() < LONGEST ? work.run() : work.matrix;
  }

  private SparseMatrix run() {
    List<Word> words = raiseBound();
    SparseMatrix best = matrix;
    double least = harm(words);
    for (int round = 0; round < ROUNDS && !words.isEmpty(); round++) {
      words.forEach(this::breakUp);
      matrix = graph.toMatrix();
      Optional<List<Word>> left = words(bound);
      words = left.orElse(List.of());
      if (left.isPresent() && harm(words) < least) {
        least = harm(words);
        best = matrix;
      }
    }
    return best;
  }

  /** Sets the bound to the last of a rising series that has few enough words, and returns those. */
  private List<Word> raiseBound() {
    int most = Math.min(MOST_WORDS, matrix.columns() / COLUMNS_A_WORD);
    List<Word> words = List.of();
    for (int next = p * p / 3; next < p * p; next += 1 + p * p / 30) {
      Optional<List<Word>> more = words(next).filter(found -> found.size() <= most);
      if (more.isEmpty()) {
        break;
      }
      words = more.get();
      bound = next;
    }
    return words;
  }

  /** Returns the words in a fixed order, or nothing if the search is too much work. */
  private Optional<List<Word>> words(int norm) {
    LightWords search = new LightWords(matrix, false);
    return search.search(norm, 1, STEPS)
        ? Optional.of(
            search.words().stream()
                .sorted(Comparator.comparing(word -> word.entries().toString()))
                .toList())
        : Optional.empty();
  }

  /** A word's errors grow about e-fold for each twelfth of the bound that it is lighter by. */
  private double harm(List<Word> words) {
    double harm = 0;
    for (Word word : words) {
      harm += StrictMath.exp(-12.0 * word.norm() / bound);
    }
    return harm;
  }

  private void breakUp(Word word) {
    for (int attempt = 0; attempt < TRIES; attempt++) {
      int column = word.column(random.below(word.weight()));
      if (matrix.columnDegree(column) == 2
          && redraw(graph.entry(matrix.rowAt(column, 0), column))) {
        return;
      }
    }
  }

  /** Tries one new pair of coefficients on a column, and returns whether it was kept. */
  private boolean redraw(int entry) {
    int other = graph.walker.twin[entry];
    int entryRow = graph.walker.twinRow[other];
    int otherRow = graph.walker.twinRow[entry];
    short[] old = {graph.walker.coefficient[entry], graph.walker.coefficient[other]};
    // The column leaves the graph while it is tested, as if it were new.
    graph.walker.twin[entry] = -1;
    graph.walker.twin[other] = -1;
    graph.walker.coefficient[entry] = 0;
    graph.walker.coefficient[other] = 0;
    int first = graph.drawCoefficient(entryRow, random);
    int second = graph.drawCoefficient(otherRow, random);
    graph.walker.coefficient[entry] = old[0];
    graph.walker.coefficient[other] = old[1];
    boolean kept =
        (first * old[1] - second * old[0]) % p != 0
            && cycles.test(entryRow, first, otherRow, second, bound, CYCLE_WORK)
                == ShortWords.Verdict.CLEAN;
    graph.walker.coefficient[entry] = kept ? (short) first : old[0];
    graph.walker.coefficient[other] = kept ? (short) second : old[1];
    graph.walker.join(entry, entryRow, other, otherRow);
    return kept;
  }
}
