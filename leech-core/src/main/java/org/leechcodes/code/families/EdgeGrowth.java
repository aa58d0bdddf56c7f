package org.leechcodes.code.families;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.leechcodes.code.shortvectors.ShortWords;
import org.leechcodes.code.sparse.SparseMatrix;
import org.leechcodes.field.PrimeField;

/**
 * Builds an irregular dual-diagonal matrix column by column, in linear time.
 *
 * <p>As in progressive edge growth (Hu, Eleftheriou and Arnold, 2005), a column's rows are chosen
 * far from each other; here "far" means outside a ball of bounded size. A column of degree 2 must
 * also pass {@link ShortWords}. Both demands start high and relax only when the graph has no room
 * for them or they cost too much. Every constant here is part of version 1 of the family.
 */
public final class EdgeGrowth {
  private static final int PICKS = 30;

  private static final int FIRST_BOUND = 160;
  private static final int DEAD_ENDS = 200;

  /** Shared among the columns, so that short codes are searched more deeply than long ones. */
  private static final int TOTAL_WORK = 20_000_000;

  /** These three only decide how soon a failure is known. */
  private static final int SAMPLED_COLUMNS = 2000;

  private static final int FEWEST_PREDICTED_ROWS = 300;
  private static final int MARGIN = 2;

  private final int[] degrees;
  private final int rows;
  private final int lightColumns;
  private final RowPlan plan;
  private final int work;
  private final int tries;
  private final boolean careful;
  private final StableRandom random;
  private final GrowingGraph graph;
  private final ShortWords shortWords;

  /** One entry for each free socket: its row. */
  private int[] pool = new int[0];

  private int poolSize;
  private int ball;
  private int bound;
  private int deadEnds;

  /** The information columns' degrees are in ascending order. */
  public EdgeGrowth(
      PrimeField field, int rows, int[] degrees, RowPlan plan, long seed, boolean careful) {
    this.degrees = degrees;
    this.rows = rows;
    this.careful = careful;
    lightColumns = (int) Arrays.stream(degrees).filter(degree -> degree == 2).count();
    this.plan = plan;
    work = Math.max(100, Math.min(4096, TOTAL_WORK / degrees.length));
    tries = Math.max(20, Math.min(300, 100_000 / degrees.length));
    random = new StableRandom(seed);
    int[] all =
        IntStream.concat(Arrays.stream(degrees), IntStream.generate(() -> 2).limit(rows)).toArray();
    graph = new GrowingGraph(field, rows, plan.capacity(), plan.pattern(), all);
    shortWords = new ShortWords(graph.walker);

    bound = careful ? FIRST_BOUND : 0;
  }

  /**
   * Returns whether a construction is sure to fail, which trying would take seconds to show.
   *
   * <p>A column's next row must not be a neighbour of its j rows so far. If a row has r neighbours
   * among m, a share e^(−jr/m) of the rows is open, and a pick fails if all its tries miss those.
   * The failures are added up over the columns. That is an underestimate: for degrees from 3 to 64
   * and rates from 0.1 to 0.93, no construction has succeeded where it is above 70.
   */
  public static boolean isHopeless(int rows, int[] degrees) {
    double neighbours = 2;

    double failures = 0;
    for (int column = 0; column < degrees.length; ) {
      int degree = degrees[column];
      // A long run of equal degrees is taken in strides.
      int stride = 1 + degrees.length / SAMPLED_COLUMNS;
      stride =
          column + stride <= degrees.length && degrees[column + stride - 1] == degree ? stride : 1;
      for (int j = 1; j < degree; j++) {
        double miss = Math.pow(-Math.expm1(-j * neighbours / rows), 2.0 * PICKS);
        failures += stride * miss / (1 - miss + 1e-9);
      }
      neighbours += stride * degree * (degree - 1.0) / rows;
      column += stride;
    }
    return rows >= FEWEST_PREDICTED_ROWS && failures > MARGIN * DEAD_ENDS;
  }

