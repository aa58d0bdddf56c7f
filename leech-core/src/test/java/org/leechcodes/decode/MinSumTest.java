package org.leechcodes.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.leechcodes.BadInputException;
import org.leechcodes.Fixtures;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.field.PrimeField;

@Tag("kernel")
class MinSumTest {
  private static final PrimeField BINARY = PrimeField.of(2);
  private static final DecoderSettings MIN_SUM =
      DecoderSettings.DEFAULT.withAlgorithm(Algorithm.MIN_SUM);

  private static Likelihoods of(double... llrs) {
    Likelihoods likelihoods = new Likelihoods(BINARY, llrs.length);
    likelihoods.set(
        Arrays.stream(llrs).flatMap(llr -> DoubleStream.of(1, Math.exp(-llr))).toArray());
    return likelihoods;
  }

  private static DecodingPlan plan(int[]... rows) {
    return DecodingPlan.of(ParityCheckMatrix.of(BINARY, rows), Schedule.SERIAL);
  }

  private static double[] afterOneIteration(DecodingPlan plan, double... llrs) {
    BatchDecoder decoder = new BatchDecoder(plan, plan.maxLanes(MIN_SUM), MIN_SUM);
    SoftValues soft = decoder.keepSoftValues();
    decoder.load(decoder.lanes() - 1, of(llrs));
    decoder.iterate(0);
    return soft.llrs(decoder.lanes() - 1);
  }

