package org.leechcodes.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.leechcodes.link.Outcome;

class LedgerTest {
  @Test
  void theLedgerCountsInOrderAndStopsAtTheDecidingFrame() {
    Ledger ledger = new Ledger(StopRule.of(2, 1000), new Shard(1, 3), Counts.ZERO, 0);
    long[] ordinals = LongStream.generate(ledger::claim).limit(300).toArray();
    for (int i = ordinals.length - 1; i >= 0; i--) {
      ledger.report(ordinals[i], i % 100 == 5 ? i : 0, 0, 2, i != 5);
    }
    assertThat(ledger.snapshot(0, 1).counts())
        .isEqualTo(new Counts(106, 2, 1, 110, 25 + 105 * 105, 105, 0, 212, List.of(16L, 316L)));
  }

  @Test
  void framesInFlightAtTheDeadlineAreWaitedFor() throws InterruptedException {
    Ledger ledger = new Ledger(new StopRule(0, 1000, 100.02, 0), Shard.WHOLE, Counts.ZERO, 100);
    long first = ledger.claim();
    Thread.sleep(25);
    assertThat(ledger.claim()).isEqualTo(-1);
    assertThat(ledger.isDone()).isFalse();
    ledger.report(first, 1, 1, 1, false);
    Point point = ledger.snapshot(0, 1);
    assertThat(ledger.isDone()).isTrue();
    assertThat(point.stop()).isEqualTo(Stop.MAX_TIME);
    assertThat(point.counts().frameErrors()).isEqualTo(1);
    assertThat(point.seconds()).isBetween(100.02, 1000.0);
  }

  @Test
  void aPointGetsOneFrameHoweverShortItsTimeAndNoneOnceItHasHadThat() {
    StopRule rule = new StopRule(0, 1000, 1e-12, 0);
    assertThat(new Ledger(rule, Shard.WHOLE, Counts.ZERO, 0).claim()).isZero();
    assertThat(
            new Ledger(rule, Shard.WHOLE, DiceLink.expected(1, 1, LongStream.range(0, 3)), 1)
                .isDone())
        .isTrue();
  }

  @Test
  void outcomesSurviveTheGrowthOfTheRingAndNoFrameIsHandedOutPastTheLimit() {
    Ledger ledger = new Ledger(StopRule.of(0, 200), Shard.WHOLE, Counts.ZERO, 0);
    ledger.report(ledger.claim(), 0, 0, 1, true);
    long late = ledger.claim();
    for (int frame = 2; frame < 200; frame++) {
      ledger.report(ledger.claim(), 1, frame, 1, true);
    }
    assertThat(ledger.claim()).isEqualTo(-1);
    assertThat(ledger.snapshot(0, 1).counts().frames()).isEqualTo(1);
    ledger.report(late, 1, 1, 1, true);
    assertThat(ledger.snapshot(0, 1).counts().bitErrors()).isEqualTo(199 * 200 / 2);
    assertThat(ledger.snapshot(0, 1).counts().failedFrames()).hasSize(100).endsWith(100L);
  }

  @Test
  void framesGoOutAndComeBackInListsUpToTheLimit() {
    Ledger ledger = new Ledger(StopRule.of(0, 500), Shard.WHOLE, Counts.ZERO, 0);
    FrameQueue queue = ledger.until(() -> false);
    long[] early = new long[300];
    long[] late = new long[300];
    assertThat(List.of(queue.claim(early), queue.claim(late), queue.claim(new long[1])))
        .containsExactly(300, 200, 0);
    assertThat(Arrays.copyOf(late, 200)).isEqualTo(LongStream.range(300, 500).toArray());
    Outcome[] outcomes = Stream.generate(Outcome::new).limit(300).toArray(Outcome[]::new);
    outcomes[7].set(5, 3, 2, true);
    queue.report(late, outcomes, 200);
    assertThat(ledger.snapshot(0, 1).counts().frames()).isZero();
    queue.report(early, outcomes, 300);
    assertThat(ledger.snapshot(0, 1).counts())
        .isEqualTo(new Counts(500, 2, 2, 10, 50, 5, 6, 502, List.of(7L, 307L)));
    assertThat(queue.isDone()).isTrue();
    assertThat(ledger.snapshot(0, 1).seconds()).isPositive();
  }
}
