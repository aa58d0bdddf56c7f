package org.leechcodes.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.OptionalLong;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leechcodes.BadInputException;
import org.leechcodes.code.RegularFamily;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.design.Design;
import org.leechcodes.design.Presets;
import org.leechcodes.field.PrimeField;
import org.leechcodes.io.modem.Modulator;
import org.leechcodes.io.samples.Datatype;
import org.leechcodes.lattice.ShapingLattices;

class RecorderTest {
  /** Uniform levels, of 1.23 bits a dimension and one more for each doubling of α. */
  private static Constellation levels(int alpha) {
    double side = 13.0 * alpha;
    return Presets.paper(408)
        .withShaping(new Shaping.Voronoi(ShapingLattices.cube(), alpha, false))
        .build()
        .withMeasurements(new double[] {side * side / 12, side * side / 4, 0});
  }

  private static double[] record(Recorder recorder, Air air, int packets, double gain)
      throws IOException {
    DoubleStream.Builder all = DoubleStream.builder();
    byte[] file = air.file(packets);
    recorder.record(
        frames ->
            new Modulator(air.waveform().constellation)
                .encode(
                    new ByteArrayInputStream(file),
                    OptionalLong.of(file.length),
                    frames,
                    1,
                    sent -> {}),
        gain,
        (samples, count) -> Arrays.stream(samples, 0, count).forEach(all));
    return all.build().toArray();
  }

  /** With α = 32 the RMS is 120, so a coordinate bears an error of 0.054 times that. */
  @ParameterizedTest
  @CsvSource({
    "1, CI8, true, 28",
    "1, CF32, true, 0.220472",
    "32, CI16, true, 4792.2",
    "1, RI8, false, 24.108",
    "32, CU8, false, 18.284",
    "32, RI16, false, 2048",
    "32, RF32, false, 120.089"
  })
  void theUsualLevelLeavesTheHeadroomThatTheDesignNeeds(
      int alpha, Datatype datatype, boolean radio, double rms) {
    Constellation code = levels(alpha);
    Recorder recorder =
        radio ? Recorder.of(Waveform.of(code, 2), datatype) : Recorder.atSymbolRate(code, datatype);
    assertThat(recorder.usualGain() * Math.sqrt(radio ? 0.5 : code.power()))
        .isCloseTo(rms, withinPercentage(0.01));
  }

  /** The first needs no proof. The others are in doubt from rounding and from clipping. */
  @ParameterizedTest
  @CsvSource({"1, 1", "16, 1", "1, 2.3"})
  void whatIsRecordedDecodes(int alpha, double factor) throws IOException {
    Air air = Air.of(levels(alpha), 2);
    Recorder recorder = Recorder.of(air.waveform(), Datatype.CI8);
    double gain = factor * recorder.usualGain();
    double[] samples = record(recorder, air, 3, gain);
    assertThat(samples)
        .containsExactly(Arrays.stream(air.send(air.file(3))).map(x -> gain * x).toArray());
    assertThat(air.receive(Arrays.stream(samples).map(Datatype.CI8::stored).toArray()).bytes())
        .isEqualTo(air.file(3));
  }

  @ParameterizedTest
  @CsvSource({
    "1024, CI8, true, 1, 2, too coarse",
    "64, CI8, true, 1, 2, too coarse",
    "1024, CF32, true, 1, 2, radio's receiver",
    "16, CI16, true, 4, 40, clipped in ci16",
    "32, RI8, false, 0.5, 2, too coarse"
  })
  void whatWouldNotDecodeIsRefused(
      int alpha, Datatype datatype, boolean radio, double factor, int packets, String cause) {
    Air air = Air.of(levels(alpha), 2);
    Recorder recorder =
        radio
            ? Recorder.of(air.waveform(), datatype)
            : Recorder.atSymbolRate(air.waveform().constellation, datatype);
    assertThatThrownBy(() -> record(recorder, air, packets, factor * recorder.usualGain()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aRateThatTheDatatypeCannotHoldIsRefusedBeforeAnySample() {
    Recorder recorder = Recorder.atSymbolRate(levels(32), Datatype.RI8);
    assertThatThrownBy(
            () ->
                recorder.record(
                    frames -> frames.write(new double[1], 1),
                    0.1,
                    (samples, count) -> {
                      throw new AssertionError();
                    }))
        .isInstanceOf(BadInputException.class);
  }

  /** Full scale is 19.77 in the lattice's units, and the lattice bears an error of 6.5. */
  @ParameterizedTest
  @CsvSource({"26.2, false", "-26.4, true"})
  void aRarePeakIsRefusedOnlyIfItDoesHarm(double peak, boolean harmful) {
    Recorder recorder = Recorder.atSymbolRate(levels(1), Datatype.RI8);
    assertThat(
            catchThrowable(
                    () ->
                        recorder.record(
                            frames -> frames.write(new double[] {0, peak}, 2),
                            recorder.usualGain(),
                            (samples, count) -> {}))
                instanceof BadInputException)
        .isEqualTo(harmful);
  }

  @Test
  void theMeterGivesWhatTheMatchedFilterMakesOfTheClippedPart() {
    double[] samples = Signals.shape(Signals.noise(300, 1, 1), 40, 2.5);
    ClippingMeter meter = new ClippingMeter(Waveform.of(Signals.SHORT, 2.5), 1.2);
    meter.write(samples, 501);
    meter.write(Arrays.copyOfRange(samples, 501, samples.length), samples.length - 501);
    double[] excess =
        Arrays.stream(samples).map(x -> x - Math.max(-1.2, Math.min(1.2, x))).toArray();
    double[] errors = Filter.forSymbols(Waveform::pulse, 8, 2.5).sample(excess, 25, 2.5, 320);
    assertThat(meter.worstError())
        .isPositive()
        .isCloseTo(Arrays.stream(errors).map(Math::abs).max().orElseThrow(), within(1e-3));
  }

  @Test
  void samplesAtSymbolRateAreProvedToo() throws IOException {
    Shaping wide = new Shaping.Voronoi(ShapingLattices.cube(), 5, false);
    Air air =
        Air.of(
            Design.of(960, PrimeField.of(3), new RegularFamily(2, 1), wide)
                .build()
                .withMeasurements(new double[] {224 / 12.0, 49, 0}),
            2);
    Recorder recorder = Recorder.atSymbolRate(air.waveform().constellation, Datatype.RI8);
    // The levels end at ±7, so the first gain clips none of them, as it would a Gaussian.
    assertThat(record(recorder, air, 2, 18)).hasSize(2 * 960);
    assertThatThrownBy(() -> record(recorder, air, 2, 40)).hasMessageContaining("clipped in ri8");
  }
}
