package org.leechcodes.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each estimator gets a known offset, and must leave a residual of what the noise allows. */
class EstimatorsTest {
  private static final Layout LAYOUT = Waveform.of(Signals.SHORT, 3).layout;
  private static final int LENGTH = LAYOUT.length();
  private static final double[] SYMBOLS = Signals.symbols(LAYOUT, 1, 1);
  private static final ReferenceSymbols FIRST = new ReferenceSymbols(LAYOUT, true, true);

  /** The clocks are 300 ppm apart. */
  private static final double STEP = 3 * 1.0003;

  private static final double[] SAMPLES = Signals.shape(SYMBOLS, 200.4, STEP);

  private static double[] offset(double frequency, boolean mirrored, double esn0Db) {
    double[] y =
        Signals.noisy(
            Signals.times(SAMPLES, m -> 5, m -> 1 + 2 * Math.PI * frequency * m / STEP),
            25 * 3 * Math.pow(10, -esn0Db / 10),
            2);
    return mirrored ? Signals.mirrored(y) : y;
  }

  /** The errors at the block's two ends, in symbols. */
  @ParameterizedTest
  @CsvSource({"0.2, 0.2", "-0.2, 0.15", "0, -0.2"})
  void timingIsFoundToAFewThousandthsOfASymbol(double early, double late) {
    Timing rough = new Timing(200.4 + 3 * early, STEP + 3 * (late - early) / LENGTH);
    Timing found =
        new TimingEstimator(3, Filter.forSymbols(Waveform::pulse, 8, 3), new Tracker())
            .refine(rough, offset(0, false, 50), FIRST);
    assertThat((found.start() - 200.4) / 3).isCloseTo(0, within(0.003));
    assertThat((found.start() + LENGTH * found.step() - 200.4 - LENGTH * STEP) / 3)
        .isCloseTo(0, within(0.003));
  }

  @ParameterizedTest
  @CsvSource({"0.00371, true", "-0.0013, false", "0, true"})
  void frequencyAndTheKindOfBlockComeFromTheReferenceSymbols(double frequency, boolean first) {
    Layout layout = Waveform.of(Signals.LONG, 2).layout;
    List<ReferenceSymbols> kinds =
        List.of(
            new ReferenceSymbols(layout, true, false), new ReferenceSymbols(layout, false, false));
    ReferenceSymbols sent = kinds.get(first ? 0 : 1);
    double[] received =
        Signals.times(sent.values, i -> 7, i -> 2 + 2 * Math.PI * frequency * sent.places[i]);
    FrequencyEstimator.Estimate estimate =
        new FrequencyEstimator().estimate(received, kinds).orElseThrow();
    assertThat(estimate.references()).isSameAs(sent);
    assertThat(estimate.frequency()).isCloseTo(frequency, within(1e-6));
    assertThat(estimate.score()).as("all the pilots").isCloseTo(layout.pilots(), within(0.01));

    System.arraycopy(
        Signals.noise(layout.pilots(), 49, 3), 0, received, 2 * 64, 2 * layout.pilots());
    assertThat(new FrequencyEstimator().estimate(received, kinds))
        .as("a sync word alone")
        .isEmpty();
  }

  /**
   * The second block starts from the first one's drift. The error is that at the block's middle.
   */
  @ParameterizedTest
  @CsvSource({"2e-6, 10", "-2.8e-6, 20", "3e-8, 25", "0, 0"})
  void aDriftIsFoundIfThereIsOne(double drift, double db) {
    Layout layout = Mode.DEFAULT.layout();
    ReferenceSymbols sent = new ReferenceSymbols(layout, true, true);
    FrequencyEstimator estimator = new FrequencyEstimator();
    double[] clean =
        Signals.times(
            sent.values,
            i -> 1,
            i -> 2 * Math.PI * sent.places[i] * (0.001 + drift * sent.places[i] / 2));
    for (int block = 0; block < 2; block++) {
      FrequencyEstimator.Estimate estimate =
          estimator
              .estimate(Signals.noisy(clean, Math.pow(10, -db / 10), block), List.of(sent))
              .orElseThrow();
      assertThat(estimate.drift())
          .isCloseTo(drift, within(drift == 0 ? 0 : 0.1 * 4 / Math.PI / 5352 / 5352));
      assertThat(estimate.frequency()).isCloseTo(0.001 + drift * 5352 / 2, within(1.5e-5));
    }
  }

  @Test
  void theWrongPilotsAreNoBlockEvenBetweenTwoSyncWords() {
    ReferenceSymbols sent = new ReferenceSymbols(Mode.DEFAULT.layout(), true, true);
    assertThat(
            new FrequencyEstimator()
                .estimate(
                    sent.values,
                    List.of(new ReferenceSymbols(Mode.ofRate(1).layout(), true, true))))
        .isEmpty();
  }

