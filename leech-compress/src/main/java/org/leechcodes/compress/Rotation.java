package org.leechcodes.compress;

import java.util.Arrays;
import org.leechcodes.arithmetic.FrameKernels;
import org.leechcodes.channel.RandomStreams;

/**
 * A seeded orthogonal transform of any length: random signs, and then a Walsh–Hadamard transform.
 * It spreads an outlier over all the values. A length that is no power of two gets three
 * <em>passes</em>, on the longest such run at its start, its end and its start again.
 */
final class Rotation {
  private static final int PASSES = 3;

  /** For each pass, a bit for each value. */
  private final long[][] signs = new long[PASSES][StoredArray.CHUNK / Long.SIZE];

  Rotation(long seed) {
    for (int pass = 0; pass < PASSES; pass++) {
      RandomStreams random = RandomStreams.of(seed).select(seed, pass, 0);
      Arrays.setAll(signs[pass], word -> random.nextLong());
    }
  }

  void forward(float[] values, int count) {
    int size = Integer.highestOneBit(count);
    for (int pass = 0; pass < (size == count ? 1 : PASSES); pass++) {
      flip(values, pass % 2 * (count - size), size, signs[pass]);
      FrameKernels.best().hadamard(values, pass % 2 * (count - size), size, size);
    }
  }

  void backward(float[] values, int count) {
    int size = Integer.highestOneBit(count);
    for (int pass = size == count ? 0 : PASSES - 1; pass >= 0; pass--) {
      FrameKernels.best().hadamard(values, pass % 2 * (count - size), size, size);
      flip(values, pass % 2 * (count - size), size, signs[pass]);
    }
  }

  /** This also applies the transform's factor. */
  private static void flip(float[] values, int first, int size, long[] bits) {
    float unit = (float) (1 / Math.sqrt(size));
    float[] factors = {unit, -unit};
    for (int i = 0; i < size; i++) {
      values[first + i] *= factors[(int) (bits[i >> 6] >>> i) & 1];
    }
  }
}
