package org.leechcodes.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.constellation.BitMapping;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.Transmitter;
import org.leechcodes.field.PrimeField;

class GaussianDesignTest {
  @ParameterizedTest
  @CsvSource({"100, 2.3", "101, 8", "137, 2.72", "333, 3.37", "1000, 6.1"})
  void framesCarryTheRateThatWasAskedAndAnyBytesComeBack(int n, double rate) {
    Constellation constellation = Presets.gaussian(n, rate).build();
    BitMapping mapping = new BitMapping(constellation);
    assertThat(constellation.rate())
        .isEqualTo((double) mapping.bits() / n)
        .isBetween(rate, rate + 1.0 / n);
    BitMapping.Converter converter = mapping.newConverter();
    for (int fill : new int[] {0, 0xff, 0x5a}) {
      byte[] bits = new byte[mapping.bytes()];
      Arrays.fill(bits, (byte) fill);
      int[] message = new int[constellation.messageLength()];
      converter.toMessage(bits, message);
      int[] point = constellation.encode(message);
      assertThat(constellation.code().parityChecks().brokenChecks(point)).isZero();
      byte[] back = new byte[bits.length];
      converter.toBits(constellation.demap(point), back);
      assertThat(Arrays.copyOf(back, mapping.bits() / 8))
          .isEqualTo(Arrays.copyOf(bits, mapping.bits() / 8));
    }
  }

  /**
   * The gain is over a cube that holds as many lattice points, from points that this test draws.
   */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"1000, 2.72, 1.46", "10000, 2.72, 1.52", "1000, 8, 1.46"})
  void theGainIsHighAndNoSampleIsWild(int n, double rate, double least) {
    Constellation constellation = Presets.gaussian(n, rate).build();
    RandomStreams random = RandomStreams.of(77);
    Transmitter transmitter = constellation.newTransmitter();
    int[] message = new int[constellation.messageLength()];
    int[] point = new int[n];
    IntSummaryStatistics squares = new IntSummaryStatistics();
    while (squares.getCount() < 4_000_000) {
      constellation.randomMessage(random, message);
      transmitter.encode(message, point);
      Arrays.stream(point).forEach(x -> squares.accept(x * x));
    }
    double side =
        Math.pow(2, constellation.rate())
            * Math.pow(11, 1 - (double) constellation.code().dimension() / n);
    assertThat(10 * Math.log10(side * side / 12 / squares.getAverage())).isBetween(least, 1.54);
    assertThat(constellation.power()).isCloseTo(squares.getAverage(), withinPercentage(0.1));
    assertThat(Math.sqrt(squares.getMax() / squares.getAverage())).isLessThan(6.5);
  }

  @Test
  void rowsHaveTheirTypes() {
    ParityCheckMatrix matrix =
        Presets.gaussian(2000)
            .family()
            .orElseThrow()
            .sketch(PrimeField.of(11), 2000, 1)
            .orElseThrow()
            .parityChecks();
    long typed =
        IntStream.range(0, matrix.rows())
            .filter(
                row ->
                    matrix.rowDegree(row) == 4
                        && IntStream.range(0, 4)
                                .filter(i -> matrix.columnDegree(matrix.columnAt(row, i)) == 6)
                                .count()
                            == 2)
            .count();
    // 14% of 1,080 rows are 151. A few more get two heavy entries by chance; without types, 50
    // would.
    assertThat(typed).isBetween(145L, 180L);
  }
}
