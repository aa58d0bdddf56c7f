package org.leechcodes.io.matrices;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.leechcodes.BadInputException;
import org.leechcodes.io.text.IntList;
import org.leechcodes.io.text.TextRows;

/**
 * Reads a base graph of 3GPP TS 38.212, tables 5.3.2-2 and 5.3.2-3: for each nonzero block its row,
 * its column, and one shift for each of eight sets of Z. The row is left out where it repeats.
 */
public final class BaseGraphReader {
  /** Set i of 5G holds the sizes a·2^j up to 384 for its a, from table 5.3.2-1. */
  private static final List<Integer> SET_FACTORS = List.of(1, 3, 5, 7, 9, 11, 13, 15);

  private static final int MAX_5G_SIZE = 384;
  private static final Pattern BASE_GRAPH =
      Pattern.compile("(?is)\\W*row[ _]?index\\W+column[ _]?index.*");

  private BaseGraphReader() {}

  /** Returns whether a text is headed as 3GPP's table is. */
  public static boolean recognises(TextRows in) {
    return BASE_GRAPH.matcher(in.firstLine()).matches();
  }

  public static MatrixEntries read(TextRows in, OptionalInt lift) {
    int z =
        lift.orElseThrow(
            () ->
                new BadInputException(
                        "%s is a 5G base graph, which needs a lifting size", in.name())
                    .mendedBy("lift"));
    int set =
        z < 2 || z > MAX_5G_SIZE ? -1 : SET_FACTORS.indexOf(z >> Integer.numberOfTrailingZeros(z));
    if (set < 0) {
      throw new BadInputException(
          "%d is no lifting size of 5G: those are 2, 3, 5, 7, 9, 11, 13 or 15 times a power of two, up to %d",
          z, MAX_5G_SIZE);
    }
    Circulants table = new Circulants(in.name(), z);
    int sets = SET_FACTORS.size();
    int row = -1;
    int column = -1;
    int width = 0;
    in.allowEmptyCells();
    while (in.nextRow()) {
      IntList cells = new IntList();
      while ((row >= 0 || !in.isWord()) && in.hasValue()) {
        cells.add(in.integer());
      }
      if (row < 0 && cells.size() <= sets) {
        continue;
      }
      boolean starts = cells.size() == sets + 2 && cells.get(0) == row + 1;
      boolean repeats =
          cells.size() == sets + 1 || (cells.size() == sets + 2 && cells.get(0) == row);
      if (!(starts || (repeats && row >= 0 && cells.get(cells.size() - sets - 1) > column))
          || Arrays.stream(cells.toArray()).anyMatch(value -> value < 0 || value >= MAX_5G_SIZE)) {
        throw in.error(
            "expected a row and a column that follow the last, and %d shifts below %d",
            sets, MAX_5G_SIZE);
      }
      row += starts ? 1 : 0;
      column = cells.get(cells.size() - sets - 1);
      width = Math.max(width, column + 1);
      table.add(row, column, cells.get(cells.size() - sets + set));
    }
    if (row < 0) {
      throw new BadInputException("%s has no shifts under its heading", in.name());
    }
    IntStream.range(0, Math.min(2, width)).forEach(table::puncture);
    return table.expand(row + 1, width);
  }
}
