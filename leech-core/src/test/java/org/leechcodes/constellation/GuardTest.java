package org.leechcodes.constellation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.code.LinearCode;
import org.leechcodes.code.LinearCodes;
import org.leechcodes.code.MessagePlacement;
import org.leechcodes.code.RegularFamily;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.design.Presets;
import org.leechcodes.field.PrimeField;

class GuardTest {
  private static final LinearCode CODE = Presets.gaussian(400).build().code();
  private static final int N = 400;

  private final RandomStreams source = RandomStreams.of(5);
  private final Random random = new Random(5);

  private static Constellation guarded(double rate, int guard) {
    return Constellation.of(CODE, new Shaping.Gaussian(rate, guard));
  }

  private int[] message(Constellation constellation) {
    int[] message = new int[constellation.messageLength()];
    constellation.randomMessage(source, message);
    return message;
  }

  private static double[] samples(int[] point) {
    return Arrays.stream(point).asDoubleStream().toArray();
  }

  private int[] places(int count) {
    return random.ints(0, N).distinct().limit(count).toArray();
  }

  @ParameterizedTest
  @CsvSource({"2.3, 1, 10", "2.72, 3, 11", "4.5, 2, 12", "8, 4, 16"})
  void itsBitsCountAgainstTheRateAndMessagesComeBack(double rate, int guard, int symbolBits) {
    Constellation constellation = guarded(rate, guard);
    long bits = Math.round(rate * N) - 2L * guard * symbolBits;
    assertThat(new BitMapping(constellation).bits()).isEqualTo(bits);
    assertThat(constellation.rate()).isEqualTo(bits / (double) N);
    int[] message = message(constellation);
    assertThat(constellation.demap(constellation.encode(message))).isEqualTo(message);
  }

  @ParameterizedTest
  @ValueSource(doubles = {2.72, 6})
  void itsCarriersCostLittlePower(double rate) {
    assertThat(10 * Math.log10(guarded(rate, 1).power() / guarded(rate, 0).power()))
        .isBetween(0.0, 0.15);
  }

  @Test
  void eightCostUnderOnePercentOfTenThousandDimensions() {
    assertThat(Guard.Size.of(8, 11, 10_000, 11_634).bits()).isEqualTo(16 * 14);
    assertThat(Guard.Size.of(8, 11, 1 << 25, 40_000_000).symbolBits()).isEqualTo(26);
  }

  /** Errors of the field's own size, 2,039 here, have no syndrome. */
  @ParameterizedTest
  @ValueSource(ints = {1, -3, 11, -22, 2039, 11 * 2039, 500_000_000})
  void anyOneCoordinateIsCorrectedWhereverItIs(int error) {
    Constellation constellation = guarded(2.72, 1);
    Shaper.OuterCheck guard = constellation.shaper().newOuterCheck().orElseThrow();
    int[] sent = constellation.encode(message(constellation));
    for (int at = 0; at < N; at++) {
      int[] point = sent.clone();
      point[at] += error;
      assertThat(guard.mend(point, new BitSet(), error % 11 == 0)).isTrue();
      assertThat(Arrays.mismatch(point, sent)).isEqualTo(-1);
    }
  }

  @ParameterizedTest
  @CsvSource({"2.72, 3, 0", "2.72, 0, 6", "2.72, 1, 4", "8, 3, 0", "8, 2, 2"})
  void errorsCountTwiceAndErasuresOnce(double rate, int wrong, int erased) {
    Constellation constellation = guarded(rate, 3);
    Shaper.OuterCheck guard = constellation.shaper().newOuterCheck().orElseThrow();
    for (int round = 0; round < 100; round++) {
      int[] sent = constellation.encode(message(constellation));
      int[] point = sent.clone();
      int[] places = places(wrong + erased);
      Arrays.stream(places).forEach(at -> point[at] = random.nextInt(2001) - 1000);
      BitSet marks = new BitSet();
      Arrays.stream(places, 0, erased).forEach(marks::set);
      assertThat(guard.mend(point, marks, false)).isTrue();
      assertThat(Arrays.mismatch(point, sent)).isEqualTo(-1);
    }
  }

