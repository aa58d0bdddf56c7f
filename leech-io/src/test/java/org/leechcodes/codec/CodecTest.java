package org.leechcodes.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.leechcodes.BadInputException;
import org.leechcodes.Note;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.decode.DecoderSettings;

class CodecTest {
  private static final Codec LATTICE = Codec.builder().n(48).shaping("cube").dither(true).build();
  private static final Codec BPSK =
      Codec.builder().p(2).dc(3).dr(3).n(200).scheme("bicm").bits(1).build();

  private static byte[][] messages(Codec codec, int frames) {
    Random random = new Random(frames);
    byte[][] messages = new byte[frames][codec.bits()];
    Arrays.stream(messages)
        .forEach(
            row -> IntStream.range(0, row.length).forEach(i -> row[i] = (byte) random.nextInt(2)));
    return messages;
  }

  private static double[][] noisy(double[][] clean, double gain, double variance) {
    Random random = new Random(1);
    return Arrays.stream(clean)
        .map(
            row ->
                Arrays.stream(row)
                    .map(x -> gain * x + Math.sqrt(variance) * random.nextGaussian())
                    .toArray())
        .toArray(double[][]::new);
  }

  @Test
  void aBatchDecodesAsItsFramesDoAloneWithOrWithoutSoftValues() {
    byte[][] sent = messages(LATTICE, 40);
    double variance = LATTICE.noiseVariance(NoiseScale.VNR, 0.5);
    Codec codec =
        LATTICE
            .fromFrame(5)
            .withThreads(3)
            .withDecoder(DecoderSettings.DEFAULT.withMaxIterations(6));
    double[][] y = noisy(codec.encode(sent), 1, variance);
    Decisions batch = codec.withSoftValues().decode(y, variance);
    assertThat(
            IntStream.range(0, 40)
                .filter(row -> Arrays.equals(batch.bits()[row], sent[row]))
                .count())
        .isBetween(15L, 39L);
    for (int row = 0; row < 40; row += 3) {
      Decisions alone = codec.fromFrame(5 + row).decode(new double[][] {y[row]}, variance);
      assertThat(alone.bits()[0]).isEqualTo(batch.bits()[row]);
      assertThat(alone.iterations()[0]).isEqualTo(batch.iterations()[row]).isLessThanOrEqualTo(6);
      assertThat(alone.converged()[0]).isEqualTo(batch.converged()[row]);
      assertThat(alone.posteriors()[0]).isEmpty();
      assertThat(Arrays.stream(batch.posteriors()[row]).sum()).isCloseTo(48, within(1e-9));
    }
  }

  /** On BPSK a sample's LLR is 2y/σ². */
  @Test
  void samplesAndTheirLlrsGiveTheSameSoftValues() {
    byte[][] sent = messages(BPSK, 2);
    double[][] y = noisy(BPSK.encode(sent), 1, 0.4);
    double[][] variances = {
      {0.4}, IntStream.range(0, 200).mapToDouble(i -> 0.3 + i / 1000.0).toArray()
    };
    double[][] llrs =
        IntStream.range(0, 2)
            .mapToObj(
                row ->
                    IntStream.range(0, 200)
                        .mapToDouble(i -> 2 * y[row][i] / variances[row][row * i])
                        .toArray())
            .toArray(double[][]::new);
    Decisions bySamples = BPSK.withSoftValues().decode(y, variances);
    Decisions byLlrs = BPSK.withSoftValues().decodeLlrs(llrs);
    assertThat(byLlrs.bits()).isEqualTo(sent);
    byte[][] coded = BPSK.codedBits(sent);
    for (int row = 0; row < 2; row++) {
      int own = row;
      assertThat(byLlrs.llrs()[row]).containsExactly(bySamples.llrs()[row], within(0.05));
      assertThat(IntStream.range(0, 200))
          .allMatch(i -> byLlrs.llrs()[own][i] < 0 == (coded[own][i] == 1));
    }
    assertThat(BPSK.noiseVariance(NoiseScale.EBN0, 10)).isCloseTo(0.1, within(1e-12));
  }

