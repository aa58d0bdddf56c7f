package org.leechcodes.decode;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.leechcodes.code.LinearCode;
import org.leechcodes.code.RegularFamily;
import org.leechcodes.field.PrimeField;

/** The zero word is sent. */
class OuterCodeTest {
  private static final int N = 600;
  private static final PrimeField FIELD = PrimeField.of(5);
  private static final LinearCode CODE = new RegularFamily(3, 3).draw(FIELD, N, 1).orElseThrow();
  private static final DecodingPlan PLAN = DecodingPlan.of(CODE.parityChecks(), Schedule.SERIAL);

  private final int[] word = new int[N];
  private FrameDecoder decoder;
  private int verdicts;

  private static Likelihoods channel(int seed, double sigma) {
    Random random = new Random(seed);
    Likelihoods channel = new Likelihoods(FIELD, N);
    channel.setLattice(
        DoubleStream.generate(() -> sigma * random.nextGaussian()).limit(N).toArray(),
        sigma * sigma);
    return channel;
  }

  private void decode(DecoderSettings settings, Likelihoods channel, FrameDecoder.OuterCode outer) {
    decoder = new FrameDecoder(PLAN, settings, 1, outer);
    decoder.start(0, channel);
    while (!decoder.isFinished(0)) {
      decoder.iterate();
    }
    decoder.decisions(0, word);
  }

  private boolean isZero(int lane, boolean satisfied) {
    decoder.decisions(lane, word);
    return satisfied && Arrays.stream(word).allMatch(symbol -> symbol == 0);
  }

  @Test
  void aGoodFrameCostsOneVerdictAndNoIteration() {
    decode(DecoderSettings.DEFAULT, channel(1, 0.4), null);
    int plain = decoder.iterations(0);
    decode(
        DecoderSettings.DEFAULT,
        channel(1, 0.4),
        (lane, satisfied) -> ++verdicts > 0 && isZero(lane, satisfied));
    assertThat(decoder.converged(0)).isTrue();
    assertThat(List.of(verdicts, decoder.iterations(0))).containsExactly(1, plain);
  }

  @Test
  void aWordThatIsAFewIterationsShortIsCompleted() {
    for (int seed = 0; seed < 6; seed++) {
      decode(DecoderSettings.DEFAULT, channel(seed, 0.44), null);
      DecoderSettings hasty = DecoderSettings.DEFAULT.withMaxIterations(decoder.iterations(0) - 1);
      decode(hasty, channel(seed, 0.44), null);
      assertThat(decoder.converged(0)).isFalse();
      decode(hasty, channel(seed, 0.44), this::isZero);
      assertThat(decoder.converged(0)).isTrue();
      assertThat(decoder.iterations(0)).isEqualTo(hasty.maxIterations());
      assertThat(word).containsOnly(0);
    }
  }

  @Test
  void ifEveryCodewordIsRefusedTheFrameEndsOnItsFirstAndHasNotConverged() {
    decode(DecoderSettings.DEFAULT, channel(1, 0.4), null);
    int plain = decoder.iterations(0);
    decode(DecoderSettings.DEFAULT, channel(1, 0.4), (lane, satisfied) -> ++verdicts < 0);
    assertThat(decoder.converged(0)).isFalse();
    assertThat(decoder.satisfiesChecks(0)).isTrue();
    assertThat(word).containsOnly(0);
    assertThat(verdicts)
        .as("every try, and one completion for each spell")
        .isEqualTo(1 + Doubts.TRIES + 2);
    assertThat(decoder.iterations(0))
        .isBetween(plain + Doubts.TRIES, plain + Doubts.TRIES * (plain + Guesses.ITERATIONS));
  }

  @Test
  void aHopelessFrameGetsItsRetriesAndNoMore() {
    decode(
        DecoderSettings.DEFAULT.withMaxIterations(5).withRetries(2),
        channel(1, 0.9),
        (lane, satisfied) -> ++verdicts < 0);
    assertThat(decoder.satisfiesChecks(0)).isFalse();
    assertThat(List.of(verdicts, decoder.iterations(0))).containsExactly(3, 15);
  }

  private List<Object> outcome(int lane) {
    decoder.decisions(lane, word);
    return List.of(
        decoder.converged(lane),
        decoder.satisfiesChecks(lane),
        decoder.iterations(lane),
        Arrays.hashCode(word));
  }

  /** Good, hopeless and refused frames follow each other through every lane of one decoder. */
  @Test
  void aFrameEndsAlikeInAnyLaneAndAfterAnyOther() {
    DecoderSettings settings = DecoderSettings.DEFAULT.withMaxIterations(12).withRetries(2);
    double[] sigmas = {0.4, 0.9, 0.41, 0.52};
    List<List<Object>> alone = new ArrayList<>();
    for (int kind = 0; kind < sigmas.length; kind++) {
      boolean refused = kind == 2;
      decode(
          settings, channel(kind, sigmas[kind]), (lane, holds) -> !refused && isZero(lane, holds));
      alone.add(outcome(0));
    }
    int[] kinds = new int[PLAN.maxLanes()];
    decoder =
        new FrameDecoder(
            PLAN, settings, kinds.length, (lane, holds) -> kinds[lane] != 2 && isZero(lane, holds));
    for (int round = 0; round < 2; round++) {
      for (int lane = 0; lane < kinds.length; lane++) {
        kinds[lane] = (round + lane) % sigmas.length;
        decoder.start(lane, channel(kinds[lane], sigmas[kinds[lane]]));
        assertThat(decoder.converged(lane) || decoder.satisfiesChecks(lane)).isFalse();
      }
      // An unconverged lane's decisions go on changing with its neighbours' iterations.
      Map<Integer, List<Object>> outcomes = new HashMap<>();
      while (outcomes.size() < kinds.length) {
        decoder.iterate();
        IntStream.range(0, kinds.length)
            .filter(decoder::isFinished)
            .forEach(lane -> outcomes.computeIfAbsent(lane, this::outcome));
      }
      outcomes.forEach((lane, outcome) -> assertThat(outcome).isEqualTo(alone.get(kinds[lane])));
    }
  }

  @Test
  void retriesSaveSomeFramesThatTheFirstTryLoses() {
    int[] saved = new int[2];
    for (int seed = 0; seed < 12; seed++) {
      for (int i = 0; i < 2; i++) {
        decode(
            DecoderSettings.DEFAULT.withMaxIterations(40).withRetries(20 * i),
            channel(seed, 0.525),
            null);
        saved[i] +=
            decoder.converged(0) && Arrays.stream(word).allMatch(symbol -> symbol == 0) ? 1 : 0;
      }
    }
    assertThat(saved[1]).isGreaterThan(saved[0]);
  }
}
