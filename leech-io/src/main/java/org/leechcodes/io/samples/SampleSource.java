package org.leechcodes.io.samples;

import java.io.IOException;

/** A stream of real samples. A complex sample is two: its real part, then its imaginary part. */
@FunctionalInterface
public interface SampleSource {
  /** Fills the array, and returns how many samples it got: fewer only at the end of the stream. */
  int read(double[] samples) throws IOException;
}
