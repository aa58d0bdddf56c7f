package org.leechcodes.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leechcodes.BadInputException;
import org.leechcodes.Note;
import org.leechcodes.code.ParityCheckMatrix;

class MatrixReaderTest {
  private static final Path CASES = Path.of(System.getProperty("leech.root"), "testdata/cases");
  private static final int[][] HAMMING = {
    {1, 1, 0, 1, 1, 0, 0}, {1, 0, 1, 1, 0, 1, 0}, {0, 1, 1, 1, 0, 0, 1}
  };
  private static final String DENSE = "1 1 0 1 1 0 0/1 0 1 1 0 1 0/0 1 1 1 0 0 1";
  private static final String DEGREES = "7 3/3 4/2 2 2 3 1 1 1/4 4 4/";
  private static final String BASE_GRAPH =
      "Row index;Column index;Set index ;;;;;;;/;;0;1;2;3;4;5;6;7/0;0;1;2;3;4;5;6;7;8/;2;9;7;0;0;0;0;0;0/1;1;0;0;0;0;0;0;0;0";

  private final List<Note> notes = new ArrayList<>();
  private final MatrixReader reader = new MatrixReader().reportingTo(notes::add);

  private static InputStream text(String lines) {
    return new ByteArrayInputStream(lines.replace('/', '\n').getBytes(StandardCharsets.UTF_8));
  }

  private static int[][] dense(ParityCheckMatrix matrix) {
    return IntStream.range(0, matrix.rows())
        .mapToObj(
            row ->
                IntStream.range(0, matrix.columns())
                    .map(column -> matrix.get(row, column))
                    .toArray())
        .toArray(int[][]::new);
  }

