package org.leechcodes.compress;

/**
 * For each of some blocks, what the coordinates coded so far leave to the rest: the digits of a
 * {@link BasisRow}, from the current coordinate on. They are all 0 again at the end of a block.
 */
final class Cosets {
  private final long[] near;
  private final long[] far;

  Cosets(int blocks) {
    near = new long[blocks];
    far = new long[blocks];
  }

  /** Returns the digit of the current coordinate, and four bits higher that of the next. */
  int digits(int block) {
    return (int) near[block] & 0x77;
  }

  /** Adds a multiple of the current row, and moves on to the next coordinate. */
  void advance(int block, BasisRow row, int times) {
    int multiple = times & 7;
    near[block] =
        ((near[block] >>> 4 | far[block] << 60) + row.multiples[2 * multiple]) & BasisRow.DIGITS;
    far[block] = ((far[block] >>> 4) + row.multiples[2 * multiple + 1]) & BasisRow.DIGITS;
  }
}
