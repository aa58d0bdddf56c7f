package org.leechcodes.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The stages that work on a spectrum. */
class SpectraTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 8, 256})
  void theTransformIsItsDefinition(int size) {
    double[] z = Signals.noise(size, 1, size);
    double[] transform = Fft.of(z, size);
    for (int k : IntStream.range(0, size).toArray()) {
      assertThat(Arrays.copyOfRange(transform, 2 * k, 2 * k + 2))
          .containsExactly(
              Complexes.sum(Signals.times(z, i -> 1, i -> -2 * Math.PI * i * k / size), 0, size),
              within(1e-10));
    }
    assertThat(List.of(Fft.sizeFor(size), Fft.sizeFor(size + 0.1))).containsExactly(size, 2 * size);
  }

  /** A Hann window gives a tone's neighbouring bins half of its amplitude. */
  @Test
  void aSpectrumSumsOverlappingHannWindows() {
    Spectrum spectrum = new Spectrum(16);
    spectrum.add(Signals.noise(100, 1, 1));
    spectrum.clear();
    spectrum.add(Signals.tone(16 + 3 * 12, 1, -3 / 16.0));
    assertThat(spectrum.segments()).isEqualTo(4);
    assertThat(new double[] {spectrum.decibels(-3), spectrum.decibels(12)})
        .containsExactly(
            new double[] {10 * Math.log10(4 * 256), 10 * Math.log10(4 * 64)}, within(1e-9));
    assertThat(spectrum.decibels(3)).isLessThan(-200);
  }

  @ParameterizedTest
  @CsvSource({"4, -1.2, -2", "4, 0.5, 25", "2, 0.1, 0", "16, 5.3, 3"})
  void aBurstsCentreIsFoundAndASpikeInNoiseHasNone(double sps, double centre, double db) {
    double[] burst =
        Signals.times(
            Signals.shape(Signals.noise(SyncSearch.STRIDE, 1, 1), 0, sps),
            m -> 1,
            m -> 2 * Math.PI * centre * m / sps);
    double[] noise = Signals.noise(burst.length / 2, sps * Math.pow(10, -db / 10), 2);
    BandSearch search = new BandSearch(sps);
    assertThat(search.centres(Signals.plus(burst, noise)))
        .anyMatch(found -> Math.abs(found - centre) < 0.13)
        .allMatch(found -> Math.abs(found - centre) < 0.8);
    assertThat(
            search.centres(
                Signals.plus(
                    noise, Signals.tone(burst.length / 2, 0.05 * Math.pow(10, -db / 10), 0))))
        .isEmpty();
  }

  @Test
  void tonesGoButTheDataAndAConstantStay() {
    double[] data = Signals.plus(Signals.noise(5000, 1, 1), Signals.tone(5000, 0.1, 0));
    double[] symbols = data.clone();
    Tones.remove(symbols);
    assertThat(symbols).isEqualTo(data);
    symbols =
        Signals.plus(
            Signals.plus(data, Signals.tone(5000, 3, 0.123_456)), Signals.tone(5000, 0.02, -0.3));
    Tones.remove(symbols);
    assertThat(Signals.error(symbols, data)).as("a few symbols' worth in 5,000").isLessThan(1.5e-3);
  }

  @ParameterizedTest
  @EnumSource(SyncWord.class)
  void theDetectorPointsAtAWordWhateverItsFrequency(SyncWord word) {
    double[] clean = Signals.times(Signals.shape(word.symbols, 1001, 2), m -> 1e-3, m -> 0.7 * m);
    double[] samples = Signals.noisy(Arrays.copyOf(clean, 2 * SyncDetector.SIZE), 2e-7, 1);
    assertThat(SyncDetector.candidates(samples))
        .contains(new SyncDetector.Candidate(1001, word, false))
        .doesNotContain(new SyncDetector.Candidate(1001, word, true))
        .hasSizeLessThan(50);
    assertThat(SyncDetector.candidates(Signals.mirrored(samples)))
        .contains(new SyncDetector.Candidate(1001, word, true));
    assertThat(SyncDetector.candidates(new double[samples.length])).isEmpty();
    // The score of noise is beta-distributed.
    assertThat(Math.pow(1 - word.threshold(9), word.length - 1))
        .isCloseTo(Math.exp(-9), within(1e-12));
  }
}
