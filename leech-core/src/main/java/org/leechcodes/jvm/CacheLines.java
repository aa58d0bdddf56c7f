package org.leechcodes.jvm;

/**
 * Puts an array of vectors on cache lines, where a vector of 512 bits costs one access and not two.
 *
 * <p>Java cannot ask for that. But G1 starts an array of half a region or more on a region's
 * boundary, and its data begins 16 bytes into it.
 */
public final class CacheLines {
  /** The bytes from an array's first entry to a cache line. */
  public static final int ORIGIN_BYTES = 48;

  /**
   * This is half the largest region that G1 chooses by itself, which is at most a thousandth of the
   * heap.
   */
  private static final long MOST_BYTES = 16 << 20;

  private static final long REGION_BYTES = regionBytes();

  private CacheLines() {}

  /** Returns the most that padding can add to what an array takes of the heap. */
  public static long mostWasted() {
    return REGION_BYTES / 2 > MOST_BYTES ? 0 : REGION_BYTES;
  }

  /** Returns whether so little of the heap is in use that padding will not be missed. */
  public static boolean areAffordable() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.totalMemory() - runtime.freeMemory() < runtime.maxMemory() / 4;
  }

  /** It is 0 with any other collector, and on a JVM that has no such option. */
  private static long regionBytes() {
    String bytes = VmOptions.get("G1HeapRegionSize");
    return bytes.isEmpty() ? 0 : Long.parseLong(bytes);
  }

  /** Returns the length to give an array of at least some entries, each of some bytes. */
  public static int length(int entries, int bytes) {
    return (int) Math.max(entries, mostWasted() / 2 / bytes);
  }
}