  @Test
  void marksOnRightCoordinatesHideNoError() {
    Constellation constellation = guarded(2.72, 2);
    int[] sent = constellation.encode(message(constellation));
    for (int marked : new int[] {4, 50}) {
      int[] point = sent.clone();
      point[100] += 11;
      point[200] -= 11;
      BitSet marks = new BitSet();
      marks.set(0, marked);
      assertThat(constellation.shaper().newOuterCheck().orElseThrow().mend(point, marks, true))
          .isTrue();
      assertThat(point).isEqualTo(sent);
    }
  }

  /** The outer code alone would take one such pattern in five for a single error. */
  @Test
  void tooManyErrorsAreNoticedAndLeftAlone() {
    Constellation constellation = guarded(2.72, 1);
    Shaper.OuterCheck guard = constellation.shaper().newOuterCheck().orElseThrow();
    int[] sent = constellation.encode(message(constellation));
    int passed = 0;
    for (int round = 0; round < 1000; round++) {
      int[] point = sent.clone();
      Arrays.stream(places(5)).forEach(at -> point[at] += 11);
      int[] before = point.clone();
      boolean mended = guard.mend(point, new BitSet(), true);
      passed += mended ? 1 : 0;
      assertThat(mended || Arrays.equals(point, before)).isTrue();
    }
    assertThat(passed).isLessThan(8);
  }

  @Test
  void aCodeWithItsMessageLastHasItsCarriersElsewhere() {
    LinearCode code =
        LinearCodes.of(
            new RegularFamily(3, 3).draw(PrimeField.of(7), 120, 1).orElseThrow().parityChecks(),
            MessagePlacement.LAST);
    Constellation constellation = Constellation.of(code, new Shaping.Gaussian(3, 1));
    int[] message = message(constellation);
    int[] sent = constellation.encode(message);
    assertThat(constellation.demap(sent)).isEqualTo(message);
    Shaper.OuterCheck guard = constellation.shaper().newOuterCheck().orElseThrow();
    for (int at = 0; at < sent.length; at++) {
      int[] point = sent.clone();
      point[at] += 3;
      assertThat(guard.mend(point, new BitSet(), false)).isTrue();
      assertThat(point).isEqualTo(sent);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2})
  void aSampleThatIsOffByPLosesOnlyAFrameWithNoGuard(int guard) {
    Constellation constellation = guarded(2.72, guard);
    int[] message = message(constellation);
    double[] samples = samples(constellation.encode(message));
    samples[17] += 11;
    Decoded decoded = constellation.newReceiver().decode(samples, 0.5);
    assertThat(decoded.converged()).isTrue();
    assertThat(Arrays.equals(decoded.message(), message)).isEqualTo(guard > 0);
  }

  /** Each of the four is lifted wrongly, so a guard of two succeeds only if it is told. */
  @ParameterizedTest
  @CsvSource({
    "NaN, 0, 0.01, true",
    "1e300, 0, 0.01, true",
    "44, 0.001, 0.01, true",
    "44, 0, 0.01, false",
    "22, 0.001, 0.01, false",
    "0, 0, 1e9, true"
  })
  void theReceiverMarksWhatItCannotTrust(
      double value, double outliers, double variance, boolean mended) {
    Constellation constellation = guarded(2.72, 2);
    int[] sent = constellation.encode(message(constellation));
    double[] samples = samples(sent);
    double[] variances = new double[N];
    Arrays.fill(variances, 0.01);
    for (int at :
        IntStream.range(0, N).filter(i -> sent[i] > 5 && sent[i] < 11).limit(4).toArray()) {
      samples[at] += value;
      variances[at] = variance;
    }
    BatchReceiver receiver =
        constellation.newBatchReceiver(DecoderSettings.DEFAULT.withOutliers(outliers), 1);
    for (boolean each : variance > 1 ? List.of(true) : List.of(true, false)) {
      if (each) {
        receiver.start(0, samples, variances, 0);
      } else {
        receiver.start(0, samples, variance, 0);
      }
      while (!receiver.isFinished(0)) {
        receiver.iterate();
      }
      Decoded decoded = receiver.result(0);
      assertThat(decoded.converged()).isEqualTo(mended);
      assertThat(decoded.satisfiesChecks()).isTrue();
      assertThat(Arrays.equals(decoded.point(), sent)).isEqualTo(mended);
      assertThat(CODE.parityChecks().brokenChecks(decoded.point())).isZero();
    }
  }

