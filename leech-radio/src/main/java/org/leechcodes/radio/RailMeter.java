package org.leechcodes.radio;

import java.io.IOException;
import org.leechcodes.io.samples.SampleSource;

/**
 * Passes samples on, and counts those at a converter's upper rail. It needs no datatype: a rail is
 * a largest value that occurs far more often than the next one down.
 */
final class RailMeter implements SampleSource {
  private final SampleSource source;
  private double top;
  private double second;
  private long atTop;
  private long atSecond;
  private long count;

  RailMeter(SampleSource source) {
    this.source = source;
  }

  @Override
  public int read(double[] samples) throws IOException {
    int got = source.read(samples);
    for (int i = 0; i < got; i++) {
      if (samples[i] >= second && samples[i] > 0 && samples[i] < Double.POSITIVE_INFINITY) {
        note(samples[i]);
      }
    }
    count += got;
    return got;
  }

  private void note(double value) {
    if (value > top) {
      second = top;
      atSecond = atTop;
      top = value;
      atTop = 0;
    } else if (value > second && value < top) {
      second = value;
      atSecond = 0;
    }
    atTop += value == top ? 1 : 0;
    atSecond += value == second ? 1 : 0;
  }

  @Override
  public boolean pausesWithin(int samples) throws IOException {
    return source.pausesWithin(samples);
  }

  /** Returns about how many real samples were clipped, at either rail. */
  long clipped() {
    return atTop > 8 + 3 * atSecond ? 2 * atTop : 0;
  }

  /** Returns the real samples so far. */
  long count() {
    return count;
  }
}
