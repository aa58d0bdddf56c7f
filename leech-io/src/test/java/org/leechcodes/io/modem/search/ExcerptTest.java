package org.leechcodes.io.modem.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leechcodes.io.modem.Designs;
import org.leechcodes.io.samples.SampleSource;

/** The window on a recording, the excerpts of it, and how an alignment reads them. */
class ExcerptTest {
  @Test
  void aWindowReadsNoFurtherThanItMustAndKeepsAllThatIsWanted() throws IOException {
    SampleWindow window =
        new SampleWindow(SampleSource.of(IntStream.range(0, 100_000).asDoubleStream().toArray()));
    for (int end = 3000; end < 100_000; end += 3000) {
      window.release(end - 5000);
      assertThat(window.reach(end)).isTrue();
      assertThat(window.end()).isEqualTo(end);
      int from = Math.max(0, end - 5000);
      assertThat(window.copy(from, end - from))
          .isEqualTo(IntStream.range(from, end).asDoubleStream().toArray());
      assertThat(window.at(end)).isNaN();
    }
    assertThat(window.at(80_000)).as("released").isNaN();
    assertThat(window.reach(100_001)).isFalse();
    assertThat(window.reach(100_000)).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"0, false", "33, false", "90, true", "-160, true"})
  void anAlignmentUndoesTheChannel(double degrees, boolean mirrored) throws IOException {
    double[] x = {1, 2, -3, 5, 8, -13};
    Alignment alignment =
        new Alignment(9, 2, Math.toRadians(degrees - 20), mirrored)
            .adjusted(3.5, Math.toRadians(380))
            .at(1);
    assertThat(alignment.undo(Bench.window(Designs.channel(x, 1e-30, 7, degrees, mirrored)), 1, 4))
        .containsExactly(new double[] {2, -3, 5, 8}, within(1e-12));
    assertThat(Math.toDegrees(alignment.angle)).isCloseTo(degrees, within(1e-9));
  }

  @Test
  void atAQuarterTurnABadSampleStaysAlone() {
    assertThat(new Alignment(0, 1, Math.PI, false).undo(0, 4, Double.NaN)).isEqualTo(-4);
    assertThat(new Alignment(0, 1, Math.PI / 2, false).undo(0, Double.NaN, 4)).isEqualTo(4);
  }

  /** Each stretch of 32 is its mean plus and minus its size. */
  private static SampleWindow stretches(double[][] parts) throws IOException {
    return Bench.window(
        IntStream.range(0, 32 * parts.length)
            .mapToDouble(i -> parts[i / 32][0] + (i % 2 == 0 ? 1 : -1) * parts[i / 32][1])
            .toArray());
  }

  @Test
  void onlyStretchesThatAreLikeTheSignalAreLeft() throws IOException {
    double[][] parts = {
      {0, 0},
      {0, 4},
      {0, 5},
      {0, 10},
      {0, 10},
      {9, 1.5},
      {9, 1.7},
      {0, 99},
      {0, 101},
      {Double.NaN, 0},
      {0, 10},
      {0, 10}
    };
    Alignment plain = new Alignment(0, 1, 0, false);
    for (Excerpt excerpt :
        List.of(
            new Excerpt(stretches(parts), 0, 384), new Excerpt(stretches(parts), 1, 382, 100))) {
      assertThat(
              IntStream.range(0, 12)
                  .filter(part -> !Double.isNaN(excerpt.undo(plain, 32 * part + 31))))
          .containsExactly(2, 3, 4, 6, 7, 10, 11);
      assertThat(excerpt.power).isCloseTo((25 + 400 + 83.89 + 9801) / 7, within(1e-9));
      assertThat(List.of(excerpt.undo(plain, -1), excerpt.undo(plain, 384)))
          .allMatch(value -> value.isNaN());
    }
    Excerpt late = new Excerpt(stretches(parts), 97, 40);
    assertThat(
            List.of(late.undo(plain, 96), late.undo(plain, 137), late.undo(plain, 138), late.power))
        .containsExactly(10.0, -10.0, Double.NaN, 100.0);
    assertThat(new Excerpt(stretches(parts), 0, 32).power).isNaN();
  }

  /** With each complex sample sent twice, half of the neighbours are equal. */
  @ParameterizedTest
  @CsvSource({"1, 8000, 0", "2, 8000, 0.5", "2, 128, 0"})
  void correlationShowsOversampling(int copies, int count, double expected) throws IOException {
    double[] x = new Random(1).doubles(8000, 1, 9).toArray();
    double[] y =
        IntStream.range(0, count).mapToDouble(i -> x[i / 2 / copies * 2 + i % 2]).toArray();
    assertThat(new Excerpt(Bench.window(y), 0, count).correlation())
        .isCloseTo(expected, within(0.04));
  }

  @ParameterizedTest
  @CsvSource({"1, 69, 0", "1, 71, 1", "4, 900, 4"})
  void aFewSpikesAreErasedAndTheirStretchIsKept(int count, double size, int erased)
      throws IOException {
    double[] y = IntStream.range(0, 96).mapToDouble(i -> i % 2 == 0 ? 10 : -10).toArray();
    IntStream.range(0, count).forEach(i -> y[32 + 9 * i] = -size);
    Excerpt excerpt = new Excerpt(Bench.window(y), 0, 96);
    assertThat(
            IntStream.range(0, 96)
                .filter(i -> Double.isNaN(excerpt.undo(new Alignment(0, 1, 0, false), i))))
        .hasSize(erased)
        .allMatch(i -> y[i] == -size);
    assertThat(excerpt.power).isCloseTo(erased > 0 ? 100 : (9500 + size * size) / 96, within(1e-9));
  }
}
