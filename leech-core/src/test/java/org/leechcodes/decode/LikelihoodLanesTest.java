package org.leechcodes.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assumptions.assumeThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leechcodes.BadInputException;
import org.leechcodes.Kernel;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.field.PrimeField;

@Tag("kernel")
class LikelihoodLanesTest {
  private static final PrimeField BINARY = PrimeField.of(2);
  private static final int FRAMES = Kernel.lanes();
  private static final int N = 9;

  /** With no checks, a total stays what the channel says. */
  private static final DecodingPlan PLAN =
      DecodingPlan.of(ParityCheckMatrix.of(BINARY, new int[1][N]), Schedule.SERIAL);

  private static final double[] LEVELS = {3, -1};

  private final Likelihoods likelihoods = new Likelihoods(BINARY, N, LEVELS, 0);

  /**
   * The samples lie on the edges of cells, and a hair below. The second piece has an odd one, and
   * column 0 is not sent.
   */
  @ParameterizedTest
  @CsvSource({
    "MIN_SUM, 3, 0.1",
    "MIN_SUM, 3, NaN",
    "MIN_SUM, 3, -1e5",
    "MIN_SUM, 40, 300",
    "MIN_SUM, 1e5, 2e12",
    "SUM_PRODUCT, 3, NaN"
  })
  void everyFrameHasTheRatiosThatItHasAlone(Algorithm algorithm, double variance, double odd) {
    assumeThat(Kernel.isVector()).isTrue();
    DecoderSettings settings = DecoderSettings.DEFAULT.withAlgorithm(algorithm);
    int width = PLAN.maxLanes(settings);
    LikelihoodLanes lanes =
        new LikelihoodLanes(
            PLAN, settings, width, IntStream.range(1, N).map(i -> N - i).toArray(), LEVELS, 4);
    SoftValues soft = lanes.decoder().keepSoftValues();
    SplittableRandom random = new SplittableRandom(1);
    double[] all =
        IntStream.range(0, 8 * FRAMES)
            .mapToDouble(i -> random.nextInt(-640, 640) / 64.0 - i % 2 * 1e-15)
            .toArray();
    all[5 * FRAMES] = odd;
    lanes.setLevels(0, Arrays.copyOfRange(all, 0, 4 * FRAMES), variance);
    lanes.setLevels(4, Arrays.copyOfRange(all, 4 * FRAMES, 8 * FRAMES), variance);
    int[] frames = IntStream.range(0, width).map(lane -> (width - 1 - lane) % FRAMES).toArray();
    lanes.start(Arrays.stream(frames).map(frame -> frame % 2 == 0 ? frame : -1).toArray());
    assertThat(IntStream.range(0, width))
        .allMatch(lane -> lanes.decoder().isFinished(lane) == (lane % 2 == 0));
    lanes.start(Arrays.stream(frames).map(frame -> frame % 2 == 0 ? -1 : frame).toArray());
    lanes.decoder().iterate();
    for (int lane = 0; lane < width; lane++) {
      int frame = frames[lane];
      double[] expected =
          alone(
              settings,
              variance,
              IntStream.range(0, N)
                  .mapToDouble(i -> i == 0 ? Double.NaN : all[(N - 1 - i) * FRAMES + frame])
                  .toArray());
      assertThat(soft.llrs(lane)).isEqualTo(expected);
      long[] words = {-1};
      lanes.decisions(lane, words);
      assertThat(words[0])
          .isEqualTo(IntStream.range(0, N).map(i -> expected[i] < 0 ? 1 << i : 0).sum());
    }
  }

  private double[] alone(DecoderSettings settings, double variance, double... samples) {
    likelihoods.setLevels(samples, variance);
    FrameDecoder decoder = new FrameDecoder(PLAN, settings, 1);
    SoftValues soft = decoder.keepSoftValues();
    decoder.start(0, likelihoods);
    decoder.iterate();
    return soft.llrs(0);
  }

  /** The ratio is 4(y − 1)/σ², a step is 0.139, and a cell adds up to 0.011. */
  @Test
  void minSumsRampIsTheExactRatioRoundedAndClipped() {
    double[] samples = {1, 3, -1, 1.4, 0.2, 7.7, 90, -90, Double.NaN};
    assertThat(alone(DecoderSettings.DEFAULT.withAlgorithm(Algorithm.MIN_SUM), 2, samples))
        .containsExactly(new double[] {0, 4, -4, 0.8, -1.6, 13.4, 17.6, -17.6, 0}, within(0.085));
  }

  @Test
  void aDecoderThatItDoesNotServeIsRefused() {
    assertThatThrownBy(
            () -> new LikelihoodLanes(PLAN, DecoderSettings.DEFAULT, 1, new int[0], LEVELS, 4))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("several lanes");
  }

  @Test
  void sizesThatDoNotFitAreRefused() {
    assumeThat(Kernel.isVector()).isTrue();
    assertThatThrownBy(
            () -> new LikelihoodLanes(PLAN, DecoderSettings.DEFAULT, FRAMES, new int[0], LEVELS, 3))
        .hasMessageContaining("even number of rows, not 3");
    LikelihoodLanes lanes =
        new LikelihoodLanes(PLAN, DecoderSettings.DEFAULT, FRAMES, new int[] {0}, LEVELS, 2);
    assertThatThrownBy(() -> lanes.setLevels(0, new double[1], 1))
        .hasMessageContaining("not 1 from 0");
    assertThatThrownBy(() -> lanes.setLevels(1, new double[2 * FRAMES], 1))
        .hasMessageContaining("multiple of 2");
    assertThatThrownBy(() -> lanes.start(new int[1])).hasMessageContaining("lanes, not 1");
  }
}
