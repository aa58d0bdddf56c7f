package org.leechcodes.bench;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.leechcodes.Kernel;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.code.RegularFamily;
import org.leechcodes.decode.BatchDecoder;
import org.leechcodes.decode.DecodingPlan;
import org.leechcodes.decode.Likelihoods;
import org.leechcodes.decode.Schedule;
import org.leechcodes.field.PrimeField;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One decoder iteration in all lanes, for any regular code. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init")
public class IterationBenchmark {
  @Param("13")
  int p;

  @Param("2")
  int dc;

  @Param("1")
  int dr;

  @Param("10008")
  int n;

  private BatchDecoder decoder;

  @Setup
  public void build() {
    if (n > 100_000) {
      decoder = decoder(1008);
      IntStream.range(0, 4000).forEach(i -> iterate());
    }
    decoder = decoder(n);
  }

  private BatchDecoder decoder(int length) {
    PrimeField field = PrimeField.of(p);
    ParityCheckMatrix matrix =
        new RegularFamily(dc, dr).draw(field, length, Comparison.SEED).orElseThrow().parityChecks();
    BatchDecoder made =
        new BatchDecoder(DecodingPlan.of(matrix, Schedule.SERIAL), Kernel.lanes(), true);
    Likelihoods likelihoods = new Likelihoods(field, length);
    SplittableRandom random = new SplittableRandom(Comparison.SEED);
    for (int lane = 0; lane < made.lanes(); lane++) {
      likelihoods.setLattice(random.doubles(length, 0, p).toArray(), p * p / 100.0);
      made.load(lane, likelihoods);
    }
    // The first iteration takes the frames in.
    made.iterate(1);
    return made;
  }

  @Benchmark
  public int iterate() {
    return decoder.iterate(1);
  }
}
