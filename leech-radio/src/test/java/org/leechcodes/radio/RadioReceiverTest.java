package org.leechcodes.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.CountDownLatch;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leechcodes.code.RegularFamily;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.design.Design;
import org.leechcodes.design.Presets;
import org.leechcodes.field.PrimeField;
import org.leechcodes.io.internal.Interruption;
import org.leechcodes.io.samples.SampleSource;

class RadioReceiverTest {
  /** It stands in for every mode's design, as it is quick to build and to decode. */
  private static final Constellation BINARY =
      Design.of(Mode.LENGTH, PrimeField.of(2), new RegularFamily(3, 3), Shaping.PAM).build();

  @Test
  void aFileComesThroughEveryOffsetAtOnceAndEachIsMeasured() throws IOException {
    Air air = Air.of(Signals.SHORT, 2.5);
    byte[] file = air.file(6);
    Air.Heard heard =
        air.receive(
            air.pass(
                air.send(file),
                16,
                "delay=777.7 phase=123 frequency-offset=-0.02 clock-ppm=200 dc-offset=0.2 echo=2:0.2 mirror=true"));
    assertThat(heard.bytes()).isEqualTo(file);
    assertThat(heard.reception().frames()).isEqualTo(6);
    Burst burst = heard.survey().bursts().get(0);
    assertThat(List.of(burst.start(), burst.blocks(), burst.mirrored()))
        .containsExactly(798L, 6L, true);
    assertThat(burst.esn0Db()).isBetween(14.5, 16.0);
    assertThat(burst.frequency()).isCloseTo(0.02, within(5e-5));
    assertThat(burst.clockPpm()).isCloseTo(200, within(40.0));
    assertThat(burst.dcOffset()).isCloseTo(0.2, within(0.04));
    assertThat(burst.echo()).isCloseTo(0.2, within(0.03));
  }

  private static RadioReceiver receiver(List<Design> built) {
    return RadioReceiver.of(
        2,
        Presets.paper(1008),
        design -> {
          built.add(design);
          return design.length() == Mode.LENGTH ? BINARY : Signals.SHORT;
        },
        design -> DecoderSettings.DEFAULT.withMaxIterations(3));
  }

  private static Air inMode(double rate) {
    return new Air(Waveform.of(BINARY, 2, Mode.ofRate(rate).layout()), 0);
  }

  @Test
  void itFollowsHeadersUntilAModeGivesAPartOfAFile() throws IOException {
    Air first = inMode(1);
    Air second = inMode(3);
    byte[] file = second.file(2);
    DoubleStream.Builder nonsense = DoubleStream.builder();
    RadioTransmitter transmitter =
        new RadioTransmitter(
            first.waveform(),
            (samples, count) -> Arrays.stream(samples, 0, count).forEach(nonsense));
    transmitter.write(Signals.noise(Mode.LENGTH / 2, 2 * BINARY.power(), 1), Mode.LENGTH);
    transmitter.finish();
    List<Design> built = new ArrayList<>();
    Air.Heard heard =
        Air.receive(
            receiver(built),
            Signals.joined(
                nonsense.build().toArray(), second.send(file), first.send(first.file(1))));
    assertThat(heard.bytes()).isEqualTo(file);
    assertThat(heard.survey().passedOver()).isEqualTo(1);
    assertThat(heard.survey().bursts())
        .extracting(burst -> burst.mode().orElseThrow().rate())
        .containsExactly(1.0, 3.0, 1.0);
    assertThat(built.stream().flatMap(design -> Mode.of(design).stream()))
        .as("each once, and never its own")
        .hasSameSizeAs(built)
        .containsExactly(Mode.ofRate(1), Mode.ofRate(3));
  }

  /** The source pauses at the burst's end, and then stays silent until it is interrupted. */
  @Test
  @Timeout(120)
  void aLiveSourceIsLeftOnceTheFileIsWhole() throws IOException {
    Air air = new Air(Signals.waveform(2, 1008, 2), 0);
    byte[] file = air.file(3);
    double[] capture = air.pass(air.send(file), 25, "delay=12000");
    SampleSource finite = SampleSource.of(capture);
    SampleSource live =
        new SampleSource() {
          private int left = capture.length;

          @Override
          public int read(double[] samples) throws IOException {
            if (pausesWithin(samples.length)) {
              try {
                new CountDownLatch(1).await();
              } catch (InterruptedException interrupted) {
                throw Interruption.restore();
              }
            }
            left -= samples.length;
            return finite.read(samples);
          }

          @Override
          public boolean pausesWithin(int samples) {
            return samples > left;
          }
        };
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    receiver(new ArrayList<>())
        .stoppingWhenWhole()
        .decode(live, OptionalLong.empty(), out, 2, (from, to) -> {}, new Survey());
    assertThat(out.toByteArray()).isEqualTo(file);
  }

  @ParameterizedTest
  @CsvSource({"10000, 40", "10002, 200"})
  void aHurriedDecoderMakesNoRetriesAndGivesUpEarlyOnShortFrames(int n, int iterations) {
    assertThat(RadioReceiver.hurried(Presets.gaussian(n), DecoderSettings.DEFAULT.withRetries(9)))
        .isEqualTo(DecoderSettings.DEFAULT.withMaxIterations(iterations));
  }
}
