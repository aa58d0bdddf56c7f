package org.leechcodes.io.matrices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.leechcodes.BadInputException;
import org.leechcodes.Note;
import org.leechcodes.io.text.IntRows;
import org.leechcodes.io.text.TextRows;

/**
 * Reads the table of shifts of a binary quasi-cyclic code, and expands it.
 *
 * <p>Each cell stands for a Z × Z block: −1 or nothing for zeros, a shift for a circulant, or a sum
 * of shifts such as 0+3. The table is either bare, with Z from the caller, or AFF3CT's .qc: block
 * columns, block rows and Z, then the table, then perhaps a row in which 0 marks a punctured block
 * column.
 */
public final class QuasiCyclicReader {
  /** A protograph seldom has more parallel edges than this. */
  private static final int MOST_EDGES = 5;

  private final String name;
  private final Consumer<Note> notes;
  private final Circulants table;

  public QuasiCyclicReader(String name, int size, Consumer<Note> notes) {
    this.name = name;
    this.notes = notes;
    table = new Circulants(name, size);
  }

  /** The shifts in each cell of a block row, and where a message finds it, such as "line 3". */
  record BlockRow(List<int[]> cells, String place) {
    static BlockRow of(IntRows.Row row, boolean withBlanks) {
      String place = "line " + row.line();
      return row.cells().isEmpty()
          ? of(row.values(), place)
          : new BlockRow(
              row.cells().stream().filter(cell -> withBlanks || cell.length > 0).toList(), place);
    }

    static BlockRow of(int[] shifts, String place) {
      return new BlockRow(
          Arrays.stream(shifts).mapToObj(shift -> new int[] {shift}).toList(), place);
    }

    IntStream shifts() {
      return cells.stream().flatMapToInt(Arrays::stream);
    }

    boolean isFull() {
      return cells.stream().allMatch(cell -> cell.length == 1 && cell[0] >= 0);
    }
  }

  public static boolean isNamedQc(String name) {
    return name.matches("(?is).*\\.qc(\\.gz)?");
  }

  /**
   * Returns whether the rows start as a .qc file does. An alist's next two rows differ in length.
   */
  public static boolean recognises(IntRows rows) {
    IntRows.Row head = rows.peek(0);
    if (head.hasGaps() || head.size() != 3 || !head.all(value -> value > 0) || head.get(0) < 2) {
      return false;
    }
    int width = head.get(0);
    boolean shaped =
        rows.peek(1).size() == width && (head.get(1) == 1 || rows.peek(2).size() == width);
    boolean empties =
        !rows.peek(1).all(shift -> shift >= 0) || !rows.peek(2).all(shift -> shift >= 0);
    // Three columns could be a dense matrix, and a square table the degrees of a code over GF(2^m).
    boolean plain =
        width > 3 && head.get(1) != width && (head.get(1) > 1 || rows.peek(2).size() != 1);
    return isNamedQc(rows.in.name()) || (shaped && (empties || plain));
  }

  /**
   * Returns whether rows that are to be lifted are a table, and not an alist's sizes and degrees.
   */
  public static boolean recognisesBare(IntRows rows) {
    IntRows.Row first = rows.peek(0);
    IntRows.Row second = rows.peek(1);
    boolean startsLikeAnAlist = first.size() <= 2 || second.size() == 2;
    boolean hasEmptyCells =
        first.hasGaps()
            || second.hasGaps()
            || (first.size() != second.size() && first.cells().size() == second.cells().size());
    return !startsLikeAnAlist || hasEmptyCells || rows.hasWidth(2);
  }

  /** Reads a .qc file. */
  public static MatrixEntries read(IntRows rows, OptionalInt lift, Consumer<Note> notes) {
    IntRows.Row head = rows.next("its sizes");
    int width = head.get(0);
    int height = head.get(1);
    if (lift.isPresent() && lift.getAsInt() != head.get(2)) {
      throw rows.error("the table is for blocks of size %d, not %d", head.get(2), lift.getAsInt());
    }
    QuasiCyclicReader reader = new QuasiCyclicReader(rows.in.name(), head.get(2), notes);
    rows.located(() -> reader.table.sized(height, width));
    List<BlockRow> table = new ArrayList<>();
    for (int row = 0; row < height; row++) {
      IntRows.Row shifts = rows.next("block row " + (row + 1) + " of " + height);
      table.add(BlockRow.of(shifts, shifts.size() < width));
      reader.add(row, table.get(row), width);
      if (!shifts.all(shift -> shift < head.get(2))) {
        reader.note(
            "",
            "line %d has shifts of %d or more, which are taken modulo %2$d",
            shifts.line(),
            head.get(2));
      }
    }
    if (rows.hasNext()) {
      IntRows.Row sent = rows.next("its puncturing");
      if (sent.size() != width || !sent.all(flag -> flag == 0 || flag == 1) || rows.hasNext()) {
        throw rows.error("the file goes on after its %d block rows", height);
      }
      IntStream.range(0, width)
          .filter(block -> sent.get(block) == 0)
          .forEach(reader.table::puncture);
    }
    reader.doubtProtograph(table);
    return reader.table.expand(height, width);
  }

