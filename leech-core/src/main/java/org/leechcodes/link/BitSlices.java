package org.leechcodes.link;

/** Turns the packed bits of up to 32 frames into <em>slices</em>, whose bit j is frame j's. */
final class BitSlices {
  static final int FRAMES = Integer.SIZE;

  private BitSlices() {}

  /**
   * Writes the slice of bit i at columns[i].
   *
   * @param words word w of frame j at 32w + j. They are overwritten.
   */
  static void slice(long[] words, int[] columns, int[] slices) {
    for (int first = 0; first < words.length; first += FRAMES) {
      transpose(words, first);
    }
    for (int i = 0; i < columns.length; i++) {
      slices[columns[i]] = (int) (words[(i >> 6) * FRAMES + (i & 31)] >>> (i & 32));
    }
  }

  /** Undoes {@link #slice} for all columns in their order. The spare bits become 0. */
  static void unslice(int[] slices, long[] words) {
    for (int first = 0; first < words.length; first += FRAMES) {
      for (int row = 0, low = 2 * first; row < FRAMES; row++, low++) {
        int high = low + FRAMES;
        words[first + row] =
            (low < slices.length ? slices[low] & 0xffffffffL : 0)
                | (high < slices.length ? (long) slices[high] << FRAMES : 0);
      }
      transpose(words, first);
    }
  }

  /** Returns how many words hold some bits of one frame. */
  static int words(int bits) {
    return (bits + Long.SIZE - 1) / Long.SIZE;
  }

  /** Transposes two squares of 32 bits at once, by swapping the corners of ever larger squares. */
  private static void transpose(long[] words, int first) {
    swapCorners(words, first, 1, 0x5555555555555555L);
    swapCorners(words, first, 2, 0x3333333333333333L);
    swapCorners(words, first, 4, 0x0f0f0f0f0f0f0f0fL);
    swapCorners(words, first, 8, 0x00ff00ff00ff00ffL);
    swapCorners(words, first, 16, 0x0000ffff0000ffffL);
  }

  private static void swapCorners(long[] words, int first, int size, long lowHalves) {
    for (int pair = 0; pair < FRAMES / 2; pair++) {
      int at = first + pair + (pair & -size);
      long moved = (words[at] >>> size ^ words[at + size]) & lowHalves;
      words[at] ^= moved << size;
      words[at + size] ^= moved;
    }
  }
}
