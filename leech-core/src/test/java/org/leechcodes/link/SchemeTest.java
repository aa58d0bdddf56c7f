package org.leechcodes.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leechcodes.Fixtures;
import org.leechcodes.channel.GaussianChannel;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.code.LinearCodes;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.field.PrimeField;

class SchemeTest {
  private static final Constellation BINARY =
      Constellation.of(Fixtures.regular(2, 2, 8, 240, 1, 1), Shaping.PAM);

  static byte[] bits(int count, long seed) {
    return Bits.pick(
        new Random(seed).ints(count, 0, 2).toArray(), IntStream.range(0, count).toArray());
  }

  static Scheme.Decision decode(Scheme scheme, Consumer<Scheme.Decoder> start) {
    Scheme.Decoder decoder =
        scheme.newDecoder(
            DecoderSettings.DEFAULT.withShortcuts(false).withMaxIterations(8), 1, true);
    start.accept(decoder);
    while (!decoder.isFinished(0)) {
      decoder.iterate();
    }
    return decoder.decision(0);
  }

  private static Scheme named(String name) {
    return switch (name) {
      case "lattice" -> Scheme.of(Frames.SMALL);
      case "pam" -> Scheme.of(Constellation.of(Frames.SMALL.code(), Shaping.PAM));
      case "bpsk" -> Scheme.of(BINARY);
      case "pas" -> BinaryLink.pas(BINARY, Frames.parameters("rate=2.5")).scheme();
      default -> BinaryLink.bicm(BINARY, Frames.parameters("bits=3 puncture=1-3")).scheme();
    };
  }

  /** One sample in thirty is useless, and only its own variance says so. */
  @ParameterizedTest
  @ValueSource(strings = {"pam", "bpsk", "pas", "bicm"})
  void aVarianceForEachSampleSetsABadOneAside(String name) {
    Scheme scheme = named(name);
    byte[] message = bits(scheme.bits(), 3);
    double[] y = scheme.newEncoder().samples(message, 0);
    assertThat(y)
        .hasSize(scheme.length())
        .matches(
            all ->
                Arrays.stream(all)
                    .allMatch(x -> Arrays.stream(scheme.levels()).anyMatch(level -> level == x)));
    double[] variances = new double[y.length];
    Arrays.setAll(variances, i -> i % 30 == 7 ? 1e4 : 0.002);
    Arrays.setAll(y, i -> i % 30 == 7 ? -y[i] + 0.3 : y[i]);
    Scheme.Decision decision = decode(scheme, decoder -> decoder.startSamples(0, y, variances, 0));
    assertThat(decision.bits()).isEqualTo(message);
    assertThat(decision.converged()).isTrue();
    assertThat(decision.iterations()).isPositive();
  }

  /**
   * Equal variances must give what the table of one variance does, MMSE scaling and the dither
   * included.
   */
  @Test
  void aLatticesPosteriorsAreTheSameForOneVarianceOrMany() {
    Scheme scheme = named("lattice");
    byte[] message = bits(scheme.bits(), 4);
    double[] y = scheme.newEncoder().samples(message, 9);
    new GaussianChannel(0.5).addNoise(y, RandomStreams.of(1));
    double[] variances = DoubleStream.generate(() -> 0.8).limit(y.length).toArray();
    Scheme.Decision one =
        decode(scheme, decoder -> decoder.startSamples(0, y, new double[] {0.8}, 9));
    Scheme.Decision many = decode(scheme, decoder -> decoder.startSamples(0, y, variances, 9));
    assertThat(many.bits()).isEqualTo(one.bits()).isEqualTo(message);
    assertThat(many.posteriors())
        .hasSize(13 * y.length)
        .containsExactly(one.posteriors(), within(0.02));
    assertThat(one.llrs()).isEmpty();
    assertThat(scheme.levels()).isEmpty();
    assertThat(scheme.sentColumns()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"bpsk", "pas", "bicm"})
  void codedBitsAreTheLabelsOfTheSamplesAndTheirLlrsDecode(String name) {
    Scheme scheme = named(name);
    byte[] message = bits(scheme.bits(), 5);
    byte[] coded = scheme.newEncoder().codedBits(message);
    double[] samples = scheme.newEncoder().samples(message, 0);
    int width = coded.length / samples.length;
    for (int i = 0; i < samples.length; i++) {
      int label =
          IntStream.range(i * width, (i + 1) * width)
              .map(j -> coded[j])
              .reduce(0, (high, low) -> 2 * high + low);
      assertThat(samples[i]).isEqualTo(scheme.levels()[label]);
    }
    double[] llrs =
        IntStream.range(0, coded.length)
            .mapToDouble(i -> (1 - 2 * coded[i]) * (i % 40 == 20 ? -1 : 5))
            .toArray();
    llrs[9] *= Double.POSITIVE_INFINITY;
    Scheme.Decision decision = decode(scheme, decoder -> decoder.startLlrs(0, llrs));
    assertThat(decision.bits()).isEqualTo(message);
    assertThat(IntStream.range(0, coded.length))
        .allMatch(i -> decision.llrs()[i] < 0 == (coded[i] == 1));
  }

  /** Columns 0 and 1 are equal, so the message cannot be in the first two. */
  @Test
  void bpskSendsZeroAsPlusOneAndKeepsTheColumnsInTheirOrder() {
    ParityCheckMatrix matrix =
        ParityCheckMatrix.builder(PrimeField.of(2), 4)
            .add(0, 1)
            .add(1, 1)
            .endRow()
            .add(2, 1)
            .add(3, 1)
            .endRow()
            .build();
    Scheme scheme =
        BinaryLink.bicm(
                Constellation.of(LinearCodes.of(matrix), Shaping.PAM), Frames.parameters("bits=1"))
            .scheme();
    assertThat(scheme.newEncoder().samples(new byte[] {0, 1}, 0)).containsExactly(1, 1, -1, -1);
    assertThat(decode(scheme, decoder -> decoder.startLlrs(0, new double[] {1, 2, -4, 1})).llrs())
        .containsExactly(new double[] {3, 3, -3, -3}, within(1e-5));
    assertThat(Scheme.of(BINARY).levels()).containsExactly(-0.5, 0.5);
    assertThatThrownBy(
            () ->
                decode(
                    scheme, decoder -> decoder.startLikelihoods(0, new double[8], new double[4])))
        .hasMessageContaining("samples or LLRs");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 8, 29, 640})
  void bitsPackLowestFirst(int count) {
    byte[] bits = bits(count, count);
    BitSet packed = BitSet.valueOf(Bits.packed(bits));
    assertThat(IntStream.range(0, count)).allMatch(i -> packed.get(i) == (bits[i] == 1));
    assertThat(Bits.unpacked(Bits.packed(bits), count)).isEqualTo(bits);
  }
}
