package org.leechcodes.io.modem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leechcodes.BadInputException;
import org.leechcodes.constellation.BitMapping;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.io.modem.search.Evidence;
import org.leechcodes.io.samples.SampleSource;

class ModemTest {
  private static final Designs DESIGN = Designs.CLEAR;
  private static final Constellation CODE = DESIGN.code;
  private static final int N = DESIGN.length;
  private static final int SIZE = DESIGN.capacity;

  private final Air air = new Air();

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"0, 0, 1", "0, 1, 1", "1, -1, 1", "1, 0, 1", "1, 1, 2", "9, 0, 9"})
  void bytesComeBackAndTheChannelIsMeasured(int whole, int more, int packets) throws IOException {
    byte[] data = Air.data(whole * SIZE + more);
    double[] samples = Air.encode(CODE, data, more == 0);
    assertThat(samples).hasSize(packets * new Modulator(CODE).packetSamples());
    Reception reception =
        air.decode(CODE, Designs.channel(samples, DESIGN.quiet, 0.0037, 0, false));
    assertThat(air.out.toByteArray()).isEqualTo(data);
    assertThat(reception)
        .isEqualTo(new Reception(packets, packets, 0, data.length, 0, true, reception.channel()));
    assertThat(reception.isComplete()).isTrue();
    assertThat(reception.channel().gain()).isCloseTo(0.0037, withinPercentage(1.2));
    assertThat(reception.channel().noiseVariance())
        .isCloseTo(DESIGN.quiet, withinPercentage(16 / Math.sqrt(packets)));
    assertThat(List.of(air.progress, air.tally)).containsOnly(packets + " of " + packets);
    assertThat(air.locks).isEmpty();
    assertThat(air.finding).isNull();
  }

  @Test
  void zerosHaveTheUsualPowerAndFramesDiffer() throws IOException {
    double[] samples = Air.encode(CODE, new byte[20 * SIZE], true);
    assertThat(Arrays.stream(samples).map(x -> x * x).average().orElseThrow())
        .isCloseTo(new Modulator(CODE).power(), withinPercentage(2));
    assertThat(IntStream.range(0, N).filter(i -> samples[i] == samples[N + i]).count())
        .isLessThan(N / 5);
    assertThat(new Modulator(Designs.ODD.code).power()).isEqualTo((1 + 4 + 9 + 16) / 5.0);
    assertThat(new Modulator(Designs.SPLIT.code).packetSamples()).isEqualTo(3 * 240);
    assertThat(new Modulator(CODE).packetBytes()).isEqualTo(new BitMapping(CODE).bits() / 8 - 22);
  }

  @Test
  void damageCostsOnlyTheFramesThatItTouchesAndAllAreCounted() throws IOException {
    byte[] data = DESIGN.data(10);
    double[] samples = DESIGN.burst(0, 10, 0);
    Arrays.fill(samples, 50, 450, Double.NaN);
    Arrays.fill(samples, 3 * N + 50, 3 * N + 450, 1e38);
    Arrays.fill(samples, 4 * N, 5 * N, 0);
    // Frame 6 is missing, and the recording ends inside frame 9.
    Reception reception =
        air.decode(
            CODE,
            Air.join(
                Arrays.copyOf(samples, 6 * N), Arrays.copyOfRange(samples, 7 * N, 9 * N + N / 2)));
    assertThat(air.losses)
        .containsExactly(
            "0-" + SIZE,
            3 * SIZE + "-" + 5 * SIZE,
            6 * SIZE + "-" + 7 * SIZE,
            9 * SIZE + "-" + data.length);
    IntStream.of(0, 3, 4, 6, 9)
        .forEach(
            frame ->
                Arrays.fill(
                    data, frame * SIZE, Math.min(data.length, (frame + 1) * SIZE), (byte) 0));
    assertThat(air.out.toByteArray()).isEqualTo(data);
    assertThat(reception)
        .isEqualTo(new Reception(10, 5, 0, data.length, 5 * SIZE - 1, false, reception.channel()));
    assertThat(air.tally).isEqualTo("5 of 10");
  }

  @Test
  void aPipeCutAtAFrameBoundaryIsNotTakenForWhole() throws IOException {
    Reception reception =
        air.decode(CODE, Arrays.copyOf(Air.encode(CODE, DESIGN.data(4), false), 2 * N));
    assertThat(reception.isComplete()).isFalse();
    assertThat(air.losses).containsExactly(2 * SIZE + "--1");
    assertThat(air.tally).isEqualTo("2 of 3");
  }

  @Test
  void tinyFramesSharePacketsAndFindThemAgainAfterAGap() throws IOException {
    Designs tiny = Designs.SPLIT;
    double[] samples = tiny.burst(0, 4, 0);
    Reception reception =
        air.decode(
            tiny.code,
            Air.join(
                Arrays.copyOf(samples, 4 * 240),
                Arrays.copyOfRange(samples, 5 * 240, samples.length)));
    assertThat(air.losses).containsExactly(tiny.capacity + "-" + 2 * tiny.capacity);
    assertThat(air.out.toByteArray())
        .endsWith(Arrays.copyOfRange(tiny.data(4), 2 * tiny.capacity, 4 * tiny.capacity - 1));
    assertThat(List.of(reception.recoveredFrames(), reception.frames(), air.tally))
        .containsExactly(9L, 12L, "3 of 4");
  }

  @Test
  void aBurstAmongIdleTimeIsReportedWhereItLies() throws IOException {
    Reception reception =
        air.decode(
            CODE, Designs.channel(DESIGN.burst(2 * N + 77, 2, 3 * N), DESIGN.quiet, 5, 90, true));
    assertThat(air.locks).containsExactly(2 * N + 77 + " 90 true");
    assertThat(List.of(reception.recoveredFrames(), reception.frames(), air.progress))
        .containsExactly(2L, 7L, "2 of 4");
  }

  @Test
  void aHintFindsABurstAtAnyAngleAndAWrongGainIsNamed() throws IOException {
    double[] y = Designs.channel(DESIGN.burst(400, 1, 0), DESIGN.quiet, 2, 33, false);
    DecoderSettings settings = DecoderSettings.DEFAULT.withMaxIterations(15);
    assertThat(
            new Demodulator(CODE)
                .withLikelyStarts(List.of(400L))
                .decode(SampleSource.of(y), OptionalLong.empty(), air.out, 1, air)
                .isComplete())
        .isTrue();
    new Demodulator(CODE, settings, new ChannelState(3, Double.NaN))
        .decode(
            SampleSource.of(Designs.channel(DESIGN.burst(0, 1, 0), DESIGN.quiet, 2, 0, false)),
            OptionalLong.empty(),
            air.out,
            1,
            air);
    assertThat(air.finding.cause()).isEqualTo(Finding.Cause.GIVEN_CHANNEL);
    assertThat(air.finding.channel().gain()).isCloseTo(2, withinPercentage(1));
    assertThat(Arrays.toString(Finding.Cause.values()))
        .isEqualTo(Arrays.toString(Evidence.Kind.values()));
    assertThatThrownBy(() -> new ChannelState(0, 1)).isInstanceOf(BadInputException.class);
    assertThatThrownBy(() -> new ChannelState(1, 0)).isInstanceOf(BadInputException.class);
  }

  @Test
  void framesThatAreAlreadyFoundMayComeInAnyOrder() throws IOException {
    double[] sent = DESIGN.burst(0, 4, 0);
    Iterator<Integer> order = List.of(3, 1, 1, 2, 0).iterator();
    Demodulator.Frames frames =
        () ->
            order.hasNext()
                ? Optional.of(order.next())
                    .map(
                        i ->
                            new Demodulator.Frame(
                                Arrays.copyOfRange(sent, i * N, (i + 1) * N), DESIGN.quiet))
                : Optional.empty();
    assertThat(new Demodulator(CODE).decodeFrames(frames, OptionalLong.of(5), air.out, 2, air))
        .isEqualTo(new Reception(5, 4, 0, 4 * SIZE - 1, 0, true, ChannelState.UNKNOWN));
    assertThat(air.out.toByteArray()).isEqualTo(DESIGN.data(4));
    assertThat(air.repeats).isEqualTo(1);
  }

  /** A stream's identity cannot depend on its last byte, but a file's does. */
  @Test
  void twoFilesThatEndDifferentlyDifferFromTheirFirstFrame() throws IOException {
    byte[] data = DESIGN.data(3);
    List<double[]> frames = new ArrayList<>();
    List<Long> progress = new ArrayList<>();
    for (int round = 0; round < 2; round++, data[data.length - 1]++) {
      new Modulator(CODE)
          .encode(
              Files.write(folder.resolve("file"), data),
              (samples, count) -> frames.add(samples),
              2,
              progress::add);
    }
    assertThat(frames.get(0)).isNotEqualTo(frames.get(3));
    assertThat(progress).startsWith((long) SIZE, 2L * SIZE, 3L * SIZE - 1);
    air.decode(CODE, frames.get(0));
    assertThat(air.losses).containsExactly(SIZE + "-" + data.length);
  }

  @Test
  void aSourcesFailureReachesTheCallerAndNoThreadStays() throws InterruptedException {
    for (Exception failure : List.of(new IOException("disk"), new IllegalStateException("fault"))) {
      SampleSource failing =
          samples -> {
            if (failure instanceof IOException checked) {
              throw checked;
            }
            throw (RuntimeException) failure;
          };
      Set<Thread> before = Thread.getAllStackTraces().keySet();
      assertThatThrownBy(
              () -> new Demodulator(CODE).decode(failing, OptionalLong.empty(), air.out, 2, air))
          .isSameAs(failure);
      for (Thread thread : Thread.getAllStackTraces().keySet()) {
        if (thread.getName().startsWith("leech-modem") && !before.contains(thread)) {
          thread.join();
        }
      }
    }
  }
}
