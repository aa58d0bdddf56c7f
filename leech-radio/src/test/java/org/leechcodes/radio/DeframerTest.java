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
  private static final Waveform WAVEFORM = Waveform.of(Signals.SHORT, 2);
  private static final int BLOCK = 2 * WAVEFORM.length;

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
            waveform,
            SampleSource.of(Arrays.stream(parts).flatMapToDouble(Arrays::stream).toArray()),
            survey);
    List<Demodulator.Frame> frames = new ArrayList<>();
    for (Optional<Demodulator.Frame> frame = deframer.next();
        frame.isPresent();
        frame = deframer.next()) {
      frames.add(frame.get());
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
  @CsvSource({"1008, 3, 3", "336, 6, 2", "12006, 1, 2"})
  void framesComeBackInTheLatticesUnits(int n, int count, long blocks) throws IOException {
    Waveform waveform = Waveform.of(Signals.levels(n), 2);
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
  @CsvSource({"0.4, 2", "1.2, 2", "3, 0"})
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

  @ParameterizedTest
  @CsvSource({"1e3, 200", "1e6, 250", "1e30, 270", "-1e59, 700"})
  void aHugeSampleCostsOnlyItsPacket(double value, int at) throws IOException {
    double[] burst = Signals.noisy(burst(WAVEFORM, 7), 1e-3, 1);
    burst[2 * (3 * BLOCK + at)] = value;
    assertThat(whole(WAVEFORM, frames(WAVEFORM, burst))).contains(0, 1, 2, 4, 5, 6);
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
