package org.leechcodes.code;

import java.util.BitSet;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.leechcodes.BadInputException;

/**
 * Sets of columns as text, counted from 1: {@code 1-768,9000}, or {@code none}.
 *
 * @since 0.2
 * @deprecated It serves Leech's own options. A link takes its columns as text.
 */
@Deprecated(since = "0.3")
public final class ColumnRanges {
  private static final String NONE = "none";
  private static final Pattern RANGE = Pattern.compile("([0-9]{1,9})(?:-([0-9]{1,9}))?");

  private ColumnRanges() {}

  /**
   * Returns the columns that a text names, counted from 0.
   *
   * @throws BadInputException if an item is no range of a matrix with this many columns
   */
  public static BitSet parse(String text, int columns) {
    BitSet set = new BitSet();
    for (String item : text.equals(NONE) ? new String[0] : text.split(",", -1)) {
      Matcher match = RANGE.matcher(item.strip());
      int first = match.matches() ? Integer.parseInt(match.group(1)) : 0;
      int last = first > 0 && match.group(2) != null ? Integer.parseInt(match.group(2)) : first;
      if (first < 1 || last < first || last > columns) {
        throw new BadInputException(
            "'%s' is neither a column from 1 to %d nor a range of them, such as 1-%d",
            item, columns, Math.max(1, columns / 10));
      }
      set.set(first - 1, last);
    }
    return set;
  }

  /** Returns the shortest text for some columns. */
  public static String format(BitSet set) {
    StringJoiner text = new StringJoiner(",").setEmptyValue(NONE);
    for (int first = set.nextSetBit(0); first >= 0; ) {
      int end = set.nextClearBit(first);
      text.add(end > first + 1 ? (first + 1) + "-" + end : Integer.toString(end));
      first = set.nextSetBit(end);
    }
    return text.toString();
  }
}
