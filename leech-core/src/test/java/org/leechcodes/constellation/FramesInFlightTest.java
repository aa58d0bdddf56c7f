package org.leechcodes.constellation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leechcodes.Fixtures;
import org.leechcodes.Memory;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.decode.Schedule;

class FramesInFlightTest {
  private static final int N = 12_000;
  private static final Constellation CODE =
      Constellation.of(Fixtures.regular(13, 2, 1, N, 1, 1), Shaping.NONE);

  /** A thread's estimate must cover what its receiver really allocates, and not by far. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aThreadsBytesAreThoseOfItsBuffers(boolean shortcuts) {
    DecoderSettings settings = DecoderSettings.DEFAULT.withShortcuts(shortcuts);
    int lanes = CODE.plan(Schedule.SERIAL).maxLanes();
    CODE.newBatchReceiver(settings, lanes);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    CODE.newBatchReceiver(settings, lanes);
    long allocated = threads.getCurrentThreadAllocatedBytes() - before;
    assertThat(FramesInFlight.threadBytes(CODE, settings, lanes))
        .isBetween(allocated, 2 * allocated);
    assertThat(
            FramesInFlight.threadBytes(CODE, Schedule.SERIAL, 2)
                - FramesInFlight.threadBytes(CODE, Schedule.SERIAL, 1))
        .isGreaterThan(CODE.plan(Schedule.SERIAL).bytesPerFrame() + 4 * N);
  }

  @Test
  void asManyThreadsRunAsTheHeapHolds() {
    long shared = FramesInFlight.sharedBytes(N, CODE.code().parityChecks().entries());
    assertThat(shared).isBetween(50L * N, 150L * N);
    int[] lanes =
        FramesInFlight.assign(CODE, Schedule.SERIAL, FramesInFlight.MAX_THREADS, Long.MAX_VALUE);
    long used =
        shared
            + Arrays.stream(lanes)
                .mapToLong(count -> FramesInFlight.threadBytes(CODE, Schedule.SERIAL, count))
                .sum();
    assertThat(Memory.budget() - used)
        .isBetween(0L, FramesInFlight.threadBytes(CODE, Schedule.SERIAL, 1));
    assertThat(FramesInFlight.transmitters(CODE, FramesInFlight.MAX_THREADS))
        .isEqualTo((Memory.budget() - shared) / (2 * 48 * N));
  }

  @Test
  void fewFramesGoOneAtATime() {
    int wide = CODE.plan(Schedule.SERIAL).maxLanes();
    assertThat(FramesInFlight.assign(CODE, DecoderSettings.DEFAULT, 2, 1000))
        .containsExactly(wide, wide);
    assertThat(FramesInFlight.assign(CODE, DecoderSettings.DEFAULT, 8, 3)).containsExactly(1, 1, 1);
    assertThat(FramesInFlight.transmitters(CODE, 1)).isEqualTo(1);
    assertThatThrownBy(() -> FramesInFlight.assign(CODE, DecoderSettings.DEFAULT, 0, 1))
        .hasMessageContaining("not 0");
    assertThatThrownBy(() -> FramesInFlight.transmitters(CODE, 4097))
        .hasMessageContaining("not 4097");
  }
}
