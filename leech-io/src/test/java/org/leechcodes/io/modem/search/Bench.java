package org.leechcodes.io.modem.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.io.modem.Designs;
import org.leechcodes.io.samples.SampleSource;

/** The parts of the search, set up on some samples that have all been read. */
final class Bench {
  static final DecoderSettings SETTINGS = DecoderSettings.DEFAULT.withMaxIterations(12);

  final SampleWindow window;
  final Calibration calibration;
  final Signature signature;
  final Acquisition acquisition;

  Bench(Designs design, double[] samples, ChannelFit given) throws IOException {
    window = window(samples);
    calibration = new Calibration(design.framing, SETTINGS, given, window);
    signature = Signature.of(design.code, calibration.usualVariance);
    acquisition = new Acquisition(calibration, signature, window, SETTINGS);
  }

  Bench(Designs design, double[] samples) throws IOException {
    this(design, samples, ChannelFit.UNKNOWN);
  }

  static SampleWindow window(double... samples) throws IOException {
    SampleWindow window = new SampleWindow(SampleSource.of(samples));
    window.reach(samples.length);
    return window;
  }

  static void assertAligned(
      Alignment found,
      long start,
      double gain,
      double degrees,
      boolean mirrored,
      double tolerance) {
    assertThat(List.of(found.start, found.mirrored)).containsExactly(start, mirrored);
    assertThat(Math.log(found.gain / gain)).isCloseTo(0, within(tolerance));
    assertThat(Math.IEEEremainder(found.angle - Math.toRadians(degrees), 2 * Math.PI))
        .isCloseTo(0, within(tolerance));
  }
}
