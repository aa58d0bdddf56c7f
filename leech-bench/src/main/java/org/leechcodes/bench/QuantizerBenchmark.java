package org.leechcodes.bench;

import java.util.Arrays;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.lattice.Quantizer;
import org.leechcodes.lattice.ShapingLattice;
import org.leechcodes.lattice.ShapingLattices;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The Leech quantizer as the paper's encoder calls it, on fresh copies of coset leaders. */
@State(Scope.Benchmark)
public class QuantizerBenchmark {
  private static final int BLOCKS = 4096;
  private static final int P = 13;

  private final ShapingLattice leech = ShapingLattices.leech();
  private final Quantizer quantizer = leech.newQuantizer();
  private final int[] leaders = new int[24 * BLOCKS];
  private final int[] points = new int[24 * BLOCKS];

  @Setup
  public void draw() {
    RandomStreams random = RandomStreams.of(Comparison.SEED);
    Arrays.setAll(leaders, i -> random.nextInt(P * leech.basis().diagonal(i % 24)));
  }

  @Benchmark
  @OperationsPerInvocation(BLOCKS)
  public int[] reduce() {
    System.arraycopy(leaders, 0, points, 0, points.length);
    quantizer.reduce(points, P);
    return points;
  }
}
