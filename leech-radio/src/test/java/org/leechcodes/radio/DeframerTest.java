package org.leechcodes.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.io.modem.Demodulator;
import org.leechcodes.io.samples.SampleSource;

/** The frames that the whole front end gives a decoder, and what it reports of them. */
class DeframerTest {
  private static final Waveform WAVEFORM = Signals.waveform(2, 1008, 2);
  private static final int BLOCK = 2 * WAVEFORM.layout.length();

  /** σ² at the design's Shannon limit, and the Es/N0 there. */
  private static final double LIMIT = NoiseScale.GAP.noiseVariance(Signals.SHORT, 0);

  private final Survey survey = new Survey();

  private static double[] frame(Waveform waveform, int number) {
    return new Random(7919L * number).doubles(waveform.constellation.length(), -6.5, 6.5).toArray();
  }

  private static double[] burst(Waveform waveform, int frames) throws IOException {
    DoubleStream.Builder all = DoubleStream.builder();
    RadioTransmitter transmitter =
        new RadioTransmitter(
            waveform, (samples, count) -> Arrays.stream(samples, 0, count).forEach(all));
    for (int number = 0; number < frames; number++) {
      transmitter.write(frame(waveform, number), waveform.constellation.length());
    }
    transmitter.finish();
    return all.build().toArray();
  }

  private List<Demodulator.Frame> frames(Waveform waveform, double[]... parts) throws IOException {
    Deframer deframer =
        new Deframer(
            new Waveforms(waveform.sps, () -> waveform.constellation, mode -> Signals.LONG),
            SampleSource.of(Signals.joined(parts)),
            survey);
    List<Demodulator.Frame> frames = new ArrayList<>();
    for (Optional<Deframer.Heard> heard = deframer.next();
        heard.isPresent();
        heard = deframer.next()) {
      frames.add(heard.get().frame());
    }
    return frames;
  }

  /** Returns the numbers of the frames that arrived nearly as they were sent. */
  private static List<Integer> whole(Waveform waveform, List<Demodulator.Frame> frames) {
    return frames.stream()
        .flatMap(
            frame ->
                IntStream.range(0, 8)
                    .filter(number -> Signals.error(frame.samples(), frame(waveform, number)) < 0.1)
                    .boxed())
        .toList();
  }

  /** A packet of one frame, of three, and of two blocks. */
  @ParameterizedTest
  @CsvSource({"1, 1008, 3, 3", "1, 336, 6, 2", "1, 12006, 1, 2", "2, 1008, 3, 3", "2, 12006, 1, 2"})
  void framesComeBackInTheLatticesUnits(int version, int n, int count, long blocks)
      throws IOException {
    Waveform waveform = Signals.waveform(version, n, 2);
    List<Demodulator.Frame> frames =
        frames(waveform, Signals.times(burst(waveform, count), m -> 1e-9, m -> 0.02 * m));
    assertThat(whole(waveform, frames)).isEqualTo(IntStream.range(0, count).boxed().toList());
    assertThat(frames.get(0).noiseVariance())
        .as("no less than a quarter of the limit")
        .isCloseTo(LIMIT / 4, withinPercentage(2.2));
    assertThat(survey.bursts())
        .extracting(Burst::start, Burst::blocks)
        .containsExactly(tuple(16L, blocks));
    assertThat(survey.loneSyncWords()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"0.4, 2", "0.9, 2", "1.5, 0"})
  void aFrameHasTheMeasuredNoiseUnlessThatIsHopeless(double share, int count) throws IOException {
    Waveform waveform = Waveform.of(Signals.levels(12_006), 2);
    List<Demodulator.Frame> frames =
        frames(waveform, Signals.noisy(burst(waveform, 2), 2 * share * LIMIT / 14, 1));
    assertThat(frames)
        .hasSize(count)
        .allSatisfy(
            frame ->
                assertThat(frame.noiseVariance()).isCloseTo(share * LIMIT, withinPercentage(18)));
    assertThat(survey.burstCount()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"2, false, 1", "5, false, 2", "0, true, 2"})
  void aLongGapOrAMirrorStartsAnotherBurst(int gap, boolean mirrored, int bursts)
      throws IOException {
    double[] burst = burst(WAVEFORM, 2);
    List<Demodulator.Frame> frames =
        frames(
            WAVEFORM,
            new double[10_000],
            burst,
            new double[2 * gap * BLOCK + (gap > 4 ? 9000 : 0)],
            mirrored ? Signals.mirrored(burst) : burst);
    assertThat(whole(WAVEFORM, frames)).containsExactly(0, 1, 0, 1);
    assertThat(survey.burstCount()).isEqualTo(bursts);
  }

  @Test
  void droppedSamplesOrALateStartCostOnlyTheirPackets() throws IOException {
    double[] burst = burst(WAVEFORM, 6);
    List<Demodulator.Frame> frames =
        frames(
            WAVEFORM,
            Arrays.copyOfRange(burst, 400, 2 * (2 * BLOCK + 300)),
            Arrays.copyOfRange(burst, 2 * (2 * BLOCK + 1000), burst.length));
    assertThat(whole(WAVEFORM, frames)).containsExactly(1, 3, 4, 5);
  }