  /** The neighbour is 20 dB stronger, and as close as it can be without overlapping. */
  @ParameterizedTest
  @CsvSource({"-1.3, false, -1, 0", "0.8, true, 19, -0.45", "-0.31, false, 19, 0.94"})
  void versionTwoIsFoundAnywhereInTheBand(
      double frequency, boolean mirrored, double db, double neighbour) throws IOException {
    double[] own = Signals.shape(Signals.symbols(Mode.DEFAULT.layout(), 1, 1), 2001.3, 4);
    double[] other =
        Signals.shape(Signals.noise(own.length / 8, neighbour == 0 ? 0 : 100, 5), 0, 4);
    double[] y =
        Signals.noisy(
            Signals.plus(
                Signals.times(own, m -> 1, m -> Math.PI * frequency * m / 2),
                Signals.times(other, m -> 1, m -> Math.PI * neighbour * m / 2)),
            4 * Math.pow(10, -db / 10),
            3);
    Sync sync =
        new SyncSearch(Signals.capture(mirrored ? Signals.mirrored(y) : y), 4)
            .scan(0)
            .orElseThrow();
    assertThat(List.of(sync.word(), sync.mirrored())).containsExactly(SyncWord.SECOND, mirrored);
    assertThat(sync.position()).isCloseTo(2001.3, within(1.0));
    assertThat(sync.frequency()).isCloseTo(frequency, within(1.5e-3));
  }

  /** The score is the signal's share of the energy: 0.91 at 10 dB. */
  @ParameterizedTest
  @CsvSource({
    "0, false, 10, 0.91",
    "0.0213, true, 40, 1",
    "-0.11, false, 40, 0.99",
    "0.07, true, 5, 0.76"
  })
  void aSyncWordIsFoundWithItsTimeFrequencyAndMirroring(
      double frequency, boolean mirrored, double db, double score) throws IOException {
    SyncSearch search = new SyncSearch(Signals.capture(offset(frequency, mirrored, db)), 3);
    Sync sync = search.scan(-3).orElseThrow();
    assertThat(sync.mirrored()).isEqualTo(mirrored);
    assertThat(sync.position()).isCloseTo(200.4, within(db > 20 ? 0.1 : 0.3));
    assertThat(sync.frequency()).isCloseTo(frequency, within(db > 20 ? 1e-4 : 1.2e-3));
    assertThat(sync.score()).isCloseTo(score, within(0.05));

    double next = 200.4 + LENGTH * STEP;
    for (double off : new double[] {-5.2, 0.7, 5.9}) {
      assertThat(search.near(next + off, 2, sync).orElseThrow().position())
          .isCloseTo(next, within(0.3));
    }
    assertThat(search.near(next + 12, 2, sync)).isEmpty();
    assertThat(search.scan(300).orElseThrow().position()).isCloseTo(next, within(0.3));
    assertThat(search.scan(next + 100)).isEmpty();
  }

  @Test
  void aScanCoversItsStrideAndNoMore() throws IOException {
    SyncSearch search = new SyncSearch(Signals.capture(offset(0, false, 30)), 3);
    assertThat(search.scan(200.4 - 3 * (SyncSearch.STRIDE - 1)).orElseThrow().position())
        .isCloseTo(200.4, within(0.1));
    assertThat(search.scan(200.4 - 3 * (SyncSearch.STRIDE + 2))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0.02, false", "-0.05, true"})
  void aBlockIsReadAtItsOwnTimesAndFrequency(double frequency, boolean mirrored)
      throws IOException {
    Capture capture = Signals.capture(offset(frequency, mirrored, 60));
    BlockReader reader = new BlockReader(3, capture, new SyncSearch(capture, 3));
    BlockReader.Reading reading =
        reader.read(Signals.sync(200.9, frequency + 3e-4, mirrored), LAYOUT);
    Block block = reading.block().orElseThrow();
    assertThat(block.sync().position()).isCloseTo(200.4, within(0.01));
    assertThat(block.step()).isCloseTo(STEP, within(2e-5));
    assertThat(block.sync().frequency()).isCloseTo(frequency, within(5e-6));
    double[] symbols =
        Complexes.quotients(
            Arrays.copyOfRange(
                block.symbols(), 2 * Equaliser.PAST, 2 * Equaliser.PAST + SYMBOLS.length),
            block.track().everywhere(SYMBOLS.length / 2));
    assertThat(Signals.error(symbols, SYMBOLS)).isLessThan(1e-3);
    assertThat(reader.read(reading.next().orElseThrow(), LAYOUT))
        .as("after the closing word")
        .isEqualTo(new BlockReader.Reading(Optional.empty(), Optional.empty()));
  }
}
