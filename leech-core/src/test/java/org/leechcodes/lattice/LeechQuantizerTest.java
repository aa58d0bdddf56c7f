package org.leechcodes.lattice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leechcodes.Fixtures;
import org.leechcodes.lattice.kernel.QuantizerKernels;

@Tag("kernel")
class LeechQuantizerTest {
  private final ShapingLattice leech = ShapingLattices.leech();

  @Test
  void hasTheReferenceBasis() {
    double[][] rows = Fixtures.rows("leech.txt");
    for (int i = 0; i < 24; i++) {
      assertThat(leech.basis().row(i)).isEqualTo(Fixtures.ints(rows[i]));
    }
    assertThat(leech.basis().period()).isEqualTo(8);
    assertThat(leech.basis().log2Volume()).isCloseTo(36, within(1e-12));
  }

  @Test
  void matchesEveryReferenceDistance() {
    double[][] targets = Fixtures.rows("leech-targets.txt");
    double[][] nearest = Fixtures.rows("leech-nearest.txt");
    assertThat(targets).hasNumberOfRows(200);
    Quantizer quantizer = leech.newQuantizer();
    long[] point = new long[24];
    for (int i = 0; i < targets.length; i++) {
      quantizer.nearest(targets[i], point);
      long[] expected = Arrays.stream(nearest[i]).mapToLong(x -> (long) x).toArray();
      assertThat(Fixtures.contains(leech.basis(), point)).isTrue();
      assertThat(Fixtures.distance(targets[i], point))
          .isCloseTo(Fixtures.distance(targets[i], expected), within(1e-9));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 13, 26, 257, 680, 681, 100_003})
  void theEncodersPathIsExactAndBreaksTiesLikeTheScalarOne(int scale) {
    int[] blocks = new SplittableRandom(scale).ints(24 * 75, -20 * scale, 20 * scale).toArray();
    int[] reduced = blocks.clone();
    int[] scalar = blocks.clone();
    leech.newQuantizer().reduce(reduced, scale);
    Quantizer twin = new LeechQuantizer(QuantizerKernels.SCALAR);
    twin.reduce(scalar, scale);
    assertThat(reduced).isEqualTo(scalar);
    long[] point = new long[24];
    for (int start = 0; start < blocks.length; start += 24) {
      double[] target =
          Arrays.stream(blocks, start, start + 24).mapToDouble(x -> (double) x / scale).toArray();
      twin.nearest(target, point);
      assertThat(
              Fixtures.norm(Arrays.copyOfRange(reduced, start, start + 24))
                  / ((double) scale * scale))
          .isCloseTo(Fixtures.distance(target, point), within(1e-9));
      long[] removed =
          IntStream.range(start, start + 24).mapToLong(i -> blocks[i] - reduced[i]).toArray();
      assertThat(Fixtures.contains(leech.basis().times(scale), removed)).isTrue();
    }
  }

  @Test
  void aDeepHoleDoesNotOverflowTheLargestVectorScale() {
    int[] hole = new int[24];
    hole[0] = 4 * 680;
    leech.newQuantizer().reduce(hole, 680);
    assertThat(Fixtures.norm(hole)).isEqualTo(16L * 680 * 680);
  }
}