  private static byte[] gzip(byte[] bytes, int times) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    byte[] member = packed.toByteArray();
    for (int copy = 1; copy < times; copy++) {
      packed.write(member);
    }
    return packed.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        DENSE,
        "3 7/" + DENSE,
        "0 1 2 3 4 5 6/" + DENSE,
        "1,2,3,4,5,6,7/1,1,0,1,1,0,0/1,0,1,1,0,1,0/0,1,1,1,0,0,1",
        ",0,1,2,3,4,5,6/0,1,1,0,1,1,0,0/1,1,0,1,1,0,1,0/2,0,1,1,1,0,0,1",
        "\"\",\"V1\",\"V2\",\"V3\",\"V4\",\"V5\",\"V6\",\"V7\"/\"1\",1,1,0,1,1,0,0/\"2\",1,0,1,1,0,1,0/\"3\",0,1,1,1,0,0,1",
        "1101100/1011010/0111001",
        "1.0e+00 1. 0 1 1 0 0/1 0 1 1 0 1 0/0 1 1 1 0 0 True",
        "array([[1, 1, 0, 1,/ 1, 0, 0],/ [1, 0, 1, 1, 0, 1, 0],/ [0, 1, 1, 1, 0, 0, 1]], dtype=uint8)",
        "H = [1 1 0 1 1 0 0; 1 0 1 1 0 1 0; 0 1 1 1 0 0 1];",
        "[1 1 0 1/1 0 0]/[1 0 1 1/0 1 0]/[0 1 1 1/0 0 1]",
        DEGREES + "1 2 -1/1 3 -1/2 3 -1/1 2 3/1 -1 -1/2 -1 -1/3 -1 -1/1 2 4 5/1 3 4 6/2 3 4 7",
        DEGREES + "1 2 4/1 3 4/2 3 4/1 2 3/1 4 4/2 4 4/3 4 4/1 2 4 5 0 0/1 3 4 6 0 0/2 3 4 7 0 0",
        DEGREES + "1 2 1/1 3 1/2 3 1/1 2 3/1 1 1/2 1 1/3 1 1/1 2 4 5/1 3 4 6/2 3 4 7",
        DEGREES + "0 1/0 2/1 2/0 1 2/0/1/2/0 1 3 4/0 2 3 5/1 2 3 6",
        DEGREES + "0 1 0/0 2 0/1 2 0/0 1 2/0 0 0/1 0 0/2 0 0/0 1 3 4/0 2 3 5/1 2 3 6",
        DEGREES + "0 1 -1/0 2 -1/1 2 -1/0 1 2/0 -1 -1/1 -1 -1/2 -1 -1/0 1 3 4/0 2 3 5/1 2 3 6"
      })
  void readsEachTextOfOneMatrixPlainOrGzipped(String lines) throws IOException {
    assertThat(dense(reader.read(text(lines), "in"))).isEqualTo(HAMMING);
    assertThat(
            dense(reader.read(new ByteArrayInputStream(gzip(text(lines).readAllBytes(), 1)), "in")))
        .isEqualTo(HAMMING);
    assertThat(notes).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dense.txt",
        "h.alist.gz",
        "h.npy",
        "h.npz",
        "bool-fortran.npy",
        "big-endian.npy",
        "csc.npz",
        "coo.npz",
        "named.npz"
      })
  void readsWhatNumPyAndSciPyWrite(String name) {
    assertThat(dense(reader.read(CASES.resolve("matrix-dense-or-packed/" + name))))
        .isEqualTo(HAMMING);
  }

  @Test
  void aShiftMovesEachRowsOneToTheRight() {
    int[][] expected = {
      {0, 1, 0, 0, 0, 0, 1, 0, 0}, {0, 0, 1, 0, 0, 0, 0, 1, 0}, {1, 0, 0, 0, 0, 0, 0, 0, 1}
    };
    assertThat(dense(reader.read(text("3 1 3//1 -1 0"), "in"))).isEqualTo(expected);
    assertThat(dense(reader.withLift(3).read(text("1 - 0"), "in"))).isEqualTo(expected);
    assertThat(notes).isEmpty();
    assertThat(dense(reader.read(text("3 1 3/1 -1 0/1 1 0"), "in"))).isEqualTo(expected);
    assertThat(notes)
        .singleElement()
        .extracting(Note::text)
        .asString()
        .contains("punctures 3 columns");
  }

  /** Z = 6 is 3·2, so it takes the shifts of set 1, modulo 6. */
  @Test
  void aBaseGraphTakesTheShiftsOfItsLiftingSet() {
    assertThat(dense(reader.withLift(6).read(text(BASE_GRAPH), "in")))
        .isEqualTo(dense(reader.read(text("3 2 6/2 -1 1/-1 0 -1"), "in")));
    assertThatThrownBy(() -> reader.withLift(17).read(text(BASE_GRAPH), "in"))
        .hasMessageContaining("no lifting size");
  }

  @Test
  void anAmbiguousFormKeepsItsReadingAndNamesTheSetting() {
    Path file = CASES.resolve("alist-rows-first/rows-first.alist");
    assertThat(reader.read(file).columns()).isEqualTo(15);
    assertThat(reader.withPrime(5).read(text("0 1 2 3/1 1 1 1"), "in").rows()).isEqualTo(2);
    assertThat(notes).extracting(Note::setting).containsExactly("transpose", "code-header");
    assertThat(reader.transposed().read(file).fingerprint())
        .isEqualTo(reader.read(file.resolveSibling("columns-first.alist")).fingerprint());
    assertThat(notes).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 1 0 1/1 0 1 | line 2: the row has 3 entries",
        "1 1 0 1/1 0 2 1 | line 2: the entry 2 is not binary",
        "4 -1 0 3/1 0 -1 1 | base matrix of shifts",
        "3 7/1 1 0 1 1 0 0/1 0 1 1 0 1 0 | gives 3 rows, and the file has 2",
        "[[1 1 0 1]/[1 0 1 1] | ends inside a bracket",
        "[[1 1 ... 0 1]] | leaves values out",
        "4 2 8/1 3 0 -1/2 -1 5 0/2 2 2 2 | goes on after",
        "4 2 8/1 3 0 -2/2 -1 5 0 | the shift -2",
        "4 2 99999999/1 3 0 -1/2 -1 5 0 | each must be from 1",
        BASE_GRAPH + " | needs a lifting size"
      })
  void aBadFileIsNamed(String lines, String message) {
    assertThatThrownBy(() -> reader.read(text(lines), "in")).hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({
    "4d41544c414220352e30204d4154, MATLAB",
    "894844460d0a1a0a, HDF5",
    "fd377a585a0000, xz",
    "255044462d312e34, PDF",
    "800495200000000000000000, pickle",
    "504b030414000000, zip",
    "1f8b0800000000000003ab, cut short",
    "0102030405060708090a0b0c0d0e0f1011, binary file",
    "0000803f000000000000803f0000803f00000000, binary file"
  })
  void anyOtherBinaryFileIsNamedForWhatItIs(String hex, String kind) {
    assertThatThrownBy(
            () -> reader.read(new ByteArrayInputStream(HexFormat.of().parseHex(hex)), "in"))
        .hasMessageContaining(kind);
  }

  @Test
  void aFileThatUnpacksPastTheLimitIsRefusedUnread() throws IOException {
    byte[] bomb = gzip("x".repeat(1 << 20).getBytes(StandardCharsets.US_ASCII), 2000);
    assertThatThrownBy(() -> reader.read(new ByteArrayInputStream(bomb), "in"))
        .hasMessageContaining("more than 256 MiB");
  }

  /** One change to a table alters at most one of its entries, or cuts off whole rows. */
  @Property(tries = 1500, seed = "11")
  void aMutatedTableIsReadRightOrRefused(@ForAll long seed) {
    Mutations.read(DENSE, seed, MatrixFiles::read)
        .filter(matrix -> matrix.rows() == 3)
        .ifPresent(
            matrix ->
                assertThat(
                        IntStream.range(0, 21)
                            .filter(at -> matrix.get(at / 7, at % 7) != HAMMING[at / 7][at % 7])
                            .count())
                    .isLessThan(2));
    Mutations.read("4 2 8/1 3 0 -1/2 -1 5 0", seed, MatrixFiles::read)
        .ifPresent(matrix -> assertThat(matrix.columns()).isIn(2 * matrix.rows(), 4, 3));
    Mutations.read(BASE_GRAPH, seed, in -> new MatrixReader().withLift(6).read(in.rows))
        .ifPresent(matrix -> assertThat(matrix.entries()).isIn(6, 12, 18));
  }

  /** Checksums guard the packed forms, so what passes is the same. An .npy has none. */
  @Property(tries = 600, seed = "12")
  void aMutatedBinaryFileIsReadRightOrRefused(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    for (String name : List.of("h.alist.gz", "h.npz", "coo.npz", "h.npy")) {
      byte[] bytes = Files.readAllBytes(CASES.resolve("matrix-dense-or-packed/" + name));
      int at = random.nextInt(bytes.length);
      bytes[at] ^= (byte) (1 << random.nextInt(8));
      try {
        ParityCheckMatrix matrix =
            reader.read(
                new ByteArrayInputStream(bytes, 0, random.nextInt(8) == 0 ? at : bytes.length),
                "in");
        assertThat(
                name.equals("h.npy")
                    ? Math.abs(matrix.entries() - 12) <= 1
                    : Arrays.deepEquals(dense(matrix), HAMMING))
            .as(name)
            .isTrue();
      } catch (BadInputException refusal) {
        assertThat(refusal.getMessage()).contains("in");
      }
    }
  }

  @Test
  void anEmptyListMayBePaddedWithOnesToo() {
    assertThat(dense(reader.read(text("3 2/2 2/0 1 2/2 1/1 1/1 1/1 2/2 3/3 1"), "in")))
        .isEqualTo(new int[][] {{0, 1, 1}, {0, 0, 1}});
  }

  @ParameterizedTest
  @CsvSource({
    "1 1, 2, '[[1, 1]]'",
    "1 1/0 1, 2, '[[1, 1], [0, 1]]'",
    "2 2/1 1/0 1, 2, '[[1, 1], [0, 1]]'",
    "2 4, 5, '[[2, 4]]'",
    "2 1/3 -1, 5, '[[2, 1], [3, 4]]'",
    "2 1/1 2/1 1/2/1/1/1 2, 2, '[[1, 1]]'",
    "2 2/1 1/1 1/1 1/1/2/1/2, 2, '[[1, 0], [0, 1]]'"
  })
  void aMatrixOfTwoColumnsIsToldFromAnAlist(String lines, int p, String expected) {
    assertThat(
            Arrays.deepToString(
                dense((p == 2 ? reader : reader.withPrime(p)).read(text(lines), "in"))))
        .isEqualTo(expected);
  }
}
