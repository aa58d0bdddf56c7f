package org.leechcodes.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leechcodes.io.samples.SampleSource;

/** The capture's buffer, and the removal of its DC offset. */
class DcBlockerTest {
  private static final int CHUNK = 1024;

  private static double[] block(double[] samples) throws IOException {
    return new Capture(new DcBlocker(SampleSource.of(samples), CHUNK), CHUNK)
        .copy(0, samples.length / 2);
  }

  /** Returns ±1 in both parts, with a mean of exactly 0, plus an offset. */
  private static double[] signal(int count, double re, double im) {
    return IntStream.range(0, 2 * count)
        .mapToDouble(i -> (i & 2) - 1 + (i % 2 == 0 ? re : im))
        .toArray();
  }

  @Test
  void aCaptureIsZeroOutsideWhatItHolds() throws IOException {
    double[] samples = IntStream.rangeClosed(1, 50).asDoubleStream().toArray();
    samples[8] = Double.NaN;
    samples[9] = -1e61;
    Capture capture = new Capture(SampleSource.of(samples), 4);
    assertThat(capture.copy(-1, 7)).containsExactly(0, 0, 1, 2, 3, 4, 5, 6, 7, 8, 0, 0, 11, 12);
    capture.release(7);
    assertThat(capture.copy(3, 4)).containsExactly(0, 0, 0, 0, 11, 12, 13, 14);
    capture.release(8);
    assertThat(capture.copy(7, 2)).containsExactly(0, 0, 17, 18);
    assertThat(List.of(capture.has(24), capture.has(25))).containsExactly(true, false);
    assertThat(capture.copy(24, 2)).containsExactly(49, 50, 0, 0);
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 1024, 12_346})
  void anOffsetIsRemovedAndReported(int count) throws IOException {
    assertThat(Signals.error(block(signal(count, 3, -4)), signal(count, 0, 0))).isLessThan(1e-20);
    DcBlocker blocker = new DcBlocker(SampleSource.of(signal(count, 3, -4)), CHUNK);
    blocker.read(new double[2 * CHUNK]);
    assertThat(blocker.offset()).isCloseTo(5, within(1e-9));
  }

  @Test
  void theMeanIsOf21ChunksBeforeAnd14After() throws IOException {
    double[] samples = signal(80 * CHUNK, 0, 0);
    IntStream.range(40 * CHUNK, 41 * CHUNK).forEach(i -> samples[2 * i + 1] += 0.9);
    double[] output = block(samples);
    for (int chunk = 0; chunk < 80; chunk++) {
      assertThat(samples[2 * chunk * CHUNK + 1] - output[2 * chunk * CHUNK + 1])
          .isCloseTo(chunk >= 26 && chunk <= 61 ? 0.025 : 0, within(1e-9));
    }
  }

  @ParameterizedTest
  @CsvSource({"1e3, 2", "1e6, 2", "-1e30, 2", "1e6, 10000", "0, 10240"})
  void wildSamplesChangeNoOthers(double value, int count) throws IOException {
    double[] samples = signal(30 * CHUNK, 3, -4);
    int from = 10 * CHUNK;
    Arrays.fill(samples, 2 * from, 2 * (from + count), value);
    double[] output = block(samples);
    Arrays.fill(output, 2 * from, 2 * (from + count), 0);
    double[] expected = signal(30 * CHUNK, 0, 0);
    Arrays.fill(expected, 2 * from, 2 * (from + count), 0);
    assertThat(Signals.error(output, expected)).isLessThan(1e-20);
  }
}
