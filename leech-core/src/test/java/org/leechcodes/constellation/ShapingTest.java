package org.leechcodes.constellation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leechcodes.Fixtures;
import org.leechcodes.channel.GaussianChannel;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.design.Presets;
import org.leechcodes.lattice.ShapingLattices;
import org.leechcodes.lattice.TriangularBasis;

class ShapingTest {
  /** With p = 2 and a cube every coordinate ties, so the raw points are all of one sign. */
  @ParameterizedTest
  @CsvSource({
    "2, cube, 1, false",
    "2, cube, 2, true",
    "2, d4, 1, false",
    "3, e8, 1, false",
    "3, e8, 1, true",
    "13, e8, 2, true"
  })
  void samplesHaveNoMeanAndTheReportedPowerAndDecode(
      int p, String lattice, int alpha, boolean dither) {
    Shaping shaping =
        new Shaping.Voronoi(ShapingLattices.named(lattice).orElseThrow(), alpha, dither);
    Constellation constellation = Constellation.of(Fixtures.regular(p, 2, 1, 960, 24, 1), shaping);
    int n = constellation.length();
    Transmitter transmitter = constellation.newTransmitter();
    int[] message = new int[constellation.messageLength()];
    int[] point = new int[n];
    double[] samples = new double[n];
    RandomStreams random = RandomStreams.of(9);
    double mean = 0;
    double power = 0;
    for (int frame = 0; frame < 200; frame++) {
      // A dither must hide even a message that never changes.
      if (!dither || frame == 0) {
        constellation.randomMessage(random, message);
      }
      transmitter.transmit(message, frame, point, samples);
      mean += Arrays.stream(samples).sum() / n / 200;
      power += Arrays.stream(samples).map(x -> x * x).sum() / n / 200;
    }
    assertThat(mean * mean).isLessThan(power / 1000);
    assertThat(power).isCloseTo(constellation.power(), withinPercentage(1));
    new GaussianChannel(1e-3).addNoise(samples, random);
    Decoded decoded = constellation.newReceiver().decode(samples, 1e-3, 199);
    assertThat(decoded.point()).isEqualTo(point);
    assertThat(decoded.message()).isEqualTo(message);
  }

  @Test
  void theNoisySumOfTwoUsersDecodesToTheirSumModuloTheShapingLattice() {
    Constellation constellation = Presets.paper(1008).build();
    RandomStreams random = RandomStreams.of(4);
    int[] first = new int[constellation.messageLength()];
    int[] second = new int[first.length];
    constellation.randomMessage(random, first);
    constellation.randomMessage(random, second);
    int[] x = constellation.encode(first);
    int[] y = constellation.encode(second);
    double[] samples = IntStream.range(0, x.length).mapToDouble(i -> x[i] + y[i]).toArray();
    new GaussianChannel(1).addNoise(samples, random);
    int[] message =
        constellation
            .newReceiver(DecoderSettings.DEFAULT.withMmse(false))
            .decode(samples, 1)
            .message();
    assertThat(message)
        .startsWith(IntStream.range(0, 336).map(i -> (first[i] + second[i]) % 13).toArray());
    int[] sum = constellation.encode(message);
    TriangularBasis coarse = ShapingLattices.leech().basis().times(13);
    for (int start = 0; start < x.length; start += 24) {
      assertThat(
              Fixtures.contains(
                  coarse,
                  IntStream.range(start, start + 24)
                      .mapToLong(i -> x[i] + y[i] - sum[i])
                      .toArray()))
          .isTrue();
    }
  }
}
