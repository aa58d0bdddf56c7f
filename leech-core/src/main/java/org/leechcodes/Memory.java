package org.leechcodes;

import java.util.Locale;

/** The heap that designs and frames may use. */
public final class Memory {
  /** The longest array that every JVM allows. */
  public static final int MAX_ARRAY_LENGTH = Integer.MAX_VALUE - 16;

  private static final long RESERVE = 24L << 20;

  private Memory() {}

  /** Returns the heap's limit in bytes, less room for the collector and for small objects. */
  public static long budget() {
    return (long) (0.88 * Runtime.getRuntime().maxMemory()) - RESERVE;
  }

  /**
   * Refuses work that needs more than {@link #budget}, and says which heap would hold it.
   *
   * @throws BadInputException if it needs more
   */
  public static void require(long bytes, String what) {
    if (bytes > budget()) {
      long heap = (long) Math.ceil((bytes + RESERVE) / 0.8 / (1 << 20));
      throw new BadInputException(
              "%s needs about %s of memory, but the heap is %s; raise it with -Xmx%dm",
              what, format(bytes), format(Runtime.getRuntime().maxMemory()), heap)
          .mendedBy("heap");
    }
  }

  /** Formats a size in binary units, as in "1.5 GiB". */
  public static String format(long bytes) {
    String[] units = {"KiB", "MiB", "GiB", "TiB", "PiB"};
    double size = bytes / 1024.0;
    int unit = 0;
    while (size >= 1024 && unit < units.length - 1) {
      size /= 1024;
      unit++;
    }
    return String.format(Locale.ROOT, "%.1f %s", size, units[unit]);
  }
}
