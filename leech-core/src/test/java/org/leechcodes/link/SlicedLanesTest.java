package org.leechcodes.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leechcodes.BadInputException;
import org.leechcodes.Fixtures;
import org.leechcodes.Kernel;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.code.LinearCode;
import org.leechcodes.code.LinearCodes;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.decode.Algorithm;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.field.PrimeField;

/** The plain lanes, one frame at a time, are the check. */
@Tag("kernel")
class SlicedLanesTest {
  private static final DecoderSettings SUM_PRODUCT = DecoderSettings.DEFAULT.withMaxIterations(4);
  private static final DecoderSettings MIN_SUM = SUM_PRODUCT.withAlgorithm(Algorithm.MIN_SUM);
  private static final LinearCode CHAIN = Fixtures.regular(2, 3, 3, 70, 1, 1);

  /** Its message's columns are scattered, and its last row repeats the first. */
  private static final LinearCode SCATTERED = scattered();

  private final RandomStreams random = RandomStreams.of(0);

  private static LinearCode scattered() {
    SplittableRandom random = new SplittableRandom(1);
    int[][] rows = new int[21][90];
    for (int column = 0; column < 90; column++) {
      for (int row : random.ints(0, 20).distinct().limit(3).toArray()) {
        rows[row][column] = 1;
      }
    }
    rows[20] = rows[0];
    return LinearCodes.of(ParityCheckMatrix.of(PrimeField.of(2), rows));
  }

  private static Link pam(LinearCode code) {
    return new GaussianLink(Constellation.of(code, Shaping.PAM));
  }

  private static Link bicm(LinearCode code, String parameters) {
    return BinaryLink.bicm(Constellation.of(code, Shaping.PAM), Frames.parameters(parameters));
  }

  static Stream<Arguments> links() {
    return Stream.of(
        Arguments.of(pam(CHAIN), SUM_PRODUCT, 0.17),
        Arguments.of(pam(SCATTERED), MIN_SUM, 0.07),
        Arguments.of(pam(CHAIN), MIN_SUM.withOutliers(0.05), 0.17),
        Arguments.of(bicm(SCATTERED, "bits=1 puncture=2-4,88"), MIN_SUM, 0.25));
  }

  private static List<Object> judge(Link.Lanes lanes, int lane) {
    Outcome outcome = new Outcome();
    lanes.judge(lane, outcome);
    return List.of(
        outcome.symbolErrors(),
        outcome.bitErrors(),
        outcome.iterations(),
        outcome.converged(),
        lanes.brokenChecks(lane));
  }

  private List<Object> alone(Link.Lanes lanes, int lane, long frame, double variance) {
    random.select(5, 0, frame);
    lanes.start(lane, frame, variance);
    while (!lanes.isFinished(lane)) {
      lanes.iterate();
    }
    return judge(lanes, lane);
  }

  private static int width(Link link, DecoderSettings settings) {
    return link.assignLanes(settings, 1, 1000)[0];
  }

  /** The lists of announced frames are full and short by turns. */
  @ParameterizedTest
  @MethodSource("links")
  void everyFrameEndsAsItDoesAlone(Link link, DecoderSettings settings, double variance) {
    int[] frames = new int[width(link, settings)];
    Link.Lanes lanes = link.open(settings, frames.length, random);
    assertThat(lanes.foresight()).isEqualTo(Kernel.isVector() ? frames.length : 0);
    Arrays.fill(frames, -1);
    Map<Integer, List<Object>> outcomes = new HashMap<>();
    for (int next = 0, announced = 0, lists = 0; outcomes.size() < 70; ) {
      for (int lane = 0; lane < frames.length; lane++) {
        if (frames[lane] < 0) {
          int count = next < announced ? 0 : lanes.foresight() - lists++ % 2 * 3;
          for (int place = 0; place < count; place++) {
            random.select(5, 0, announced);
            lanes.expect(place, announced++);
          }
          random.select(5, 0, next);
          frames[lane] = next++;
          lanes.start(lane, frames[lane], variance);
        }
      }
      lanes.iterate();
      for (int lane = 0; lane < frames.length; lane++) {
        if (lanes.isFinished(lane)) {
          outcomes.put(frames[lane], judge(lanes, lane));
          frames[lane] = -1;
        }
      }
    }
    Link.Lanes plain = link.open(settings, 1, random);
    outcomes.forEach(
        (frame, outcome) -> assertThat(outcome).isEqualTo(alone(plain, 0, frame, variance)));
    assertThat(outcomes.values())
        .anyMatch(own -> own.get(0).equals(0))
        .anyMatch(own -> (int) own.get(1) > 1);
  }

