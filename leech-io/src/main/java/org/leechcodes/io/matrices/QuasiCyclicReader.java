package org.leechcodes.io.matrices;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.leechcodes.BadInputException;
import org.leechcodes.Memory;
import org.leechcodes.io.text.IntList;
import org.leechcodes.io.text.IntRows;
import org.leechcodes.io.text.TextRows;

/**
 * Reads the table of a binary quasi-cyclic code, and expands it.
 *
 * <p>Each entry stands for a Z × Z block: −1 for zeros, and a shift s for the block whose row r has
 * its 1 in column r + s mod Z. There are three layouts:
 *
 * <ul>
 *   <li>AFF3CT's .qc: block columns, block rows and Z, then the table, then perhaps a row in which
 *       0 marks a punctured block column.
 *   <li>A bare table, for which the caller gives Z.
 *   <li>A base graph of 3GPP TS 38.212, tables 5.3.2-2 and 5.3.2-3: for each nonzero block its row,
 *       its column, and one shift for each of eight sets of Z. The row is left out where it
 *       repeats.
 * </ul>
 */
public final class QuasiCyclicReader {
  /** Set i of 5G holds the sizes a·2^j up to 384 for its a, from table 5.3.2-1. */
  private static final List<Integer> SET_FACTORS = List.of(1, 3, 5, 7, 9, 11, 13, 15);

  private static final int MAX_5G_SIZE = 384;
  private static final Pattern BASE_GRAPH =
      Pattern.compile("(?is)\\W*row[ _]?index\\W+column[ _]?index.*");

  private final String name;
  private final int size;

  /** The block row, block column and shift of each nonzero block. */
  private final IntList blocks = new IntList();

  private final IntList puncturedBlocks = new IntList();

  private QuasiCyclicReader(String name, int size) {
    this.name = name;
    this.size = size;
  }

  /**
   * Returns whether the rows start as a .qc file does. An alist's next two rows differ in length.
   */
  public static boolean recognises(IntRows rows) {
    IntRows.Row head = rows.peek(0);
    if (head.size() != 3 || !head.all(value -> value > 0) || head.get(0) < 2) {
      return false;
    }
    int width = head.get(0);
    boolean named = rows.in.name().matches("(?is).*\\.qc(\\.gz)?");
    boolean shaped =
        rows.peek(1).size() == width && (head.get(1) == 1 || rows.peek(2).size() == width);
    boolean empties =
        !rows.peek(1).all(shift -> shift >= 0) || !rows.peek(2).all(shift -> shift >= 0);
    // Three columns could be a dense matrix, and a square table the degrees of a code over GF(2^m).
    boolean plain =
        width > 3 && head.get(1) != width && (head.get(1) > 1 || rows.peek(2).size() != 1);
    return named || (shaped && (empties || plain));
  }

  public static MatrixEntries read(IntRows rows, OptionalInt lift) {
    IntRows.Row head = rows.next("its sizes");
    int width = head.get(0);
    if (lift.isPresent() && lift.getAsInt() != head.get(2)) {
      throw rows.error("the table is for blocks of size %d, not %d", head.get(2), lift.getAsInt());
    }
    QuasiCyclicReader table = new QuasiCyclicReader(rows.in.name(), head.get(2));
    rows.located(() -> table.sized(head.get(1), width));
    for (int row = 0; row < head.get(1); row++) {
      IntRows.Row shifts = rows.next("block row " + (row + 1) + " of " + head.get(1));
      table.addRow(rows, row, shifts, width);
      if (!shifts.all(shift -> shift < table.size)) {
        rows.in.note(
            "",
            "line %d has shifts of %d or more, which are taken modulo %2$d",
            shifts.line(),
            table.size);
      }
    }
    if (rows.hasNext()) {
      IntRows.Row sent = rows.next("its puncturing");
      if (sent.size() != width || !sent.all(flag -> flag == 0 || flag == 1) || rows.hasNext()) {
        throw rows.error("the file goes on after its %d block rows", head.get(1));
      }
      IntStream.range(0, width)
          .filter(block -> sent.get(block) == 0)
          .forEach(table.puncturedBlocks::add);
    }
    return table.expand(head.get(1), width);
  }

  /** Reads a table with no heading. */
  public static MatrixEntries readBare(IntRows rows, int lift) {
    QuasiCyclicReader table = new QuasiCyclicReader(rows.in.name(), lift);
    int width = rows.peek(0).size();
    int height = 0;
    boolean reduced = false;
    for (; rows.hasNext(); height++) {
      IntRows.Row shifts = rows.next("its rows");
      table.addRow(rows, height, shifts, width);
      reduced |= !shifts.all(shift -> shift < lift);
    }
    if (reduced) {
      rows.in.note(
          "", "its shifts are taken modulo %d, as 5G has them; WiMAX scales most of its own", lift);
    }
    return table.expand(height, width);
  }

  private void addRow(IntRows rows, int row, IntRows.Row shifts, int width) {
    if (shifts.size() != width) {
      throw rows.error("block row %d has %d shifts, not %d", row + 1, shifts.size(), width);
    }
    for (int column = 0; column < width; column++) {
      if (shifts.get(column) < -1) {
        throw rows.error("the shift %d is neither -1 nor 0 or more", shifts.get(column));
      }
      if (shifts.get(column) >= 0) {
        IntStream.of(row, column, shifts.get(column)).forEach(blocks::add);
      }
    }
  }

  /** Returns whether a text is headed as 3GPP's table is. */
  public static boolean isBaseGraph(TextRows in) {
    return BASE_GRAPH.matcher(in.firstLine()).matches();
  }

  public static MatrixEntries readBaseGraph(TextRows in, OptionalInt lift) {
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
    QuasiCyclicReader table = new QuasiCyclicReader(in.name(), z);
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
      IntStream.of(row, column, cells.get(cells.size() - sets + set)).forEach(table.blocks::add);
    }
    if (row < 0) {
      throw new BadInputException("%s has no shifts under its heading", in.name());
    }
    IntStream.range(0, Math.min(2, width)).forEach(table.puncturedBlocks::add);
    return table.expand(row + 1, width);
  }

  private MatrixEntries sized(int height, int width) {
    return new MatrixEntries(name).sized((long) height * size, (long) width * size);
  }

  private MatrixEntries expand(int height, int width) {
    MatrixEntries entries;
    try {
      entries = sized(height, width);
      Memory.require(16L * blocks.size() * size, "the expanded matrix");
    } catch (BadInputException refusal) {
      throw refusal.at(name);
    }
    entries.statePrime(2);
    for (int i = 0; i < puncturedBlocks.size(); i++) {
      entries.punctured.set(puncturedBlocks.get(i) * size, (puncturedBlocks.get(i) + 1) * size);
    }
    for (int at = 0; at < blocks.size(); at += 3) {
      int shift = blocks.get(at + 2) % size;
      for (int r = 0; r < size; r++) {
        entries.add(
            blocks.get(at) * size + r, blocks.get(at + 1) * size + (r + shift) % size, 1, 0);
      }
    }
    return entries;
  }
}
