package org.leechcodes.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.leechcodes.BadInputException;
import org.leechcodes.Note;
import org.leechcodes.Parameters;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.design.Design;
import org.leechcodes.design.Presets;

class CodecBuilderTest {
  private static final int[][] HAMMING = {
    {1, 1, 0, 1, 1, 0, 0}, {1, 0, 1, 1, 0, 1, 0}, {0, 1, 1, 1, 0, 0, 1}
  };

  private final List<Note> notes = new ArrayList<>();

  private static InputStream text(String content) {
    return new ByteArrayInputStream(content.getBytes(StandardCharsets.UTF_8));
  }

  /** A table of the size of base graph 2, in which each set of lifting sizes has other shifts. */
  private CodecBuilder baseGraph() {
    StringBuilder table = new StringBuilder("Row index;Column index;Set index\n");
    for (int row = 0; row < 42; row++) {
      for (int column : new int[] {row % 2, 2 + row % 8, 10 + row}) {
        table.append(
            row + ";" + column + (column < 10 ? ";1;2;3;4;5;6;7;8\n" : ";0;0;0;0;0;0;0;0\n"));
      }
    }
    return Codec.builder().code(text(table.toString()), "bg.csv").reportingTo(notes::add);
  }

  @Test
  void theSettingsGiveThePresetsDesigns() {
    assertThat(Codec.builder().n(240).build().constellation().code().parityChecks().fingerprint())
        .isEqualTo(Presets.paper(240).build().code().parityChecks().fingerprint());
    assertThat(Codec.builder().rate(3.2).design().name()).isEqualTo("strong");
    assertThat(Codec.builder().shaping("Gaussian").design().name()).isEqualTo("gaussian");
    assertThat(Codec.builder().usualPreset("gaussian").usualLength(500).design().length())
        .isEqualTo(500);
    assertThat(Codec.builder().design().length()).isEqualTo(10_008);
    Design own =
        Codec.builder()
            .p(7)
            .degrees("3:0.1")
            .codeRate("1/2")
            .codeSeed(4)
            .shaping("e8")
            .alpha(2)
            .dither(true)
            .n(400)
            .design();
    assertThat(own.name()).isEqualTo(Design.CUSTOM);
    assertThat(own.family().orElseThrow().rate()).isEqualTo(0.5);
    assertThat(((Design.Drawn) own.source()).seed()).isEqualTo(4);
    assertThat(own.shaping().parameters().asMap())
        .containsEntry("alpha", 2)
        .containsEntry("dither", true);
  }

  @Test
  void aMatrixIsTheSameAsTextOrAsAnyArray() {
    ParityCheckMatrix dense = Codec.builder().code(HAMMING).givenMatrix().orElseThrow();
    assertThat(IntStream.range(0, 21))
        .allMatch(at -> dense.get(at / 7, at % 7) == HAMMING[at / 7][at % 7]);
    assertThat(
            Codec.builder().code(3, 7, dense.entryList()).givenMatrix().orElseThrow().fingerprint())
        .isEqualTo(dense.fingerprint());
    assertThat(
            Codec.builder()
                .code(new int[][] {{0, 2, -1}})
                .lift(3)
                .givenMatrix()
                .orElseThrow()
                .fingerprint())
        .isEqualTo(
            Codec.builder()
                .code(text("0 2 -1"), "t")
                .lift(3)
                .givenMatrix()
                .orElseThrow()
                .fingerprint());
    assertThat(
            Codec.builder()
                .code(new int[][] {{2, 4}})
                .p(5)
                .shaping(text("2 0\n1 2"), "basis")
                .build()
                .bits())
        .isEqualTo(4);
  }

