package org.leechcodes.io.modem.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.io.modem.Designs;

class SignatureTest {
  private static final int FRAMES = 24;

  /** A score has unit variance, so these tolerances are about four standard errors. */
  @ParameterizedTest
  @EnumSource(Designs.class)
  void framesScoreWhatIsExpectedAndOtherPlacesAreStandardNormal(Designs design) throws IOException {
    int n = design.code.length();
    double variance = 2 * design.quiet;
    Signature signature = Signature.of(design.code, variance);
    double[] y = Designs.channel(design.burst(6, FRAMES, 0), variance, 3, 0, false);
    Excerpt excerpt = new Excerpt(Bench.window(y), 0, y.length);
    Alignment alignment = new Alignment(6, 3, 0, false);
    assertThat(signature.expected()).isBetween(1.5, 14.2);
    assertThat(signature.score(excerpt, alignment, FRAMES))
        .isCloseTo(
            signature.expected() * Math.sqrt(FRAMES), within(design == Designs.BPSK ? 6.0 : 4.0));

    float[] scores = signature.scan(excerpt, alignment.at(1), 2500);
    for (int start : new int[] {1, 6, 6 + n, 2048, 2049, 2500}) {
      assertThat((double) scores[start - 1])
          .isCloseTo(signature.score(excerpt, alignment.at(start), 1), within(0.02));
    }
    double[] others =
        IntStream.range(6, 2500)
            .filter(i -> (i - 5) % n != 0)
            .mapToDouble(i -> scores[i])
            .toArray();
    assertThat(Arrays.stream(others).average().orElseThrow()).isCloseTo(0, within(0.15));
    assertThat(Arrays.stream(others).map(x -> x * x).average().orElseThrow())
        .isCloseTo(1, within(0.15));
    assertThat(signature.isSymmetric())
        .isEqualTo(List.of(Designs.WEAK, Designs.ODD, Designs.GEOMETRIC).contains(design));
  }

  /** Every row of a code over F_3 is a vector of ±1, so its norm is its degree. */
  @Test
  void theExpectedScoreAddsTheShortestVectorsUntilItIsEnough() {
    ParityCheckMatrix matrix = Designs.CLEAR.code.code().parityChecks();
    double squares =
        IntStream.range(0, matrix.rows())
            .mapToDouble(row -> Math.exp(-4 * Math.PI * Math.PI * 0.2 * matrix.rowDegree(row) / 9))
            .sum();
    assertThat(Signature.of(Designs.CLEAR.code, 0.2).expected())
        .isCloseTo(Math.sqrt(2 * squares), within(1e-9));
    assertThat(Signature.of(Designs.CLEAR.code, 0.01).expected()).isBetween(14.0, 14.08);
    assertThat(Signature.of(Designs.CLEAR.code, 30).expected()).isZero();
  }

  /** Zero is a point of every lattice. */
  @Test
  void silenceIsNoFrame() throws IOException {
    Signature signature = Signature.of(Designs.WEAK.code, 0.1);
    Excerpt excerpt = new Excerpt(Bench.window(new double[2000]), 0, 2000);
    assertThat(signature.score(excerpt, new Alignment(0, 1, 0, false), 2)).isZero();
    float[] scores = signature.scan(excerpt, new Alignment(0, 1, 0, false), 1000);
    assertThat(
            IntStream.range(0, 1000)
                .mapToDouble(i -> scores[i] * scores[i])
                .average()
                .orElseThrow())
        .isCloseTo(1, within(0.2));
  }
}
