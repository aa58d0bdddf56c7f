package org.leechcodes.cli.modem;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.OptionalLong;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.io.samples.SampleSource;
import org.leechcodes.radio.RadioReceiver;
import org.leechcodes.radio.Survey;
import org.leechcodes.radio.Waveform;

/**
 * Reads the start of a clean burst to see whether it is of a design, and then gives the whole
 * burst.
 */
final class DesignProbe implements SampleSource {
  /**
   * Room for two packets of the radio's default design, so one is whole wherever the burst was cut.
   */
  private static final int SYMBOLS = 11_000;

  private final SampleSource rest;
  private final Waveform waveform;
  private final double[] start;
  private final SampleSource unread;

  DesignProbe(SampleSource source, Constellation constellation, double sps) throws IOException {
    rest = source;
    waveform = Waveform.of(constellation, sps);
    double[] buffer = new double[2 * (int) (SYMBOLS * sps)];
    start = Arrays.copyOf(buffer, source.read(buffer));
    unread = SampleSource.of(start);
  }

  boolean decodes() throws IOException {
    return new RadioReceiver(waveform, DecoderSettings.DEFAULT)
            .decode(
                SampleSource.of(start),
                OptionalLong.of(start.length),
                OutputStream.nullOutputStream(),
                1,
                (from, to) -> {},
                new Survey())
            .recoveredFrames()
        > 0;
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
