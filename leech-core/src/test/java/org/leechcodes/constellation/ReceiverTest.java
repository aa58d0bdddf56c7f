package org.leechcodes.constellation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leechcodes.Fixtures;
import org.leechcodes.Parameters;
import org.leechcodes.code.LinearCode;
import org.leechcodes.code.LinearCodes;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.field.PrimeField;
import org.leechcodes.lattice.ShapingLattices;

/** What the receiver does around the decoder: scaling, weighing and lifting. */
class ReceiverTest {
  /** Two copies of one symbol of F_5, so the best decision has a closed form. */
  private static final LinearCode TWICE =
      LinearCodes.of(ParityCheckMatrix.of(PrimeField.of(5), new int[][] {{1, 4}}));

  /** A power of 4, and means of 0.5 and −1, which the receiver must add back. */
  private static Constellation shaped(boolean dither) {
    return Constellation.of(
            TWICE, new Shaping.Voronoi(ShapingLattices.of("cube", Parameters.NONE, 2), 3, dither))
        .withMeasurements(new double[] {4, 9, 0.5, -1});
  }

  /** Returns the point that the likeliest residue lifts to, or null if it is a close call. */
  private static int[] best(double[] estimates, double variance) {
    double[] chances =
        IntStream.range(0, 5)
            .mapToDouble(
                a ->
                    Arrays.stream(estimates)
                        .map(
                            x ->
                                IntStream.range(-20, 20)
                                    .mapToDouble(
                                        s -> Math.exp(-Math.pow(x - a - 5 * s, 2) / 2 / variance))
                                    .sum())
                        .reduce(1, (u, v) -> u * v))
            .toArray();
    Integer[] order = {0, 1, 2, 3, 4};
    Arrays.sort(order, Comparator.comparingDouble(a -> -chances[a]));
    return chances[order[0]] < 1.15 * chances[order[1]]
        ? null
        : Arrays.stream(estimates)
            .mapToInt(x -> order[0] + 5 * (int) Math.round((x - order[0]) / 5))
            .toArray();
  }

  @ParameterizedTest
  @CsvSource({"true, false", "false, false", "true, true"})
  void samplesAreScaledShiftedDecidedAndLifted(boolean mmse, boolean dither) {
    Constellation code = shaped(dither);
    Receiver receiver = code.newReceiver(DecoderSettings.DEFAULT.withMmse(mmse));
    Random random = new Random(1);
    double scaling = mmse ? 4 / (4 + 0.8) : 1;
    int compared = 0;
    for (int frame = 0; frame < 100; frame++) {
      double[] y = random.doubles(2, -15, 15).toArray();
      double[] offsets = code.offsets(frame);
      int[] expected =
          best(
              new double[] {scaling * y[0] - offsets[0], scaling * y[1] - offsets[1]},
              scaling * 0.8);
      if (expected != null) {
        assertThat(receiver.decode(y, 0.8, frame).point()).isEqualTo(expected);
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(60);
    assertThat(shaped(false).offsets(0)).containsExactly(-0.5, 1);
  }

  @Test
  void aRelayAddsBackEveryUsersMean() {
    Combination combination = new Combination(List.of(1.0, 3.0), List.of(1, 3));
    // The point (7, 2), less four times the mean, and before the scaling of 10/(10 + 1/SNR).
    double[] y = {5 * 1.05, 6 * 1.05};
    assertThat(shaped(false).newReceiver().decode(y, 2, combination, 0, 1).point())
        .containsExactly(7, 2);
    assertThat(
            shaped(false)
                .newReceiver()
                .decode(new double[] {105, 106}, 2, combination, 0, 1)
                .point())
        .containsExactly(102, 97);
    assertThat(
            shaped(false)
                .newReceiver(DecoderSettings.DEFAULT.withMmse(false))
                .decode(new double[] {105, 106}, 2, combination, 0, 1)
                .point())
        .containsExactly(107, 102);
  }

  /**
   * Of two values that the channel cannot tell apart, the shaping makes the smaller the likelier.
   */
  @Test
  void aDensityIsWeighedByTheShaping() {
    Density either =
        (i, x) ->
            Math.abs(x + (i == 0 ? 0.5 : -1) - 3) < 0.1
                ? 1
                : Math.abs(x + (i == 0 ? 0.5 : -1) - 1) < 0.1 ? 0.5 : 0;
    double[] between = {1.5, 3};
    assertThat(shaped(false).newReceiver().decode(between, either, 0).point())
        .containsExactly(1, 1);
    assertThat(
            shaped(false)
                .newReceiver(DecoderSettings.DEFAULT.withMmse(false))
                .decode(between, either, 0)
                .point())
        .containsExactly(3, 3);
    assertThat(
            shaped(false)
                .newReceiver()
                .decode(between, (i, x) -> i == 0 ? 0 : either.of(i, x), 0)
                .point())
        .as("an erasure")
        .containsExactly(1, 1);
  }

  @Test
  void levelsDoNotWrapRound() {
    Receiver receiver = Constellation.of(TWICE, Shaping.PAM).newReceiver();
    assertThat(receiver.decode(new double[] {3.1, 2.9}, 0.3).point()).containsExactly(4, 4);
    assertThat(receiver.decode(new double[] {-2, 0}, 0.3).point()).containsExactly(1, 1);
    Decoded decoded = receiver.decode(new double[] {Double.NaN, 1}, 0.3);
    assertThat(decoded.message()).containsExactly(3);
    assertThat(decoded.converged()).isTrue();
    assertThat(decoded.iterations()).isEqualTo(1);
  }

  @Test
  void aHugeSampleKeepsItsMessage() {
    Receiver receiver = shaped(false).newReceiver(DecoderSettings.DEFAULT.withMmse(false));
    int[] message = receiver.decode(new double[] {6.5, 3}, 0.1).message().clone();
    assertThat(receiver.decode(new double[] {6.5 + 15e9, 3}, 0.1).message()).isEqualTo(message);
    assertThat(receiver.decode(new double[] {Double.POSITIVE_INFINITY, 3}, 0.1).point())
        .containsExactly(2, 2);
  }

  @Test
  void aFrameThatCannotDecodeSaysSoAndABatchCountsItsLanes() {
    Constellation code = Constellation.of(Fixtures.regular(13, 2, 1, 96, 1, 1), Shaping.NONE);
    DecoderSettings settings = DecoderSettings.DEFAULT.withMaxIterations(3);
    Decoded decoded =
        code.newReceiver(settings).decode(new Random(2).doubles(96, 0, 13).toArray(), 2);
    assertThat(decoded.converged()).isFalse();
    assertThat(decoded.iterations()).isEqualTo(3);
    assertThat(code.newBatchReceiver(settings, 1).lanes()).isEqualTo(1);
    assertThatThrownBy(() -> code.newReceiver().decode(new double[95], 1))
        .hasMessageContaining("96 samples, not 95");
    assertThatThrownBy(() -> shaped(false).newReceiver().decode(new double[2], 0))
        .hasMessageContaining("not 0.0");
    assertThatThrownBy(
            () ->
                code.newReceiver()
                    .decode(
                        new double[96], 1, new Combination(List.of(1.0, 1.0), List.of(1, 1)), 0, 1))
        .hasMessageContaining("shaping lattice");
  }
}