  @Test
  void aFrameThatSumProductCannotFinishIsFinishedByTheGuard() {
    Constellation constellation = guarded(2.72, 4);
    int[] sent = constellation.encode(message(constellation));
    double[] samples = samples(sent);
    // The last parity symbol has one check, which cannot overrule so sure a sample.
    samples[N - 1] += 3;
    Decoded plain =
        guarded(2.72, 0)
            .newReceiver(DecoderSettings.DEFAULT.withMaxIterations(1))
            .decode(samples, 1e-4);
    assertThat(plain.point()).isNotEqualTo(sent);
    Decoded decoded =
        constellation
            .newReceiver(DecoderSettings.DEFAULT.withMaxIterations(1))
            .decode(samples, 1e-4);
    assertThat(decoded.converged()).isTrue();
    assertThat(decoded.point()).isEqualTo(sent);
  }

  /** Samples a little past halfway to a neighbouring codeword lead sum-product to that one. */
  @ParameterizedTest
  @ValueSource(ints = {0, 25})
  void aWrongCodewordIsNoticedAndTheFrameDecodedAgain(int retries) {
    int[] light = lightWord();
    Constellation constellation = guarded(2.72, 1);
    DecoderSettings settings = DecoderSettings.DEFAULT.withRetries(retries).withMmse(false);
    int lanes = constellation.plan(settings.schedule()).maxLanes();
    BatchReceiver receiver = constellation.newBatchReceiver(settings, lanes);
    Receiver plain = guarded(2.72, 0).newReceiver(settings);
    int[] sent = constellation.encode(message(constellation));
    double[] samples = IntStream.range(0, N).mapToDouble(i -> sent[i] + 0.55 * light[i]).toArray();
    Decoded misled = plain.decode(samples, 1.5);
    assertThat(misled.converged()).isTrue();
    assertThat(IntStream.range(0, N).filter(i -> misled.point()[i] != sent[i]).count())
        .isGreaterThan(2);
    receiver.start(lanes - 1, samples, 1.5, 0);
    while (!receiver.isFinished(lanes - 1)) {
      receiver.iterate();
    }
    Decoded decoded = receiver.result(lanes - 1);
    assertThat(decoded.converged()).isTrue();
    assertThat(decoded.point()).isEqualTo(sent);
    assertThat(decoded.iterations()).isGreaterThan(misled.iterations());
  }

  /** Returns the shortest lattice vector among some codewords of two information symbols. */
  private static int[] lightWord() {
    int[] best = new int[0];
    int least = Integer.MAX_VALUE;
    int[] word = new int[N];
    for (int first = CODE.dimension() - 20; first < CODE.dimension(); first++) {
      for (int second = 0; second <= first; second++) {
        for (int value = 1; value < 11; value++) {
          int[] information = new int[CODE.dimension()];
          information[second] = value;
          information[first] = 1;
          CODE.encode(information, word);
          int norm = 0;
          for (int i = 0; i < N; i++) {
            word[i] = (word[i] + 5) % 11 - 5;
            norm += word[i] * word[i];
          }
          best = norm < least ? word.clone() : best;
          least = Math.min(least, norm);
        }
      }
    }
    return best;
  }

  @Test
  void aGuardThatDoesNotFitIsToldTheLargestThatDoes() {
    assertThat(guarded(2.72, 9).rate()).isLessThan(2.72);
    assertThatThrownBy(() -> guarded(2.72, 10)).hasMessageContaining("up to 9, not 10");
    assertThatThrownBy(() -> guarded(1.65, 1)).hasMessageContaining("no room");
    assertThatThrownBy(() -> new Shaping.Gaussian(3, 257)).hasMessageContaining("from 0 to 256");
    assertThatThrownBy(() -> new Shaping.Gaussian(3, -1)).hasMessageContaining("from 0 to 256");
  }
}
