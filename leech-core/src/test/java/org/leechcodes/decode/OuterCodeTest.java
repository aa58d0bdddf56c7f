package org.leechcodes.decode;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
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
}
