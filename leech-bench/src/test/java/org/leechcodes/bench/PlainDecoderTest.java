package org.leechcodes.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leechcodes.channel.GaussianChannel;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.constellation.Receiver;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.decode.Schedule;
import org.leechcodes.design.Presets;

/** The kernels against a decoder in doubles that shares no code with them, on the same noise. */
class PlainDecoderTest {
  private static final int FRAMES = 60;

  /**
   * Flooding is the same algorithm, so it decides as the plain decoder does unless a frame wanders
   * for long. The serial schedule takes another way, and may differ on frames at the edge.
   */
  @ParameterizedTest
  @CsvSource({"FLOODING, 1", "SERIAL, 4"})
  void theKernelsDecideAsTextbookSumProductDoes(Schedule schedule, int mostDisagreements) {
    Constellation constellation = Presets.paper(240).withShaping(Shaping.NONE).build();
    double variance = NoiseScale.VNR.noiseVariance(constellation, 0.7);
    PlainDecoder plain = new PlainDecoder(constellation.code().parityChecks(), false);
    Receiver receiver = constellation.newReceiver(new DecoderSettings(schedule, 100, true));
    RandomStreams random = RandomStreams.of(4);
    int[] message = new int[constellation.messageLength()];
    int disagreements = 0;
    int wrong = 0;
    for (int frame = 0; frame < FRAMES; frame++) {
      constellation.randomMessage(random, message);
      int[] sent = constellation.encode(message);
      double[] samples = Arrays.stream(sent).asDoubleStream().toArray();
      new GaussianChannel(variance).addNoise(samples, random);
      boolean right = Arrays.equals(plain.decode(samples, variance, 100), sent);
      wrong += right ? 0 : 1;
      disagreements +=
          Arrays.equals(receiver.decode(samples, variance).point(), sent) == right ? 0 : 1;
    }
    assertThat(wrong).isBetween(FRAMES / 10, FRAMES / 2);
    assertThat(disagreements).isLessThanOrEqualTo(mostDisagreements);
  }
}
