package org.leechcodes.bench;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.leechcodes.Parameters;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.design.Design;
import org.leechcodes.design.Presets;
import org.leechcodes.io.modem.Demodulator;
import org.leechcodes.io.modem.Modulator;
import org.leechcodes.io.modem.Reception;
import org.leechcodes.io.samples.Container;
import org.leechcodes.io.samples.Datatype;
import org.leechcodes.io.samples.SampleReader;
import org.leechcodes.io.samples.SampleSink;
import org.leechcodes.io.samples.SampleWriter;
import org.leechcodes.radio.Impairments;
import org.leechcodes.radio.Mode;
import org.leechcodes.radio.RadioChannel;
import org.leechcodes.radio.RadioReceiver;
import org.leechcodes.radio.RadioTransmitter;
import org.leechcodes.radio.Survey;
import org.leechcodes.radio.Waveform;
import org.leechcodes.sim.FrameBatch;
import org.leechcodes.sim.LocalRunner;
import org.leechcodes.sim.Trial;

/** The radio's receiver: its speed, and its loss against perfect synchronisation. */
final class Radio {
  private static final double SPS = 4;

  /** Every fault of the oscillators at once. */
  private static final Parameters OFFSETS =
      Parameters.NONE
          .with("delay", 12_345.6)
          .with("phase", 100)
          .with("frequency-offset", 0.02)
          .with("clock-ppm", 50)
          .with("phase-noise", 1e-3)
          .with("dc-offset", 0.1);

  private final Design design;
  private final Constellation constellation;
  private final Waveform waveform;
  private final RadioReceiver receiver;
  private final int threads = Runtime.getRuntime().availableProcessors();

  private Radio(Mode mode, boolean live) {
    design = mode.design();
    constellation = design.build();
    waveform = Waveform.of(design, constellation, SPS);
    DecoderSettings settings = Presets.decoder(design).withOutliers(Demodulator.OUTLIERS);
    receiver =
        new RadioReceiver(waveform, live ? RadioReceiver.hurried(design, settings) : settings);
  }

  /** The samples come as the bytes of a cf32 file, so converting them is timed too. */
  static void speed() {
    Radio radio = new Radio(Mode.DEFAULT, true);
    byte[] burst = radio.burst(600);
    double[] levels = {18, 19, 16, 16.4, -30};
    List<byte[]> captures =
        DoubleStream.of(levels).mapToObj(db -> radio.capture(burst, db, OFFSETS)).toList();
    if (!radio.decode(captures.get(0)).isComplete()) {
      throw new IllegalStateException("packets were lost, so the time says nothing");
    }
    List<Sample> times =
        Sample.inTurn(
            5,
            captures.stream()
                .<DoubleSupplier>map(capture -> () -> radio.seconds(capture))
                .toArray(DoubleSupplier[]::new));
    double millions = captures.get(0).length / 8.0 / SPS / 1e6;
    Table.atLeast(
        "Millions of symbols a second, at 18 dB and 4 samples a symbol",
        radio.threads + " threads",
        new Sample(times.get(0).values().stream().map(seconds -> millions / seconds).toList()),
        1);
    for (int i = 2; i < levels.length; i++) {
      Table.atMost(
          (levels[i] < 0 ? "Idle noise" : "A capture at " + levels[i] + " dB")
              + ", over one at 19 dB",
          Table.time(times.get(i)),
          times.get(i).over(times.get(1)),
          levels[i] < 0 ? 1 : 2);
    }
  }

  private double seconds(byte[] capture) {
    long start = System.nanoTime();
    decode(capture);
    return (System.nanoTime() - start) / 1e9;
  }

