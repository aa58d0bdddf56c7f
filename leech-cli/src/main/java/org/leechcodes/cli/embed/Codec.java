package org.leechcodes.cli.embed;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.leechcodes.cli.console.Console;
import org.leechcodes.cli.options.DesignOptions;
import org.leechcodes.constellation.BatchReceiver;
import org.leechcodes.constellation.BitMapping;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.Decoded;
import org.leechcodes.constellation.FramesInFlight;
import org.leechcodes.constellation.Transmitter;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.design.Design;

/** A built design, and its work on batches of frames. A bit is a byte of 0 or 1. */
public final class Codec {
  public final Design design;
  public final Constellation constellation;
  public final BitMapping mapping;

  /** The remarks that reading the options' files gave rise to, one to a line. */
  public final String notes;

  /** What came of a batch, frame after frame. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Batch(byte[] bits, boolean[] converged, int[] iterations) {}

  private interface Start {
    void start(BatchReceiver receiver, int lane, int row);
  }

  /** Takes the options that choose a design. */
  public Codec(String[] options) {
    ByteArrayOutputStream remarks = new ByteArrayOutputStream();
    Console console =
        new Console(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            new PrintStream(remarks, true, StandardCharsets.UTF_8),
            false);
    design = Arguments.parse(new DesignOptions(), options).design(console);
    constellation = design.build();
    mapping = new BitMapping(constellation);
    console.showNotes();
    notes = remarks.toString(StandardCharsets.UTF_8);
  }

  /** Returns the samples of frames that are numbered from {@code first}. */
  public double[] encode(byte[] bits, int frames, long first, String[] options) {
    int n = constellation.length();
    double[] samples = new double[Math.multiplyExact(frames, n)];
    Rows rows = new Rows(frames);
    rows.run(
        FramesInFlight.transmitters(constellation, Arguments.threads(options)),
        thread -> {
          Transmitter transmitter = constellation.newTransmitter();
          BitMapping.Converter converter = mapping.newConverter();
          byte[] packed = new byte[mapping.bytes()];
          int[] message = new int[constellation.messageLength()];
          int[] point = new int[n];
          double[] frame = new double[n];
          for (int row = rows.take(); row >= 0; row = rows.take()) {
            Arrays.fill(packed, (byte) 0);
            for (int j = 0, at = row * mapping.bits(); j < mapping.bits(); j++, at++) {
              packed[j >> 3] |= (byte) (bits[at] << (j & 7));
            }
            converter.toMessage(packed, message);
            transmitter.transmit(message, first + row, point, frame);
            System.arraycopy(frame, 0, samples, row * n, n);
          }
        });
    return samples;
  }

  /** Decodes frames that are numbered from {@code first}, each with its own noise variance. */
  public Batch decode(double[] samples, double[] variances, long first, String[] options) {
    int n = constellation.length();
    return decode(
        variances.length,
        options,
        (receiver, lane, row) ->
            receiver.start(lane, row(samples, row, n), variances[row], first + row));
  }

  /** Decodes frames from their likelihoods, and the centres that their residues are lifted to. */
  public Batch decodeLikelihoods(double[] likelihoods, double[] centres, String[] options) {
    int n = constellation.length();
    int p = constellation.field().order();
    return decode(
        centres.length / n,
        options,
        (receiver, lane, row) ->
            receiver.start(lane, row(likelihoods, row, n * p), row(centres, row, n)));
  }

  private static double[] row(double[] all, int row, int length) {
    return Arrays.copyOfRange(all, row * length, (row + 1) * length);
  }

  private Batch decode(int frames, String[] options, Start start) {
    Arguments.Decoding given = Arguments.parse(new Arguments.Decoding(), options);
    DecoderSettings settings = given.decoder.settings(design);
    int[] lanes = FramesInFlight.assign(constellation, settings, given.threads.threads(), frames);
    Batch batch =
        new Batch(
            new byte[Math.multiplyExact(frames, mapping.bits())],
            new boolean[frames],
            new int[frames]);
    Rows rows = new Rows(frames);
    rows.run(
        lanes.length,
        thread ->
            keepLanesFull(
                constellation.newBatchReceiver(settings, lanes[thread]), rows, start, batch));
    return batch;
  }

  private void keepLanesFull(BatchReceiver receiver, Rows rows, Start start, Batch batch) {
    BitMapping.Converter converter = mapping.newConverter();
    byte[] packed = new byte[mapping.bytes()];
    int[] held = new int[receiver.lanes()];
    Arrays.fill(held, -1);
    while (true) {
      for (int lane = 0; lane < held.length; lane++) {
        if (!receiver.isFinished(lane)) {
          continue;
        }
        if (held[lane] >= 0) {
          Decoded decoded = receiver.result(lane);
          converter.toBits(decoded.message(), packed);
          for (int j = 0, at = held[lane] * mapping.bits(); j < mapping.bits(); j++, at++) {
            batch.bits[at] = (byte) (packed[j >> 3] >> (j & 7) & 1);
          }
          batch.converged[held[lane]] = decoded.converged();
          batch.iterations[held[lane]] = decoded.iterations();
        }
        held[lane] = rows.take();
        if (held[lane] >= 0) {
          start.start(receiver, lane, held[lane]);
        }
      }
      if (Arrays.stream(held).allMatch(row -> row < 0)) {
        return;
      }
      receiver.iterate();
    }
  }
}
