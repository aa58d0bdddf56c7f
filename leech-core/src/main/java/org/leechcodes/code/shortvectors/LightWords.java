package org.leechcodes.code.shortvectors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.leechcodes.code.sparse.SparseMatrix;

/**
 * Lists the codewords of small norm on a matrix's columns of degree 1 and 2.
 *
 * <p>From each row, the <em>root</em>, {@link Walks} go out to half the norm; these are its
 * <em>arms</em>. Three shapes of word are put together from them.
 *
 * <ul>
 *   <li>A cycle: two arms that cancel each other at both ends.
 *   <li>A theta: three arms to one row. Any two cycles that share a path carry a word, so thetas
 *       set the floor of a short code whose cycles were chosen with care.
 *   <li>A dumbbell: a walk between two <em>sources</em>, each of which leaves a syndrome in one row
 *       only. A source is a column of degree 1, or two arms that cancel at their far ends alone.
 * </ul>
 */
public final class LightWords {
  private static final int SLOT_BITS = 16;

  /** What it costs to spell a word out, in steps. */
  private static final int WORD_STEPS = 60;

  private final SparseMatrix matrix;
  private final Walker graph;
  private final Walks walks;
  private final int p;
  private final boolean cyclesOnly;
  private final Set<Word> words = new HashSet<>();

  /** The cheapest source of each syndrome in each row. */
  private final Map<Long, Source> sources = new HashMap<>();

  /** A hash table of the root's arms, by the row and syndrome at their ends. */
  private final int[] heads = new int[1 << SLOT_BITS];

  private int[] next = new int[64];

  /** The syndrome that each arm leaves in the root. */
  private int[] rooted = new int[64];

  private int bound;
  private long steps;

  /**
   * A codeword.
   *
   * @param entries a column, its value, the next column and so on
   * @param norm the squared norm of its shortest lift
   */
  public record Word(List<Integer> entries, int norm) {
    /** Returns how many of its symbols are not zero. */
    public int weight() {
      return entries.size() / 2;
    }

    public int column(int index) {
      return entries.get(2 * index);
    }

    public int value(int index) {
      return entries.get(2 * index + 1);
    }
  }

  private record Source(SortedMap<Integer, Integer> word, int cost) {}

  /** Cycles alone are far cheaper to find, as each need only be sought from its first row. */
  public LightWords(SparseMatrix matrix, boolean cyclesOnly) {
    this.cyclesOnly = cyclesOnly;
    this.matrix = matrix;
    graph = Walker.of(matrix);
    walks = new Walks(graph);
    p = graph.p;
    Arrays.fill(heads, -1);
  }

  /** Returns the last search's words, each in one sign only. */
  public Set<Word> words() {
    return words;
  }

  /**
   * Finds the words below a squared norm, and returns whether some number of steps was enough.
   *
   * @param stride 1, or more to try a sample of the roots
   */
  public boolean search(int norm, int stride, long allowed) {
    bound = norm;
    steps = allowed;
    words.clear();
    sources.clear();
    for (int root = stride / 2; root < matrix.rows() && steps > 0; root += stride) {
      searchFrom(root);
    }
    if (stride == 1 && !cyclesOnly) {
      addLoneColumns();
      // The order decides nothing: either all sources are followed, or the search has failed.
      sources.forEach((key, source) -> follow(source, -1, (int) (key / p), (int) (key % p)));
    }
    return steps > 0;
  }

  private void searchFrom(int root) {
    walks.size = 0;
    for (int edge = graph.first(root); edge < graph.end(root); edge++) {
      for (int syndrome = 1; syndrome < p; syndrome++) {
        grow(root, walks.extend(-1, edge, p - syndrome, bound), syndrome);
      }
    }
    int arms = walks.size;
    for (int arm = 0; arm < arms && steps > 0; arm++) {
      int row = walks.row(arm);
      meet(root, arm, p - walks.syndrome(arm));
      // Of a theta's arms the cheapest is within a third of the norm. One sign of it is enough.
      boolean inTheta =
          !cyclesOnly && row > root && 3 * walks.cost[arm] < bound && rooted[arm] <= p / 2;
      for (int syndrome = 1; inTheta && syndrome < p; syndrome++) {
        if (syndrome != p - walks.syndrome(arm)) {
          meet(root, arm, syndrome);
        }
      }
    }
    for (int arm = 0; arm < arms; arm++) {
      heads[slot(walks.row(arm), walks.syndrome(arm))] = -1;
    }
  }

  /** Records an arm and all that extend it, up to the first step past half the norm. */
  private void grow(int root, int arm, int inRoot) {
    if (arm < 0 || (cyclesOnly && walks.row(arm) < root)) {
      walks.size -= arm < 0 ? 0 : 1;
      return;
    }
    if (arm >= next.length) {
      next = Arrays.copyOf(next, 2 * arm);
      rooted = Arrays.copyOf(rooted, 2 * arm);
    }
    int row = walks.row(arm);
    int syndrome = walks.syndrome(arm);
    rooted[arm] = inRoot;
    next[arm] = heads[slot(row, syndrome)];
    heads[slot(row, syndrome)] = arm;
    for (int edge = graph.first(row);
        2 * walks.cost[arm] < bound && edge < graph.end(row) && --steps > 0;
        edge++) {
      grow(root, walks.extend(arm, edge, syndrome, bound), inRoot);
    }
  }

