package org.leechcodes.sim;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.leechcodes.BadInputException;

/**
 * One of several machines' share of the frames: those whose index is {@code index} modulo {@code
 * count}.
 *
 * @param index from 0 to count − 1
 * @param count the number of shards
 */
public record Shard(int index, int count) {
  /** All frames. */
  public static final Shard WHOLE = new Shard(0, 1);

  /**
   * Makes a shard.
   *
   * @throws BadInputException if the index is outside 0 to count − 1
   */
  public Shard {
    if (index < 0 || index >= count) {
      throw new BadInputException("a shard is I/N with I from 0 to N - 1, not %d/%d", index, count);
    }
  }

  /**
   * Returns the shard that {@link #toString} gives.
   *
   * @throws BadInputException if the text is none
   * @since 0.3
   */
  public static Shard parse(String text) {
    Matcher match = Pattern.compile("([0-9]{1,9})/([0-9]{1,9})").matcher(text);
    if (!match.matches()) {
      throw new BadInputException("{shard} must be I/N, such as 0/4, not '%s'", text);
    }
    return new Shard(Integer.parseInt(match.group(1)), Integer.parseInt(match.group(2)));
  }

  /** Returns the index of this shard's frame number {@code ordinal}. */
  public long frame(long ordinal) {
    return ordinal * count + index;
  }

  /** Returns how many of the first {@code frames} frames are this shard's. */
  public long share(long frames) {
    return frames / count + (frames % count > index ? 1 : 0);
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