  /** The columns of the other settings are counted before shortening. */
  @Test
  void aShortenedCodesWordsAreThoseThatAreZeroThere() {
    Codec whole = Codec.builder().code(HAMMING).scheme("bicm").bits(1).build();
    Codec cut =
        Codec.builder().code(HAMMING).scheme("bicm").bits(1).shorten("2").puncture("5").build();
    for (int value = 0; value < 8; value++) {
      byte[] bits = {(byte) (value & 1), (byte) (value >> 1 & 1), (byte) (value >> 2)};
      byte[] word = whole.codedBits(new byte[][] {{bits[0], 0, bits[1], bits[2]}})[0];
      assertThat(cut.codedBits(new byte[][] {bits})[0])
          .containsExactly(word[0], word[2], word[3], word[5], word[6]);
    }
    Constellation drawn =
        Codec.builder().n(54).shorten("1-6").shaping("e8").build().constellation();
    assertThat(List.of(drawn.length(), drawn.code().dimension())).containsExactly(48, 12);
  }

  @Test
  void aBlocksLengthChoosesTheLiftAndItsShifts() {
    Codec codec = baseGraph().k(100).sent(400).build();
    ParityCheckMatrix matrix = codec.constellation().code().parityChecks();
    // 6·18 is the first to reach 100, and 18 = 9·2 is of the fifth set.
    assertThat(List.of(matrix.columns(), matrix.columnAt(0, 0), codec.bits(), codec.length()))
        .containsExactly(52 * 18, 5, 100, 100);
    assertThat(notes).isEmpty();
    baseGraph().k(400).sent(480).build();
    baseGraph().k(100).lift(20).build();
    assertThat(notes)
        .extracting(Note::text)
        .containsExactly(
            "for 400 bits in 480 the standard takes base graph 1, and this is base graph 2",
            "for 100 bits the standard takes a lifting size of 18, and this is 20");
  }

  @Test
  void onlyADefaultOrderGivesWayToStoredResults() {
    Parameters stored = Parameters.NONE.with("bits", 4);
    Codec usual = baseGraph().lift(4).scheme("bicm").build();
    assertThat(usual.scheme().link().parameters().asMap())
        .containsEntry("bit-order", "sign-first")
        .containsEntry("puncture", "1-8");
    assertThat(usual.continuing(stored).scheme().link().parameters().has("bit-order")).isFalse();
    assertThat(usual.continuing(stored.with("bit-order", "sign-first"))).isSameAs(usual);
    Codec chosen = baseGraph().lift(4).scheme("bicm").bitOrder("sign-first").build();
    assertThat(chosen.continuing(stored)).isSameAs(chosen);
  }

  static Stream<Arguments> badSettings() {
    return Stream.of(
        bad(b -> b.preset("best"), "preset must be paper, strong or gaussian"),
        bad(b -> b.preset("paper").rate(3.0), "the paper's rate changes with alpha"),
        bad(b -> b.dc(3).codeRate("0.5"), "degrees and codeRate an irregular one"),
        bad(b -> b.lift(3), "lift and codeHeader need code"),
        bad(b -> b.n(0), "n must be from 1"),
        bad(b -> b.shaping("e9"), "neither a file nor one of"),
        bad(b -> b.shaping("e8").states(4), "apply to a trellis"),
        bad(b -> b.bits(2), "need scheme bicm"),
        bad(b -> b.scheme("qam"), "not 'qam'"),
        bad(b -> b.scheme("pas"), "need a binary code"),
        bad(b -> b.scheme("lattice").k(3), "whose scheme is bicm"),
        bad(b -> b.code(HAMMING).n(8), "the matrix has 7 columns"),
        bad(b -> b.code(HAMMING).dc(3), "code gives the whole matrix"),
        bad(b -> b.code(HAMMING).scheme("bicm").shaping("e8"), "their own signal"),
        bad(b -> b.code(HAMMING).k(3), "is not one"),
        bad(b -> b.code(HAMMING).k(3).shorten("1"), "filler bits"),
        bad(b -> b.code(HAMMING).shorten("1-4"), "leaves nothing"),
        bad(b -> b.code(HAMMING).shorten("8"), "shorten: '8'"),
        bad(b -> b.code(new int[][] {{1, 1, 0, 0, 0}}).shorten("1-2"), "already fix 1"),
        bad(b -> b.code(new int[][] {{1, 1}, {1}}), "rows of one length"),
        bad(b -> b.code(1, 2, new int[] {1, 0, 1}), "in no row"));
  }

  private static Arguments bad(UnaryOperator<CodecBuilder> settings, String cause) {
    return Arguments.of(settings, cause);
  }

