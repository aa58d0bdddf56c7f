package org.leechcodes.sim;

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