  /** The sample is in a sync word, in a header or among the data. */
  @ParameterizedTest
  @CsvSource({"1e3, 200, 0", "1e6, 350, 0", "1e30, 900, 1", "-1e59, 700, 1", "NaN, 800, 1"})
  void aHugeSampleMarksOnlyTheSymbolsAroundIt(double value, int at, int marked) throws IOException {
    double[] burst = Signals.noisy(burst(WAVEFORM, 7), 1e-3, 1);
    burst[2 * (3 * BLOCK + at)] = value;
    List<Demodulator.Frame> frames = frames(WAVEFORM, burst);
    assertThat(whole(WAVEFORM, frames)).containsExactly(0, 1, 2, 3, 4, 5, 6);
    assertThat(frames).filteredOn(frame -> frame.variances().length > 0).hasSize(marked);
    double[] variances = frames.get(3).variances();
    // The sample has half of its symbol's pulse, whose power is 14.
    assertThat(
            IntStream.range(0, variances.length)
                .filter(i -> variances[i] > 4)
                .map(i -> WAVEFORM.layout.dataPlace(i / 2)))
        .hasSize(2 * marked)
        .allMatch(place -> place == at / 2 - 8);
  }

  @Test
  void aFadeRaisesTheVariancesOfItsOwnSamples() throws IOException {
    Waveform waveform = Signals.waveform(2, 6000, 2);
    double[] faded =
        Signals.times(
            burst(waveform, 1),
            m -> 1 - 0.75 * Math.exp(-Math.pow((m - 4000) / 1000.0, 2)),
            m -> 0);
    Demodulator.Frame frame =
        frames(waveform, Signals.noisy(faded, 2 * 0.3 * LIMIT / 14, 1)).get(0);
    assertThat(frame.variances()[500]).isCloseTo(0.3 * LIMIT, withinPercentage(35));
    assertThat(frame.variances()[3410])
        .as("16 times as much, but for smoothing")
        .isBetween(5 * 0.3 * LIMIT, 20 * 0.3 * LIMIT);
  }

  @Test
  void aHeaderOfAnotherDesignIsCountedAndGivesNoFrame() throws IOException {
    assertThat(frames(WAVEFORM, burst(Signals.waveform(2, 1020, 2), 3))).isEmpty();
    assertThat(survey.strangers()).isEqualTo(3);
    assertThat(survey.burstCount()).isZero();
  }

  @Test
  void aWipedHeaderIsTakenFromTheBlockBefore() throws IOException {
    double[] burst = burst(WAVEFORM, 3);
    Arrays.fill(burst, 2 * (BLOCK + 16 + 256), 2 * (BLOCK + 16 + 510), Double.NaN);
    assertThat(whole(WAVEFORM, frames(WAVEFORM, burst))).containsExactly(0, 1, 2);
  }

  @Test
  void anotherTuningOrVersionStartsAnotherBurst() throws IOException {
    double[] burst = burst(WAVEFORM, 2);
    frames(
        WAVEFORM,
        burst,
        burst(WAVEFORM.withFrequencyOffset(-0.35), 2),
        burst(Waveform.of(Signals.SHORT, 2), 2));
    assertThat(survey.bursts())
        .extracting(Burst::version, own -> Math.round(100 * own.frequency()))
        .containsExactly(tuple(2, 0L), tuple(2, -35L), tuple(1, 0L));
  }

  @Test
  void withNoBurstTheSpectrumIsTheCaptures() throws IOException {
    frames(WAVEFORM, Signals.noisy(Signals.tone(20_000, 1, -0.25), 1, 1));
    Survey.Trace spectrum = survey.spectrum();
    assertThat(spectrum.x().get(spectrum.y().indexOf(0.0))).isEqualTo(-0.5);
    assertThat(survey.diagnosis()).isEmpty();
  }

  @Test
  void theSurveyHasTheBurstsSpectrumAndSymbols() throws IOException {
    frames(WAVEFORM, Signals.times(burst(WAVEFORM, 8), m -> 3, m -> 2 * Math.PI * 0.1 * m / 2));
    Survey.Trace spectrum = survey.spectrum();
    assertThat(spectrum.x()).hasSize(256).startsWith(-1.0, -1 + 1 / 128.0);
    assertThat(Collections.max(spectrum.y())).isZero();
    for (int bin = 0; bin < 256; bin++) {
      double distance = Math.abs(spectrum.x().get(bin) - 0.1);
      assertThat(
              distance > 0.68
                  ? spectrum.y().get(bin) < -40
                  : distance > 0.35 || spectrum.y().get(bin) > -6)
          .as("bin %d", bin)
          .isTrue();
    }
    Survey.Trace symbols = survey.constellation();
    assertThat(symbols.x()).hasSize(8 * 504);
    assertThat(new double[] {symbols.x().get(60), symbols.y().get(60)})
        .containsExactly(Arrays.copyOfRange(frame(WAVEFORM, 0), 120, 122), within(0.2));
    assertThat(survey.bursts().get(0).gain()).isCloseTo(3, withinPercentage(1));
  }
}
