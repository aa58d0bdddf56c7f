package org.leechcodes.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NoiseBurstsTest {
  private static final int SPS = 4;
  private static final int COUNT = 3000;
  private static final Timing TIMING = new Timing(240, SPS);
  private static final Filter MATCHED =
      Filter.forSymbols(Waveform::pulse, Waveform.PULSE_REACH, SPS);
  private static final double[] SIGNAL = Signals.shape(Signals.noise(COUNT, 20, 1), 240, SPS);
  private static final double[] CRACKLE = Signals.crackle(SIGNAL.length / 2, 2);
  private static final int[] PLACES = IntStream.range(0, COUNT / 7).map(i -> 7 * i).toArray();

  private static double[] errors(double[] noise) {
    double[] filtered = MATCHED.sample(noise, TIMING.start(), SPS, COUNT);
    return Arrays.stream(PLACES).mapToDouble(k -> Complexes.norm(filtered, k)).toArray();
  }

  private static double[] shape(NoiseBursts bursts, double[] around, double[] inBand) {
    return bursts.shape(Signals.plus(SIGNAL, around), TIMING, COUNT, PLACES, errors(inBand));
  }

  /**
   * Returns the shape's mean at one symbol of the crackle's period, which starts with a burst of
   * three.
   */
  private static double at(double[] shape, int phase) {
    return IntStream.range(0, COUNT / 60)
        .mapToDouble(i -> shape[60 * i + phase])
        .average()
        .orElseThrow();
  }

  @Test
  void theShapeFollowsTheBursts() {
    double[] shape = shape(new NoiseBursts(MATCHED), CRACKLE, CRACKLE);
    assertThat(Arrays.stream(shape).average().orElseThrow()).isCloseTo(1, within(1e-9));
    assertThat(at(shape, 1)).isBetween(9.0, 13.6);
    assertThat(at(shape, 30)).isBetween(0.3, 0.5);
    assertThat(at(shape, 0)).isGreaterThan(5);
    assertThat(at(shape, 2)).isGreaterThan(5);
    assertThat(at(shape, 5) + at(shape, 57)).isLessThan(1.6);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1.3, 1.3})
  void aNeighbourOnOneSideLeavesTheOther(double centre) {
    double[] neighbour = Signals.shape(Signals.noise(COUNT, 100, 3), 240, SPS);
    Complexes.turn(neighbour, centre / SPS, 0);
    double[] shape = shape(new NoiseBursts(MATCHED), Signals.plus(CRACKLE, neighbour), CRACKLE);
    assertThat(at(shape, 1)).isBetween(7.0, 13.6);
    assertThat(at(shape, 30)).isBetween(0.34, 0.6);
  }

  @Test
  void burstsThatAreOnlyInTheBandOrOnlyBesideItGiveNoShape() {
    double[] steady = Signals.noise(CRACKLE.length / 2, 1, 4);
    assertThat(shape(new NoiseBursts(MATCHED), steady, CRACKLE)).isEmpty();
    assertThat(shape(new NoiseBursts(MATCHED), CRACKLE, steady)).isEmpty();
    assertThat(shape(new NoiseBursts(MATCHED), CRACKLE, new double[CRACKLE.length])).isEmpty();
  }

  @Test
  void aShapeOutlastsABlockWithNoEvidenceButNotSteadyNoise() {
    NoiseBursts bursts = new NoiseBursts(MATCHED);
    shape(bursts, CRACKLE, CRACKLE);
    double[] steady = Signals.noise(CRACKLE.length / 2, 1, 4);

    assertThat(
            bursts.shape(
                Signals.plus(SIGNAL, CRACKLE),
                TIMING,
                COUNT,
                new int[] {30, 90},
                new double[] {1, 1}))
        .isNotEmpty();
    for (int block = 0; block < 3; block++) {
      shape(bursts, steady, steady);
    }
    assertThat(shape(bursts, steady, steady)).isEmpty();
  }
}
