package org.leechcodes.radio;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A file of 100 kB is sent once through each fault of real radios, to a receiver with no options.
 */
@Tag("slow")
class FaultsTest {
  private static final int SPS = 4;
  private static final Map<String, UnaryOperator<double[]>> FAULTS =
      Map.ofEntries(
          Map.entry("none", x -> x),
          Map.entry(
              "clicks",
              x ->
                  Signals.plus(
                      x,
                      Signals.times(
                          Signals.ones(x.length / 2), m -> m % 20_000 == 7777 ? 10 : 0, m -> m))),
          Map.entry(
              "sparks",
              x ->
                  Signals.plus(
                      x,
                      Signals.times(
                          Signals.noise(x.length / 2, 100, 3),
                          m -> (m + 4936) % 20_000 < 2 * SPS ? 1 : 0,
                          m -> 0))),
          Map.entry("8 dB of back-off", x -> amplified(x, 8)),
          Map.entry("3 dB of back-off", x -> amplified(x, 3)),
          Map.entry(
              "clipping",
              x -> Arrays.stream(x).map(part -> Math.max(-2.254, Math.min(2.254, part))).toArray()),
          Map.entry("a tone", x -> Signals.plus(x, Signals.tone(x.length / 2, 0.1, 0.23 / SPS))),
          Map.entry("a far echo", x -> echoed(x, 0.3, 12)),
          Map.entry("a strong echo", x -> echoed(x, 1.2, 3)),
          Map.entry(
              "a fade",
              x ->
                  Signals.times(
                      x, m -> Math.abs(2.0 * m / x.length - 0.4) < 0.025 ? 0 : 1, m -> 0)),
          Map.entry("a neighbour", FaultsTest::besideANeighbour),
          Map.entry(
              "a drift",
              x ->
                  Signals.times(
                      x, m -> 1, m -> Math.PI * 2e-6 * Math.pow((m - x.length / 4.0) / SPS, 2))),
          Map.entry("Rice fading", FaultsTest::faded));

  /** Rapp's model. */
  private static double[] amplified(double[] x, double backOffDb) {
    return Signals.times(
        x,
        m -> Math.pow(1 + Math.pow(Complexes.norm(x, m) / Math.pow(10, backOffDb / 10), 2), -0.25),
        m -> 0);
  }

  private static double[] echoed(double[] x, double size, int delay) {
    double[] late =
        Signals.joined(new double[2 * SPS * delay], Signals.times(x, m -> size, m -> Math.PI / 3));
    return Signals.times(Signals.plus(x, late), m -> 1 / Math.hypot(1, size), m -> 0);
  }

  private static double[] besideANeighbour(double[] x) {
    double[] other =
        Signals.times(
            Signals.shape(Signals.noise(x.length / 2 / SPS, 100, 4), 0, SPS),
            m -> 1,
            m -> 2 * Math.PI * 0.5 * m / SPS);
    return Signals.plus(
        Signals.plus(Signals.times(x, m -> 1, m -> -2 * Math.PI * 0.9 * m / SPS), other),
        Signals.tone(x.length / 2, 1, 0));
  }

  /** Sixteen rays together have a tenth of the direct one's power. */
  private static double[] faded(double[] x) {
    Random random = new Random(6);
    double[] sum = Signals.times(x, m -> Math.sqrt(10 / 11.0), m -> 0);
    for (int ray = 0; ray < 16; ray++) {
      double doppler = 2e-4 * Math.cos(2 * Math.PI * random.nextDouble()) / SPS;
      double start = random.nextDouble();
      sum =
          Signals.plus(
              sum,
              Signals.times(
                  x, m -> 0.25 / Math.sqrt(11), m -> 2 * Math.PI * (doppler * m + start)));
    }
    return sum;
  }

  @ParameterizedTest
  @CsvSource({
    "0.25, -1, none",
    "1, 7, none",
    "2, 13.5, none",
    "6, 38, none",
    "2.72, 25, clicks",
    "2.72, 25, sparks",
    "2.72, 25, 8 dB of back-off",
    "2.72, 25, clipping",
    "2.72, 25, a tone",
    "2.72, 25, a far echo",
    "2.72, 25, a fade",
    "2.72, 19, a neighbour",
    "1, 15, 3 dB of back-off",
    "1, 15, a strong echo",
    "1, 15, a drift",
    "1, 15, Rice fading"
  })
  void theFileArrives(double rate, double db, String fault) throws IOException {
    Air air = Air.of(Mode.ofRate(rate), SPS, 10);
    byte[] file = new byte[100_000];
    new Random(5).nextBytes(file);
    double[] idle = new double[2 * 3000 * SPS];
    double[] faulty = FAULTS.get(fault).apply(Signals.joined(idle, air.send(file), idle));
    double[] capture =
        Signals.noisy(
            Signals.times(faulty, m -> 1, m -> 2 * Math.PI * 0.02 * m / SPS),
            SPS * Math.pow(10, -db / 10),
            7);
    assertThat(Air.receive(RadioReceiver.of(SPS), capture).bytes()).isEqualTo(file);
  }

  @Test
  void withNoRepairPacketsTheDefaultModeCarriesFiveBitsASymbol() throws IOException {
    Air air = Air.of(Mode.DEFAULT, SPS, 0);
    byte[] file = air.file(30);
    double[] burst = air.send(file);
    assertThat(8.0 * file.length / (burst.length / 2.0 / SPS)).isGreaterThan(5);
    double[] capture =
        air.pass(
            burst,
            17.4,
            "delay=7777.7 phase=123 frequency-offset=-0.02 clock-ppm=50 phase-noise=1e-3 dc-offset=0.1");
    assertThat(Air.receive(RadioReceiver.of(SPS), capture).bytes()).isEqualTo(file);
  }
}
