package org.leechcodes.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leechcodes.BadInputException;
import org.leechcodes.Note;
import org.leechcodes.code.ParityCheckMatrix;

/** One table of shifts, in the forms that people hold it in. */
class ShiftTablesTest {
  private static final int[][] TABLE = {
    {0, 2, -1, 1, 0, -1}, {3, -1, 4, 0, 0, 0}, {-1, 1, 2, 1, -1, 0}
  };
  private static final String PLAIN = "0,2,-1,1,0,-1/3,-1,4,0,0,0/-1,1,2,1,-1,0";

  private final List<Note> notes = new ArrayList<>();

  private ParityCheckMatrix read(String lines, int lift, String name) {
    return new MatrixReader()
        .reportingTo(notes::add)
        .withLift(lift)
        .read(
            new ByteArrayInputStream(lines.replace('/', '\n').getBytes(StandardCharsets.UTF_8)),
            name);
  }

  private static void assertExpands(ParityCheckMatrix matrix, int[][] table, int z) {
    assertThat(List.of(matrix.rows(), matrix.columns()))
        .containsExactly(table.length * z, table[0].length * z);
    for (int row = 0; row < matrix.rows(); row++) {
      for (int column = 0; column < matrix.columns(); column++) {
        int shift = table[row / z][column / z];
        assertThat(matrix.get(row, column))
            .isEqualTo(shift >= 0 && (row + shift) % z == column % z ? 1 : 0);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        PLAIN,
        "0,2,,1,0,/3,,4,0,0,0/,1,2,1,,0",
        "0;2;;1;0;;;/3;;4;0;0;0;;/;;;;;;;/;1;2;1;;0;;",
        "0\t2\t\t1\t0\t/3\t\t4\t0\t0\t0/\t1\t2\t1\t\t0",
        "\t0\t2\t-1\t1\t0\t-1/\t3\t\t-1\t4\t0\t0\t0/\t-1\t1\t2\t1\t-1\t0",
        "0, 2, -1, 1, 0, -1,/3, -1, 4, 0, 0, 0,/-1, 1, 2, 1, -1, 0",
        ",0,1,2,3,4,5/0,0.0,2.0,,1,0.0,/1,3.0,,4.0,0,0.0,0.0/2,,1.0,2.0,1,,0.0",
        "0 2 NaN 1 0 inf/3 - 4 0 0 0/∞ 1 2 1 NA 0",
        "Hb = [0 2 -1 1 0 -1; .../ 3 -1 4 0 0 0; .../ -1 1 2 1 -1 0];",
        "Hb = [ ... % shifts/0 2 -1 .../1 0 -1/3 -1 4.../0 0 0/-1 1 2 1 -1 0];",
        "6 3 5,,,/0,2,-1,1,0,-1/3,-1,4,0,0,0/-1,1,2,1,-1,0"
      })
  void eachTextIsTheSameMatrix(String lines) {
    assertExpands(read(lines, 5, "in"), TABLE, 5);
    assertThat(notes).isEmpty();
  }

  @Test
  void soIsAnArrayButNoSparseOne() {
    MatrixReader reader = new MatrixReader().withLift(5);
    Path cases = Path.of(System.getProperty("leech.root"), "testdata/cases");
    assertExpands(reader.read(cases.resolve("lift-ordinary-forms/base.npy")), TABLE, 5);
    assertThat(reader.read(cases.resolve("matrix-dense-or-packed/bool-fortran.npy")).fingerprint())
        .isEqualTo(reader.read(cases.resolve("matrix-dense-or-packed/dense.txt")).fingerprint());
    assertThatThrownBy(() -> reader.read(cases.resolve("matrix-dense-or-packed/csc.npz")))
        .hasMessageContaining("dense array");
  }

  @Test
  void aTableMayStartWithABlankOrBeNarrow() {
    assertExpands(read(",4,,1/3,,,2", 5, "in"), new int[][] {{-1, 4, -1, 1}, {3, -1, -1, 2}}, 5);
    assertExpands(read("3 4/-1 2", 5, "in"), new int[][] {{3, 4}, {-1, 2}}, 5);
  }

  @ParameterizedTest
  @CsvSource({"0+3 2 -1, in", "3 1 5/0+3 2 -1, in.qc"})
  void aSumIsTheSumOfItsCirculants(String lines, String name) {
    ParityCheckMatrix matrix = read(lines, 5, name);
    assertThat(IntStream.range(0, matrix.rowDegree(4)).map(i -> matrix.columnAt(4, i)))
        .containsExactly(2, 4, 6);
  }

  @Test
  void aHeadingOfColumnNumbersIsNeverTakenInSilence() {
    assertExpands(read("0,1,2,3,4,5/" + PLAIN, 27, "in"), TABLE, 27);
    assertExpands(read("1,2,3,4,5,6/" + PLAIN, 5, "in"), TABLE, 5);
    assertThat(notes)
        .hasSize(2)
        .allMatch(note -> note.text().contains("line 1 is taken as a heading"));
    notes.clear();
    // An array code has such a row.
    assertThat(read("0 1 2 3 4/0 2 4 6 8", 11, "in").rows()).isEqualTo(22);
    assertThat(notes).extracting(Note::setting).containsExactly("code-header");
  }

  @ParameterizedTest
  @CsvSource({
    "1 1 1 1/1 1 1 1, 100, true",
    "2 1 1 0/1 2 1 1, 100, true",
    "4 2 100/2 1 1 0/1 2 1 1, 100, true",
    "2 1 1 0/1 2 1 1, 6, false",
    "2 1 1 -1/1 2 1 1, 100, false",
    "6 1 1 0/1 2 1 1, 100, false"
  })
  void edgeCountsAreDoubted(String lines, int lift, boolean doubted) {
    read(lines, lift, "in");
    assertThat(notes).hasSize(doubted ? 1 : 0).allMatch(note -> note.text().contains("protograph"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1+6 2 -1 | line 1: block 1 adds a shift to itself",
        "0,2,,1/3,4,0,1,2 | line 2: block row 2 has 5 shifts",
        "[[0 2 1]/ .../[1 2 0]] | leaves values out",
        "[0 2 1/.../1 2 0] | leaves values out",
        "7 3/3 4/2 2 2 3 1 1 1 | is an alist"
      })
  void refuses(String lines, String cause) {
    assertThatThrownBy(() -> read(lines, 5, "in"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }
}
