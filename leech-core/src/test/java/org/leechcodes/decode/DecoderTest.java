package org.leechcodes.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assumptions.assumeThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leechcodes.Fixtures;
import org.leechcodes.Kernel;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.decode.kernel.BinaryPass;
import org.leechcodes.decode.kernel.DecoderKernels;
import org.leechcodes.decode.kernel.FrameLanes;
import org.leechcodes.decode.kernel.Pass;
import org.leechcodes.decode.kernel.SegmentPass;
import org.leechcodes.decode.kernel.SymbolNodes;
import org.leechcodes.field.PrimeField;
import org.leechcodes.jvm.CacheLines;

@Tag("kernel")
class DecoderTest {
  /**
   * A chain, a branch, a symbol of degree 4, a row of degree 1, an empty row and an empty column.
   */
  private static final int[][] TREE = {
    {1, 2, 0, 0, 0, 0, 0, 0, 0, 0},
    {0, 1, 2, 2, 0, 0, 0, 0, 0, 0},
    {0, 0, 0, 1, 2, 1, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
    {0, 0, 2, 0, 0, 0, 1, 0, 0, 0},
    {0, 0, 1, 0, 0, 0, 0, 2, 1, 0},
    {0, 0, 0, 0, 0, 0, 0, 1, 0, 0},
  };

  @ParameterizedTest
  @EnumSource(Schedule.class)
  void marginalsOnATreeEqualBruteForce(Schedule schedule) {
    assertExactMarginals(ParityCheckMatrix.of(PrimeField.of(3), TREE), schedule);
    int[][] chain = {{3, 0, 0, 5, 0, 0}, {0, 7, 0, 2, 9, 0}, {0, 0, 4, 0, 6, 10}};
    assertExactMarginals(ParityCheckMatrix.of(PrimeField.of(11), chain), schedule);
    assertExactMarginals(
        ParityCheckMatrix.of(PrimeField.of(37), new int[][] {{5, 11, 30, 2}}), schedule);
    assertExactMarginals(
        ParityCheckMatrix.of(PrimeField.of(2), new int[][] {{1, 1, 1, 0, 0}, {0, 0, 1, 1, 1}}),
        schedule);
  }

  private static void assertExactMarginals(ParityCheckMatrix matrix, Schedule schedule) {
    int p = matrix.field().order();
    int n = matrix.columns();
    double[] likelihoods =
        new SplittableRandom(p).doubles((long) n * p).map(x -> x * x * x).toArray();
    double[] expected = new double[n * p];
    double total = 0;
    int[] word = new int[n];
    do {
      if (matrix.firstBrokenCheck(word) < 0) {
        double weight =
            IntStream.range(0, n)
                .mapToDouble(i -> likelihoods[i * p + word[i]])
                .reduce(1, (a, b) -> a * b);
        total += weight;
        IntStream.range(0, n).forEach(i -> expected[i * p + word[i]] += weight);
      }
    } while (Fixtures.increment(word, i -> p));
    Decoder decoder = new Decoder(DecodingPlan.of(matrix, schedule));
    decoder.decode(likelihoods, 1);
    IntStream.range(0, 6).forEach(i -> decoder.iterate());
    double[] posteriors = decoder.posteriors();
    int[] decisions = decoder.decisions();
    for (int i = 0; i < expected.length; i++) {
      assertThat(posteriors[i]).isCloseTo(expected[i] / total, within(1e-6));
      assertThat(expected[i / p * p + decisions[i / p]]).isGreaterThanOrEqualTo(expected[i]);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "2,3,3", "2,1,9", "3,12,6", "5,1,2", "7,4,2", "11,3,2", "13,2,1", "17,2,1", "19,2,2", "23,2,1",
    "29,2,1", "31,3,1", "41,2,1"
  })
  void everyWayOfFillingLanesGivesTheScalarKernelsBits(int p, int dc, int dr) {
    ParityCheckMatrix matrix = Fixtures.regular(p, dc, dr, 150, 1, 5).parityChecks();
    int n = matrix.columns();
    Likelihoods likelihoods = new Likelihoods(matrix.field(), n);
    double[] samples = new SplittableRandom(p).doubles(n, -p, p).toArray();
    samples[7] = Double.NaN;
    likelihoods.setLattice(samples, p * p / 60.0);
    // A table that is used again is loaded in another way.
    Likelihoods again = new Likelihoods(matrix.field(), n);
    again.setLattice(samples, p * p / 60.0);
    again.setLattice(samples, p * p / 60.0);
    for (Schedule schedule : Schedule.values()) {
      DecodingPlan plan = DecodingPlan.of(matrix, schedule);
      for (boolean shortcuts :
          schedule == Schedule.SERIAL ? List.of(false, true) : List.of(false)) {
        Pass scalar =
            plan.newPass(
                DecoderKernels.SCALAR, 1, DecoderSettings.DEFAULT.withShortcuts(shortcuts));
        int[] expected = run(plan, scalar, likelihoods);
        for (int lanes : new int[] {Kernel.lanes(), 1}) {
          Pass pass =
              plan.newPass(
                  DecoderKernels.best(), lanes, DecoderSettings.DEFAULT.withShortcuts(shortcuts));
          assertThat(run(plan, pass, again)).isEqualTo(expected);
          assertThat(lastLane(pass)).isEqualTo(lastLane(scalar));
        }
      }
    }
  }

  /** Returns the bits of the messages that outlast an iteration. */
  private static int[] lastLane(Pass pass) {
    int lanes = pass.lanes();
    if (pass instanceof BinaryPass binary) {
      return IntStream.range(0, binary.checks.symbol.length)
          .map(entry -> binary.store[binary.answers + (entry + 1) * lanes - 1])
          .toArray();
    }
    SymbolNodes nodes = ((SegmentPass) pass).nodes;
    int[] starts = ((SegmentPass) pass).plan.nodeStart;
    return IntStream.iterate(
            nodes.at(0) + lanes - 1,
            at -> at < nodes.at(starts[starts.length - 1]),
            at -> at + lanes)
        .map(at -> Float.floatToRawIntBits(nodes.store[at]))
        .toArray();
  }

  /** On a tree the rounding cannot build up, so each decision is the likeliest value, or nearly. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5, 7, 11, 13})
  void shortMessagesGiveTheExactDecisionsOnATree(int p) {
    int[][] rows =
        Arrays.stream(TREE)
            .map(row -> Arrays.stream(row).map(h -> Math.min(h, p - 1)).toArray())
            .toArray(int[][]::new);
    DecodingPlan plan =
        DecodingPlan.of(ParityCheckMatrix.of(PrimeField.of(p), rows), Schedule.SERIAL);
    int n = TREE[0].length;
    Decoder exact = new Decoder(plan);
    BatchDecoder quick = new BatchDecoder(plan, plan.maxLanes(), true);
    Likelihoods likelihoods = new Likelihoods(PrimeField.of(p), n);
    int[] decisions = new int[n];
    for (int seed = 0; seed < 20; seed++) {
      double[] values =
          new SplittableRandom(seed).doubles((long) n * p).map(x -> x * x * x).toArray();
      likelihoods.set(values);
      quick.load(0, likelihoods);
      exact.decode(values, 1);
      for (int iteration = 0; iteration < 5; iteration++) {
        exact.iterate();
        quick.iterate(1);
      }
      quick.decisions(0, decisions);
      double[] posteriors = exact.posteriors();
      for (int i = 0; i < n * p; i++) {
        assertThat(posteriors[i / p * p + decisions[i / p]]).isGreaterThan(0.97 * posteriors[i]);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"6000, true, 48, 120", "6000, false, 200, 200", "300, true, 200, 200"})
  void onlyAFrameWithManyBrokenChecksIsGivenUp(int n, boolean shortcuts, int soonest, int latest) {
    ParityCheckMatrix matrix = Fixtures.regular(3, 2, 1, n, 1, 5).parityChecks();
    Likelihoods noise = new Likelihoods(matrix.field(), matrix.columns());
    noise.setLattice(new SplittableRandom(n).doubles(matrix.columns(), 0, 3).toArray(), 1);
    FrameDecoder decoder =
        new FrameDecoder(
            DecodingPlan.of(matrix, Schedule.SERIAL),
            DecoderSettings.DEFAULT.withShortcuts(shortcuts),
            1);
    decoder.start(0, noise);
    while (!decoder.isFinished(0)) {
      decoder.iterate();
    }
    assertThat(decoder.converged(0)).isFalse();
    assertThat(decoder.iterations(0)).isBetween(soonest, latest);
  }

  private static int[] run(DecodingPlan plan, Pass pass, Likelihoods likelihoods) {
    BatchDecoder decoder = new BatchDecoder(plan, pass);
    int lane = decoder.lanes() - 1;
    decoder.load(lane, likelihoods);
    int[] decisions = new int[plan.layout.matrix.columns()];
    for (int iteration = 0; iteration < 3; iteration++) {
      int satisfied = decoder.iterate(1 << lane);
      decoder.decisions(lane, decisions);
      assertThat(satisfied)
          .isEqualTo(plan.layout.matrix.firstBrokenCheck(decisions) < 0 ? 1 << lane : 0);
    }
    return decisions;
  }

  @ParameterizedTest
  @CsvSource({
    "SERIAL, 2, 1e-10, false",
    "FLOODING, 2, 1e-10, false",
    "SERIAL, 3, 1e-300, false",
    "SERIAL, 2, 1e4, false",
    "SERIAL, 2, 1e-10, true",
    "SERIAL, 4, 1e-300, true"
  })
  void messagesStayNormalOnConfidentlyWrongInput(
      Schedule schedule, int dc, double variance, boolean packed) {
    ParityCheckMatrix matrix = Fixtures.regular(5, dc, 1, 24, 1, 3).parityChecks();
    Likelihoods likelihoods = new Likelihoods(matrix.field(), matrix.columns());
    double[] samples =
        new SplittableRandom(2).ints(matrix.columns(), 0, 5).asDoubleStream().toArray();
    samples[0] = Double.NaN;
    samples[1] = 1e300;
    likelihoods.setLattice(samples, variance);
    DecodingPlan plan = DecodingPlan.of(matrix, schedule);
    SegmentPass pass =
        new FrameLanes(plan.layout, DecoderKernels.best().messageKernel(matrix.field(), packed));
    BatchDecoder decoder = new BatchDecoder(plan, pass);
    decoder.load(0, likelihoods);
    IntStream.range(0, 1000).forEach(i -> decoder.iterate(1));
    // At 2^-56 or more, the product of any two entries is a normal float too.
    int used = pass.statePriors + plan.layout.stateSymbol.length * pass.kernel.stored;
    assertThat(pass.nodes.store).isSameAs(pass.work);
    assertThat(
            IntStream.range(0, used).filter(i -> !(pass.work[i] >= 0x1p-56f && pass.work[i] <= 80)))
        .isEmpty();
    assertThat(IntStream.range(used, pass.work.length).allMatch(i -> pass.work[i] == 0))
        .as("the padding is untouched")
        .isTrue();
  }

  /** The heap is collected first, as padding is only for one that is mostly free. */
  @Test
  void aLonePassForLongUseIsPaddedOnceAndDecidesTheSame() {
    assumeThat(Kernel.isVector() && CacheLines.mostWasted() > 0).isTrue();
    ParityCheckMatrix matrix = Fixtures.regular(5, 2, 1, 60, 1, 1).parityChecks();
    DecodingPlan plan = DecodingPlan.of(matrix, Schedule.SERIAL);
    Likelihoods likelihoods = new Likelihoods(matrix.field(), matrix.columns());
    likelihoods.setLattice(new SplittableRandom(1).doubles(matrix.columns(), -5, 5).toArray(), 0.4);
    Pass small = plan.newPass(DecoderKernels.best(), 1, DecoderSettings.DEFAULT);
    System.gc();
    Pass padded = small.forLongUse();
    assertThat(((SegmentPass) padded).work.length)
        .isEqualTo(CacheLines.length(0, Float.BYTES))
        .isGreaterThan(((SegmentPass) small).work.length);
    assertThat(padded.forLongUse()).isSameAs(padded);
    assertThat(run(plan, padded, likelihoods)).isEqualTo(run(plan, small, likelihoods));
    assertThat(lastLane(padded)).isEqualTo(lastLane(small));
  }

  /** That is enough work for the vector kernel to take over, and then its padded twin. */
  @Tag("slow")
  @Test
  void aLoneDecoderKeepsItsSoftValuesThroughALongLife() {
    ParityCheckMatrix matrix = Fixtures.regular(13, 2, 1, 1000, 1, 1).parityChecks();
    BatchDecoder decoder = new BatchDecoder(DecodingPlan.of(matrix, Schedule.SERIAL), 1, true);
    SoftValues soft = decoder.keepSoftValues();
    Likelihoods likelihoods = new Likelihoods(matrix.field(), matrix.columns());
    likelihoods.setLattice(new SplittableRandom(1).doubles(matrix.columns(), -9, 9).toArray(), 1);
    double[] first = null;
    for (int frame = 0; frame < 500; frame++) {
      decoder.load(0, likelihoods);
      IntStream.range(0, 10).forEach(iteration -> decoder.iterate(0));
      first = frame == 0 ? soft.posteriors(0) : first;
      assertThat(soft.posteriors(0)).isEqualTo(first);
    }
  }
}
