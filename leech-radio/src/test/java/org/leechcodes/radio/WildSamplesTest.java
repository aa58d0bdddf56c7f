package org.leechcodes.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leechcodes.io.samples.SampleSource;

/** Clicks, sparks and clipped samples. */
class WildSamplesTest {
  private static List<Integer> blanked(double[] samples) throws IOException {
    Capture capture = new Capture(new Blanker(SampleSource.of(samples), 4096, 4), 4096);
    capture.has(samples.length);
    return capture.missing(0, samples.length).stream().map(Long::intValue).toList();
  }

  @Test
  void aClickAndAllOfASparkAreBlankedAndNothingElse() throws IOException {
    double[] samples = Signals.tone(20_000, 1e-6, 0.01);
    Map.of(100, 4.8, 3000, 5.3, 8995, 3.0, 8998, -10.0, 9002, 3.0, 9007, 3.0)
        .forEach(
            (at, size) -> {
              samples[2 * at] = 0;
              samples[2 * at + 1] = 1e-3 * size;
            });
    assertThat(blanked(samples))
        .containsExactly(3000, 8995, 8996, 8997, 8998, 8999, 9000, 9001, 9002);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 4090, 4100, 7000})
  void theEdgesOfABurstAreNoSparks(int idle) throws IOException {
    double[] burst =
        Signals.joined(new double[2 * idle], Signals.noise(3000, 1, 1), new double[2 * idle]);
    assertThat(blanked(Signals.noisy(burst, 1e-8, 2))).isEmpty();
  }

  /** Gaussian samples pass 3σ with probability 0.0027. */
  @ParameterizedTest
  @CsvSource({"42.17, 540", "20, 0", "1, 0"})
  void samplesAtARailAreCounted(double rms, long expected) throws IOException {
    double[] samples =
        Arrays.stream(Signals.noise(100_000, 2 * rms * rms, 1))
            .map(x -> Math.max(-128, Math.min(127, Math.rint(x))))
            .toArray();
    samples[5] = Double.POSITIVE_INFINITY;
    RailMeter meter = new RailMeter(SampleSource.of(samples));
    assertThat(Signals.drain(meter)).isEqualTo(samples);
    assertThat(meter.count()).isEqualTo(200_000);
    assertThat(meter.clipped()).isCloseTo(expected, withinPercentage(15));
  }

  /**
   * The noise's mean is past Shannon's limit, so only a receiver that knows when it is quiet can
   * decode.
   */
  @Test
  void symbolsBetweenBurstsOfNoiseAreTrustedMore() throws IOException {
    Air air = Air.of(Mode.ofRate(2), 4, 0);
    byte[] file = air.file(3);
    double[] burst = air.send(file);
    double size = Math.sqrt(4 * Math.pow(10, -1.13));
    Air.Heard heard =
        Air.receive(
            RadioReceiver.of(4),
            Signals.plus(
                burst, Signals.times(Signals.crackle(burst.length / 2, 1), m -> size, m -> 0)));
    assertThat(heard.bytes()).isEqualTo(file);
    assertThat(heard.survey().bursts().get(0).esn0Db()).isCloseTo(11.3, within(1.0));
  }
}
