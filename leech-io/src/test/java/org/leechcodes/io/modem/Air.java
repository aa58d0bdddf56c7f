package org.leechcodes.io.modem;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.io.samples.SampleSource;

/** Sends bytes, and hands samples to a demodulator, for the modem's tests. */
final class Air implements Demodulator.Listener {
  final List<String> losses = new ArrayList<>();
  final ByteArrayOutputStream out = new ByteArrayOutputStream();
  int iterations = 15;
  Finding finding;
  long repeats;
  long rebuilt;
  String gathered = "";
  final List<String> locks = new ArrayList<>();
  String progress = "";
  String tally = "";

  static byte[] data(int length) {
    byte[] data = new byte[length];
    new Random(length).nextBytes(data);
    return data;
  }

  static double[] encode(Constellation constellation, byte[] data, boolean knownLength)
      throws IOException {
    DoubleStream.Builder samples = DoubleStream.builder();
    new Modulator(constellation)
        .encode(
            new ByteArrayInputStream(data),
            knownLength ? OptionalLong.of(data.length) : OptionalLong.empty(),
            (block, count) -> Arrays.stream(block, 0, count).forEach(samples::add),
            3,
            sent -> {});
    return samples.build().toArray();
  }

  static double[] join(double[]... parts) {
    return Arrays.stream(parts).flatMapToDouble(Arrays::stream).toArray();
  }

  Reception decode(Constellation constellation, double[] samples) throws IOException {
    return new Demodulator(
            constellation,
            DecoderSettings.DEFAULT.withMaxIterations(iterations),
            ChannelState.UNKNOWN)
        .decode(SampleSource.of(samples), OptionalLong.of(samples.length), out, 2, this);
  }

  @Override
  public void lost(long from, OptionalLong to) {
    losses.add(from + "-" + to.orElse(-1));
  }

  @Override
  public void repeated(long frames) {
    repeats = frames;
  }

  @Override
  public void rebuilt(long packets) {
    rebuilt = packets;
  }

  @Override
  public void gathered(long bytes, OptionalLong total) {
    gathered = bytes + " of " + total.orElse(-1);
  }

  @Override
  public void failed(Finding cause) {
    finding = cause;
  }

  @Override
  public void locked(long position, double degrees, boolean mirrored) {
    locks.add(position + " " + Math.round(degrees) + " " + mirrored);
  }

  @Override
  public void progress(long frames, long recovered) {
    progress = recovered + " of " + frames;
  }

  @Override
  public void tallied(long recoveredPackets, long sentPackets) {
    tally = recoveredPackets + " of " + sentPackets;
  }
}