  /** At either end of the range of noise, min-sum goes back to its table. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1.1e-4, 0.15, 9e3, 1e9})
  void aFrameNeedNotBeAnnounced(double variance) {
    Link link = pam(CHAIN);
    int width = width(link, MIN_SUM);
    Link.Lanes lanes = link.open(MIN_SUM, width, random);
    Link.Lanes plain = link.open(MIN_SUM, 1, random);
    for (int frame = 0; frame < 2; frame++) {
      assertThat(alone(lanes, width - 1, frame, variance))
          .isEqualTo(alone(plain, 0, frame, variance));
    }
  }

  @Test
  void whatItCannotDoStaysInThePlainLanes() {
    Map.of(
            pam(CHAIN),
            MIN_SUM.withRetries(1),
            pam(SCATTERED),
            SUM_PRODUCT.withShortcuts(false),
            pam(Fixtures.regular(3, 2, 1, 30, 1, 5)),
            SUM_PRODUCT,
            bicm(SCATTERED, "bits=1"),
            SUM_PRODUCT,
            bicm(SCATTERED, "bits=2"),
            MIN_SUM,
            new GaussianLink(Constellation.of(CHAIN, Shaping.NONE)),
            MIN_SUM)
        .forEach(
            (link, settings) ->
                assertThat(link.open(settings, width(link, settings), random).foresight())
                    .isZero());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 32, 33, 64, 150})
  void slicesHoldABitOfEveryFrame(int bits) {
    long[] words = new SplittableRandom(bits).longs(32L * BitSlices.words(bits)).toArray();
    int[] slices = new int[bits];
    BitSlices.slice(
        words.clone(), IntStream.range(0, bits).map(i -> bits - 1 - i).toArray(), slices);
    long[] back = new long[words.length];
    BitSlices.unslice(slices, back);
    for (int frame = 0; frame < 32; frame++) {
      for (int i = 0; i < 64 * BitSlices.words(bits); i++) {
        int at = bits - 1 - i;
        long bit = at < 0 ? 0 : words[at / 64 * 32 + frame] >>> at & 1;
        assertThat(back[i / 64 * 32 + frame] >>> i & 1).isEqualTo(bit);
        assertThat(at < 0 ? 0L : slices[i] >>> frame & 1).isEqualTo(bit);
      }
    }
  }

  /** The last is a code of a user's own, which knows nothing of slices. */
  @Test
  void slicedCodewordsAreSystematicAndSatisfyEveryCheck() {
    LinearCode own =
        new LinearCode() {
          @Override
          public ParityCheckMatrix parityChecks() {
            return CHAIN.parityChecks();
          }

          @Override
          public int dimension() {
            return CHAIN.dimension();
          }

          @Override
          public void encode(int[] information, int[] codeword) {
            assertThat(information).containsOnly(0, 1);
            CHAIN.encode(information, codeword);
          }
        };
    for (LinearCode code : List.of(CHAIN, SCATTERED, own)) {
      int[] information = new SplittableRandom(2).ints(code.dimension()).toArray();
      int[] slices = new SplittableRandom(3).ints(code.parityChecks().columns()).toArray();
      code.encodeSlices(information, slices, 32);
      assertThat(
              IntStream.range(0, information.length)
                  .map(i -> slices[code.informationPosition(i)])
                  .toArray())
          .isEqualTo(information);
      assertThat(
              IntStream.range(0, 32)
                  .map(
                      j ->
                          code.parityChecks()
                              .brokenChecks(
                                  Arrays.stream(slices).map(slice -> slice >>> j & 1).toArray())))
          .containsOnly(0);
    }
    assertThatThrownBy(() -> Frames.SMALL.code().encodeSlices(new int[0], new int[0], 1))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("F_13");
  }
}
