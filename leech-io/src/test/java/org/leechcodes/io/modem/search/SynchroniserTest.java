package org.leechcodes.io.modem.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leechcodes.io.modem.Designs;
import org.leechcodes.io.samples.SampleSource;

/** Which frames a recording is cut into. None is decoded here but by the search itself. */
class SynchroniserTest {
  private static final Designs DESIGN = Designs.CLEAR;
  private static final int N = DESIGN.length;

  private Synchroniser synchroniser;
  private final List<Synchroniser.Frame> frames = new ArrayList<>();

  /** Returns where each frame starts. */
  private List<Long> cut(Designs design, double[] samples, Long... hints) throws IOException {
    synchroniser =
        new Synchroniser(
            design.framing,
            Bench.SETTINGS,
            ChannelFit.UNKNOWN,
            List.of(hints),
            SampleSource.of(samples));
    for (Optional<Synchroniser.Frame> frame = synchroniser.next();
        frame.isPresent();
        frame = synchroniser.next()) {
      frames.add(frame.get());
    }
    return frames.stream().map(frame -> frame.end() - design.code.length()).toList();
  }

  private List<Long> news() {
    return frames.stream()
        .filter(frame -> frame.news() != null)
        .map(frame -> frame.news().start)
        .toList();
  }

  private static List<Long> starts(long first, int count, int step) {
    return LongStream.range(0, count).map(i -> first + i * step).boxed().toList();
  }

  private static double[] join(double[]... parts) {
    return Arrays.stream(parts).flatMapToDouble(Arrays::stream).toArray();
  }

  @ParameterizedTest
  @CsvSource({
    "CLEAR, 0, 0",
    "CLEAR, 5001, 4000",
    "SPLIT, 1234, 2000",
    "WEAK, 900, 1500",
    "BPSK, 3000, 5000",
    "ODD, 1500, 0"
  })
  void aBurstGivesItsFramesAndIdleNoiseNone(Designs design, int before, int after)
      throws IOException {
    int n = design.code.length();
    double[] sent = design.burst(before, 4, after);
    assertThat(cut(design, Designs.channel(sent, design.quiet, 3, 0, false)))
        .isEqualTo(starts(before, 4 * design.length / n, n));
    assertThat(news()).isEqualTo(before == 0 ? List.of() : List.of((long) before));
    assertThat(synchroniser.frames()).isEqualTo((sent.length + sent.length % 2) / n);
    assertThat(synchroniser.measured().gain()).isCloseTo(3, withinPercentage(2));
    assertThat(frames.get(1).samples())
        .containsExactly(
            Arrays.copyOfRange(sent, before + n, before + 2 * n),
            within(5 * Math.sqrt(design.quiet)));
    assertThat(frames.get(1).variance()).isBetween(design.quiet, 3 * design.quiet);
  }

  @ParameterizedTest
  @CsvSource({"1, 8", "400, 8", "600, 8", "-300, 8", "400, 5"})
  void droppedOrAddedSamplesCostOnlyTheirPacket(int dropped, int packets) throws IOException {
    double[] sent = DESIGN.burst(0, packets, 0);
    int at = 3 * N + 330;
    List<Long> found =
        cut(
            DESIGN,
            Designs.channel(
                join(Arrays.copyOf(sent, at), Arrays.copyOfRange(sent, at + dropped, sent.length)),
                DESIGN.quiet,
                1,
                0,
                false));
    assertThat(found)
        .containsAll(starts(0, 3, N))
        .endsWith((long) (packets - 1) * N - dropped)
        .containsAll(starts(4 * N - dropped, packets - 4, N))
        .doesNotHaveDuplicates();
    assertThat(news()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({
    "0.3, 0, false, false",
    "1, 90, false, true",
    "1, 0, true, true",
    "4, 180, false, true"
  })
  void aSecondBurstMayDifferAndIsNewsIfItLiesOtherwise(
      double gain, int degrees, boolean mirrored, boolean news) throws IOException {
    double[] first = Designs.channel(DESIGN.burst(0, 3, 2 * N), DESIGN.quiet, 1, 0, false);
    List<Long> found =
        cut(
            DESIGN,
            join(
                first,
                Designs.channel(DESIGN.burst(0, 3, 0), DESIGN.quiet, gain, degrees, mirrored)));
    assertThat(found)
        .isEqualTo(Stream.concat(starts(0, 3, N).stream(), starts(5 * N, 3, N).stream()).toList());
    assertThat(news()).isEqualTo(news ? List.of(5L * N) : List.of());
    assertThat(synchroniser.measured().gain()).as("that of the first").isCloseTo(1, within(0.01));
  }

  /** A coordinate that is wrong by p spoils the checksum and leaves the score. */
  @Test
  void aLockThatIsFoundLateServesThePacketsBeforeIt() throws IOException {
    double[] y = DESIGN.burst(50, 9, 0);
    IntStream.range(0, 4).forEach(packet -> y[150 + packet * N] += 3);
    assertThat(cut(DESIGN, y)).isEqualTo(starts(50, 9, N));
  }

  /**
   * Among noise as loud as the burst, only a hint gets a search at its start and at every angle.
   */
  @Test
  void aHintIsSearchedWhereverItIs() throws IOException {
    double[] noise = Designs.channel(new double[N + 100], DESIGN.code.power(), 1, 0, false);
    double[] y = join(noise, Designs.channel(DESIGN.burst(0, 2, 0), DESIGN.quiet, 1, 40, false));
    assertThat(cut(DESIGN, y, N + 100L)).isEqualTo(starts(N + 100, 2, N));
  }

  @Test
  void aBurstAfterNoiseAsLoudAsItselfIsFoundInTheEnd() throws IOException {
    double[] noise = Designs.channel(new double[9 * N + 100], DESIGN.code.power(), 1, 0, false);
    assertThat(cut(DESIGN, join(noise, DESIGN.burst(0, 12, 0))))
        .isEqualTo(starts(9 * N + 100, 12, N));
  }

  @Test
  void withNoLockAFrameThatScoresGetsOneTryAsItLies() throws IOException {
    double[] y = Designs.channel(DESIGN.burst(0, 2, 0), DESIGN.quiet, 2, 0, false);
    y[100] += 6;
    y[N + 100] += 6;
    assertThat(cut(DESIGN, y)).isEqualTo(starts(0, 2, N));
    assertThat(frames.get(0).samples()[100]).isCloseTo(y[100] / 2, withinPercentage(5));
    assertThat(synchroniser.evidence().kind()).isEqualTo(Evidence.Kind.NOISE);
  }

  @Test
  void lessThanAPacketIsTooShort() throws IOException {
    assertThat(cut(DESIGN, Arrays.copyOf(DESIGN.burst(0, 1, 0), N - 1))).isEmpty();
    assertThat(synchroniser.evidence())
        .isEqualTo(new Evidence(Evidence.Kind.TOO_SHORT, N - 1, ChannelFit.UNKNOWN));
  }
}
