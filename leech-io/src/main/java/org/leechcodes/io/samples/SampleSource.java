package org.leechcodes.io.samples;

import java.io.IOException;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** A stream of real samples. A complex sample is two: its real part, then its imaginary part. */
@FunctionalInterface
public interface SampleSource {
  /** Fills the array, and returns how many samples it got: fewer only at the end of the stream. */
  int read(double[] samples) throws IOException;

  /**
   * Waits until some samples can be read, and returns true if a live source falls silent first. A
   * reader that holds earlier samples back, to look ahead, should then make do without.
   *
   * @since 0.3
   */
  default boolean pausesWithin(int samples) throws IOException {
    return false;
  }

  /**
   * Returns a source that reads an array, which it does not copy.
   *
   * @since 0.2
   */
  static SampleSource of(double[] all) {
    DoubleBuffer left = DoubleBuffer.wrap(all);
    return samples -> {
      int count = Math.min(samples.length, left.remaining());
      left.get(samples, 0, count);
      return count;
    };
  }

  /**
   * Writes all that is left to a sink.
   *
   * @since 0.2
   */
  default void drainTo(SampleSink sink) throws IOException {
    double[] buffer = new double[1 << 16];
    for (int count = read(buffer); count > 0; count = read(buffer)) {
      sink.write(buffer, count);
    }
  }

  /**
   * Returns all the samples that are left.
   *
   * @since 0.3
   */
  default double[] readAll() throws IOException {
    DoubleStream.Builder all = DoubleStream.builder();
    drainTo((buffer, count) -> Arrays.stream(buffer, 0, count).forEach(all));
    return all.build().toArray();
  }
}
