package org.leechcodes.cli.embed;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.DoubleStream;
import org.leechcodes.Parameters;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.io.modem.ChannelState;
import org.leechcodes.io.modem.Demodulator;
import org.leechcodes.io.modem.Modulator;
import org.leechcodes.io.modem.Reception;
import org.leechcodes.io.samples.Datatype;
import org.leechcodes.io.samples.SampleSource;
import org.leechcodes.radio.Burst;
import org.leechcodes.radio.Impairments;
import org.leechcodes.radio.RadioChannel;
import org.leechcodes.radio.RadioReceiver;
import org.leechcodes.radio.Recorder;
import org.leechcodes.radio.Survey;
import org.leechcodes.radio.Waveform;

/** The modem and the radio on arrays. Zero samples a symbol stands for samples at symbol rate. */
public final class Modem {
  private Modem() {}

  /** What a decoding gave. Each lost range is its first byte and the one after its last, or −1. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Received(byte[] data, Reception reception, List<long[]> lost, List<Burst> bursts) {}

  public static double[] encode(Codec codec, byte[] data, double sps) throws IOException {
    DoubleStream.Builder all = DoubleStream.builder();
    Recorder recorder =
        sps == 0
            ? Recorder.atSymbolRate(codec.constellation, Datatype.RF64)
            : Recorder.of(Waveform.of(codec.constellation, sps), Datatype.CF64);
    recorder.record(
        frames ->
            new Modulator(codec.constellation)
                .encode(
                    new ByteArrayInputStream(data),
                    OptionalLong.of(data.length),
                    frames,
                    Arguments.threads(),
                    sent -> {}),
        1,
        (samples, count) -> Arrays.stream(samples, 0, count).forEach(all));
    return all.build().toArray();
  }

  public static Received decode(Codec codec, double[] samples, double sps, String[] options)
      throws IOException {
    Arguments.Decoding given = Arguments.parse(new Arguments.Decoding(), options);
    DecoderSettings settings = given.decoder.settings(codec.design);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    List<long[]> lost = new ArrayList<>();
    Demodulator.Listener listener = (from, to) -> lost.add(new long[] {from, to.orElse(-1)});
    OptionalLong count = OptionalLong.of(samples.length);
    Survey survey = new Survey();
    Reception reception =
        sps == 0
            ? new Demodulator(codec.constellation, settings, ChannelState.UNKNOWN)
                .decode(SampleSource.of(samples), count, out, given.threads.threads(), listener)
            : new RadioReceiver(Waveform.of(codec.constellation, sps), settings)
                .decode(
                    SampleSource.of(samples),
                    count,
                    out,
                    given.threads.threads(),
                    listener,
                    survey);
    return new Received(out.toByteArray(), reception, lost, survey.bursts());
  }

  /** Takes the impairments as text, by their names. */
  public static double[] channel(
      double[] samples, double sps, double esn0Db, Map<String, String> impairments, long seed)
      throws IOException {
    RadioChannel channel =
        new RadioChannel(
            SampleSource.of(samples),
            sps,
            esn0Db,
            Impairments.of(Parameters.of(impairments)),
            seed);
    DoubleStream.Builder all = DoubleStream.builder();
    channel.drainTo((buffer, count) -> Arrays.stream(buffer, 0, count).forEach(all));
    return all.build().toArray();
  }
}
