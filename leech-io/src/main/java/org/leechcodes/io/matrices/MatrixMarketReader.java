package org.leechcodes.io.matrices;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.leechcodes.field.PrimeField;
import org.leechcodes.io.text.TextRows;

/**
 * Reads Matrix Market files of integers: coordinate or array, and general, symmetric or
 * skew-symmetric, since SciPy picks among those by itself. Real files pass if every value is whole.
 */
public final class MatrixMarketReader {
  private static final Pattern BANNER =
      Pattern.compile(
          "%%matrixmarket\\s+matrix\\s+(coordinate|array)\\s+(integer|unsigned-integer|real|double|pattern)\\s+(general|symmetric|skew-symmetric)\\b.*",
          Pattern.DOTALL);
  private static final Pattern PRIME =
      Pattern.compile("^%\\s*p\\s*=\\s*([0-9]{1,9})\\s*$", Pattern.MULTILINE);

  private final TextRows in;
  private final boolean dense;
  private final boolean pattern;

  /** What an entry is multiplied by across the diagonal: 0 in a general matrix. */
  private final int mirror;

  private final MatrixEntries entries;

  private int rows;
  private int columns;

  public MatrixMarketReader(TextRows in) {
    this.in = in;
    entries = new MatrixEntries(in.name());
    Matcher banner = BANNER.matcher(in.banner().toLowerCase(Locale.ROOT));
    if (!banner.matches()) {
      throw in.errorAt(
          1,
          "only Matrix Market matrices of integers can be read, as in 'matrix coordinate integer general'");
    }
    dense = banner.group(1).equals("array");
    pattern = banner.group(2).equals("pattern");
    mirror = Map.of("symmetric", 1, "skew-symmetric", -1).getOrDefault(banner.group(3), 0);
  }

  public static boolean recognises(TextRows in) {
    return in.banner().toLowerCase(Locale.ROOT).startsWith("%%matrixmarket");
  }

  /** Reads the entries, and the prime from a comment "% p = 13". */
  public MatrixEntries read() {
    Matcher stated = PRIME.matcher(in.banner());
    if (stated.find()) {
      entries.statePrime(
          in.located(() -> PrimeField.of(Integer.parseInt(stated.group(1)))).order());
    }
    int[] size = new int[dense ? 2 : 3];
    next("its sizes");
    in.integers(size);
    rows = size[0];
    columns = size[1];
    in.located(() -> entries.sized(rows, columns));
    if (mirror != 0 && rows != columns) {
      throw in.error("a symmetric matrix must be square");
    }
    if (dense) {
      readArray();
    } else {
      readCoordinates(size[2]);
    }
    if (in.nextRow()) {
      throw in.error("the file has more entries than its header says");
    }
    return entries;
  }

  private void readArray() {
    int[] value = new int[1];
    for (int column = 0; column < columns; column++) {
      for (int row = mirror == 0 ? 0 : mirror > 0 ? column : column + 1; row < rows; row++) {
        next("all its entries");
        in.integers(value);
        add(row, column, value[0]);
      }
    }
  }

  private void readCoordinates(int count) {
    if (count < 0) {
      throw in.error("the header claims %d entries", count);
    }
    int[] entry = new int[pattern ? 2 : 3];
    for (int i = 0; i < count; i++) {
      next("entry " + (i + 1) + " of " + count);
      in.integers(entry);
      if (entry[0] < 1 || entry[0] > rows || entry[1] < 1 || entry[1] > columns) {
        throw in.error(
            "the index (%d, %d) is outside the %d x %d matrix", entry[0], entry[1], rows, columns);
      }
      add(entry[0] - 1, entry[1] - 1, pattern ? 1 : entry[2]);
    }
  }

  private void add(int row, int column, int value) {
    entries.add(row, column, value, in.line());
    if (row != column) {
      entries.add(column, row, mirror * value, in.line());
    }
  }

  private void next(String what) {
    if (!in.nextRow()) {
      throw in.error("the file ends before %s", what);
    }
  }
}
