package org.leechcodes.radio;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.Supplier;
import org.leechcodes.BadInputException;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.design.Design;
import org.leechcodes.design.Presets;
import org.leechcodes.io.internal.Interruption;
import org.leechcodes.io.modem.ChannelState;
import org.leechcodes.io.modem.Demodulator;
import org.leechcodes.io.modem.Reception;
import org.leechcodes.io.samples.SampleSource;

/**
 * Turns a capture back into the bytes that a {@link RadioTransmitter} sent, in either version of
 * the waveform. It is immutable.
 *
 * <p>It follows any {@link Mode} that a header names, until one gives a part of a file. From then
 * on it passes over the others. Version 1, and a design that is no mode's, must be the receiver's
 * own.
 *
 * <pre>{@code
 * Survey survey = new Survey();
 * Reception reception = RadioReceiver.of(4)
 *     .decode(source, OptionalLong.empty(), out, threads, (from, to) -> {}, survey);
 * }</pre>
 *
 * @since 0.2
 */
public final class RadioReceiver {
  private final Supplier<Waveforms> waveforms;
  private final Function<Optional<Mode>, DecoderSettings> decoder;
  private final boolean stopsWhenWhole;

  /**
   * Makes a receiver whose own design is a waveform's, and which has one decoder for every design.
   * The waveform's sample rate is the capture's, and need not be the sender's.
   */
  public RadioReceiver(Waveform waveform, DecoderSettings settings) {
    this(
        () ->
            new Waveforms(
                waveform.sps,
                () -> waveform.constellation,
                mode ->
                    waveform.mode().equals(Optional.of(mode))
                        ? waveform.constellation
                        : mode.design().build()),
        mode -> settings,
        false);
  }

  private RadioReceiver(
      Supplier<Waveforms> waveforms,
      Function<Optional<Mode>, DecoderSettings> decoder,
      boolean stopsWhenWhole) {
    this.waveforms = waveforms;
    this.decoder = decoder;
    this.stopsWhenWhole = stopsWhenWhole;
  }

  /**
   * Returns the receiver of the command line with no options.
   *
   * @param sps the capture's complex samples a symbol
   * @throws BadInputException if that is out of range
   * @since 0.3
   */
  public static RadioReceiver of(double sps) {
    return of(
        sps,
        Presets.gaussian(Mode.LENGTH),
        Design::build,
        design -> Presets.decoder(design).withOutliers(Demodulator.OUTLIERS));
  }

  /**
   * Returns a receiver with a design of its own.
   *
   * @param builder builds that design or a mode's, once it has been heard
   * @param decoder gives the settings for either
   * @throws BadInputException if sps is out of range
   * @since 0.3
   */
  public static RadioReceiver of(
      double sps,
      Design own,
      Function<Design, Constellation> builder,
      Function<Design, DecoderSettings> decoder) {
    Waveform.requireSps(sps);
    return new RadioReceiver(
        () ->
            new Waveforms(
                sps,
                () -> builder.apply(own),
                mode -> builder.apply(mode.is(own) ? own : mode.design())),
        mode -> decoder.apply(mode.map(Mode::design).orElse(own)),
        false);
  }

  /**
   * Returns a design's settings as they suit a live radio, which does not wait for frames that are
   * beyond saving. There are no retries, and a frame no longer than a mode's gets a fifth of the
   * iterations.
   *
   * @since 0.3
   */
  public static DecoderSettings hurried(Design design, DecoderSettings usual) {
    int iterations =
        design.length() > Mode.LENGTH ? usual.maxIterations() : (usual.maxIterations() + 4) / 5;
    return usual.withRetries(0).withMaxIterations(iterations);
  }

  /**
   * Returns a receiver that leaves a source of unknown length as soon as the file is whole.
   *
   * @since 0.3
   */
  public RadioReceiver stoppingWhenWhole() {
    return new RadioReceiver(waveforms, decoder, true);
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
    Deframer deframer = new Deframer(waveforms.get(), source, survey);
    Reception reception = new Reception(0, 0, 0, 0, 0, false, ChannelState.UNKNOWN);
    for (Optional<Deframer.Heard> first = deframer.next(); first.isPresent(); ) {
      Waveform waveform = first.get().waveform();
      Demodulator demodulator =
          new Demodulator(
              waveform.constellation, decoder.apply(waveform.mode()), ChannelState.UNKNOWN);
      OptionalLong count =
          reals.stream()
              .map(all -> (long) (all / waveform.sps / waveform.constellation.length()))
              .findAny();
      OneDesign frames = new OneDesign(deframer, first.get(), survey);
      reception =
          (stopsWhenWhole ? demodulator.stoppingWhenWhole() : demodulator)
              .decodeFrames(frames, count, out, threads, listener);
      first = frames.other;
    }
    return reception;
  }

  /** The frames of one design. They end at another design's, if they have given nothing by then. */
  private static final class OneDesign implements Demodulator.Frames {
    private final Deframer deframer;
    private final Deframer.Heard first;
    private final Survey survey;
    private long given;
    private long settled;
    private boolean recovered;
    private volatile Optional<Deframer.Heard> other = Optional.empty();

    OneDesign(Deframer deframer, Deframer.Heard first, Survey survey) {
      this.deframer = deframer;
      this.first = first;
      this.survey = survey;
    }

    @Override
    public Optional<Demodulator.Frame> next() throws IOException {
      Optional<Deframer.Heard> heard = given == 0 ? Optional.of(first) : deframer.next();
      for (;
          heard.isPresent() && !heard.get().waveform().mode().equals(first.waveform().mode());
          heard = deframer.next()) {
        if (!hasRecovered()) {
          other = heard;
          return Optional.empty();
        }
        survey.addPassedOver();
      }
      given++;
      return heard.map(Deframer.Heard::frame);
    }

    /** Waits for the frames in flight, so that the answer does not depend on the threads. */
    private synchronized boolean hasRecovered() throws InterruptedIOException {
      try {
        while (!recovered && settled < given) {
          wait();
        }
      } catch (InterruptedException interrupted) {
        throw Interruption.restore();
      }
      return recovered;
    }

    @Override
    public synchronized void settled(boolean any) {
      settled++;
      recovered = any;
      notifyAll();
    }
  }
}
