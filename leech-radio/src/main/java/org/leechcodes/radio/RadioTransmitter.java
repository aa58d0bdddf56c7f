package org.leechcodes.radio;

import java.io.IOException;
import java.util.Arrays;
import org.leechcodes.io.modem.Modulator;
import org.leechcodes.io.samples.SampleSink;

/**
 * Turns a {@link Modulator}'s samples into one burst of complex samples, whose mean power is 1. It
 * belongs to one thread.
 *
 * <pre>{@code
 * RadioTransmitter radio = new RadioTransmitter(waveform, sink);
 * new Modulator(constellation).encode(file, radio, threads, bytes -> {});
 * radio.finish();
 * }</pre>
 *
 * @since 0.2
 */
public final class RadioTransmitter implements SampleSink {
  private static final int REACH = Waveform.PULSE_REACH;

  /** Rounding a sample's time to this part of a symbol adds an error 75 dB down. */
  private static final Filter PULSE = new Filter(Waveform::pulse, REACH, 4096);

  private final Waveform waveform;
  private final Layout layout;
  private final SampleSink sink;
  private final double[] packet;
  private int held;

  /** The last symbols before the current ones, whose pulses have not yet ended. */
  private double[] tail = new double[4 * REACH];

  private long symbolsSent;
  private long samplesSent;

  /** Makes a transmitter that writes to a sink. */
  public RadioTransmitter(Waveform waveform, SampleSink sink) {
    this.waveform = waveform;
    this.sink = sink;
    layout = waveform.layout;
    packet = new double[2 * layout.data() * layout.blocksInPacket()];
  }

  @Override
  public void write(double[] samples, int count) throws IOException {
    for (int i = 0; i < count; i++) {
      packet[held++] = samples[i] * waveform.scale;
      if (held == layout.packetSamples()) {
        held = 0;
        for (int block = 0; block < layout.blocksInPacket(); block++) {
          send(block(block));
        }
      }
    }
  }

  /**
   * Sends the closing sync word, and lets its pulses die away.
   *
   * @throws IllegalStateException if the samples so far are not whole packets
   */
  public void finish() throws IOException {
    if (held != 0) {
      throw new IllegalStateException(
          "the last packet lacks " + (layout.packetSamples() - held) + " samples");
    }
    send(Arrays.copyOf(layout.word().symbols, 2 * layout.word().length + 4 * REACH));
  }

  private double[] block(int index) {
    double[] symbols = Arrays.copyOf(layout.preamble(), 2 * layout.length());
    double[] pilots = layout.pilotSymbols(index == 0);
    for (int i = 0, data = layout.data(); i < data; i++) {
      System.arraycopy(packet, 2 * (index * data + i), symbols, 2 * layout.dataPlace(i), 2);
    }
    for (int i = 0; i < pilots.length / 2; i++) {
      System.arraycopy(pilots, 2 * i, symbols, 2 * layout.pilotPlace(i), 2);
    }
    return symbols;
  }

  /** Sample m is at the time m/sps − REACH, in symbols from the first. */
  private void send(double[] symbols) throws IOException {
    double[] all = Arrays.copyOf(tail, tail.length + symbols.length + 2);
    System.arraycopy(symbols, 0, all, tail.length, symbols.length);
    double first = Math.max(0, samplesSent / waveform.sps - symbolsSent) + REACH;
    symbolsSent += symbols.length / 2;
    int count = (int) ((long) Math.ceil(symbolsSent * waveform.sps) - samplesSent);
    double[] samples = PULSE.sample(all, first, 1 / waveform.sps, count);
    Complexes.turn(samples, waveform.offset / waveform.sps, (double) -samplesSent);
    samplesSent += count;
    tail = Arrays.copyOfRange(all, symbols.length, symbols.length + tail.length);
    sink.write(samples, 2 * count);
  }
}
