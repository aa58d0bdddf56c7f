package org.leechcodes.constellation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leechcodes.BadInputException;
import org.leechcodes.Parameters;
import org.leechcodes.channel.GaussianChannel;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.design.Presets;
import org.leechcodes.lattice.ShapingLattices;
import org.leechcodes.lattice.TrellisLattice;

class CombinationTest {
  private static final Constellation CODE =
      Presets.paper(240).withShaping(new Shaping.Voronoi(ShapingLattices.e8(), 3, false)).build();

  private static final Constellation DITHERED = CODE.withDither();

  private static double form(List<Double> h, List<Integer> a, double snr) {
    double hh = h.stream().mapToDouble(x -> x * x).sum();
    double ha = IntStream.range(0, h.size()).mapToDouble(i -> h.get(i) * a.get(i)).sum();
    return a.stream().mapToDouble(x -> x * x).sum() - snr * ha * ha / (1 + snr * hh);
  }

  /**
   * A best vector is round(βh) for some β (Sahraei and Gastpar), or a unit vector: try them all.
   */
  @Property(tries = 40, seed = "15")
  void theBestCoefficientsAreThoseOfAnExhaustiveSearch(@ForAll long seed) {
    Random random = new Random(seed);
    List<Double> h =
        DoubleStream.generate(random::nextGaussian).limit(2 + random.nextInt(7)).boxed().toList();
    double snr = Math.pow(10, 4 * random.nextDouble());
    double reach = Math.sqrt(snr) + 1;
    double least =
        h.stream()
            .flatMapToDouble(
                gain ->
                    IntStream.rangeClosed(0, (int) (reach * Math.abs(gain)) + 1)
                        .mapToDouble(step -> (step + 0.500001) / Math.abs(gain)))
            .map(
                beta ->
                    form(h, h.stream().map(gain -> (int) Math.round(beta * gain)).toList(), snr))
            .min()
            .orElseThrow();
    Combination best = Combination.best(h, snr);
    assertThat(form(h, best.coefficients(), snr)).isCloseTo(least, withinPercentage(1e-6));
    assertThat(best.rate(snr)).isCloseTo(Math.max(0, -Math.log(least) / Math.log(4)), within(1e-8));
    double limit = Combination.leastSnr(h, 0.8);
    assertThat(Combination.best(h, limit).rate(limit)).isCloseTo(0.8, within(1e-9));
  }

  /** With h = a = (1, 1) the rate is ½·log₂(½ + SNR). */
  @Test
  void twoEqualUsersHaveTheKnownRate() {
    Combination sum = Combination.best(List.of(1.0, 1.0), 100);
    assertThat(sum.coefficients()).containsExactly(1, 1);
    assertThat(sum.rate(100)).isCloseTo(Math.log(100.5) / Math.log(4), within(1e-12));
    assertThat(sum.snrFor(3)).isCloseTo(63.5, within(1e-9));
    assertThat(new Combination(List.of(1.0, 1.5), List.of(1, 1)).snrFor(3)).isInfinite();
  }

