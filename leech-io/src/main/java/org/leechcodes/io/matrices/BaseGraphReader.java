package org.leechcodes.io.matrices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.leechcodes.BadInputException;
import org.leechcodes.code.BaseGraph;
import org.leechcodes.io.text.IntList;
import org.leechcodes.io.text.TextRows;

/**
 * Reads a base graph of 3GPP TS 38.212, tables 5.3.2-2 and 5.3.2-3: for each nonzero block its row,
 * its column, and one shift for each of eight sets of Z. The row is left out where it repeats.
 */
public final class BaseGraphReader {

  private static final int SETS = 8;

  private static final Pattern BASE_GRAPH =
      Pattern.compile("(?is)\\W*row[ _]?index\\W+column[ _]?index.*");

  private BaseGraphReader() {}

  /** Returns whether a text is headed as 3GPP's table is. */
  public static boolean recognises(TextRows in) {
    return BASE_GRAPH.matcher(in.firstLine()).matches();
  }

  /**
   * Expands the table with a given lifting size, or else with the one that the standard takes for k
   * bits.
   */
  public static MatrixEntries read(TextRows in, OptionalInt lift, OptionalInt k) {
    if (lift.isEmpty() && k.isEmpty()) {
      throw new BadInputException("%s is a 5G base graph, which needs a lifting size", in.name())
          .mendedBy("lift");
    }
    List<int[]> blocks = blocks(in);
    int height = blocks.get(blocks.size() - 1)[0] + 1;
    int width = blocks.stream().mapToInt(block -> block[1] + 1).max().orElseThrow();
    int z = lift.orElseGet(() -> standard(in, height, width).liftFor(k.getAsInt()));
    int set =
        BaseGraph.setOf(z)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "%d is no lifting size of 5G: those are 2, 3, 5, 7, 9, 11, 13 or 15 times a power of two, up to %d",
                        z, BaseGraph.MAX_LIFT));
    Circulants table = new Circulants(in.name(), z);
    blocks.forEach(block -> table.add(block[0], block[1], block[2 + set]));
    IntStream.range(0, Math.min(BaseGraph.PUNCTURED, width)).forEach(table::puncture);
    return table.expand(height, width);
  }

  private static BaseGraph standard(TextRows in, int height, int width) {
    return BaseGraph.ofSize(height, width)
        .filter(graph -> graph.columns() == width)
        .orElseThrow(
            () ->
                new BadInputException(
                    "%s has %d rows and %d columns, and 5G's base graphs have 46 and 68, or 42 and 52",
                    in.name(), height, width));
  }

  /** Returns each block's row, its column and its shifts. */
  private static List<int[]> blocks(TextRows in) {
    List<int[]> blocks = new ArrayList<>();
    int row = -1;
    int column = -1;
    in.allowEmptyCells();
    while (in.nextRow()) {
      IntList cells = new IntList();
      while ((row >= 0 || !in.isWord()) && in.hasValue()) {
        cells.add(in.integer());
      }
      if (row < 0 && cells.size() <= SETS) {
        continue;
      }
      boolean starts = cells.size() == SETS + 2 && cells.get(0) == row + 1;
      boolean repeats =
          cells.size() == SETS + 1 || (cells.size() == SETS + 2 && cells.get(0) == row);
      if (!(starts || (repeats && row >= 0 && cells.get(cells.size() - SETS - 1) > column))
          || Arrays.stream(cells.toArray())
              .anyMatch(value -> value < 0 || value >= BaseGraph.MAX_LIFT)) {
        throw in.error(
            "expected a row and a column that follow the last, and %d shifts below %d",
            SETS, BaseGraph.MAX_LIFT);
      }
      row += starts ? 1 : 0;
      column = cells.get(cells.size() - SETS - 1);
      blocks.add(
          IntStream.concat(
                  IntStream.of(row), Arrays.stream(cells.toArray()).skip(cells.size() - SETS - 1L))
              .toArray());
    }
    if (blocks.isEmpty()) {
      throw new BadInputException("%s has no shifts under its heading", in.name());
    }
    return blocks;
  }
}
