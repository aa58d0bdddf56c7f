package org.leechcodes.radio;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.leechcodes.io.samples.SampleSource;

/**
 * Subtracts from each chunk of a stream the mean of the chunks around it. The signal's own mean
 * over them is 45 dB below it, so next to nothing of it goes. It must be read a chunk at a time.
 */
final class DcBlocker implements SampleSource {
  static final int CHUNK_SYMBOLS = 4096;

  private static final int AHEAD = 3;
  private static final int AVERAGED = 9;

  private final SampleSource source;
  private final int chunk;
  private final Deque<double[]> ahead = new ArrayDeque<>();

  /** For each of the latest chunks: its sum's two parts, and its count. */
  private final Deque<double[]> sums = new ArrayDeque<>();

  private boolean ended;
  private double offset;

  DcBlocker(SampleSource source, int chunk) {
    this.source = source;
    this.chunk = chunk;
  }

  /** Returns the size of what was last subtracted. */
  double offset() {
    return offset;
  }

  @Override
  public int read(double[] samples) throws IOException {
    while (!ended && ahead.size() <= AHEAD) {
      double[] next = Capture.next(source, chunk);
      ended = next.length < 2 * chunk;
      double re = 0;
      double im = 0;
      for (int i = 0; i < next.length; i += 2) {
        re += next[i];
        im += next[i + 1];
      }
      ahead.addLast(next);
      sums.addLast(new double[] {re, im, next.length / 2.0});
      if (sums.size() > AVERAGED) {
        sums.removeFirst();
      }
    }
    double[] own = ahead.isEmpty() ? new double[0] : ahead.removeFirst();
    double count = Math.max(1, total(2));
    double re = total(0) / count;
    double im = total(1) / count;
    offset = Math.hypot(re, im);
    for (int i = 0; i < own.length; i += 2) {
      samples[i] = own[i] - re;
      samples[i + 1] = own[i + 1] - im;
    }
    return own.length;
  }

  private double total(int part) {
    return sums.stream().mapToDouble(sum -> sum[part]).sum();
  }
}
