package org.leechcodes.cli.modem;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalLong;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.design.Design;
import org.leechcodes.io.modem.Reception;
import org.leechcodes.io.samples.SampleSource;
import org.leechcodes.radio.Burst;
import org.leechcodes.radio.Mode;
import org.leechcodes.radio.RadioReceiver;
import org.leechcodes.radio.Survey;

/**
 * Reads the start of a clean burst to learn its version and its design, and then gives the whole
 * burst.
 */
final class DesignProbe implements SampleSource {
  /** Room for two packets of any mode, so one is whole wherever the burst was cut. */
  private static final int SYMBOLS = 11_500;

  private final SampleSource rest;
  private final SampleSource unread;
  private final Survey survey = new Survey();
  private final boolean decodes;

  /** Takes the design to try if the burst names no mode. */
  DesignProbe(SampleSource source, Design own, double sps) throws IOException {
    rest = source;
    double[] buffer = new double[2 * (int) (SYMBOLS * sps)];
    double[] start = Arrays.copyOf(buffer, source.read(buffer));
    unread = SampleSource.of(start);
    Reception reception =
        RadioReceiver.of(sps, own, DesignCache::build, any -> DecoderSettings.DEFAULT)
            .decode(
                SampleSource.of(start),
                OptionalLong.of(start.length),
                OutputStream.nullOutputStream(),
                1,
                (from, to) -> {},
                survey);
    decodes = reception.recoveredFrames() > 0;
  }

  /** Returns the mode that the burst names. */
  Optional<Mode> mode() {
    return survey.bursts().stream().findFirst().flatMap(Burst::mode);
  }

  /** Returns whether the burst is of a mode, or of the design that was tried. */
  boolean isKnown() {
    return decodes || mode().isPresent();
  }

  /** Only version 2 has headers, so samples that show none are taken for version 1. */
  int version() {
    return survey.bursts().stream()
        .findFirst()
        .map(Burst::version)
        .orElse(survey.strangers() > 0 ? 2 : 1);
  }

  @Override
  public int read(double[] samples) throws IOException {
    int held = unread.read(samples);
    double[] more = new double[samples.length - held];
    int count = rest.read(more);
    System.arraycopy(more, 0, samples, held, count);
    return held + count;
  }
}
