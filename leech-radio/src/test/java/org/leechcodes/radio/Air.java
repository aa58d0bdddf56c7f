package org.leechcodes.radio;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.leechcodes.Parameters;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.design.Design;
import org.leechcodes.io.modem.Modulator;
import org.leechcodes.io.modem.Reception;
import org.leechcodes.io.samples.SampleSource;

/** Sends bytes through the library alone, in memory. */
record Air(Waveform waveform, double repair) {
  /** Version 1, with no repair packets. */
  static Air of(Constellation constellation, double sps) {
    return new Air(Waveform.of(constellation, sps), 0);
  }

  static Air of(Mode mode, double sps, double repair) {
    Design design = mode.design();
    return new Air(Waveform.of(design, design.build(), sps), repair);
  }

  /** What came of a capture. Each lost range is its first byte and the one after its last. */
  record Heard(byte[] bytes, Reception reception, Survey survey, List<long[]> lost) {}

  byte[] file(int packets) {
    byte[] file = new byte[packets * new Modulator(waveform.constellation).packetBytes() - 3];
    new SplittableRandom(packets).nextBytes(file);
    return file;
  }

  double[] send(byte[] file) throws IOException {
    DoubleStream.Builder all = DoubleStream.builder();
    RadioTransmitter radio =
        new RadioTransmitter(
            waveform(), (samples, count) -> Arrays.stream(samples, 0, count).forEach(all));
    new Modulator(waveform.constellation)
        .withRepair(repair)
        .encode(new ByteArrayInputStream(file), OptionalLong.of(file.length), radio, 1, sent -> {});
    radio.finish();
    return all.build().toArray();
  }

  /** The impairments are written "name=value name=value". */
  static Impairments impairments(String impairments) {
    Parameters given = Parameters.NONE;
    for (String pair : impairments.split(" ")) {
      given = given.with(pair.split("=")[0], pair.split("=")[1]);
    }
    return Impairments.of(given);
  }

  double[] pass(double[] burst, double db, String impairments) throws IOException {
    return Signals.drain(
        new RadioChannel(SampleSource.of(burst), waveform.sps, db, impairments(impairments), 5));
  }

  Heard receive(double[] capture) throws IOException {
    return receive(new RadioReceiver(waveform, DecoderSettings.DEFAULT), capture);
  }

  static Heard receive(RadioReceiver receiver, double[] capture) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Survey survey = new Survey();
    List<long[]> lost = new ArrayList<>();
    Reception reception =
        receiver.decode(
            SampleSource.of(capture),
            OptionalLong.of(capture.length),
            out,
            1,
            (from, to) -> lost.add(new long[] {from, to.orElse(-1)}),
            survey);
    return new Heard(out.toByteArray(), reception, survey, lost);
  }
}