  /** Plain min-sum is 0.69 out where two inputs are equal. */
  @Test
  void theLeastInputOfThreeGetsNearlyTheTanhRule() {
    DecodingPlan plan = plan(new int[] {1, 1, 1});
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 100; trial++) {
      double[] x =
          random
              .doubles(3, 0.3, 6)
              .sorted()
              .map(size -> random.nextBoolean() ? size : -size)
              .toArray();
      double product = Math.tanh(x[1] / 2) * Math.tanh(x[2] / 2);
      assertThat(afterOneIteration(plan, x)[0])
          .isCloseTo(x[0] + Math.log((1 + product) / (1 - product)), within(0.4));
    }
    assertThat(afterOneIteration(plan, 0, 5, -5)[0]).isCloseTo(-5 + Math.log(2), within(0.1));
  }

  @Test
  void inputsThatAreFarApartEarnNoOffset() {
    assertThat(afterOneIteration(plan(new int[] {1, 1, 1, 1}), 2, -6, 11, 16))
        .containsExactly(new double[] {2 - 6, -6 + 2, 11 - 2, 16 - 2}, within(0.15));
  }

  @Test
  void theHeaviestColumnDoesNotOverflow() {
    int[][] rows = new int[257][258];
    for (int row = 0; row < rows.length; row++) {
      rows[row][0] = 1;
      rows[row][row + 1] = 1;
    }
    double[] sure = DoubleStream.generate(() -> -30).limit(258).toArray();
    assertThat(afterOneIteration(plan(rows), sure)[0])
        .isCloseTo(-258 * 127 * Math.log(2) / 5, within(1e-6));
    DecodingPlan heavier =
        plan(IntStream.range(0, 258).mapToObj(row -> new int[] {1, 1}).toArray(int[][]::new));
    assertThatThrownBy(() -> heavier.maxLanes(MIN_SUM))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("up to 257 entries, and this code has one of 258");
  }

  /**
   * The rows have every length from none to three pieces, and each lane's frame starts at its own
   * time.
   */
  @Test
  void everyLaneHasTheScalarPassesBits() {
    int n = 45;
    SplittableRandom random = new SplittableRandom(2);
    int[][] rows = new int[26][n];
    for (int row = 0; row < rows.length; row++) {
      int[] own = rows[row];
      random.ints(0, n).distinct().limit(row * 7 % 26).forEach(column -> own[column] = 1);
    }
    DecodingPlan plan = plan(rows);
    for (int lanes : new int[] {plan.maxLanes(MIN_SUM), plan.maxLanes()}) {
      BatchDecoder wide = new BatchDecoder(plan, lanes, MIN_SUM);
      SoftValues soft = wide.keepSoftValues();
      List<BatchDecoder> alone =
          Stream.generate(() -> new BatchDecoder(plan, 1, MIN_SUM)).limit(lanes).toList();
      for (int step = 0; step < 6; step++) {
        for (int lane = 0; lane < lanes; lane++) {
          if (step == 0 || step == lane % 5) {
            Likelihoods frame = of(random.doubles(n, lane % 2 == 0 ? -20 : -1, 25).toArray());
            wide.load(lane, frame);
            alone.get(lane).load(0, frame);
          }
        }
        int satisfied = wide.iterate(-1);
        for (int lane = 0; lane < lanes; lane++) {
          assertThat(satisfied >>> lane & 1).isEqualTo(alone.get(lane).iterate(1));
          double[] expected = alone.get(lane).keepSoftValues().llrs(0);
          assertThat(soft.llrs(lane)).isEqualTo(expected);
          int[] word = new int[n];
          wide.decisions(lane, word);
          assertThat(word)
              .isEqualTo(Arrays.stream(expected).mapToInt(llr -> llr < 0 ? 1 : 0).toArray());
          assertThat(wide.brokenChecks()[lane]).isEqualTo(plan.layout.matrix.brokenChecks(word));
        }
      }
    }
  }

  @Test
  void otherFieldsAndFloodingAreRefused() {
    DecodingPlan plan =
        DecodingPlan.of(Fixtures.regular(3, 2, 1, 30, 1, 5).parityChecks(), Schedule.SERIAL);
    assertThatThrownBy(() -> new FrameDecoder(plan, MIN_SUM, 1))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("is for binary codes, and this one is over F_3");
    assertThatThrownBy(() -> MIN_SUM.withSchedule(Schedule.FLOODING))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("layered");
  }

  /**
   * With no checks a total is the channel's own, and a lattice's odd samples have rows at odd
   * offsets.
   */
  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void aBinaryLatticesSamplesGiveTheirLlrs(Algorithm algorithm) {
    double[] samples = {0.1, 1.2, -0.7, 3.9, -2.2, Double.NaN};
    Likelihoods likelihoods = new Likelihoods(BINARY, samples.length);
    likelihoods.setLattice(samples, 0.1);
    DecodingPlan plan = plan(new int[samples.length]);
    for (int lanes : new int[] {1, plan.maxLanes()}) {
      BatchDecoder decoder =
          new BatchDecoder(plan, lanes, DecoderSettings.DEFAULT.withAlgorithm(algorithm));
      decoder.load(0, likelihoods);
      decoder.iterate(0);
      assertThat(decoder.keepSoftValues().llrs(0))
          .containsExactly(new double[] {3.87, -2.98, -2.0, 3.87, 2.98, 0}, within(0.1));
    }
  }

  /** In steps: the lesser size, less the difference of two straight corrections. */
  private static int sum(int a, int b) {
    return Math.min(a, b) - Math.max(0, 5 - Math.abs(a - b) / 4) + Math.max(0, 5 - (a + b) / 4);
  }

  /** Here the inputs are sorted, and old answers are kept row by row. Two frames share the lane. */
  @Test
  void severalIterationsFollowTheStatedRule() {
    ParityCheckMatrix matrix = Fixtures.regular(2, 3, 2, 20, 1, 3).parityChecks();
    BatchDecoder decoder = new BatchDecoder(DecodingPlan.of(matrix, Schedule.SERIAL), 1, MIN_SUM);
    double step = Math.log(2) / 5;
    for (int range : new int[] {25, 127}) {
      int[] totals =
          new SplittableRandom(range).ints(matrix.columns(), -range / 2, range).toArray();
      decoder.load(0, of(Arrays.stream(totals).mapToDouble(total -> total * step).toArray()));
      int[][] answers = new int[matrix.rows()][matrix.columns()];
      for (int iteration = 0; iteration < 4; iteration++) {
        decoder.iterate(0);
        for (int row = 0; row < matrix.rows(); row++) {
          int own = row;
          update(
              IntStream.range(0, matrix.rowDegree(row)).map(j -> matrix.columnAt(own, j)).toArray(),
              totals,
              answers[row]);
        }
        assertThat(decoder.keepSoftValues().llrs(0))
            .containsExactly(
                Arrays.stream(totals).mapToDouble(total -> total * step).toArray(), within(1e-9));
      }
    }
  }

  private static void update(int[] columns, int[] totals, int[] answers) {
    int[] inputs = Arrays.stream(columns).map(i -> totals[i] - answers[i]).toArray();
    int[] sizes = Arrays.stream(inputs).map(Math::abs).sorted().toArray();
    int rest = sum(sizes[1], sizes[2]);
    long negative = Arrays.stream(inputs).filter(input -> input < 0).count();
    for (int j = 0; j < columns.length; j++) {
      // An input near the least gets nearly what that gets.
      int size =
          Math.max(
              Math.min(127, sum(sizes[0], rest)),
              Math.min(127, rest) - (Math.abs(inputs[j]) - sizes[0]));
      answers[columns[j]] = (negative % 2 == 1) != (inputs[j] < 0) ? -size : size;
      totals[columns[j]] = inputs[j] + answers[columns[j]];
    }
  }

  /** Each symbol and each entry takes a short. */
  @Test
  void aFramesBytesAreCounted() {
    assertThat(plan(new int[] {1, 1, 0}, new int[] {0, 1, 1}).bytesPerFrame(MIN_SUM)).isEqualTo(14);
  }
}
