package org.leechcodes.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EqualiserTest {
  private static final Layout LAYOUT = Waveform.of(Signals.SHORT, 2).layout;
  private static final Sync SYNC = Signals.sync(0, 0, false);

  private final List<SlidingEqualiser.Equalised> output = new ArrayList<>();
  private final SlidingEqualiser sliding = new SlidingEqualiser(output::add);

  private static double[] sent(int block) {
    return Signals.symbols(LAYOUT, 1, 7919L * block);
  }

  /**
   * Returns a block with an echo turned by 1 rad, a carrier leak, noise, and a gain of 4·e^(2j).
   */
  private static Block block(int index, double echo, int delay, double leak, double noise) {
    double[] x = sent(index);
    double[] late = Signals.times(x, k -> echo, k -> 1);
    double[] y =
        IntStream.range(0, x.length)
            .mapToDouble(
                i ->
                    x[i]
                        + leak * (1 + i % 2)
                        + (i - 2 * delay >= 0 && i - 2 * delay < x.length
                            ? late[i - 2 * delay]
                            : 0))
            .toArray();
    return Signals.block(
        LAYOUT, Signals.times(Signals.noisy(y, noise, ~index * 104_729L), k -> 4, k -> 2), SYNC, 2);
  }

  private double error(int index) {
    return Signals.error(
        output.get(index).symbols(), Arrays.copyOf(sent(index), 2 * LAYOUT.length()));
  }

  /** Left alone, the echoes would be errors of 0.04, and the leak of 0.05. */
  @ParameterizedTest
  @CsvSource({"0.2, 1, 0", "0.2, 3, 0", "0.2, -1, 0", "0, 1, 0.1", "0.2, 12, 0", "0.2, -7, 0.1"})
  void anEchoOrALeakIsUndone(double echo, int delay, double leak) {
    IntStream.range(0, 10).forEach(index -> sliding.add(block(index, echo, delay, leak, 1e-4)));
    sliding.endBurst();
    assertThat(output).hasSize(10);
    assertThat(error(5)).isLessThan(5e-4);
    assertThat(output.get(5).echo()).isCloseTo(echo, within(0.005));
  }

  @ParameterizedTest
  @CsvSource({"0, 1, false", "0.2, 2, false", "0.15, 25, true", "0.15, -9, true"})
  void onlyAFarEchoCallsForTheLongFilter(double echo, int delay, boolean expected) {
    Block block = block(0, echo, delay, 0.3, 0.002);
    assertThat(
            new Equaliser(
                    Equaliser.Reach.SHORT, List.of(Equaliser.observe(Equaliser.Reach.SHORT, block)))
                .fallsShort(block))
        .isEqualTo(expected);
  }

  @Test
  void withNoEchoMostTapsVanish() {
    Block block = block(0, 0, 1, 0, 0.02);
    Equaliser equaliser =
        new Equaliser(
            Equaliser.Reach.SHORT, List.of(Equaliser.observe(Equaliser.Reach.SHORT, block)));
    double[] impulse = new double[block.symbols().length];
    impulse[2 * 100] = 1;
    double[] response =
        equaliser.apply(
            new Block(
                SYNC,
                2,
                impulse,
                new Tracker.Track(block.references(), new double[block.track().gains().length], 0),
                new double[0],
                new double[0]));
    assertThat(response).hasSize(2 * (LAYOUT.length() + 64));
    assertThat(response[2 * (100 - Equaliser.PAST)]).isCloseTo(1, within(0.05));
    assertThat(IntStream.range(0, 200).filter(k -> Complexes.norm(response, k) > 0).count())
        .isLessThan(6);
  }

  @Test
  void withNothingToGoOnItChangesNothing() {
    Block block = block(0, 0.2, 1, 0, 0);
    assertThat(
            Signals.error(
                Arrays.copyOfRange(block.symbols(), 2 * Equaliser.PAST, block.symbols().length),
                new Equaliser(Equaliser.Reach.LONG, List.of()).apply(block)))
        .isZero();
  }

  /**
   * The hit is within the equaliser's reach of the first pilot, at 116, and misses the pilot
   * itself.
   */
  @Test
  void aHugeSampleOrADamagedBlockHarmsNoOtherBlock() {
    for (int index = 0; index < 10; index++) {
      Block block = index == 7 ? block(index, 0.5, 2, 0, 0.5) : block(index, 0.2, 1, 0, 1e-4);
      block.symbols()[2 * (Equaliser.PAST + 115)] *= index == 3 ? 1e30 : 1;
      sliding.add(block);
    }
    sliding.endBurst();
    assertThat(IntStream.of(2, 4, 6, 8).mapToDouble(this::error)).allMatch(error -> error < 5e-4);
  }

  /** A block has 73 reference symbols, so 16 blocks on each side have about 1,200. */
  @Test
  void itSlidesSoThatAChannelMayChange() {
    for (int index = 0; index < 40; index++) {
      assertThat(output).hasSize(Math.max(0, index - 16));
      sliding.add(block(index, 0.2, index < 20 ? 1 : 2, 0, 1e-4));
    }
    sliding.endBurst();
    assertThat(IntStream.range(0, 40).filter(index -> error(index) < 2.5e-4))
        .contains(0, 3, 36, 39)
        .doesNotContain(10, 30);
  }

  @Test
  void theNoiseIsSmoothedOverLikeBlocksOfOneBurst() {
    DoubleStream.of(0.01, 0.012, 0.1, 0.01)
        .forEach(noise -> sliding.add(block((int) (1000 * noise), 0, 1, 0, noise)));
    sliding.endBurst();
    sliding.add(block(1, 0, 1, 0, 0.012));
    sliding.endBurst();
    Tracker tracker = new Tracker();
    double[] own =
        output.stream()
            .mapToDouble(
                done ->
                    tracker
                        .fit(
                            done.block().references(),
                            done.block().references().pick(done.symbols(), 0))
                        .noise())
            .toArray();
    assertThat(own[0]).isCloseTo(0.01, withinPercentage(25));
    double[] expected = {own[0], (own[0] + own[1]) / 2, own[2], own[3], own[4]};
    IntStream.range(0, 5)
        .forEach(
            i -> assertThat(output.get(i).noise()).isCloseTo(expected[i], withinPercentage(3)));
    assertThat(output.stream().mapToDouble(block -> Math.pow(block.doubt(), -2)).toArray())
        .containsExactly(new double[] {137, 274, 137, 137, 137}, within(1e-9));
  }
}
