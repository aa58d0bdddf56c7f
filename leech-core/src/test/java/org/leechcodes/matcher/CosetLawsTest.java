package org.leechcodes.matcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CosetLawsTest {
  private static double[] chances(long[] tails) {
    return IntStream.range(0, tails.length)
        .mapToDouble(rank -> ((rank == 0 ? 0x1p63 : tails[rank - 1]) - tails[rank]) / 0x1p63)
        .toArray();
  }

  /** Returns the sizes of a coset's members in ascending order, in units of p. */
  private static double[] sizes(int p, int residue) {
    return IntStream.range(-200, 200)
        .mapToDouble(s -> Math.abs(residue + p * s) / (double) p)
        .sorted()
        .toArray();
  }

  @ParameterizedTest
  @CsvSource({"11, 3", "11, 37", "2, 50", "5, 63", "5, 64", "7, 191"})
  void aLevelsLawsAreOneGaussianOnEveryCosetWithItsEntropy(int p, int level) {
    CosetLaws laws = new CosetLaws(p);
    double entropy = 0;
    DoubleSummaryStatistics variances = new DoubleSummaryStatistics();
    for (int residue = 0; residue < p; residue++) {
      long[] tails = laws.at(level)[residue];
      // A law ends at its first tail of 0, and may be padded with more.
      double[] chances =
          chances(
              Arrays.copyOf(
                  tails, 1 + (int) Arrays.stream(tails).filter(tail -> tail > 0).count()));
      double[] sizes = sizes(p, residue);
      assertThat(laws.at(level)[residue]).endsWith(0);
      for (int rank = 0; rank < chances.length; rank++) {
        assertThat(laws.size(residue, rank)).isCloseTo(sizes[rank], within(1e-12));
        entropy -=
            chances[rank] > 0 ? chances[rank] * Math.log(chances[rank]) / Math.log(2) / p : 0;
        if (sizes[rank] > sizes[0] + 1e-9 && chances[rank] > 1e-9) {
          variances.accept(
              (sizes[rank] * sizes[rank] - sizes[0] * sizes[0])
                  / 2
                  / Math.log(chances[0] / chances[rank]));
        }
      }
      if (chances.length > 2) {
        assertThat(5.6 * Math.sqrt(variances.getMax()))
            .isBetween(sizes[chances.length - 1], sizes[chances.length]);
      }
    }
    assertThat(entropy).isCloseTo((level + 0.5) / 32, within(1e-4));
    assertThat(variances.getMax()).isCloseTo(variances.getMin(), withinPercentage(1e-3));
    assertThat(laws.at(level)).isSameAs(laws.at(level));
  }

  @Test
  void ranksThatHaveLostTheirLowBitsAreEvenlySpaced() {
    assertThat(IntStream.range(0, 4).mapToDouble(rank -> new CosetLaws(11).size(11, rank)))
        .containsExactly(0.25, 0.75, 1.25, 1.75);
  }
}
