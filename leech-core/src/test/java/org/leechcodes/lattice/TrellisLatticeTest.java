package org.leechcodes.lattice;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leechcodes.Fixtures;
import org.leechcodes.lattice.kernel.QuantizerKernels;
import org.leechcodes.lattice.trellis.ConvolutionalCode;

@Tag("kernel")
class TrellisLatticeTest {
  @ParameterizedTest
  @CsvSource({"2, 4", "2, 16", "2, 64", "4, 4", "4, 16", "4, 64", "4, 256", "4, 4096"})
  void viterbiAgreesWithTheSphereDecoder(int ring, int states) {
    int n = 26;
    TrellisLattice trellis = TrellisLattice.of(ring, states, n);
    BigInteger[][] rows =
        IntStream.range(0, n)
            .mapToObj(
                i ->
                    Arrays.stream(trellis.basis().row(i))
                        .mapToObj(BigInteger::valueOf)
                        .toArray(BigInteger[]::new))
            .toArray(BigInteger[][]::new);
    IntegerLattice general = IntegerLattice.of("same", rows);
    assertThat(general.volume())
        .isEqualTo(BigInteger.valueOf(ring).pow(n / 2).multiply(BigInteger.valueOf(states)));
    for (int scale : new int[] {3, 11, 1000}) {
      int[] target = new SplittableRandom(scale).ints(n, -9 * scale, 9 * scale).toArray();
      int[] byViterbi = target.clone();
      int[] bySphere = target.clone();
      trellis.newQuantizer().reduce(byViterbi, scale);
      general.newQuantizer().reduce(bySphere, scale);
      assertThat(Fixtures.norm(byViterbi)).isEqualTo(Fixtures.norm(bySphere));
      assertThat(
              Fixtures.contains(
                  trellis.basis().times(scale),
                  IntStream.range(0, n).mapToLong(i -> target[i] - byViterbi[i]).toArray()))
          .isTrue();
    }
  }

  /** The largest scales are the last that 16-bit metrics can hold. */
  @ParameterizedTest
  @CsvSource({
    "2, 10011, 11101, 546",
    "2, 101110001, 111101011, 2",
    "4, 212, 311, 227",
    "4, 13212, 21033, 11",
    "4, 3303212, 2311321, 97"
  })
  void theVectorPathBreaksTiesLikeTheScalarOne(int ring, String first, String second, int scale) {
    ConvolutionalCode code = new ConvolutionalCode(ring, first, second);
    int[] vector = new SplittableRandom(ring).ints(300, 0, ring * scale).toArray();
    // A stretch of exact lattice coordinates spreads the metrics furthest.
    Arrays.fill(vector, 100, 160, 0);
    int[] scalar = vector.clone();
    // The shortest window makes the survivors merge again and again, or grows where they do not.
    new ViterbiQuantizer(code, 300, QuantizerKernels.best(), 8).reduce(vector, scale);
    new ViterbiQuantizer(code, 300, QuantizerKernels.SCALAR, 300).reduce(scalar, scale);
    assertThat(vector).isEqualTo(scalar);
  }
}