  /** Returns nothing if the code is too short to avoid 4-cycles. */
  public Optional<SparseMatrix> grow() {
    for (int row = 0; row < rows - 1; row++) {
      graph.join(
          degrees.length + row,
          row,
          graph.drawCoefficient(row, random),
          row + 1,
          graph.drawCoefficient(row + 1, random));
    }
    graph.add(rows - 1, degrees.length + rows - 1, graph.drawCoefficient(rows - 1, random));
    addSockets(plan.first());
    ball = careful ? Math.min(rows / 2, work / 2) : 0;
    for (int column = 0; column < lightColumns && deadEnds < DEAD_ENDS; ) {
      column += addLight(column) ? 1 : 0;
    }

    addSockets(plan.later());
    for (int column = lightColumns; column < degrees.length && deadEnds < DEAD_ENDS; column++) {
      if (column == lightColumns || degrees[column] != degrees[column - 1]) {
        ball = careful ? Math.min(rows / 2 / degrees[column], work) : 0;
      }
      addHeavy(column);
    }
    if (deadEnds >= DEAD_ENDS) {
      return Optional.empty();
    }
    return Optional.of(
        careful && plan.expurgated() ? Expurgation.apply(graph, random) : graph.toMatrix());
  }

  private void addSockets(int[] sockets) {
    pool = Arrays.copyOf(pool, poolSize + sockets.length);
    System.arraycopy(sockets, 0, pool, poolSize, sockets.length);
    poolSize = pool.length;
  }

  private boolean addLight(int column) {
    graph.clearMarks();
    int first = pick();
    if (first == Integer.MIN_VALUE) {
      return relax();
    }
    int row = rowOf(first);
    graph.markNear(row, ball);
    for (int attempt = 0; attempt < tries; attempt++) {
      int second = pick();
      if (second == Integer.MIN_VALUE) {
        return relax();
      }
      int otherRow = rowOf(second);
      int coefficient = graph.drawCoefficient(row, random);
      int otherCoefficient = graph.drawCoefficient(otherRow, random);
      ShortWords.Verdict verdict =
          shortWords.test(row, coefficient, otherRow, otherCoefficient, bound, work);
      if (verdict == ShortWords.Verdict.CLEAN) {
        graph.join(column, row, coefficient, otherRow, otherCoefficient);
        take(Math.max(first, second));
        take(Math.min(first, second));
        return true;
      }
      if (verdict == ShortWords.Verdict.TOO_MUCH_WORK) {
        break;
      }
    }
    bound--;
    return false;
  }

  private void addHeavy(int column) {
    int[] chosen = new int[degrees[column]];
    graph.clearMarks();
    for (int count = 0; count < chosen.length && deadEnds < DEAD_ENDS; ) {
      int socket = pick();
      if (socket == Integer.MIN_VALUE) {
        relax();
        graph.clearMarks();
        Arrays.stream(chosen, 0, count).forEach(row -> graph.markNear(row, ball));
        continue;
      }
      int row = rowOf(socket);
      take(socket);
      graph.markNear(row, ball);
      graph.add(row, column, graph.drawCoefficient(row, random));
      chosen[count++] = row;
    }
  }

  private boolean relax() {
    deadEnds += ball == 0 ? 1 : 0;
    ball = ball * 3 / 4;
    return false;
  }

  /**
   * Returns the pool index of a socket in an unmarked row. Failing that it returns ~row for a row
   * that can take an extra entry, or else the least int.
   */
  private int pick() {
    for (int attempt = 0; attempt < PICKS && poolSize > 0; attempt++) {
      int socket = random.below(poolSize);
      if (isOpen(pool[socket])) {
        return socket;
      }
    }
    for (int attempt = 0; attempt < PICKS; attempt++) {
      int row = random.below(rows);
      if (isOpen(row)) {
        return ~row;
      }
    }
    return Integer.MIN_VALUE;
  }

  private boolean isOpen(int row) {
    return !graph.isMarked(row) && graph.hasRoom(row);
  }

  private int rowOf(int socket) {
    return socket < 0 ? ~socket : pool[socket];
  }

  private void take(int socket) {
    if (socket >= 0) {
      pool[socket] = pool[--poolSize];
    }
  }
}
