package org.leechcodes.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TrackerTest {
  private static final ReferenceSymbols REFERENCES =
      new ReferenceSymbols(Waveform.of(Signals.LONG, 2).layout, true, true);
  private static final int[] PLACES = REFERENCES.places;

  private final Tracker tracker = new Tracker();
  private double noise;

  /** Returns the mean squared error of the gains over some blocks, as a share of a size of 3. */
  private double residual(
      IntToDoubleFunction size, IntToDoubleFunction phase, double variance, int blocks) {
    double[] ones =
        IntStream.range(0, 2 * PLACES.length).mapToDouble(i -> 3 - 3 * (i % 2)).toArray();
    double[] gains =
        Signals.times(
            ones, i -> size.applyAsDouble(PLACES[i]), i -> phase.applyAsDouble(PLACES[i]));
    double[] received =
        Signals.times(
            REFERENCES.values,
            i -> 3 * size.applyAsDouble(PLACES[i]),
            i -> phase.applyAsDouble(PLACES[i]));
    double sum = 0;
    noise = 0;
    for (int block = 0; block < blocks; block++) {
      Tracker.Track track =
          tracker.fit(REFERENCES, Signals.noisy(received, 9 * variance, 7919L * block));
      sum += Signals.error(track.gains(), gains) / 9 / blocks;
      noise += track.noise() / blocks;
    }
    return sum;
  }

  /**
   * The mean of all 185 symbols would leave 1/185 of the noise, and the shortest smoother a tenth.
   */
  @Test
  void aSteadyGainIsAveragedOverTheWholeBlockAndTheNoiseMeasured() {
    assertThat(residual(place -> 1, place -> 2, 0.02, 40)).isBetween(0.02 / 300, 0.02 / 100);
    assertThat(noise).isCloseTo(0.02, withinPercentage(5));
  }

  /** With one gain for the whole block, these would leave errors of 0.1 and 0.02. */
  @Test
  void aWanderingPhaseAndSizeAreEachFollowed() {
    assertThat(residual(place -> 1, place -> 1 + 0.5 * Math.sin(place / 300.0), 1e-3, 5))
        .isLessThan(1e-3);
    assertThat(residual(place -> 1 + 0.2 * Math.sin(place / 300.0), place -> -2, 1e-3, 20))
        .isLessThan(1e-3);
  }

  @Test
  void aClickOnOnePilotIsNotCountedAsNoise() {
    double[] received = Signals.noisy(REFERENCES.values, 0.01, 1);
    received[2 * 90] += 2;
    assertThat(tracker.fit(REFERENCES, received).noise())
        .as("0.03 with the click")
        .isBetween(0.008, 0.016);
  }

  @Test
  void itForgetsAChannelThatHasSettled() {
    residual(place -> 1, place -> Math.sin(place / 200.0), 1e-3, 30);
    residual(place -> 1, place -> 2, 0.02, 30);
    assertThat(residual(place -> 1, place -> 2, 0.02, 20)).isLessThan(0.02 / 100);
  }

  @Test
  void oneDamagedBlockDoesNotChangeItsMind() {
    residual(place -> 1, place -> 2, 0.02, 30);
    residual(place -> 1, place -> 3 * Math.sin(place / 200.0), 1e-6, 1);
    assertThat(residual(place -> 1, place -> 2, 0.02, 10)).isLessThan(0.02 / 35);
  }

  @Test
  void gainsAreStraightBetweenReferenceSymbolsAndThenLevel() {
    double[] gains =
        IntStream.range(0, 2 * PLACES.length)
            .mapToDouble(i -> (1 + i % 2) * Math.pow(PLACES[i / 2], 2))
            .toArray();
    int last = PLACES[PLACES.length - 1];
    double[] all = new Tracker.Track(REFERENCES, gains, 0).everywhere(last + 3);
    // The sync word ends at 63, and the first pilots are at 116 and 169.
    for (int[] pair :
        new int[][] {
          {5, 25},
          {116, 116 * 116},
          {64, 63 * 63 + 179},
          {126, 116 * 116 + 10 * 285},
          {last + 2, last * last}
        }) {
      assertThat(Arrays.copyOfRange(all, 2 * pair[0], 2 * pair[0] + 2))
          .containsExactly(new double[] {pair[1], 2.0 * pair[1]}, within(1e-6));
    }
  }
}
