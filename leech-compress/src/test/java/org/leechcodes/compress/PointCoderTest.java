package org.leechcodes.compress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leechcodes.lattice.ShapingLattice;

class PointCoderTest {
  /**
   * A Gaussian of deviation σ on a lattice with cells of side v has log₂(σ/v) + 2.047 bits a
   * dimension.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "cube",
        "d4",
        "e8",
        "bw16",
        "leech",
        "trellis:states=4",
        "trellis:ring=2:states=64"
      })
  void pointsComeBackAndTakeTheirEntropy(String name) {
    Codebook codebook = Codebook.of(name);
    int count = 3 * 4096;
    PointCoder coder = new PointCoder(codebook);
    for (int level : new int[] {96, 250}) {
      double deviation = Math.pow(2, level / 32.0);
      int[] targets =
          Arrays.stream(Samples.gaussian(count, level))
              .mapToInt(x -> (int) Math.rint(16 * deviation * x))
              .toArray();
      targets[5] = 16_000_000;
      int[] errors = targets.clone();
      codebook.lattice.newQuantizer().reduce(errors, 16);
      int[] point = IntStream.range(0, count).map(i -> (targets[i] - errors[i]) / 16).toArray();
      ByteBuffer words = coder.encode(point, count, level);
      assertThat(8.0 * words.remaining() / count)
          .isCloseTo(
              level / 32.0 + 2.047 - codebook.lattice.basis().log2Volume() / codebook.rows.length,
              within(0.035));
      int[] back = new int[count];
      assertThat(new PointCoder(codebook).decode(words, back, count, level)).isTrue();
      assertThat(back).isEqualTo(point);
    }
  }

  @Test
  void everyLatticesRowsFitTheCodersWindow() {
    for (String name :
        List.of(
            "cube",
            "d4",
            "e8",
            "bw16",
            "leech",
            "trellis:states=4096",
            "trellis:ring=2:states=4096")) {
      ShapingLattice lattice = Codebook.of(name).lattice;
      int last = lattice.dimension() - 1;
      assertThat(8 % lattice.basis().period()).isZero();
      assertThat(
              Arrays.stream(lattice.basis().row(last), 0, Math.max(0, last - 32))
                  .allMatch(entry -> entry == 0))
          .isTrue();
      assertThat(lattice.forLength(Codebook.of(name).padded(1)).dimension())
          .isLessThanOrEqualTo(48);
    }
  }

  @Test
  void wordsThatAreNotExactlyAPointsAreRefused() {
    PointCoder coder = new PointCoder(Codebook.of("cube"));
    int[] point = new SplittableRandom(1).ints(200, -9, 10).toArray();
    ByteBuffer words = coder.encode(point, point.length, 64);
    byte[] right = Arrays.copyOfRange(words.array(), words.position(), words.limit());
    List<byte[]> wrong = new ArrayList<>();
    for (int length : new int[] {15, 16, right.length - 4, right.length + 4}) {
      wrong.add(Arrays.copyOf(right, length));
    }
    wrong.add(ByteBuffer.wrap(right.clone()).putLong(8, -1).array());
    wrong.add(ByteBuffer.wrap(right.clone()).putLong(0, 1L << 40).array());
    assertThat(wrong).noneMatch(own -> coder.decode(ByteBuffer.wrap(own), new int[200], 200, 64));
    int[] back = new int[200];
    assertThat(coder.decode(ByteBuffer.wrap(right), back, 200, 64)).isTrue();
    assertThat(back).isEqualTo(point);
  }
}
