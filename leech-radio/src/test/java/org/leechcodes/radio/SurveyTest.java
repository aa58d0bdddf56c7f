package org.leechcodes.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SurveyTest {
  private static final Waveform WAVEFORM = Waveform.of(Signals.SHORT, 2);
  private static final int LENGTH = WAVEFORM.layout.length();
  private static final double[] SYMBOLS = Signals.symbols(WAVEFORM.layout, 1, 1);
  private static final ReferenceSymbols REFERENCES =
      new ReferenceSymbols(WAVEFORM.layout, true, true);

  private final List<Burst> announced = new ArrayList<>();
  private final Survey survey = new Survey(announced::add);

  /** Adds a block whose gain has the size 4, and turns by some radians in each symbol. */
  private void add(Sync sync, double step, double turn, double noise, double echo) {
    double[] ones = Signals.ones(REFERENCES.places.length);
    Tracker.Track track =
        new Tracker.Track(
            REFERENCES, Signals.times(ones, i -> 4, i -> 1 + turn * REFERENCES.places[i]), noise);
    survey.addBlock(
        new SlidingEqualiser.Equalised(
            new Block(sync, step, SYMBOLS, track, new double[0], new double[0]),
            SYMBOLS,
            track.everywhere(SYMBOLS.length / 2),
            noise,
            0,
            echo),
        0.5,
        WAVEFORM);
  }

  @Test
  void aBurstsFiguresAreMeansWeighedByTheInverseNoise() {
    add(Signals.sync(99.7, 0.01, true), 2.0002, 0, 0.01, 0.1);
    add(Signals.sync(2000, 0.05, true), 2.001, 0, 0.03, 0.5);
    assertThat(survey.bursts())
        .singleElement()
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-6, Double.class)
        .isEqualTo(new Burst(100, 2, 10 * Math.log10(200 / 3.0), -0.02, 200, 4, 0.125, 0.2, true));
    assertThat(announced)
        .extracting(Burst::blocks, burst -> Math.round(burst.esn0Db()))
        .containsExactly(tuple(1L, 20L));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void thePhaseIsUnwrappedAndHasItsMeanFrequencyTakenOut(boolean mirrored) {
    add(Signals.sync(0, 0.3, false), 2, 0, 0.1, 0);
    survey.endBurst();
    // The frequency of one block and the drift of the other's gain make a triangle.
    add(Signals.sync(2000, 0.002 / (2 * Math.PI), mirrored), 2, 0, 0.01, 0);
    add(Signals.sync(2000 + 2 * LENGTH, 0, mirrored), 2, -0.002, 0.01, 0);
    assertThat(survey.snr().y()).hasSize(24).startsWith(10.0).endsWith(20.0);
    Survey.Trace phase = survey.phase();
    assertThat(phase.x())
        .isEqualTo(survey.snr().x())
        .contains(1000.0, 1000.0 + LENGTH / 8, 1000.0 + LENGTH);
    assertThat(phase.y().subList(0, 8)).allMatch(degrees -> Math.abs(degrees) < 1e-6);
    double end = LENGTH + 7 * LENGTH / 8;
    for (int i = 8; i < 24; i++) {
      double time = phase.x().get(i) - 1000;
      double triangle = LENGTH - Math.abs(time - LENGTH) - (2 * LENGTH - end) * time / end;
      assertThat(phase.y().get(i))
          .isCloseTo((mirrored ? -1 : 1) * Math.toDegrees(0.002 * triangle), within(0.01));
    }
  }

  @Test
  void aLongCaptureLeavesAnEvenSampleOfBoundedSize() {
    for (int burst = 0; burst < 1002; burst++) {
      survey.endBurst();
      add(Signals.sync(2.0 * LENGTH * burst, 0, false), 2, 0, 0.01, 0);
    }
    assertThat(survey.burstCount()).isEqualTo(1002);
    assertThat(survey.bursts()).hasSize(1000);
    assertThat(survey.constellation().x()).hasSizeBetween(3000, 6000);
    List<Double> times = survey.snr().x();
    assertThat(times).hasSizeBetween(1000, 2000).isSorted();
    assertThat(times.get(times.size() / 2)).isCloseTo(501.0 * LENGTH, withinPercentage(2));
  }
}
