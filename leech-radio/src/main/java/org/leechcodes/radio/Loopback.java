package org.leechcodes.radio;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.OptionalLong;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.io.internal.Interruption;
import org.leechcodes.io.modem.Demodulator;
import org.leechcodes.io.modem.Modulator;
import org.leechcodes.io.modem.Reception;
import org.leechcodes.io.samples.Datatype;
import org.leechcodes.io.samples.SampleSink;

/** Decodes samples on another thread as they are written, to prove that a receiver could. */
final class Loopback implements SampleSink, AutoCloseable {
  private static final double[] END = new double[0];

  private final Datatype datatype;
  private final BlockingQueue<double[]> queue = new ArrayBlockingQueue<>(4);
  private final FutureTask<Reception> decoding;
  private DoubleBuffer unread = DoubleBuffer.allocate(0);
  private boolean ended;

  /** A packet has been lost, so there is no need to write more. */
  static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** With no waveform the samples are at symbol rate. */
  Loopback(Constellation constellation, @Nullable Waveform waveform, Datatype datatype) {
    this.datatype = datatype;
    Demodulator.Listener listener =
        failingListener(new Modulator(constellation).packetSamples() / constellation.length());
    OutputStream out = OutputStream.nullOutputStream();
    decoding =
        new FutureTask<>(
            () ->
                waveform == null
                    ? new Demodulator(constellation)
                        .decode(this::read, OptionalLong.empty(), out, 1, listener)
                    : new RadioReceiver(
                            waveform, DecoderSettings.DEFAULT.withOutliers(Demodulator.OUTLIERS))
                        .decode(this::read, OptionalLong.empty(), out, 1, listener, new Survey()));
    Thread thread = new Thread(decoding, "leech-loopback");
    thread.setDaemon(true);
    thread.start();
  }

  private static Demodulator.Listener failingListener(int framesInPacket) {
    return new Demodulator.Listener() {
      @Override
      public void lost(long from, OptionalLong to) {
        throw new Failure();
      }

      @Override
      public void progress(long frames, long recovered) {
        if (frames - recovered >= framesInPacket) {
          throw new Failure();
        }
      }
    };
  }

  @Override
  public void write(double[] samples, int count) throws IOException {
    if (count > 0) {
      put(Arrays.stream(samples, 0, count).map(datatype::stored).toArray());
    }
  }

  /** Ends the samples, and returns whether every byte came back. */
  boolean finish() throws IOException {
    put(END);
    return result().isComplete();
  }

  private void put(double[] samples) throws IOException {
    try {
      while (!queue.offer(samples, 50, TimeUnit.MILLISECONDS)) {
        if (decoding.isDone()) {
          result();
          throw new Failure();
        }
      }
    } catch (InterruptedException interrupted) {
      throw Interruption.restore();
    }
  }

  private Reception result() throws IOException {
    try {
      return decoding.get();
    } catch (InterruptedException interrupted) {
      throw Interruption.restore();
    } catch (ExecutionException failed) {
      throw failed.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(failed);
    }
  }

  private int read(double[] samples) throws IOException {
    int count = 0;
    while (count < samples.length && !ended) {
      if (!unread.hasRemaining()) {
        try {
          unread = DoubleBuffer.wrap(queue.take());
        } catch (InterruptedException interrupted) {
          throw Interruption.restore();
        }
        ended = !unread.hasRemaining();
      }
      int part = Math.min(samples.length - count, unread.remaining());
      unread.get(samples, count, part);
      count += part;
    }
    return count;
  }

  @Override
  public void close() {
    decoding.cancel(true);
  }
}
