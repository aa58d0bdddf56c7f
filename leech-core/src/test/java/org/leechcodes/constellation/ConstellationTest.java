package org.leechcodes.constellation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.leechcodes.Fixtures;
import org.leechcodes.Kernel;
import org.leechcodes.channel.GaussianChannel;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.code.DualDiagonalCode;
import org.leechcodes.code.LinearCode;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.design.Presets;
import org.leechcodes.field.PrimeField;
import org.leechcodes.lattice.Quantizer;
import org.leechcodes.lattice.ShapingLattice;
import org.leechcodes.lattice.ShapingLattices;
import org.leechcodes.lattice.TriangularBasis;

class ConstellationTest {
  @Property(tries = 30, seed = "2")
  void demappingUndoesMapping(
      @ForAll @IntRange(max = 6) int prime,
      @ForAll @IntRange(min = 1, max = 7) int alpha,
      @ForAll @IntRange(min = 1, max = 4) int dc,
      @ForAll @IntRange(min = 1, max = 4) int dr,
      @ForAll long seed) {
    int p = new int[] {2, 3, 7, 13, 31, 101, 257}[prime];
    Constellation constellation =
        Constellation.of(
            Fixtures.regular(p, dc, dr, 48, 24, seed),
            new Shaping.Voronoi(ShapingLattices.leech(), alpha, false));
    int[] message = new int[constellation.messageLength()];
    constellation.randomMessage(RandomStreams.of(seed), message);
    int[] point = constellation.encode(message);
    assertThat(constellation.demap(point)).isEqualTo(message);
    assertThat(Fixtures.norm(point))
        .isLessThanOrEqualTo(16L * p * p * alpha * alpha * point.length / 24);
  }

  /** The lattice with rows (3, 0) and (1, 2), searched by brute force: a user's own plug-in. */
  private static final class Skew implements ShapingLattice, Quantizer {
    @Override
    public String name() {
      return "skew";
    }

    @Override
    public TriangularBasis basis() {
      return TriangularBasis.of(new int[][] {{3}, {1, 2}});
    }

    @Override
    public Quantizer newQuantizer() {
      return this;
    }

    @Override
    public int dimension() {
      return 2;
    }

    @Override
    public void nearest(double[] target, long[] point) {
      long[] best =
          candidates()
              .min(Comparator.comparingDouble(x -> Fixtures.distance(target, x)))
              .orElseThrow();
      System.arraycopy(best, 0, point, 0, 2);
    }

    static Stream<long[]> candidates() {
      return IntStream.range(0, 49)
          .mapToObj(i -> new long[] {3 * (i % 7 - 3) + i / 7 - 3, 2 * (i / 7 - 3)});
    }
  }

  @Test
  void aSmallConstellationIsOneToOneAndEachPointIsShortestInItsCoset() {
    LinearCode code =
        DualDiagonalCode.of(
            ParityCheckMatrix.of(PrimeField.of(3), new int[][] {{1, 0, 2, 0}, {0, 1, 1, 1}}));
    Constellation constellation = Constellation.of(code, new Shaping.Voronoi(new Skew(), 2, false));
    Set<List<Integer>> points = new HashSet<>();
    int[] message = new int[constellation.messageLength()];
    do {
      int[] point = constellation.encode(message);
      points.add(Arrays.stream(point).boxed().toList());
      assertThat(constellation.demap(point)).isEqualTo(message);
      for (int at = 0; at < 4; at += 2) {
        int x = point[at];
        int y = point[at + 1];
        assertThat(
                Skew.candidates()
                    .allMatch(
                        v ->
                            Math.pow(x - 6 * v[0], 2) + Math.pow(y - 6 * v[1], 2) >= x * x + y * y))
            .isTrue();
      }
    } while (Fixtures.increment(message, constellation::radix));
    assertThat(points).hasSize(9 * 24 * 24);
    assertThat(Math.pow(2, 4 * constellation.rate())).isCloseTo(points.size(), within(1e-6));
  }

  @Test
  void aReceiverRecoversTheMessageAndABatchGivesTheSame() {
    Constellation constellation =
        Presets.paper(240).withShaping(Shaping.by(ShapingLattices.d4())).build();
    double variance = NoiseScale.VNR.noiseVariance(constellation, 3);
    RandomStreams random = RandomStreams.of(3);
    Receiver receiver = constellation.newReceiver();
    BatchReceiver batch = constellation.newBatchReceiver(DecoderSettings.DEFAULT, Kernel.lanes());
    int[] message = new int[constellation.messageLength()];
    for (int lane = 0; lane < batch.lanes(); lane++) {
      constellation.randomMessage(random, message);
      double[] samples = Arrays.stream(constellation.encode(message)).asDoubleStream().toArray();
      new GaussianChannel(variance).addNoise(samples, random);
      Decoded alone = receiver.decode(samples, variance);
      assertThat(alone.converged()).isTrue();
      assertThat(alone.message()).isEqualTo(message);
      batch.start(lane, samples, variance, 0);
      while (!batch.isFinished(lane)) {
        batch.iterate();
      }
      assertThat(batch.result(lane).point()).isEqualTo(alone.point());
      assertThat(batch.result(lane).iterations()).isEqualTo(alone.iterations());
    }
  }
}
