package org.leechcodes.bench;

import java.util.stream.IntStream;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.lattice.Quantizer;
import org.leechcodes.lattice.ShapingLattices;
import org.leechcodes.lattice.TriangularBasis;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The Leech quantizer on targets that are uniform in its box, on a grid of 1/scale. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init")
public class QuantizerBenchmark {
  static final int BLOCKS = 1024;

  /** On the encoder's own grid of 1/13, ties send fplll's rounding into an endless loop. */
  static final int FINE_SCALE = 13 * 100_003;

  @Param("13")
  int scale;

  private final Quantizer quantizer = ShapingLattices.leech().newQuantizer();
  private final int[] points = new int[24 * BLOCKS];
  private final long[] point = new long[24];
  private final double[][] reals = new double[BLOCKS][24];
  private int[] targets;

  static int[] targets(int scale) {
    RandomStreams random = RandomStreams.of(Comparison.SEED);
    TriangularBasis basis = ShapingLattices.leech().basis();
    return IntStream.range(0, 24 * BLOCKS)
        .map(i -> random.nextInt(scale * basis.diagonal(i % 24)))
        .toArray();
  }

  @Setup
  public void draw() {
    targets = targets(scale);
    IntStream.range(0, targets.length)
        .forEach(i -> reals[i / 24][i % 24] = targets[i] / (double) scale);
  }

  /** As the encoder calls it. */
  @Benchmark
  @OperationsPerInvocation(BLOCKS)
  public int[] reduce() {
    System.arraycopy(targets, 0, points, 0, points.length);
    quantizer.reduce(points, scale);
    return points;
  }

  /** One real target at a time. */
  @Benchmark
  @OperationsPerInvocation(BLOCKS)
  public long[] nearest() {
    for (double[] target : reals) {
      quantizer.nearest(target, point);
    }
    return point;
  }
}
