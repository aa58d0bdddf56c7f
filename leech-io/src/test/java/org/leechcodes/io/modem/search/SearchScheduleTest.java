package org.leechcodes.io.modem.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchScheduleTest {
  private final SearchSchedule schedule = new SearchSchedule(1600, 20 * 1600);

  @Test
  void searchesOfAnUnchangingSignalDoubleTheirDistanceUpToALimit() {
    List<Integer> searched = new ArrayList<>();
    List<Integer> thorough = new ArrayList<>();
    for (int packet = 0; packet < 80; packet++) {
      if (schedule.isDue(1600L * packet, 5, false)) {
        (schedule.isThorough() ? thorough : searched).add(packet);
        schedule.failed(1600L * packet);
      }
    }
    assertThat(thorough).containsExactly(0, 1);
    assertThat(searched).containsExactly(2, 4, 8, 16, 32, 52, 72);
    assertThat(schedule.hasFailed()).isTrue();
    schedule.succeeded();
    assertThat(schedule.hasFailed()).isFalse();
  }

  /** For 1,600 samples the step in log power is 0.2 + 8/40. */
  @ParameterizedTest
  @CsvSource({
    "0.39, false, false, false",
    "0.41, false, true, true",
    "-0.41, false, true, true",
    "0, true, true, false"
  })
  void aChangeOfPowerOrAHintCutsTheWaitShort(
      double change, boolean hinted, boolean due, boolean thorough) {
    schedule.idle(5);
    schedule.idle(5);
    schedule.failed(0);
    assertThat(schedule.isDue(1600, 5 * Math.exp(change), hinted)).isEqualTo(due);
    assertThat(schedule.isThorough()).isEqualTo(thorough);
  }

  @Test
  void aSlowDriftAddsUpToAChange() {
    schedule.isDue(0, 1, false);
    IntStream.range(0, 5).forEach(i -> schedule.failed(0));
    assertThat(schedule.isDue(1, 1.3, false)).isFalse();
    assertThat(schedule.isDue(2, 1.6, false)).isTrue();
  }
}