  /** Each mode at the Es/N0 that it is said to need, and a little below. */
  static void modes() {
    int frames = 200;
    for (double rate : new double[] {0.25, 0.5, 1, 1.5, 2, 2.72, 4, 5, 6}) {
      Mode mode = Mode.ofRate(rate);
      Radio radio = new Radio(mode, false);
      double needed = Math.round(10 * mode.neededEsn0Db());
      byte[] burst = radio.burst(frames);
      Parameters air = rate > 4 ? OFFSETS.with("phase-noise", 1e-4) : OFFSETS;
      String name =
          "Rate "
              + rate
              + ", "
              + Table.number(radio.waveform.payloadBitsPerSymbol())
              + " bits a symbol,";
      radio.curve(name, burst, air, frames, (needed - 3) / 10, needed / 10);
      if (rate > 4) {
        radio.curve(
            "The same with ten times the phase noise", burst, OFFSETS, frames, (needed + 10) / 10);
      }
    }
  }

  static void loss() {
    Radio radio = new Radio(Mode.DEFAULT, false);
    int frames = 400;
    byte[] burst = radio.burst(frames);
    for (double db : new double[] {16.6, 16.7, 16.8}) {
      Table.counted(
          "Perfect synchronisation at " + db + " dB", radio.idealErrors(db, frames), frames);
    }
    radio.curve("Offsets", burst, OFFSETS, frames, 16.8, 16.9, 17.0, 17.4);
    new Radio(Mode.DEFAULT, true)
        .curve("Offsets, as on a pipe", burst, OFFSETS, frames, 16.8, 16.9, 17.0, 17.4);
    radio.curve(
        "Offsets and echoes",
        burst,
        OFFSETS.with("echo", "1.3:0.2:70,2.6:0.1:200"),
        frames,
        17.3,
        17.4,
        17.5,
        18.5);
  }

  private void curve(String name, byte[] burst, Parameters air, int frames, double... levels) {
    for (double db : levels) {
      Table.counted(
          name + " at " + db + " dB",
          frames - decode(capture(burst, db, air)).recoveredFrames(),
          frames);
    }
  }

  private long idealErrors(double db, int frames) {
    FrameBatch batch = new FrameBatch(0, frames);
    Trial trial = Trial.of(NoiseScale.SNR, Comparison.SEED).withDecoder(Presets.decoder(design));
    try {
      new LocalRunner(constellation, trial, threads, frames).run(db, batch);
    } catch (InterruptedException interrupted) {
      throw new IllegalStateException(interrupted);
    }
    return IntStream.range(0, frames).filter(frame -> batch.symbolErrors(frame) > 0).count();
  }

  private interface Producer {
    void writeTo(SampleSink sink) throws IOException;
  }

  private static byte[] cf32(Producer producer) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (SampleWriter writer = SampleWriter.of(bytes, Datatype.CF32)) {
      producer.writeTo(writer);
      writer.commit();
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return bytes.toByteArray();
  }

  private static SampleReader read(byte[] cf32) {
    return SampleReader.of(
        new ByteArrayInputStream(cf32), "the capture", Container.RAW, Datatype.CF32);
  }

  private byte[] burst(int packets) {
    Modulator modulator = new Modulator(constellation);
    byte[] file = new byte[packets * modulator.packetBytes()];
    RandomStreams.of(Comparison.SEED).nextBytes(file);
    return cf32(
        sink -> {
          RadioTransmitter transmitter = new RadioTransmitter(waveform, sink);
          modulator.encode(
              new ByteArrayInputStream(file),
              OptionalLong.of(file.length),
              transmitter,
              threads,
              sent -> {});
          transmitter.finish();
        });
  }

  private byte[] capture(byte[] burst, double db, Parameters air) {
    return cf32(
        sink ->
            new RadioChannel(
                    read(burst),
                    SPS,
                    db,
                    Impairments.of(air),
                    Comparison.SEED + Math.round(100 * db))
                .drainTo(sink));
  }

  private Reception decode(byte[] capture) {
    try {
      return receiver.decode(
          read(capture),
          OptionalLong.of(capture.length / 4),
          OutputStream.nullOutputStream(),
          threads,
          (from, to) -> {},
          new Survey());
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }
}
