package org.leechcodes.compress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.leechcodes.BadInputException;

class CompressorTest {
  /** Returns the report, once it has been checked against what is expanded. */
  private static ArrayReport roundTrip(Compressor compressor, String type, double[] values)
      throws IOException {
    byte[] file = Samples.npy(type, values);
    List<ArrayReport> reports = new ArrayList<>();
    byte[] compressed = Samples.compress(compressor, file, reports);
    byte[] back = Samples.expand(compressed);
    assertThat(Arrays.copyOf(back, 128)).isEqualTo(Arrays.copyOf(file, 128));
    assertThat(back).hasSameSizeAs(file);
    ArrayReport report = reports.get(0);
    assertThat(compressed.length - report.storedBytes()).isBetween(100L, 170L);
    if (Double.isInfinite(report.snrDb())) {
      assertThat(back).isEqualTo(file);
    } else {
      assertThat(report.snrDb())
          .isCloseTo(
              Samples.snrDb(
                  Samples.values(type, file, values.length),
                  Samples.values(type, back, values.length)),
              within(0.002));
    }
    return report;
  }

  /** The distance is 1.53 dB less the lattice's gain, and about 0.03 for the headers. */
  @ParameterizedTest
  @CsvSource({
    "trellis:states=256, 1, 0.23",
    "trellis:states=256, 3.3, 0.23",
    "leech, 1, 0.64",
    "leech, 2, 0.53",
    "leech, 8, 0.53",
    "e8, 5, 0.91",
    "cube, 4, 1.56"
  })
  void gaussianValuesComeAsNearTheBoundAsTheLatticeAllows(
      String lattice, double bits, double distance) throws IOException {
    ArrayReport report =
        roundTrip(Compressor.toBits(bits).withLattice(lattice), "f4", Samples.gaussian(200_001, 5));
    assertThat(report.bits()).isBetween(bits - 0.015, bits + 0.006);
    assertThat(report.boundDb() - report.snrDb()).isCloseTo(distance, within(0.04));
  }

  static Stream<Arguments> hardArrays() {
    return Stream.of(
        Arguments.of("f4", (IntToDoubleFunction) i -> i == 77 ? 1000 : Math.sin(i * i * 0.7)),
        Arguments.of("f4", (IntToDoubleFunction) i -> i == 4000 ? 1 : 0),
        Arguments.of("f4", (IntToDoubleFunction) i -> i % 2),
        Arguments.of("f8", (IntToDoubleFunction) i -> 1e12 + Math.sin(i)),
        Arguments.of("f8", (IntToDoubleFunction) i -> 8e307 * Math.sin(i)),
        Arguments.of("f8", (IntToDoubleFunction) i -> 1e-312 * Math.sin(i)),
        Arguments.of("f2", (IntToDoubleFunction) i -> i % 3 == 0 ? 65_504 : -65_504),
        Arguments.of("f2", (IntToDoubleFunction) i -> 1e-5 * Math.sin(i)));
  }

  @ParameterizedTest
  @MethodSource("hardArrays")
  void outliersMeansAndExtremesCostNothing(String type, IntToDoubleFunction value)
      throws IOException {
    ArrayReport report =
        roundTrip(
            Compressor.toBits(4).withLattice("leech"),
            type,
            IntStream.range(0, 20_000).mapToDouble(value).toArray());
    assertThat(report.snrDb()).isGreaterThan(4 * 6.02 - 0.65);
  }

  @ParameterizedTest
  @CsvSource({"leech, 1", "leech, 8", "trellis:states=4, 1", "trellis:states=4, 8"})
  void everyLengthKeepsItsSize(String lattice, double bits) throws IOException {
    for (int count : new int[] {0, 1, 2, 17, 19, 25, 49, 100, 333, 4095, 4096, 4097, 4150}) {
      ArrayReport report =
          roundTrip(
              Compressor.toBits(bits).withLattice(lattice), "f4", Samples.gaussian(count, count));
      assertThat((double) report.storedBytes())
          .isLessThanOrEqualTo(bits * count / 8 + ChunkEncoder.ALLOWANCE + 31);
      assertThat(report.snrDb()).isGreaterThan(6.02 * bits - (count < 1000 ? 3 : 1));
      assertThat(Double.isInfinite(report.snrDb())).isEqualTo(4 * count <= bits * count / 8 + 79);
    }
  }

