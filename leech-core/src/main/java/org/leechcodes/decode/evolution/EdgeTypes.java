package org.leechcodes.decode.evolution;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.leechcodes.code.ParityCheckMatrix;

/**
 * The classes of symbols and checks within which density evolution shuffles.
 *
 * <p>Where every column is sent once, a symbol's class is its degree. Checks are alike unless many
 * have a symbol of degree 1: those never become certain, so they are a class, and symbols differ by
 * how many of them they meet. A punctured code depends on which checks meet its punctured columns,
 * so there the classes are refined by those of the neighbours until nothing changes. That recovers
 * the protograph of a lifted matrix. A matrix with no such structure falls apart into tiny classes,
 * and keeps the last refinement before that.
 *
 * @param symbols the class of each column
 * @param checks the class of each row
 */
@SuppressWarnings("ArrayRecordComponent")
record EdgeTypes(int[] symbols, int[] checks) {
  /** The classes must have this many symbols on average, for their messages to be independent. */
  private static final int LEAST_MEAN_SIZE = 100;

  static EdgeTypes of(ParityCheckMatrix matrix, SymbolChannel channel) {
    int n = matrix.columns();
    if (IntStream.range(0, n).allMatch(column -> channel.timesSent(column) == 1)) {
      return byDegree(matrix);
    }
    EdgeTypes types =
        new EdgeTypes(
            numbered(n, column -> List.of(matrix.columnDegree(column), channel.timesSent(column))),
            new int[matrix.rows()]);
    while (true) {
      EdgeTypes finer = types.refined(matrix);
      int count = count(finer.symbols);
      if (count * (long) LEAST_MEAN_SIZE > n) {
        return types;
      }
      if (count == count(types.symbols)) {
        return finer;
      }
      types = finer;
    }
  }

  private static EdgeTypes byDegree(ParityCheckMatrix matrix) {
    int[] degrees = IntStream.range(0, matrix.columns()).map(matrix::columnDegree).toArray();
    int[] lone =
        IntStream.range(0, degrees.length).filter(column -> degrees[column] == 1).toArray();
    int[] checks = new int[matrix.rows()];
    if (lone.length < LEAST_MEAN_SIZE) {
      return new EdgeTypes(degrees, checks);
    }
    Arrays.stream(lone).forEach(column -> checks[matrix.rowAt(column, 0)] = 1);
    return new EdgeTypes(
        numbered(
            degrees.length,
            column -> neighbours(0, degrees[column], index -> checks[matrix.rowAt(column, index)])),
        checks);
  }

  private EdgeTypes refined(ParityCheckMatrix matrix) {
    int[] rows =
        numbered(
            matrix.rows(),
            row ->
                neighbours(
                    checks[row],
                    matrix.rowDegree(row),
                    index -> symbols[matrix.columnAt(row, index)]));
    return new EdgeTypes(
        numbered(
            matrix.columns(),
            column ->
                neighbours(
                    symbols[column],
                    matrix.columnDegree(column),
                    index -> rows[matrix.rowAt(column, index)])),
        rows);
  }

  private static List<Integer> neighbours(int own, int degree, IntUnaryOperator classOf) {
    return IntStream.concat(IntStream.of(own), IntStream.range(0, degree).map(classOf).sorted())
        .boxed()
        .toList();
  }

  /** Numbers the different keys from 0, in the order in which they first occur. */
  private static int[] numbered(int count, IntFunction<List<Integer>> key) {
    Map<List<Integer>, Integer> numbers = new HashMap<>();
    return IntStream.range(0, count)
        .map(i -> numbers.computeIfAbsent(key.apply(i), unseen -> numbers.size()))
        .toArray();
  }

  private static int count(int[] classes) {
    return Arrays.stream(classes).max().orElse(-1) + 1;
  }

  /**
   * Returns the type of the edges between a row and a column. Types ascend with the symbol's class.
   */
  long of(int row, int column) {
    return (long) symbols[column] << Integer.SIZE | checks[row];
  }
}
