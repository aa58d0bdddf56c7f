package org.leechcodes.constellation;

import org.leechcodes.channel.RandomStreams;
import org.leechcodes.lattice.TriangularBasis;

/**
 * The dither of Erez and Zamir, which both ends derive from a frame's number.
 *
 * <p>It is uniform over Λ's box on a grid of at least eight steps to the unit, so that shaping
 * stays in exact integers. The samples are then independent of the message.
 */
final class Dither {

  private static final long SEED = 0x446974686572L;

  /** The steps in a unit. A finer grid would outgrow the vector quantizers' narrow lanes. */
  final int grid;

  private final RandomStreams random = RandomStreams.of(SEED);
  private final TriangularBasis box;
  private final int p;
  private int position;

  Dither(TriangularBasis box, int p, int alpha) {
    grid = Math.max(8, 96 / (p * alpha));
    this.box = box;
    this.p = p;
  }

  void start(long frame) {
    random.select(SEED, 0, frame);
    position = 0;
  }

  /** Returns the next coordinate, in grid steps. */
  int next() {
    int side = box.diagonal(position);
    position = position + 1 == box.dimension() ? 0 : position + 1;
    return random.nextInt(grid * p * side);
  }
}
