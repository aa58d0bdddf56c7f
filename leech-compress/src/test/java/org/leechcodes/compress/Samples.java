package org.leechcodes.compress;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.leechcodes.io.internal.FloatType;
import org.leechcodes.io.internal.NpyHeader;

/** Makes small files of arrays, and takes them through the library. */
final class Samples {
  static final Compressor QUICK = Compressor.toBits(3).withLattice("e8");

  private Samples() {}

  static double[] gaussian(int count, long seed) {
    Random random = new Random(seed);
    return DoubleStream.generate(random::nextGaussian).limit(count).toArray();
  }

  static byte[] bytes(String type, double[] values) {
    FloatType floats = FloatType.named(type).orElseThrow();
    ByteBuffer bytes =
        ByteBuffer.allocate(floats.bytes * values.length).order(ByteOrder.LITTLE_ENDIAN);
    floats.write(values, bytes);
    return bytes.array();
  }

  /** Returns the last values of a file. */
  static double[] values(String type, byte[] file, int count) {
    FloatType floats = FloatType.named(type).orElseThrow();
    double[] values = new double[count];
    floats.read(
        ByteBuffer.wrap(file)
            .slice(file.length - count * floats.bytes, count * floats.bytes)
            .order(ByteOrder.LITTLE_ENDIAN),
        values);
    return values;
  }

  static byte[] joined(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(all::writeBytes);
    return all.toByteArray();
  }

  static byte[] npy(String type, double[] values) {
    return joined(
        NpyHeader.vector(type, ByteOrder.LITTLE_ENDIAN, values.length), bytes(type, values));
  }

  /** The header has single quotes for double ones. */
  static byte[] safetensors(String header, byte[]... data) {
    byte[] text = header.replace('\'', '"').getBytes(StandardCharsets.UTF_8);
    return joined(
        ByteBuffer.allocate(8).order(ByteOrder.LITTLE_ENDIAN).putLong(text.length).array(),
        text,
        joined(data));
  }

  /** A matrix of 20 by 10, two integers, and a gap between them. */
  static byte[] model() {
    return safetensors(
        "{'__metadata__':{'a':'b'},'k':{'dtype':'I32','shape':[2],'data_offsets':[403,411]},'w é':{'dtype':'BF16','shape':[20,10],'data_offsets':[0,400]}}",
        bytes("BF16", gaussian(200, 1)),
        new byte[] {9, 9, 9, 1, 0, 0, 0, 2, 0, 0, 0});
  }

  static byte[] npz() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      zip.putNextEntry(new ZipEntry("notes.txt"));
      zip.write("kept".getBytes(StandardCharsets.UTF_8));
      zip.putNextEntry(new ZipEntry("x.npy"));
      zip.write(npy("f2", gaussian(150, 2)));
    }
    return out.toByteArray();
  }

  static byte[] compress(Compressor compressor, byte[] file) throws IOException {
    return compress(compressor, file, new ArrayList<>());
  }

  static byte[] compress(Compressor compressor, byte[] file, List<ArrayReport> reports)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertThat(compressor.compress(new ByteArrayInputStream(file), "in", out, reports::add))
        .isEqualTo(out.size());
    return out.toByteArray();
  }

  static byte[] expand(byte[] compressed) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new Expander(new ByteArrayInputStream(compressed), "in").expand(out);
    return out.toByteArray();
  }

  /** Works in units of the largest distance from the first value. */
  static double snrDb(double[] x, double[] y) {
    double unit = Arrays.stream(x).map(value -> Math.abs(value - x[0])).max().orElseThrow();
    double mean = Arrays.stream(x).map(value -> (value - x[0]) / unit).average().orElseThrow();
    return 10
        * Math.log10(
            Arrays.stream(x).map(value -> Math.pow((value - x[0]) / unit - mean, 2)).sum()
                / IntStream.range(0, x.length)
                    .mapToDouble(i -> Math.pow((x[i] - y[i]) / unit, 2))
                    .sum());
  }
}
