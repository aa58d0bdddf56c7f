package org.leechcodes.radio;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.leechcodes.io.samples.SampleSource;

/**
 * A stream that is changed a chunk at a time, in the light of some chunks that follow. When a live
 * source pauses it makes do with those that have come. It must be read a chunk at a time.
 */
abstract class ChunkFilter implements SampleSource {
  private final SampleSource source;
  private final int chunk;
  private final int lookAhead;
  private final Deque<double[]> held = new ArrayDeque<>();
  private boolean ended;

  /** Takes a chunk's complex samples, and the chunks to look ahead. */
  ChunkFilter(SampleSource source, int chunk, int lookAhead) {
    this.source = source;
    this.chunk = chunk;
    this.lookAhead = lookAhead;
  }

  /** Takes note of the next chunk from the source. A missing sample is NaN. */
  abstract void arrive(double[] samples);

  /** Changes the oldest chunk that has not yet been changed. */
  abstract void change(double[] samples);

  @Override
  public final int read(double[] samples) throws IOException {
    while (!ended
        && held.size() <= lookAhead
        && (held.isEmpty() || !source.pausesWithin(2 * chunk))) {
      double[] next = Capture.next(source, chunk);
      ended = next.length < 2 * chunk;
      held.addLast(next);
      arrive(next);
    }
    if (held.isEmpty()) {
      return 0;
    }
    double[] own = held.removeFirst();
    change(own);
    System.arraycopy(own, 0, samples, 0, own.length);
    return own.length;
  }

  @Override
  public final boolean pausesWithin(int samples) throws IOException {
    return !ended && held.isEmpty() && source.pausesWithin(samples);
  }
}
