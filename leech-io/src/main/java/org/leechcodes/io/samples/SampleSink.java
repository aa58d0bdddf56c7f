package org.leechcodes.io.samples;

import java.io.IOException;

/** Takes a stream of real samples. */
@FunctionalInterface
public interface SampleSink {
  /** Takes the first {@code count} samples of an array, which the caller may then reuse. */
  void write(double[] samples, int count) throws IOException;
}