  @ParameterizedTest
  @MethodSource("badSettings")
  void refuses(UnaryOperator<CodecBuilder> settings, String cause) {
    assertThatThrownBy(() -> settings.apply(Codec.builder()).build())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause)
        .hasMessageNotContaining("--");
  }

  @Test
  void aBatchOfTargetsGetsItsNearestPoints() {
    double[] targets = new Random(1).doubles(10_000, -50, 50).toArray();
    assertThat(BatchQuantizer.named("cube").nearestIntegers(targets, 1))
        .isEqualTo(Arrays.stream(targets).mapToLong(Math::round).toArray());
    assertThat(
            BatchQuantizer.of(text("2 0\n1 1.5"), "b").nearest(new double[] {0.8, 1, 2.2, 0.1}, 2))
        .containsExactly(1, 1.5, 2, 0);
    assertThatThrownBy(() -> BatchQuantizer.named("e8").nearest(new double[4], 4))
        .hasMessageContaining("8 dimensions");
    assertThatThrownBy(() -> BatchQuantizer.named("e8").nearest(new double[9], 8))
        .hasMessageContaining("not whole targets");
  }

  @Test
  void theGaussianPresetTakesLowRatesAndAGuard() {
    Codec low = Codec.builder().preset("gaussian").rate(0.5).n(200).build();
    assertThat(low.bits()).isBetween(100, 103);
    assertThat(low.constellation().shaping().name()).isEqualTo("geometric");
    assertThat(Codec.builder().preset("gaussian").rate(3).guard(2).design().shaping())
        .isEqualTo(new Shaping.Gaussian(3, 2));
    Design own =
        Codec.builder().shaping("geometric:bend=0.8").p(5).codeRate("0.3").n(1000).design();
    assertThat(own.shaping()).isEqualTo(new Shaping.Geometric(0.8));
    assertThat(own.build().rate()).isCloseTo(0.3 * Math.log(5) / Math.log(2), within(0.002));
    ParityCheckMatrix extended =
        Codec.builder()
            .preset("gaussian")
            .rate(0.5)
            .n(200)
            .extension("0+2:0.5")
            .pattern("2")
            .build()
            .constellation()
            .code()
            .parityChecks();
    assertThat(IntStream.range(0, 200).filter(column -> extended.columnDegree(column) == 1).count())
        .isBetween(100L, 101L);
    assertThat(IntStream.range(0, extended.rows()).map(row -> extended.valueAt(row, 0)))
        .containsOnly(2, 5);
  }

  @ParameterizedTest
  @CsvSource({
    "strong, 2.7, , 2, , not 'trellis'",
    "gaussian, 1, , 2, , the checks cover every sample",
    "gaussian, 1, , , 11, the code alone sets the rate",
    "gaussian, 3, geometric, , , the code alone sets the rate",
    "gaussian, 1, gaussian, , , of 2.3 or more",
    "gaussian, 1, e8, , , needs its own shaping",
    "gaussian, 0.2, , , , from 0.25 to 8"
  })
  void whatARateOrAGuardCannotGoWithIsRefused(
      String preset, double rate, String shaping, Integer guard, Integer p, String cause) {
    CodecBuilder builder = Codec.builder().preset(preset).rate(rate);
    Optional.ofNullable(shaping).ifPresent(builder::shaping);
    Optional.ofNullable(guard).ifPresent(builder::guard);
    Optional.ofNullable(p).ifPresent(builder::p);
    assertThatThrownBy(builder::design).hasMessageContaining(cause);
  }

  @Test
  void aRedundancyVersionAndQpskReachTheLink() {
    CodecBuilder builder = baseGraph().scheme("bicm").k(400).sent(1200).rv(2).qpsk(true);
    assertThat(List.of(builder.isBinaryScheme(), Codec.builder().isBinaryScheme()))
        .containsExactly(true, false);
    Parameters link = builder.build().scheme().link().parameters();
    assertThat(link.integer("rv")).isEqualTo(2);
    assertThat(link.has("qpsk")).isTrue();
    assertThat(Codec.builder().code(HAMMING).givenCode().orElseThrow().parityChecks().columns())
        .isEqualTo(7);
  }
}
