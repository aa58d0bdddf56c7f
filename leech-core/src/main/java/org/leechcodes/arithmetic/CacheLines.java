package org.leechcodes.arithmetic;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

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

  /** It is 0 with any other collector, and on a JVM that has no such option. */
  private static long regionBytes() {
    try {
      return Long.parseLong(
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
              .getVMOption("G1HeapRegionSize")
              .getValue());
    } catch (RuntimeException | LinkageError unknown) {
      return 0;
    }
  }

  /** Returns the length to give an array of at least some entries, each of some bytes. */
  public static int length(int entries, int bytes) {
    return (int) Math.max(entries, mostWasted() / 2 / bytes);
  }
}
