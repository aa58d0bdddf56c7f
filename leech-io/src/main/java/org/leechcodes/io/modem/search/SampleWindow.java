package org.leechcodes.io.modem.search;

import java.io.IOException;
import java.util.Arrays;
import org.leechcodes.io.samples.SampleSource;

/** The part of a stream of samples that is still of use, addressed by position in the stream. */
final class SampleWindow {
  private final SampleSource source;
  private double[] held = new double[1 << 12];
  private double[] buffer = new double[0];
  private long origin;
  private long end;
  private long unwanted;
  private boolean exhausted;

  SampleWindow(SampleSource source) {
    this.source = source;
  }

  /** Reads up to a position, and no further, and returns whether the stream is that long. */
  boolean reach(long position) throws IOException {
    while (end < position && !exhausted) {
      int wanted = (int) Math.min(position - end, 1 << 16);
      buffer = buffer.length == wanted ? buffer : new double[wanted];
      int count = source.read(buffer);
      exhausted = count < wanted;
      if (end - origin + count > held.length) {
        long from = Math.min(end, Math.max(origin, unwanted));
        int kept = (int) (end - from);
        double[] target =
            5L * (kept + count) > 4L * held.length
                ? new double[Math.toIntExact(3L * (kept + count) / 2)]
                : held;
        System.arraycopy(held, (int) (from - origin), target, 0, kept);
        held = target;
        origin = from;
      }
      System.arraycopy(buffer, 0, held, (int) (end - origin), count);
      end += count;
    }
    return end >= position;
  }

  /** Returns how many samples have been read. */
  long end() {
    return end;
  }

  /** Returns a sample, or NaN if it is not here. */
  double at(long position) {
    return position >= origin && position < end ? held[(int) (position - origin)] : Double.NaN;
  }

  double[] copy(long from, int count) {
    double[] samples = new double[count];
    Arrays.setAll(samples, i -> at(from + i));
    return samples;
  }

  /** Lets the samples before a position go. */
  void release(long position) {
    unwanted = position;
  }
}
