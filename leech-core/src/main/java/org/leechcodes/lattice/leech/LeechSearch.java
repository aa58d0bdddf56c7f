package org.leechcodes.lattice.leech;

import java.util.stream.IntStream;

/**
 * The exhaustive search at the heart of the Leech quantizer, for one block in each lane.
 *
 * <p>Write each coordinate of a point as h + 2b + 4s modulo 8. The point is in the lattice if h is
 * the same throughout, the bits b form a Golay word, and the bits s add up to h. In the Miracle
 * Octad Generator the 24 coordinates are six columns of four, with rows labelled by GF(4). The bits
 * b are a Golay word if all columns have one parity e, their top bits t add up to e, and their
 * <em>scores</em> (the sums of the labels of the set bits) form a hexacode word (Conway and Sloane,
 * chapter 11).
 *
 * <p>So in each <em>quarter</em> e + 2h, a column has a score and a class g = t + 2s, and the six
 * classes must XOR to the quarter. That is a min-plus convolution over the Klein group: it is done
 * for the 16 pairs of scores of each pair of columns, then for the 64 hexacode words.
 *
 * <p>A coordinate of the target is floor + remainder/scale. The cost of the integer floor + k is
 * (k·scale − remainder)²/scale, less its least value: an integer. The nearest point costs at most
 * 16·scale, as the squared covering radius is 16, so larger sums can be clamped. A <em>metric</em>
 * is a cost shifted left by {@link #TAG_BITS}, over a tag that records the choices made. The
 * smallest metric therefore names its point, with no traceback, and ties fall the same way in every
 * kernel.
 */
public interface LeechSearch {
  /** Two bits for the class of each of columns 0 to 4, then two for the score of each of 0 to 2. */
  int TAG_BITS = 16;

  int SCORE_SHIFT = 10;

  /** The hexacode word with first scores a, b, c at a + 4b + 16c, two bits to a score. */
  short[] HEXACODE = hexacode();

  /** Where a column's four bits b belong among its metrics: 16·e + 4·score + t. */
  int[] POSITIONS = IntStream.range(0, 16).map(LeechSearch::position).toArray();

  /** The inverse of {@link #POSITIONS}. */
  int[] COLUMN_BITS =
      IntStream.range(0, 32)
          .map(at -> IntStream.range(0, 16).filter(bits -> POSITIONS[bits] == at).sum())
          .toArray();

  /** The tag of each choice, at 32·column + 16·e + 4·score + g. */
  int[] TAGS = IntStream.range(0, 6 * 32).map(at -> tag(at / 32, at % 32)).toArray();

  /** Returns the number of blocks searched at once. */
  int lanes();

  /**
   * Writes the nearest point less the target's floor. Every array holds coordinate i at i·lanes +
   * lane, and only the floors' three low bits matter.
   *
   * <p>The winning tag gives each coordinate modulo 4, and it is rounded to that class. Where a
   * column's bits s then add up wrongly, its worst coordinate (the last, of equals) moves by 4.
   */
  void search(int[] floors, long[] remainders, long scale, int[] steps);

  /** Expands a tag: the Golay word in bits 0 to 23, each column's s in 24 to 29, and h in 30. */
  static int pattern(int tag, int quarter) {
    int word = HEXACODE[tag >> SCORE_SHIFT & 63];
    int pattern = quarter >> 1 << 30;
    int lastClass = quarter;
    for (int column = 0; column < 6; column++) {
      int g = column < 5 ? tag >> (2 * column) & 3 : lastClass;
      lastClass ^= g;
      pattern |=
          COLUMN_BITS[16 * (quarter & 1) + 4 * (word >> (2 * column) & 3) + (g & 1)]
              << (4 * column);
      pattern |= g >> 1 << (24 + column);
    }
    return pattern;
  }

  private static int position(int bits) {
    int score = (bits >> 1 & 1) ^ (bits >> 1 & 2) ^ (bits >> 3) * 3;
    return 16 * (Integer.bitCount(bits) & 1) + 4 * score + (bits & 1);
  }

  private static int tag(int column, int choice) {
    int classBits = column < 5 ? (choice & 3) << (2 * column) : 0;
    return classBits | (column < 3 ? (choice >> 2 & 3) << (SCORE_SHIFT + 2 * column) : 0);
  }

  /** The words are a, b, c, f(1), f(ω), f(ω²) for f(x) = ax² + bx + c. */
  private static short[] hexacode() {
    int[][] times = {{0, 0, 0, 0}, {0, 1, 2, 3}, {0, 2, 3, 1}, {0, 3, 1, 2}};
    short[] words = new short[64];
    for (int head = 0; head < 64; head++) {
      int word = head;
      for (int x = 1; x <= 3; x++) {
        word |=
            (times[head & 3][times[x][x]] ^ times[head >> 2 & 3][x] ^ (head >> 4)) << (4 + 2 * x);
      }
      words[head] = (short) word;
    }
    return words;
  }
}
