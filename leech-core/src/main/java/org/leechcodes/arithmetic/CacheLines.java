package org.leechcodes.arithmetic;

import org.leechcodes.vector.jit.Width;

/**
 * Puts an array of vectors on cache lines, where a vector of 512 bits costs one access and not two.
 *
 * <p>Java cannot ask for that. But G1 starts an array of half a region or more on a region's
 * boundary, and its data begins 16 bytes into it.
 */
public final class CacheLines {
  /** The bytes from an array's first entry to a cache line. */
  public static final int ORIGIN_BYTES = 48;

  /** Padding past this would cost too much with many threads. */
  private static final long MOST_BYTES = 4 << 20;

  private CacheLines() {}

  /** Returns the length to give an array of at least some entries, each of some bytes. */
  public static int length(int entries, int bytes) {
    long half = Width.regionBytes() / 2;
    return half > MOST_BYTES ? entries : (int) Math.max(entries, half / bytes);
  }
}