  private static int[] message(Constellation code, RandomStreams random) {
    int[] message = new int[code.messageLength()];
    code.randomMessage(random, message);
    return message;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRelayFindsTheCombinationOfTheMessages(boolean trellis) {
    Constellation code =
        (trellis
                ? Constellation.of(CODE.code(), Shaping.by(TrellisLattice.of(4, 4, 240)))
                : DITHERED)
            .withDither();
    RandomStreams random = RandomStreams.of(2);
    int[][] messages = {message(code, random), message(code, random), message(code, random)};
    Combination combination = new Combination(List.of(1.0, -2.004, 2.997), List.of(1, -2, 3));
    double[] heard = new double[code.length()];
    int[] plain = new int[code.length()];
    for (int user = 0; user < 3; user++) {
      double[] samples = new double[code.length()];
      code.newTransmitter().transmit(messages[user], 7 + user, new int[code.length()], samples);
      int[] point = code.encode(messages[user]);
      for (int i = 0; i < heard.length; i++) {
        heard[i] += combination.gains().get(user) * samples[i];
        plain[i] += combination.coefficients().get(user) * point[i];
      }
    }
    double variance = NoiseScale.VNR.noiseVariance(code, 4);
    new GaussianChannel(variance).addNoise(heard, random);
    int[] sum = code.newReceiver().decode(heard, variance, combination, 7, 8, 9).message();
    assertThat(sum)
        .isEqualTo(code.demap(plain))
        .isEqualTo(code.combine(new int[] {1, -2, 3}, messages));
    assertThat(code.combine(new int[] {1, 2, -3}, sum, messages[1], messages[2]))
        .isEqualTo(messages[0]);
  }

  /** The interference is no Gaussian, and at 10¹⁰ it outgrows an int. */
  @ParameterizedTest
  @CsvSource({"0, true", "30, true", "3000, true", "1e10, true", "3000, false"})
  void dirtyPaperCancelsAnyInterferenceAtTheSamePower(double size, boolean dither) {
    Constellation code = dither ? DITHERED : CODE;
    RandomStreams random = RandomStreams.of(3);
    double variance = NoiseScale.VNR.noiseVariance(code, 4);
    Receiver receiver = code.newReceiver();
    double energy = 0;
    for (int frame = 0; frame < 100; frame++) {
      int[] message = message(code, random);
      double[] interference =
          IntStream.range(0, 240).mapToDouble(i -> size * (1 + Math.sin(i))).toArray();
      double[] samples = new double[240];
      code.newTransmitter()
          .transmitAgainst(message, frame, interference, variance, new int[240], samples);
      energy += Arrays.stream(samples).map(x -> x * x).sum();
      Arrays.setAll(samples, i -> samples[i] + interference[i]);
      new GaussianChannel(variance).addNoise(samples, random);
      assertThat(receiver.decode(samples, variance, frame).message()).isEqualTo(message);
    }
    assertThat(energy / 100 / 240).isCloseTo(code.power(), withinPercentage(1));
  }

  /** The Gaussian law, given as a density or as a table, must decode as the samples do. */
  @ParameterizedTest
  @ValueSource(strings = {"pam", "none", "d4"})
  void aReceiverTakesLikelihoodsAsWellAsSamples(String shaping) {
    Constellation code =
        Presets.paper(240)
            .withShaping(Shapings.of(shaping, Parameters.NONE.with("dither", true), 240))
            .build();
    RandomStreams random = RandomStreams.of(4);
    int[] message = message(code, random);
    double[] y = new double[240];
    code.newTransmitter().transmit(message, 5, new int[240], y);
    new GaussianChannel(0.9).addNoise(y, random);
    assertThat(
            code.newReceiver()
                .decode(y, (i, x) -> Math.exp(-Math.pow(y[i] - x, 2) / 1.8), 5)
                .message())
        .isEqualTo(message);
    double[] offsets = code.offsets(5);
    double[] centres = IntStream.range(0, 240).mapToDouble(i -> y[i] - offsets[i]).toArray();
    double[] table =
        IntStream.range(0, 240 * 13)
            .mapToDouble(
                at ->
                    Math.exp(
                        -Math.pow(Math.IEEEremainder(centres[at / 13] - at % 13, 13), 2) / 1.8))
            .toArray();
    assertThat(code.newReceiver().decode(table, centres).message()).isEqualTo(message);
  }

  @Test
  void theEffectiveNoiseIsTheScaledNoiseAndTheMismatch() {
    Combination combination = new Combination(List.of(1.0, 2.5), List.of(1, 2));
    assertThat(combination.scaling(4)).isCloseTo(4 * 6 / (1 + 4 * 7.25), within(1e-15));
    assertThat(combination.effectiveNoise(2, 8)).isEqualTo(4.0 / 8 + 1 + 9);
    assertThat(Combination.best(List.of(-1.0, -2.0), 100).coefficients()).containsExactly(-1, -2);
    assertThat(Combination.best(List.of(1.0, Math.PI), 1e300).coefficients())
        .containsExactly(113, 355);
    assertThat(Combination.leastSnr(List.of(1.0, Math.PI), 30)).isInfinite();
    assertThat(
            new Combination(List.of(1e-12, 1e12), List.of(0, Combination.MAX_COEFFICIENT))
                .rate(1e-30))
        .isZero();
  }

  @Test
  void refusesWhatMakesNoCombination() {
    List<Double> two = List.of(1.0, 1.0);
    Map<String, ThrowingCallable> calls =
        Map.of(
            "users, not 1", () -> new Combination(List.of(1.0), List.of(1)),
            "users, not 9", () -> Combination.best(Collections.nCopies(9, 1.0), 1),
            "not NaN", () -> Combination.best(List.of(1.0, Double.NaN), 1),
            "not 0.0", () -> new Combination(List.of(1.0, 0.0), List.of(1, 1)),
            "1 coefficients", () -> new Combination(two, List.of(1)),
            "all be zero", () -> new Combination(two, List.of(0, 0)),
            "above", () -> new Combination(two, List.of(1, Combination.MAX_COEFFICIENT + 1)),
            "SNR must be positive", () -> Combination.best(two, 0),
            "1 frame numbers",
                () ->
                    CODE.newReceiver()
                        .decode(new double[240], 1, new Combination(two, List.of(1, 1)), 0),
            "for 0 messages", () -> CODE.combine(new int[1]));
    calls.forEach(
        (cause, call) ->
            assertThatThrownBy(call)
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause));
  }
}
