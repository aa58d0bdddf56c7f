package org.leechcodes.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leechcodes.Kernel;

@Tag("kernel")
class FrameKernelsTest {
  private static final FrameKernels KERNELS = FrameKernels.best();

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 31, 32, 77, 200})
  void bitsArePackedAsABitSetDoes(int count) {
    int[] bits = new SplittableRandom(count).ints(count, 0, 2).toArray();
    BitSet expected = new BitSet();
    IntStream.range(0, count).forEach(i -> expected.set(i, bits[i] == 1));
    byte[] packed = new byte[(count + 7) / 8];
    Arrays.fill(packed, (byte) -1);
    KERNELS.pack(bits, packed, 0, count);
    assertThat(BitSet.valueOf(packed)).isEqualTo(expected);
    int[] back = new int[count];
    KERNELS.unpack(packed, back, 0, count);
    assertThat(back).isEqualTo(bits);
  }

  @Test
  void theFirstValueOutOfRangeIsFoundAnywhere() {
    for (int wrong : new int[] {-1, 13, Integer.MIN_VALUE, Integer.MAX_VALUE}) {
      for (int at = 0; at < 40; at++) {
        int[] values = IntStream.range(0, 40).map(i -> i % 13).toArray();
        values[at] = wrong;
        assertThat(KERNELS.firstOutside(values, 13, 0, 37)).isEqualTo(Math.min(at, 37));
      }
    }
  }

  /** The samples lie on the cells' edges and a hair to either side. */
  @ParameterizedTest
  @ValueSource(
      doubles = {
        0.3,
        -1e-300,
        1e6,
        -3e9,
        0x1p39 + 0.3,
        0x1p40,
        Double.NaN,
        Double.NEGATIVE_INFINITY
      })
  void cellsAreThoseOfTheScalarKernel(double odd) {
    double[] samples =
        IntStream.range(0, 301)
            .mapToDouble(i -> (i / 3 - 50) * 0.25 + (i % 3 - 1) * 1e-14)
            .toArray();
    samples[9] = odd;
    for (FrameKernels.Grid grid :
        List.of(
            new FrameKernels.Grid(11, 0, 1, 0, 64, 11 * 64),
            new FrameKernels.Grid(0, -1, 0.5, 3, 64, 447))) {
      int[] cells = new int[samples.length];
      int[] expected = new int[samples.length];
      KERNELS.cells(samples, grid, cells, 0);
      FrameKernels.SCALAR.cells(samples, grid, expected, 0);
      assertThat(cells).isEqualTo(expected);
      assertThat(cells[9] < 0).isEqualTo(!(Math.abs(odd) < 0x1p40));
      assertThat(Arrays.copyOfRange(cells, 156, 159))
          .containsExactly(grid.period() > 0 ? new int[] {31, 32, 32} : new int[] {239, 240, 240});
    }
  }

  @Test
  void everyLaneStepsAsCommonsRngDoesUntilALowByteReachesTheLimit() {
    int lanes = Kernel.lanes();
    for (FrameKernels kernels : List.of(KERNELS, FrameKernels.SCALAR)) {
      long[] states = new SplittableRandom(3).longs(4L * lanes).toArray();
      List<XoShiRo256PlusPlus> peers =
          IntStream.range(0, lanes)
              .mapToObj(
                  lane ->
                      new XoShiRo256PlusPlus(
                          states[lane],
                          states[lanes + lane],
                          states[2 * lanes + lane],
                          states[3 * lanes + lane]))
              .toList();
      long[] words = new long[300 * lanes];
      long[] expected =
          IntStream.range(0, words.length)
              .mapToLong(i -> peers.get(i % lanes).nextLong())
              .toArray();
      for (int from = 0; from < words.length; ) {
        int first =
            IntStream.range(from, words.length)
                .filter(i -> (expected[i] & 255) >= 250)
                .findFirst()
                .orElse(words.length - 1);
        from = kernels.nextWords(states, 250, words, from, words.length);
        assertThat(from).isEqualTo((first / lanes + 1) * lanes);
      }
      assertThat(words).isEqualTo(expected);
    }
  }

  @Test
  void wordsAreRoundedAsACastDoes() {
    long[] words = new SplittableRandom(4).longs(64).toArray();
    long[] edges = {Long.MIN_VALUE, Long.MAX_VALUE, -1, 0, 1, (1L << 53) + 1, -(1L << 54) - 6};
    System.arraycopy(edges, 0, words, 0, edges.length);
    double[] factors = new SplittableRandom(5).doubles(64).toArray();
    for (FrameKernels kernels : List.of(KERNELS, FrameKernels.SCALAR)) {
      double[] samples = IntStream.range(0, 64).asDoubleStream().toArray();
      kernels.addProducts(words, factors, -0.3, samples, 48);
      assertThat(samples)
          .isEqualTo(
              IntStream.range(0, 64)
                  .mapToDouble(i -> i < 48 ? i - 0.3 * (factors[i] * words[i]) : i)
                  .toArray());
    }
  }

  @Test
  void aSlicesBitsChooseTheSigns() {
    int lanes = Kernel.lanes();
    int[] slices = new SplittableRandom(6).ints(9).toArray();
    for (FrameKernels kernels : List.of(KERNELS, FrameKernels.SCALAR)) {
      double[] samples = new double[slices.length * lanes];
      kernels.modulate(slices, -0.5, samples);
      assertThat(samples)
          .isEqualTo(
              IntStream.range(0, samples.length)
                  .mapToDouble(
                      i -> BigInteger.valueOf(slices[i / lanes]).testBit(i % lanes) ? 0.5 : -0.5)
                  .toArray());
    }
  }

  /** Entry (i, j) of the matrix is −1 to the number of bits that i and j share. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 8, 32, 128})
  void theHadamardTransformIsTheProductWithItsMatrix(int size) {
    int[] values = new SplittableRandom(size).ints(size + 4, -99, 99).toArray();
    for (FrameKernels kernels : List.of(KERNELS, FrameKernels.SCALAR)) {
      float[] x = new float[values.length];
      IntStream.range(0, x.length).forEach(i -> x[i] = values[i]);
      kernels.hadamard(x, 3, size, size);
      int[] expected = values.clone();
      for (int i = 0; i < size; i++) {
        int row = i;
        expected[3 + i] =
            IntStream.range(0, size)
                .map(j -> values[3 + j] * (1 - 2 * (Integer.bitCount(row & j) % 2)))
                .sum();
      }
      assertThat(IntStream.range(0, x.length).map(i -> (int) x[i]).toArray()).isEqualTo(expected);
    }
  }
}
