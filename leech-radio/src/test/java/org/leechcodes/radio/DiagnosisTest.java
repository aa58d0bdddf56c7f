package org.leechcodes.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leechcodes.io.samples.SampleSource;

/** Each capture has one known fault, which the receiver must name and measure. */
class DiagnosisTest {
  private static final Waveform WAVEFORM = Signals.waveform(2, 1008, 2);
  private static final double NEEDED = Mode.neededEsn0Db(WAVEFORM.constellation.rate());
  private static final double[] BURST =
      Signals.shape(Signals.symbols(WAVEFORM.layout, 20, 1), 50, 2);

  private static double[] at(double[] samples, double db) {
    return Signals.noisy(samples, 2 * Math.pow(10, -db / 10), 2);
  }

  private static Diagnosis of(double[] capture, Diagnosis.Cause expected) throws IOException {
    return of(capture, 2, expected);
  }

  private static Diagnosis of(double[] capture, int sps, Diagnosis.Cause expected)
      throws IOException {
    Survey survey = new Survey();
    Deframer deframer =
        new Deframer(
            new Waveforms(sps, () -> WAVEFORM.constellation, mode -> Signals.SHORT),
            SampleSource.of(capture),
            survey);
    while (deframer.next().isPresent()) {
      assertThat(survey.burstCount()).isPositive();
    }
    Diagnosis diagnosis = survey.diagnosis().orElseThrow();
    assertThat(diagnosis.cause()).isEqualTo(expected);
    return diagnosis;
  }

  @Test
  void noiseFadesAndNeither() throws IOException {
    Diagnosis noise = of(at(BURST, NEEDED - 3), Diagnosis.Cause.NOISE);
    assertThat(noise.measure()).isBetween(NEEDED - 4, NEEDED - 3);
    assertThat(noise.neededEsn0Db()).isEqualTo(NEEDED);
    assertThat(
            of(
                    at(Signals.times(BURST, m -> m > 20_000 ? 0.25 : 1, m -> 0), NEEDED + 8),
                    Diagnosis.Cause.FADING)
                .measure())
        .isCloseTo(NEEDED - 4, within(1.0));
    assertThat(of(at(BURST, NEEDED + 2), Diagnosis.Cause.INTERRUPTION).measure())
        .isCloseTo(NEEDED + 2, within(0.5));
  }

  @Test
  void burstsOfNoiseAreNoInterruption() throws IOException {
    double[] burst = Signals.shape(Signals.symbols(WAVEFORM.layout, 20, 1), 50, 4);
    double size = 2 * Math.pow(10, -(NEEDED + 3) / 20);
    double[] noise = Signals.times(Signals.crackle(burst.length / 2, 3), m -> size, m -> 0);
    assertThat(of(Signals.plus(burst, noise), 4, Diagnosis.Cause.BURSTS).measure())
        .isCloseTo(NEEDED + 3, within(1.0));
  }

  @Test
  void clippingIsBlamedUnlessNoiseIsFarWorse() throws IOException {
    double[] capture =
        Arrays.stream(at(BURST, 30)).map(x -> Math.max(-1.7, Math.min(1.7, x))).toArray();
    double share =
        Arrays.stream(capture).filter(x -> Math.abs(x) == 1.7).count() / (double) capture.length;
    assertThat(of(capture, Diagnosis.Cause.CLIPPING).measure())
        .isCloseTo(share, withinPercentage(15));
    of(
        Arrays.stream(at(BURST, NEEDED - 3)).map(x -> Math.max(-2.9, Math.min(2.9, x))).toArray(),
        Diagnosis.Cause.NOISE);
    of(
        Arrays.stream(Signals.noise(9000, 8, 1)).map(x -> Math.max(-2, Math.min(2, x))).toArray(),
        Diagnosis.Cause.CLIPPING);
  }

  @Test
  void aSaturatedAmplifierTakesPowerFromTheData() throws IOException {
    double[] compressed =
        Signals.times(
            BURST, m -> Math.pow(1 + Math.pow(Complexes.norm(BURST, m) / 3, 2), -0.25), m -> 0);
    assertThat(of(at(compressed, 30), Diagnosis.Cause.COMPRESSION).measure()).isBetween(0.05, 0.2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "CLIPPING|0.015|clipped 1.5% of the samples; lower its gain",
        "COMPRESSION|0.12|took 12% of their power; lower the transmitter's drive",
        "NOISE|6.3|Es/N0 was 6.3 dB, and this design needs 17.2 dB; --rate 1.0 would have worked",
        "NOISE|-4|no rate is low enough",
        "FADING|6.3|send with --rate 1.0 or a higher --repair",
        "FADING|-4|send with a higher --repair",
        "BURSTS|18|18.0 dB, but the noise came in bursts; move the antenna",
        "INTERRUPTION|20|in a loop or with a higher --repair"
      })
  void eachCauseHasItsCure(Diagnosis.Cause cause, double measure, String words) {
    Diagnosis diagnosis = new Diagnosis(cause, measure, 17.2);
    assertThat(diagnosis.describe("--"::concat)).contains(words);
    assertThat(diagnosis.advisedMode().isPresent()).isEqualTo(words.contains("--rate"));
  }
}
