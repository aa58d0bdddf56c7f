package org.leechcodes.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leechcodes.Parameters;
import org.leechcodes.field.PrimeField;

class ExtendedFamilyTest {
  private static final PrimeField FIELD = PrimeField.of(13);

  private static CodeFamily family(String extension, String pattern) {
    return CodeFamilies.of(
        "extended",
        Parameters.of(
            Map.of("rate", 0.2, "degrees", "3:0.15", "extension", extension, "pattern", pattern)));
  }

  private static long count(ParityCheckMatrix matrix, int column, int fromRow, int toRow) {
    return IntStream.range(0, matrix.columnDegree(column))
        .map(i -> matrix.rowAt(column, i))
        .filter(row -> row >= fromRow && row < toRow)
        .count();
  }

  @Test
  void theMatrixHasTheShapeThatItsParametersSay() {
    CodeFamily family = family("0+2:0.3,1+2:0.2", "1,3,5");
    assertThat(CodeFamilies.of(family.name(), family.parameters())).isEqualTo(family);
    assertThat(family.draw(FIELD, 2000, 1)).isEmpty();
    LinearCode code = family.code(FIELD, 2000, 1).orElseThrow();
    ParityCheckMatrix matrix = code.parityChecks();
    assertThat(code.dimension()).isEqualTo(400);
    assertThat(MessagePlacement.FIRST.holdsFor(code)).isTrue();
    assertThat((double) matrix.entries()).isCloseTo(2000 * family.meanColumnDegree(), within(2.0));
    assertThat(matrix.girth().orElseThrow()).isGreaterThan(4);
    assertThat(IntStream.range(1000, 2000).map(matrix::columnDegree)).containsOnly(1);
    // The core has 600 rows and 300 heavy columns, which share 2,000 new entries.
    List<Integer> heavy =
        IntStream.range(0, 1000)
            .filter(column -> count(matrix, column, 0, 600) == 3)
            .boxed()
            .toList();
    assertThat(heavy).hasSize(300);
    assertThat(heavy.stream().mapToLong(column -> count(matrix, column, 600, 1600)).sum())
        .isEqualTo(2000);
    assertThat(heavy.stream().map(column -> count(matrix, column, 600, 1600)))
        .allMatch(added -> added >= 6 && added <= 8);
    assertThat(
            IntStream.range(600, 1600)
                .boxed()
                .collect(Collectors.groupingBy(matrix::rowDegree, Collectors.counting())))
        .isEqualTo(Map.of(3, 600L, 4, 400L));
  }

  @Test
  void rowsFollowThePatternWithRandomSigns() {
    ParityCheckMatrix matrix =
        family("0+2:0.5", "1,3,5,15").sketchMatrix(FIELD, 1000, 1).orElseThrow();
    Set<Integer> seen = new HashSet<>();
    for (int row = 1; row < matrix.rows(); row++) {
      int own = row;
      int degree = matrix.rowDegree(row);
      int[] values = IntStream.range(0, degree).map(i -> matrix.valueAt(own, i)).toArray();
      Arrays.stream(values).forEach(seen::add);
      assertThat(Arrays.stream(values).map(value -> Math.min(value, 13 - value)).sorted().toArray())
          .isEqualTo(
              IntStream.range(0, degree)
                  .map(i -> List.of(1, 3, 5, 2).get(i % 4))
                  .sorted()
                  .toArray());
      // A row of the core ends with the chain's second entry, and a new one with its own column.
      assertThat(values[degree - 1]).isIn(row < 300 ? List.of(3, 10) : List.of(1, 12));
    }
    assertThat(seen).containsExactlyInAnyOrder(1, 12, 3, 10, 5, 8, 2, 11);
  }

  @Test
  void withNoExtensionItIsDualDiagonal() {
    assertThat(family("none", "1,3").draw(FIELD, 500, 1).orElseThrow().parityChecks().fingerprint())
        .isEqualTo(
            family("none", "1,3").code(FIELD, 500, 1).orElseThrow().parityChecks().fingerprint());
  }

  @Test
  void theCoreHasSharesOfItsOwnColumns() {
    ExtendedFamily family = (ExtendedFamily) family("0+2:0.5", "1");
    assertThat(family.core().columns()).isEqualTo(new IrregularFamily(0.4, Map.of(3, 0.3)));
    assertThat(family.withCore(new IrregularFamily(0.4, Map.of(6, 0.1))))
        .isEqualTo(
            new ExtendedFamily(
                new IrregularFamily(0.2, Map.of(6, 0.05)),
                List.of(),
                family.extension(),
                List.of(1)));
    assertThat(family.code(FIELD, family.minimumLength() - 1, 1)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "0+2:0.8, 1, has room for 0.777",
    "0+0:0.1, 1, at least one entry",
    "two, 1, extension: 'two'",
    "none, 0, positive",
    "none, '1,26', multiple of p = 13"
  })
  void whatCannotBeBuiltIsRefused(String extension, String pattern, String cause) {
    assertThatThrownBy(() -> family(extension, pattern).code(FIELD, 500, 1))
        .hasMessageContaining(cause);
  }
}
