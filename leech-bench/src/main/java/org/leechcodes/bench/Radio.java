package org.leechcodes.bench;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.leechcodes.Parameters;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.design.Design;
import org.leechcodes.design.Presets;
import org.leechcodes.io.modem.Modulator;
import org.leechcodes.io.modem.Reception;
import org.leechcodes.io.samples.Container;
import org.leechcodes.io.samples.Datatype;
import org.leechcodes.io.samples.SampleReader;
import org.leechcodes.io.samples.SampleSink;
import org.leechcodes.io.samples.SampleWriter;
import org.leechcodes.radio.Impairments;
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

  private final Design design = Presets.gaussian(10_000);
  private final Constellation constellation = design.build();
  private final Waveform waveform = Waveform.of(constellation, SPS);
  private final RadioReceiver receiver = new RadioReceiver(waveform, Presets.decoder(design));
  private final int threads = Runtime.getRuntime().availableProcessors();

  private Radio() {}

  /** The samples come as the bytes of a cf32 file, so converting them is timed too. */
  static void speed() {
    Radio radio = new Radio();
    byte[] capture = radio.capture(radio.burst(600), 18, OFFSETS);
    radio.decode(capture);
    Sample rate =
        Sample.of(
            5,
            () -> {
              long start = System.nanoTime();
              if (!radio.decode(capture).isComplete()) {
                throw new IllegalStateException("packets were lost, so the time says nothing");
              }
              return capture.length / 8.0 / SPS / (System.nanoTime() - start) * 1e3;
            });
    Table.atLeast(
        "Millions of symbols a second, at 18 dB and 4 samples a symbol",
        radio.threads + " threads",
        rate,
        1);
  }

  static void loss() {
    Radio radio = new Radio();
    int frames = 400;
    byte[] burst = radio.burst(frames);
    for (double db : new double[] {16.55, 16.65, 16.75}) {
      Table.counted(
          "Perfect synchronisation at " + db + " dB", radio.idealErrors(db, frames), frames);
    }
    radio.curve("Offsets", burst, OFFSETS, frames, 16.8, 16.9, 17.0, 17.4);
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
