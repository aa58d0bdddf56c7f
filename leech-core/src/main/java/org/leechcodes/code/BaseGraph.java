package org.leechcodes.code;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.leechcodes.BadInputException;

/**
 * The sizes and rules of 5G's two LDPC base graphs, from 3GPP TS 38.212. Their tables of shifts
 * come from the user's file.
 *
 * @since 0.3
 */
public enum BaseGraph {
  /** For long blocks and high rates. */
  ONE(46, 68, List.of(0, 17, 33, 56)),

  /** For short blocks and low rates. */
  TWO(42, 52, List.of(0, 13, 25, 43));

  /** The largest lifting size. */
  public static final int MAX_LIFT = 384;

  /** The block columns at the start of a codeword that are never sent. */
  public static final int PUNCTURED = 2;

  /** Set i of table 5.3.2-1 holds the sizes a·2^j for its a. */
  private static final List<Integer> SET_FACTORS = List.of(1, 3, 5, 7, 9, 11, 13, 15);

  private final int rows;
  private final int columns;

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<Integer> starts;

  BaseGraph(int rows, int columns, List<Integer> starts) {
    this.rows = rows;
    this.columns = columns;
    this.starts = starts;
  }

  /** Returns the graph whose table, or whose matrix at some lifting size, has these sizes. */
  public static Optional<BaseGraph> ofSize(int rows, int columns) {
    return Arrays.stream(values())
        .filter(
            graph -> columns % graph.columns == 0 && rows == columns / graph.columns * graph.rows)
        .findAny();
  }

  /**
   * Returns the graph that sections 6.2.2 and 7.2.2 choose for a transport block of one code block.
   *
   * @param k the block's bits, with its CRC of 16 bits, or of 24 above 3,824
   * @param sent the coded bits that are sent
   */
  public static BaseGraph chosenFor(int k, int sent) {
    int payload = k - 16;
    double rate = (double) k / sent;
    return payload <= 292 || (payload <= 3824 && rate <= 0.67) || rate <= 0.25 ? TWO : ONE;
  }

  /**
   * Returns which of the eight shifts of a table's entry a lifting size takes, if 5G has that size.
   */
  public static OptionalInt setOf(int lift) {
    int set =
        lift < 2 || lift > MAX_LIFT
            ? -1
            : SET_FACTORS.indexOf(lift >> Integer.numberOfTrailingZeros(lift));
    return set < 0 ? OptionalInt.empty() : OptionalInt.of(set);
  }

  /** Returns 1 or 2. */
  public int number() {
    return this == ONE ? 1 : 2;
  }

  /** Returns the columns of the table. */
  public int columns() {
    return columns;
  }

  /**
   * Returns the lifting size of section 5.2.2 for a code block of k bits.
   *
   * @throws BadInputException if no block of this graph has that many
   */
  public int liftFor(int k) {
    if (k < 1 || k > (columns - rows) * MAX_LIFT) {
      throw new BadInputException(
          "{k} must be from 1 to %d for base graph %d, not %d",
          (columns - rows) * MAX_LIFT, number(), k);
    }
    int used = usedColumns(k);
    return IntStream.rangeClosed(2, MAX_LIFT)
        .filter(lift -> setOf(lift).isPresent() && used * lift >= k)
        .findFirst()
        .orElseThrow();
  }

  /** Returns K_b: short blocks of graph 2 leave some message columns to the filler bits. */
  private int usedColumns(int k) {
    if (this == ONE || k > 640) {
      return columns - rows;
    }
    if (k > 560) {
      return 9;
    }
    return k > 192 ? 8 : 6;
  }

  /**
   * Returns the block column of the circular buffer at which a redundancy version starts, from
   * table 5.4.2.1-2.
   *
   * @throws BadInputException if the version is not from 0 to 3
   */
  public int start(int version) {
    if (version < 0 || version >= starts.size()) {
      throw new BadInputException("{rv} must be from 0 to 3, not %d", version);
    }
    return starts.get(version);
  }
}
