package org.leechcodes.channel;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * The quick case of Commons RNG's Gaussian sampler, McFarland's modified ziggurat. A word's low
 * byte names a layer, and for nearly all layers the sample is the word times that layer's width.
 * The widths are read off the sampler itself, so the two cannot disagree.
 */
final class ZigguratLayers {
  /** For each low byte, or 0 where the sampler draws further words. */
  static final double[] WIDTHS =
      IntStream.range(0, 256).mapToDouble(ZigguratLayers::width).toArray();

  /** The layers below this one are quick. */
  static final int QUICK = (int) Arrays.stream(WIDTHS).takeWhile(width -> width > 0).count();

  private ZigguratLayers() {}

  /** The word rounds to a power of two, which divides out exactly. */
  private static double width(int layer) {
    long word = 1L << 62 | layer;
    SplittableRandom further = new SplittableRandom(layer);
    int[] draws = {0};
    double sample =
        ZigguratSampler.NormalizedGaussian.of(() -> draws[0]++ == 0 ? word : further.nextLong())
            .sample();
    return draws[0] == 1 ? sample / word : 0;
  }
}