  @ParameterizedTest
  @CsvSource({"f4, 5", "f4, 18", "f2, 48"})
  void anSnrIsMetByLittleMore(String type, double db) throws IOException {
    for (int count : new int[] {400, 401, 402, 403, 404, 405, 140_000}) {
      ArrayReport report =
          roundTrip(
              Compressor.toSnr(db).withLattice("leech"), type, Samples.gaussian(count, count));
      assertThat(report.snrDb()).isBetween(db, db + (count < 1000 ? 3 : 0.08));
    }
  }

  /** Each chunk has its own mean and scale, and the report is of them all. */
  @Test
  void constantChunksTakeAHeaderEach() throws IOException {
    double[] values = new double[2 * StoredArray.CHUNK + 3000];
    Arrays.fill(values, StoredArray.CHUNK, values.length, 0.1);
    ArrayReport flat = roundTrip(Samples.QUICK, "f8", Arrays.copyOf(values, 2 * StoredArray.CHUNK));
    assertThat(flat.snrDb()).isInfinite();
    assertThat(flat.storedBytes()).isEqualTo(31 + 2 * 25);
    System.arraycopy(Samples.gaussian(3000, 1), 0, values, 2 * StoredArray.CHUNK, 3000);
    assertThat(roundTrip(Samples.QUICK, "f8", values).snrDb())
        .isCloseTo(
            17.2 + 10 * Math.log10(1 + 0.05 * 0.05 * 2 * StoredArray.CHUNK / 3000), within(0.3));
  }

  @Test
  void theFileDependsOnTheSeedAndNotOnTheThreads() throws IOException {
    Compressor compressor = Compressor.toBits(2).withLattice("leech");
    byte[] file = Samples.npy("f2", Samples.gaussian(5 * StoredArray.CHUNK + 9, 1));
    byte[] one = Samples.compress(compressor.withThreads(1), file);
    assertThat(Samples.compress(compressor.withThreads(3), file)).isEqualTo(one);
    byte[] other = Samples.expand(Samples.compress(compressor.withSeed(1), file));
    assertThat(
            Samples.snrDb(
                Samples.values("f2", other, 9999), Samples.values("f2", Samples.expand(one), 9999)))
        .isBetween(7.0, 10.0);
  }

  @Test
  void settingsOutOfRangeAreRefused() {
    for (Runnable call :
        List.<Runnable>of(
            () -> Compressor.toBits(0.99),
            () -> Compressor.toBits(8.01),
            () -> Compressor.toBits(Double.NaN),
            () -> Compressor.toSnr(4.9),
            () -> Compressor.toSnr(48.1),
            () -> Samples.QUICK.withThreads(0),
            () -> Samples.QUICK.withLattice("gaussian"))) {
      assertThatThrownBy(call::run)
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining(" must be ");
    }
  }

  /** So memory does not grow with the file. One thread has four chunks in flight. */
  @Test
  void readingStaysOnlyAFewChunksAheadOfTheProgress() throws IOException {
    int chunk = 2 * StoredArray.CHUNK;
    byte[] file = Samples.npy("f2", new double[20 * StoredArray.CHUNK]);
    ByteArrayInputStream in = new ByteArrayInputStream(file);
    List<Long> progress = new ArrayList<>();
    Compressor.Listener listener =
        new Compressor.Listener() {
          @Override
          public void finished(ArrayReport report) {}

          @Override
          public void advanced(long bytes) {
            assertThat(file.length - in.available() - bytes).isBetween(0L, 4L * chunk);
            progress.add(bytes);
          }
        };
    Samples.QUICK.withThreads(1).compress(in, "in", OutputStream.nullOutputStream(), listener);
    assertThat(progress)
        .isEqualTo(LongStream.rangeClosed(0, 20).mapToObj(i -> 128 + i * chunk).toList());
  }
}