  /** Reads a bare table from text. */
  public MatrixEntries readBare(IntRows rows) {
    List<IntRows.Row> all = new ArrayList<>();
    while (rows.hasNext()) {
      all.add(rows.next("its rows"));
    }
    // Separators that only line the numbers up leave rows of unequal lengths.
    boolean withBlanks =
        all.stream().map(row -> row.cells().size()).distinct().count() == 1
            || all.stream().map(IntRows.Row::size).distinct().count() > 1;
    return expand(withoutMargins(all.stream().map(row -> BlockRow.of(row, withBlanks)).toList()));
  }

  /** Reads a bare table from an array's rows. */
  public MatrixEntries readBare(int[][] shifts) {
    return expand(
        IntStream.range(0, shifts.length)
            .mapToObj(row -> BlockRow.of(shifts[row], "row " + (row + 1)))
            .toList());
  }

  /**
   * Drops the columns at either side that are blank in every row, as from an indent or a last
   * comma.
   */
  private static List<BlockRow> withoutMargins(List<BlockRow> rows) {
    IntSummaryStatistics used =
        rows.stream()
            .flatMapToInt(
                row ->
                    IntStream.range(0, row.cells.size()).filter(i -> row.cells.get(i).length > 0))
            .summaryStatistics();
    return rows.stream()
        .map(
            row ->
                new BlockRow(
                    row.cells.subList(used.getMin(), Math.min(row.cells.size(), used.getMax() + 1)),
                    row.place))
        .toList();
  }

  private MatrixEntries expand(List<BlockRow> all) {
    List<BlockRow> rows = all.subList(isHeaded(all) ? 1 : 0, all.size());
    int width = all.get(0).cells.size();
    for (int row = 0; row < rows.size(); row++) {
      add(row, rows.get(row), width);
    }
    if (rows.stream().flatMapToInt(BlockRow::shifts).anyMatch(shift -> shift >= table.size)) {
      note(
          "",
          "its shifts are taken modulo %d, as 5G has them; WiMAX scales most of its own",
          table.size);
    }
    doubtProtograph(rows);
    return table.expand(rows.size(), width);
  }

  /**
   * A first row of 0, 1, 2, … heads the columns if other rows have empty blocks. In a table with
   * none it may be an array code's.
   */
  private boolean isHeaded(List<BlockRow> rows) {
    BlockRow first = rows.get(0);
    if (rows.size() < 2
        || first.cells.size() < 3
        || !first.isFull()
        || !TextRows.isCounting(first.shifts().mapToObj(Integer::toString).toList())) {
      return false;
    }
    boolean headed = first.cells.size() > 4 && !rows.stream().allMatch(BlockRow::isFull);
    if (headed) {
      note(
          "",
          "%s is taken as a heading of column numbers; if it is a block row, move it down",
          first.place);
    } else {
      note(
          "code-header",
          "%s looks like a heading of column numbers, and is taken as shifts",
          first.place);
    }
    return headed;
  }

  private void doubtProtograph(List<BlockRow> rows) {
    int largest = rows.stream().flatMapToInt(BlockRow::shifts).max().orElse(0);
    if (rows.stream().allMatch(BlockRow::isFull)
        && largest <= MOST_EDGES
        && table.size > 2 * (largest + 1)) {
      note(
          "",
          "it has no -1 and no entry above %d, like a protograph's edge counts, but its entries are taken as shifts; for a protograph, write -1 for no edge and a shift for each edge, as in 0+3",
          largest);
    }
  }

  private void add(int row, BlockRow shifts, int width) {
    if (shifts.cells.size() != width) {
      throw error(
          shifts,
          "block row %d has %d shifts, not %d; an empty block is -1",
          row + 1,
          shifts.cells.size(),
          width);
    }
    for (int column = 0; column < width; column++) {
      int[] cell = shifts.cells.get(column);
      if (Arrays.stream(cell).map(shift -> shift % table.size).distinct().count() < cell.length) {
        throw error(shifts, "block %d adds a shift to itself, modulo %d", column + 1, table.size);
      }
      for (int shift : cell) {
        if (shift < -1) {
          throw error(shifts, "the shift %d is neither -1 nor 0 or more", shift);
        }
        if (shift >= 0) {
          table.add(row, column, shift);
        }
      }
    }
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private BadInputException error(BlockRow row, String format, Object... values) {
    return new BadInputException(format, values).at(name + ", " + row.place);
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void note(String setting, String format, Object... values) {
    notes.accept(new Note(name + ": " + String.format(Locale.ROOT, format, values), setting));
  }
}