  /** Pairs an arm with those that end in its row with a syndrome. */
  private void meet(int root, int arm, int syndrome) {
    int row = walks.row(arm);
    int atEnd = (walks.syndrome(arm) + syndrome) % p;
    for (int other = find(row, syndrome, -1); other >= 0; other = find(row, syndrome, other)) {
      int cost = walks.cost[arm] + walks.cost[other];
      int atRoot = (rooted[arm] + rooted[other]) % p;
      if (cost >= bound
          || walks.cost[other] < walks.cost[arm]
          || walks.edge[arm] == walks.edge[other]) {
        continue;
      }
      if (atEnd != 0) {
        if (atRoot != 0 && cost + walks.cost[other] < bound) {
          close(arm, other, atRoot, -1, row, atEnd);
        }
      } else if (atRoot != 0) {
        if (!cyclesOnly && isMiddle(arm, other)) {
          offer(root, atRoot, cost, arm, other);
        }
      } else if (isMiddle(arm, other) && staysAbove(root, arm) && staysAbove(root, other)) {
        keep(walks.addTo(new TreeMap<>(), arm, other));
      }
    }
  }

  /** A loop splits into two arms at each of its rows, and one split or two are enough. */
  private boolean isMiddle(int shorter, int longer) {
    int previous = walks.before[longer];
    return previous < 0
        || walks.cost[previous] <= walks.cost[shorter] + walks.cost[longer] - walks.cost[previous];
  }

  private boolean staysAbove(int root, int walk) {
    return walk < 0 || (walks.row(walk) >= root && staysAbove(root, walks.before[walk]));
  }

  /**
   * Looks for a theta's third arm. If that is longer than any arm, a tail from its end meets one.
   */
  private void close(int arm, int other, int atRoot, int tail, int row, int syndrome) {
    int left = bound - walks.cost[arm] - walks.cost[other];
    int spent = tail < 0 ? 0 : walks.cost[tail];
    for (int third = find(row, p - syndrome, -1);
        third >= 0;
        third = find(row, p - syndrome, third)) {
      if (rooted[third] == p - atRoot && walks.cost[third] + spent < left) {
        keep(walks.addTo(new TreeMap<>(), arm, other, third, tail));
      }
    }
    for (int edge = graph.first(row); edge < graph.end(row) && --steps > 0; edge++) {
      int longer = walks.extend(tail, edge, syndrome, left - bound / 2);
      if (longer >= 0) {
        close(arm, other, atRoot, longer, walks.row(longer), walks.syndrome(longer));
        walks.size--;
      }
    }
  }

  /** Returns the next arm after one, or the first after −1, that ends in a row with a syndrome. */
  private int find(int row, int syndrome, int after) {
    int arm = after < 0 ? heads[slot(row, syndrome)] : next[after];
    for (steps--; arm >= 0 && (walks.row(arm) != row || walks.syndrome(arm) != syndrome); steps--) {
      arm = next[arm];
    }
    return arm;
  }

  private int slot(int row, int syndrome) {
    return ((row * p + syndrome) * 0x9e3779b9) >>> (Integer.SIZE - SLOT_BITS);
  }

  private void offer(int row, int syndrome, int cost, int arm, int other) {
    long key = (long) row * p + syndrome;
    Source known = sources.get(key);
    if (known == null || cost < known.cost) {
      steps -= WORD_STEPS;
      sources.put(key, new Source(walks.addTo(new TreeMap<>(), arm, other), cost));
    }
  }

  private void addLoneColumns() {
    for (int column = 0; column < matrix.columns(); column++) {
      for (int x = 1; x < p && matrix.columnDegree(column) == 1; x++) {
        int row = matrix.rowAt(column, 0);
        Source own = new Source(new TreeMap<>(Map.of(column, x)), graph.cost(x));
        int syndrome = graph.field.multiply(matrix.get(row, column), x);
        join(own, -1, row, syndrome);
        sources.merge((long) row * p + syndrome, own, (a, b) -> a.cost <= b.cost ? a : b);
      }
    }
  }

  /** Walks out from a source, as far as leaves room for another that costs no less. */
  private void follow(Source source, int walk, int row, int syndrome) {
    int limit = bound - source.cost - Math.max(source.cost, bound / 5);
    if (limit > 0) {
      join(source, walk, row, syndrome);
    }
    for (int edge = graph.first(row); edge < graph.end(row) && --steps > 0; edge++) {
      int longer = walks.extend(walk, edge, syndrome, limit);
      if (longer >= 0) {
        follow(source, longer, walks.row(longer), walks.syndrome(longer));
        walks.size--;
      }
    }
  }

  private void join(Source source, int walk, int row, int syndrome) {
    Source other = sources.get((long) row * p + p - syndrome);
    if (other != null && source.cost + other.cost + (walk < 0 ? 0 : walks.cost[walk]) < bound) {
      SortedMap<Integer, Integer> word = walks.addTo(new TreeMap<>(source.word), walk);
      other.word.forEach((column, x) -> word.merge(column, x, (a, b) -> (a + b) % p));
      keep(word);
    }
  }

  private void keep(SortedMap<Integer, Integer> word) {
    steps -= WORD_STEPS;
    word.values().removeIf(x -> x == 0);
    // Walks that overlap can add up to more than they cost.
    int norm = word.values().stream().mapToInt(graph::cost).sum();
    if (!word.isEmpty() && norm < bound) {
      boolean negate = word.values().iterator().next() > p / 2;
      List<Integer> flat = new ArrayList<>();
      word.forEach((column, x) -> Collections.addAll(flat, column, negate ? p - x : x));
      words.add(new Word(flat, norm));
    }
  }
}
