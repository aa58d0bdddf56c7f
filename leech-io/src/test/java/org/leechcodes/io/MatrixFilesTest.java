package org.leechcodes.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leechcodes.code.LinearCodes;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.field.PrimeField;

class MatrixFilesTest {
  private static final ParityCheckMatrix ODD =
      ParityCheckMatrix.of(
          PrimeField.of(7),
          new int[][] {{1, 0, 6, 0, 0}, {0, 0, 0, 0, 0}, {3, 2, 0, 0, 5}, {0, 4, 0, 0, 0}});

  /** Lines are separated by slashes. */
  static RowReader text(String lines) {
    return new RowReader(
        new ByteArrayInputStream(lines.replace('/', '\n').getBytes(StandardCharsets.UTF_8)), "in");
  }

  private static String written(ParityCheckMatrix matrix, boolean alist) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    if (alist) {
      MatrixFiles.writeAlist(matrix, out);
    } else {
      MatrixFiles.writeMatrixMarket(matrix, out);
    }
    return out.toString(StandardCharsets.UTF_8);
  }

  @Test
  void whatIsWrittenReadsBackTheSame() throws IOException {
    for (ParityCheckMatrix matrix : List.of(ODD, LinearCodes.redraw(ODD, PrimeField.of(2), 1))) {
      String alist = written(matrix, true);
      for (String form :
          List.of(
              alist,
              alist.replaceAll("(?m)^(?=(?:.*\\n){1,9}\\z)(.*?)( 0)+$", "$1"),
              written(matrix, false))) {
        assertThat(MatrixFiles.read(text(form)).fingerprint()).isEqualTo(matrix.fingerprint());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%%MatrixMarket matrix coordinate integer symmetric/%/2 2 2/1 1 1/2 1 -1",
        "%%MatrixMarket matrix array real general/2 2/1.0e+00/4/4/0",
        "%%MatrixMarket matrix array integer symmetric/2 2/1/4/0",
        "2 2 5/2 2/2 1/2 1/1 1 2 4/1 4/2 4 1 1/1 4"
      })
  void readsEachLayoutOfOneMatrix(String lines) {
    String expected =
        ParityCheckMatrix.of(PrimeField.of(5), new int[][] {{1, 4}, {4, 0}}).fingerprint();
    assertThat(MatrixFiles.read(text(lines), OptionalInt.of(5)).fingerprint()).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3 2 4/2 2/1 2 1/2 2/1 3/1 1 2 2/2 1/1 3 2 1/2 2 3 1",
        "3 2 64//1 2 1/2 2//1 0 2 62/2 5 3 9",
        "3 2 64/1 2 1/2 2/0 1/1 2/7 63/1 9"
      })
  void aCodeOverAnExtensionFieldGivesOnlyItsGraph(String lines) {
    assertThatThrownBy(() -> MatrixFiles.read(text(lines)))
        .hasMessageContainingAll("GF(", "needs a prime");
    String expected =
        ParityCheckMatrix.of(PrimeField.of(2), new int[][] {{1, 1, 0}, {0, 1, 1}}).fingerprint();
    assertThat(MatrixFiles.readGraph(text(lines)).fingerprint()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2000000000 5/3 6 | line 1: the header claims 2000000000 columns",
        "2 1 9/1 2 | line 1: p must be prime",
        "2 1/1 2/1 1/2/1 | line 5: the file ends before the list of column 2",
        "2 1/1 2/1 1/2/1/2/1 2 | line 6: column 2 lists the index 2, outside 1 to 1",
        "2 2/1 1/1 1/1 1/1/2/2/1 | line 7: the halves disagree",
        "2 1 3/1 2/1 1/2/1 1/1 2/1 1 2 1 | line 7: the halves disagree",
        "%%MatrixMarket matrix coordinate integer general/1 2 1/1 2 3 | line 3: the entry 3 is not binary",
        "%%MatrixMarket matrix coordinate integer general/1 2 2/1 2 1/1 2 1 | line 4: row 1 lists column 2 twice",
        "%%MatrixMarket matrix coordinate integer general/1 2 1/1 3 1 | line 3: the index (1, 3)",
        "%%MatrixMarket matrix coordinate complex general/1 1 0 | line 1: only",
      })
  void aBadFileIsNamedWithItsLine(String lines, String message) {
    assertThatThrownBy(() -> MatrixFiles.read(text(lines))).hasMessageContaining("in, " + message);
  }

  /** An alist says everything twice, so no change that passes can alter its entries. */
  @Property(tries = 1500, seed = "6")
  void aMutatedAlistIsReadRightOrRefused(@ForAll long seed) throws IOException {
    String clean = written(ODD, true);
    Mutations.read(clean, seed, MatrixFiles::read)
        .ifPresent(matrix -> assertThat(entries(matrix)).isEqualTo(entries(ODD)));
    Mutations.read("3 2 64/1 2 1/2 2/0 1/1 2/7 63/1 9", seed, MatrixFiles::readGraph)
        .ifPresent(graph -> assertThat(graph.entries()).isEqualTo(4));
    Mutations.read("3 2 64/1 2 1/2 2/1 0 2 62/2 5 3 9", seed, MatrixFiles::readGraph)
        .ifPresent(graph -> assertThat(graph.entries()).isEqualTo(4));
  }

  /** One change can alter a coordinate file's entry, but only that one. */
  @Property(tries = 1500, seed = "7")
  void aMutatedMatrixMarketFileIsReadRightOrRefused(@ForAll long seed) throws IOException {
    Mutations.read(written(ODD, false), seed, MatrixFiles::read)
        .ifPresent(
            matrix ->
                assertThat(entries(ODD).stream().filter(entries(matrix)::contains))
                    .hasSizeGreaterThanOrEqualTo(ODD.entries() - 1));
  }

  private static List<List<Integer>> entries(ParityCheckMatrix matrix) {
    return IntStream.range(0, matrix.rows())
        .boxed()
        .flatMap(
            row ->
                IntStream.range(0, matrix.rowDegree(row))
                    .mapToObj(i -> List.of(row, matrix.columnAt(row, i), matrix.valueAt(row, i))))
        .toList();
  }
}
