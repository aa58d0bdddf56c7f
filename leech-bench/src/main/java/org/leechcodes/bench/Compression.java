package org.leechcodes.bench;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.leechcodes.Parameters;
import org.leechcodes.channel.GaussianChannel;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.compress.Compressor;
import org.leechcodes.compress.Expander;
import org.leechcodes.io.internal.NpyHeader;
import org.leechcodes.lattice.Quantizer;
import org.leechcodes.lattice.ShapingLattice;
import org.leechcodes.lattice.ShapingLattices;

/** The speed of compressing and expanding against the quantizer's own. */
final class Compression {
  private static final int VALUES = 1 << 21;

  private Compression() {}

  private static double[] gaussian(int count) {
    double[] values = new double[count];
    new GaussianChannel(1).addNoise(values, RandomStreams.of(Comparison.SEED));
    return values;
  }

  private static byte[] npy(double[] values) {
    byte[] header = NpyHeader.vector("f4", ByteOrder.LITTLE_ENDIAN, values.length);
    ByteBuffer file =
        ByteBuffer.allocate(header.length + Float.BYTES * values.length)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put(header);
    Arrays.stream(values).forEach(value -> file.putFloat((float) value));
    return file.array();
  }

  private static byte[] compress(Compressor compressor, byte[] file) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      compressor.compress(new ByteArrayInputStream(file), "values", out, report -> {});
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return out.toByteArray();
  }

  private static void expand(byte[] compressed) {
    try {
      new Expander(new ByteArrayInputStream(compressed), "values")
          .threads(1)
          .expand(OutputStream.nullOutputStream());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static DoubleSupplier timed(Runnable work) {
    return () -> {
      long start = System.nanoTime();
      work.run();
      return (System.nanoTime() - start) / 1e9 / VALUES;
    };
  }

  /** The quantizer alone gets the same values, ready on its grid, through its fastest call. */
  static void speed() {
    double[] values = gaussian(VALUES);
    byte[] file = npy(values);
    for (String name : List.of("trellis", "leech")) {
      Compressor compressor = Compressor.toBits(3).withLattice(name).withThreads(1);
      byte[] compressed = compress(compressor, file);
      ShapingLattice lattice = ShapingLattices.of(name, Parameters.NONE, 4096);
      Quantizer quantizer = lattice.newQuantizer();
      int[] targets =
          Arrays.stream(values)
              .limit(VALUES - VALUES % lattice.dimension())
              .mapToInt(value -> (int) (300 * value))
              .toArray();
      DoubleSupplier[] works = {
        timed(() -> quantizer.reduce(targets.clone(), 64)),
        timed(() -> compress(compressor, file)),
        timed(() -> expand(compressed))
      };
      Sample.inTurn(15, works);
      List<Sample> all = Sample.inTurn(15, works);
      Table.atMost(
          name + ": compressing a value, over quantizing it",
          Table.time(all.get(1)) + " against " + Table.time(all.get(0)),
          all.get(1).over(all.get(0)),
          1.6);
      Table.atMost(
          name + ": expanding it, likewise",
          Table.time(all.get(2)),
          all.get(2).over(all.get(0)),
          1.6 / 3);
    }
  }
}
