package org.leechcodes.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.leechcodes.Kernel;

@Tag("kernel")
class NoiseLanesTest {
  /** A lane has about 60 draws that take more than one word. */
  @Test
  void everyLaneHasTheDrawsOfCommonsRng() {
    int lanes = Kernel.lanes();
    NoiseLanes noise = new NoiseLanes();
    List<ZigguratSampler.NormalizedGaussian> peers = new ArrayList<>();
    for (int lane = 0; lane < lanes; lane++) {
      RandomStreams stream = RandomStreams.of(7).select(7, 1, lane);
      stream.nextLong();
      noise.set(lane, stream);
      peers.add(ZigguratSampler.NormalizedGaussian.of(stream));
    }
    for (int round = 0, drawn = 0; drawn < 5000; round++) {
      int rows = NoiseLanes.maxRows() - round % 3;
      double[] samples = DoubleStream.generate(() -> 0.5).limit((long) rows * lanes + 1).toArray();
      double[] expected = samples.clone();
      for (int i = 0; i < rows * lanes; i++) {
        expected[i] += 0.7 * peers.get(i % lanes).sample();
      }
      noise.add(samples, rows, 0.7);
      assertThat(samples).isEqualTo(expected);
      drawn += rows;
    }
  }

  @Test
  void aLaneOrARowTooManyIsRefused() {
    NoiseLanes noise = new NoiseLanes();
    assertThatThrownBy(() -> noise.set(Kernel.lanes(), RandomStreams.of(1)))
        .isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> noise.add(new double[4096], NoiseLanes.maxRows() + 1, 1))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }
}
