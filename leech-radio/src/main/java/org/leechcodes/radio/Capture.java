package org.leechcodes.radio;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.leechcodes.io.samples.SampleSource;

/**
 * The part of a stream of complex samples that is still needed. Before its start and after its end
 * the stream is zero, and so is a <em>missing</em> sample: one that is not a sane number.
 */
final class Capture {
  /** The fourth power of this, times any count, is finite. */
  private static final double LARGEST = 1e60;

  private final SampleSource source;
  private final int chunk;
  private final Deque<double[]> chunks = new ArrayDeque<>();
  private final NavigableSet<Long> missing = new TreeSet<>();

  /** The position of the first sample held, and the one after the last. */
  private long start;

  private long end;
  private boolean ended;

  /** Reads this many complex samples at a time. */
  Capture(SampleSource source, int chunk) {
    this.source = source;
    this.chunk = chunk;
  }

  /**
   * Reads a source's next samples, of which there are fewer than asked only at its end. Missing
   * ones are NaN.
   */
  static double[] next(SampleSource source, int count) throws IOException {
    double[] samples = new double[2 * count];
    int got = source.read(samples) / 2;
    for (int i = 0; i < 2 * got; i += 2) {
      if (!(Math.abs(samples[i]) + Math.abs(samples[i + 1]) < LARGEST)) {
        Arrays.fill(samples, i, i + 2, Double.NaN);
      }
    }
    return got == count ? samples : Arrays.copyOf(samples, 2 * got);
  }

  /** Reads on to a position, and returns whether the stream has a sample there. */
  boolean has(long position) throws IOException {
    while (!ended && end <= position) {
      double[] samples = next(source, chunk);
      for (int i = 0; i < samples.length; i += 2) {
        if (Double.isNaN(samples[i])) {
          Arrays.fill(samples, i, i + 2, 0);
          missing.add(end + i / 2);
        }
      }
      chunks.addLast(samples);
      end += samples.length / 2;
      ended = samples.length < 2 * chunk;
    }
    return position < end;
  }

  /** Reads on to a position, and returns true if a live source pauses before it. */
  boolean pausesBefore(long position) throws IOException {
    while (!ended && end <= position) {
      if (source.pausesWithin(2 * chunk)) {
        return true;
      }
      has(end);
    }
    return false;
  }

  /** Returns the positions of the missing samples among some that have been read. */
  Set<Long> missing(long from, int count) {
    return missing.subSet(from, from + count);
  }

  /** Returns a copy of some samples. */
  double[] copy(long from, int count) throws IOException {
    has(from + count - 1);
    double[] copy = new double[2 * count];
    long at = start;
    for (double[] samples : chunks) {
      long first = Math.max(from, at);
      long last = Math.min(from + count, at + samples.length / 2);
      if (first < last) {
        System.arraycopy(
            samples,
            2 * (int) (first - at),
            copy,
            2 * (int) (first - from),
            2 * (int) (last - first));
      }
      at += chunk;
    }
    return copy;
  }

  /** Lets the samples before a position go. */
  void release(long position) {
    for (; start + chunk <= position && !chunks.isEmpty(); start += chunk) {
      chunks.removeFirst();
    }
    missing.headSet(start).clear();
  }
}
