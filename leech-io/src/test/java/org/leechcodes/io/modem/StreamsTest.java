package org.leechcodes.io.modem;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.io.modem.packets.Framing;
import org.leechcodes.io.samples.SampleSource;

/** Which packets make up one file. */
class StreamsTest {
  private static final int N = Designs.CLEAR.length;
  private static final Constellation CODE = Designs.CLEAR.code;
  private static final int SIZE = Framing.of(CODE).packets().capacity;

  private final Air air = new Air();

  private static double[] frames(double[] samples, int from, int to) {
    return Arrays.copyOfRange(samples, from * N, to * N);
  }

  /**
   * The two differ in one byte: of the first packet, or of a later one, so that they have one
   * identity.
   */
  @ParameterizedTest
  @CsvSource({"true, 0", "false, 0", "true, 2", "false, 2"})
  void twoStreamsAreNeverJoined(boolean knownLength, int packetThatDiffers) throws IOException {
    byte[] first = Air.data(10 * SIZE);
    byte[] second = first.clone();
    second[packetThatDiffers * SIZE]++;
    Reception reception =
        air.decode(
            CODE,
            Air.join(
                frames(Air.encode(CODE, first, knownLength), 0, 4),
                frames(Air.encode(CODE, second, knownLength), 4, 10)));
    assertThat(reception.isComplete()).isFalse();
    assertThat(reception.surplusFrames()).isEqualTo(6);
    assertThat(air.out.toByteArray())
        .isEqualTo(Arrays.copyOf(Arrays.copyOf(first, 4 * SIZE), (knownLength ? 10 : 4) * SIZE));
  }

  @Test
  void aSimilarStreamFillsNoGapWithOtherBytes() throws IOException {
    byte[] first = Air.data(6 * SIZE);
    byte[] second = first.clone();
    second[3 * SIZE]++;
    double[] sent = Air.encode(CODE, first, true);
    Reception reception =
        air.decode(
            CODE, Air.join(frames(sent, 0, 3), frames(sent, 4, 6), Air.encode(CODE, second, true)));
    assertThat(air.losses).containsExactly(3 * SIZE + "-" + 4 * SIZE);
    assertThat(reception.surplusFrames()).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aLoopFillsItsOwnGaps(boolean knownLength) throws IOException {
    byte[] data = Air.data(8 * SIZE - 3);
    double[] sent = Air.encode(CODE, data, knownLength);
    Reception reception =
        air.decode(
            CODE,
            Air.join(
                frames(sent, 5, 8), frames(sent, 0, 2), frames(sent, 4, 8), frames(sent, 0, 4)));
    assertThat(air.out.toByteArray()).isEqualTo(data);
    assertThat(reception.isComplete()).isTrue();
    assertThat(reception.surplusFrames()).isZero();
    assertThat(air.repeats).isEqualTo(5);
    assertThat(air.losses).isEmpty();
  }

  @Test
  void anEndlessLoopIsLeftOnceItIsWhole() throws IOException {
    byte[] data = Air.data(5 * SIZE);
    double[] sent = Air.encode(CODE, data, true);
    long[] position = {777};
    SampleSource endless =
        block -> {
          Arrays.setAll(block, i -> sent[(int) (position[0]++ % sent.length)]);
          return block.length;
        };
    assertThat(
            new Demodulator(CODE)
                .decode(endless, OptionalLong.empty(), air.out, 2, air)
                .isComplete())
        .isTrue();
    assertThat(air.out.toByteArray()).isEqualTo(data);
  }
}