  @Test
  void likelihoodsDecode() {
    Codec pam = Codec.builder().p(3).n(30).shaping("pam").build();
    byte[][] sent = messages(pam, 1);
    double[] x = pam.encode(sent)[0];
    double[][] table = {
      IntStream.range(0, 90).mapToDouble(at -> at < 3 || x[at / 3] + 1 == at % 3 ? 1 : 0).toArray()
    };
    assertThat(pam.decodeLikelihoods(table, new double[1][30]).bits()).isEqualTo(sent);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0.3, 0.3, false",
    "1.15, 0.3, 0.3, false",
    "2, 0.3, 0.3, true",
    "0.5, 0.075, 0.075, true",
    "1, 2, 0.5, true",
    "1, 9, 9, false"
  })
  void aPlainlyWrongScaleGetsAWarning(double gain, double variance, double claimed, boolean warns) {
    List<Note> notes = new ArrayList<>();
    BPSK.reportingTo(notes::add)
        .withDecoder(DecoderSettings.DEFAULT.withMaxIterations(3))
        .decode(noisy(BPSK.encode(messages(BPSK, 10)), gain, variance), claimed);
    assertThat(notes)
        .hasSize(warns ? 1 : 0)
        .allMatch(note -> note.text().contains("sends 1.00, with 0 as +1.0 and 1 as -1.0"));
  }

  @Test
  void aMessageOfUnusualPowerGetsNone() {
    Codec paper = Codec.builder().n(48).shaping("cube").build();
    List<Note> notes = new ArrayList<>();
    double[][] zeros = paper.encode(new byte[20][paper.bits()]);
    assertThat(zeros[0]).containsOnly(0);
    paper.reportingTo(notes::add).decode(noisy(zeros, 1, 0.3), 0.3);
    assertThat(notes).isEmpty();
  }

  static Stream<Arguments> badCalls() {
    double[][] nan = new double[2][200];
    nan[1][7] = Double.NaN;
    byte[][] two = new byte[2][100];
    two[1][99] = 2;
    return Stream.of(
        bad(() -> BPSK.encode(new byte[1][99]), "frame 0 has 99 bits, not 100"),
        bad(() -> BPSK.encode(two), "frame 1: bit 99 is 2"),
        bad(() -> BPSK.decode(nan, 1), "frame 1: sample 7 is NaN"),
        bad(() -> BPSK.decodeLlrs(nan), "frame 1: LLR 7 is NaN"),
        bad(() -> BPSK.decodeLlrs(new double[1][3]), "3 LLRs, not 200"),
        bad(() -> BPSK.decode(new double[1][3], 1), "3 samples, not 200"),
        bad(() -> BPSK.decode(new double[1][200], 0), "positive and finite, not 0.0"),
        bad(() -> BPSK.decode(new double[1][200], new double[1][2]), "2 noise variances, not 200"),
        bad(
            () -> BPSK.decode(new double[3][200], new double[2][1]),
            "2 rows of noise variances for 3"),
        bad(() -> BPSK.withThreads(0), "threads must be from 1"),
        bad(() -> BPSK.noiseVariance(NoiseScale.VNR, 1), "no meaning"),
        bad(() -> LATTICE.decodeLlrs(new double[1][48]), "need a binary code"),
        bad(() -> LATTICE.codedBits(new byte[0][]), "need a binary code"),
        bad(
            () -> LATTICE.decodeLikelihoods(new double[1][], new double[2][]),
            "2 rows of centres"));
  }

  private static Arguments bad(Runnable call, String cause) {
    return Arguments.of(call, cause);
  }

  @ParameterizedTest
  @MethodSource("badCalls")
  void refuses(Runnable call, String cause) {
    assertThatThrownBy(call::run).isInstanceOf(BadInputException.class).hasMessageContaining(cause);
  }

  /** The frames are noise, and would be decoded for hours. */
  @Test
  @Timeout(60)
  void anInterruptOrAFailingPulseEndsABatchAndItsThreads() {
    Codec endless =
        BPSK.withThreads(3)
            .withDecoder(
                DecoderSettings.DEFAULT.withShortcuts(false).withMaxIterations(Integer.MAX_VALUE));
    double[][] noise = noisy(new double[6][200], 0, 1);
    assertThatThrownBy(() -> endless.withPulse(Thread.currentThread()::interrupt).decode(noise, 1))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThatThrownBy(() -> endless.withPulse(() -> Objects.checkIndex(1, 0)).decode(noise, 1))
        .isInstanceOf(IndexOutOfBoundsException.class);
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().startsWith("leech-batch"));
  }

  @Test
  void batchesCrossToOneBlockOfMemoryAndBack() {
    ByteBuffer memory = ByteBuffer.allocate(32).order(ByteOrder.nativeOrder());
    Batches.copy(new double[][] {{1, 2}, {3, 4}}, memory);
    assertThat(memory.getDouble(16)).isEqualTo(3);
    assertThat(Batches.doubles(memory, 4)).isEqualTo(new double[][] {{1, 2, 3, 4}});
    Batches.copy(new byte[][] {{5}, {6}}, memory);
    assertThat(Batches.bytes(memory.limit(2), 2)).isEqualTo(new byte[][] {{5, 6}});
  }

  @ParameterizedTest
  @CsvSource({"0, 1, false, true", "0.01, 1, true, false", "0.01, 30, false, true"})
  void aFewWildSamplesHarmNothingIfOutliersAreExpected(
      double outliers, double gain, boolean whole, boolean warns) {
    byte[][] sent = messages(BPSK, 10);
    double[][] y = noisy(BPSK.encode(sent), gain, whole || gain == 1 ? 0.1 : 900);
    Arrays.stream(y).forEach(frame -> IntStream.range(0, 8).forEach(i -> frame[23 * i] *= -50));
    List<Note> notes = new ArrayList<>();
    Decisions out =
        BPSK.reportingTo(notes::add)
            .withDecoder(DecoderSettings.DEFAULT.withMaxIterations(3).withOutliers(outliers))
            .decode(y, 0.1);
    assertThat(Arrays.deepEquals(out.bits(), sent)).isEqualTo(whole);
    assertThat(notes).hasSize(warns ? 1 : 0);
  }
}
