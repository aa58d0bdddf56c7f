package org.leechcodes.radio;

import java.io.IOException;
import java.io.OutputStream;
import java.util.OptionalLong;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.io.modem.ChannelState;
import org.leechcodes.io.modem.Demodulator;
import org.leechcodes.io.modem.Reception;
import org.leechcodes.io.samples.SampleSource;

/**
 * Turns a capture back into the bytes that a {@link RadioTransmitter} sent. It is immutable.
 *
 * <pre>{@code
 * Survey survey = new Survey();
 * Reception reception = new RadioReceiver(waveform, Presets.decoder(design))
 *     .decode(source, OptionalLong.empty(), out, threads, (from, to) -> {}, survey);
 * }</pre>
 *
 * @since 0.2
 */
public final class RadioReceiver {
  private final Waveform waveform;
  private final Demodulator demodulator;

  /**
   * Makes a receiver. The waveform's sample rate is the capture's, and need not be the sender's.
   */
  public RadioReceiver(Waveform waveform, DecoderSettings settings) {
    this.waveform = waveform;
    demodulator = new Demodulator(waveform.constellation, settings, ChannelState.UNKNOWN);
  }

  /**
   * Decodes a stream of complex samples, as {@link Demodulator#decode} does one at symbol rate.
   *
   * @param reals twice the number of complex samples, if that is known
   * @param survey receives what was measured
   */
  public Reception decode(
      SampleSource source,
      OptionalLong reals,
      OutputStream out,
      int threads,
      Demodulator.Listener listener,
      Survey survey)
      throws IOException {
    OptionalLong frames =
        reals.stream()
            .map(count -> (long) (count / waveform.sps / waveform.constellation.length()))
            .findAny();
    return demodulator.decodeFrames(
        new Deframer(waveform, source, survey), frames, out, threads, listener);
  }
}
