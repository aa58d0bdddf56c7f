package org.leechcodes.sim;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.leechcodes.Kernel;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.design.Design;
import org.leechcodes.design.Presets;
import org.leechcodes.link.GaussianLink;

class CampaignTest {
  private static final Design DESIGN = Presets.paper(240);
  private static final Trial TRIAL = Trial.of(NoiseScale.EBN0, 11);

  @Test
  void countsDoNotDependOnThreadsOrLanes() {
    Results one = Runs.run(DESIGN, TRIAL, StopRule.of(25, 100_000), 1, 10.0, 10.6);
    assertThat(Runs.counts(one)).allMatch(counts -> counts.frameErrors() == 25);
    assertThat(Runs.counts(Runs.run(DESIGN, TRIAL, StopRule.of(25, 100_000), 5, 10.6, 10.0)))
        .isEqualTo(Runs.counts(one));
    // So few frames for each thread that they are decoded one at a time.
    Counts first = Runs.counts(one).get(0);
    assertThat(Runs.counts(Runs.run(DESIGN, TRIAL, StopRule.of(0, first.frames()), 40, 10.0)))
        .containsExactly(first);
    assertThat(
            Runs.counts(
                Runs.run(DESIGN, Trial.of(NoiseScale.EBN0, 12), StopRule.of(25, 100_000), 1, 10.0)))
        .doesNotContain(first);
  }

  @Test
  void extendingAPointEqualsRunningItOnce() {
    Results part = Runs.run(DESIGN, TRIAL, StopRule.of(7, 100_000), 2, 10.2);
    assertThat(
            Runs.counts(
                Runs.resume(DESIGN, part, StopRule.of(130, 100_000), 3, Campaign.SILENT, 10.2)))
        .isEqualTo(Runs.counts(Runs.run(DESIGN, TRIAL, StopRule.of(130, 100_000), 1, 10.2)));
  }

  @Test
  void aCancelledCampaignLeavesItsRunnerIdle() throws InterruptedException {
    AtomicBoolean running = new AtomicBoolean();
    FrameRunner slowToStop =
        (db, queue) -> {
          running.set(true);
          while (!queue.isDone()) {
            Thread.sleep(5);
          }
          Thread.sleep(300);
          running.set(false);
        };
    Campaign.Listener canceller =
        new Campaign.Listener() {
          @Override
          public void ended(Results results, Point point) {}

          @Override
          public boolean isCancelled() {
            return running.get();
          }
        };
    Results results =
        new Campaign(StopRule.of(1, 9), slowToStop)
            .run(Results.start(DESIGN, DESIGN.build(), TRIAL), List.of(10.0), canceller);
    assertThat(results.points()).extracting(Point::stop).containsExactly(Stop.UNFINISHED);
    assertThat(running).isFalse();
  }

  @Test
  void aSummarysJsonCannotBeChanged() {
    DesignSummary summary = DesignSummary.of(DESIGN, DESIGN.build());
    ((ObjectNode) summary.json()).put("n", 1);
    assertThat(summary.length()).isEqualTo(240);
  }

  @Test
  void survivesExtremeNoiseLevels() {
    List<Counts> counts =
        Runs.counts(Runs.run(DESIGN, TRIAL, StopRule.of(0, 8), 1, -300.0, -20.0, 100.0, 300.0));
    assertThat(counts).extracting(Counts::frameErrors).containsExactly(8L, 8L, 0L, 0L);
    assertThat(counts.get(2).iterations()).isEqualTo(8);
  }

  @Test
  void eachPointSaysWhyItStoppedAndATargetEndsTheSweep() {
    Results results = Runs.run(DESIGN, TRIAL, new StopRule(10, 500, 1e9, 0.01), 2, 9.0, 14.0, 15.0);
    assertThat(results.points())
        .extracting(Point::stop)
        .containsExactly(Stop.MIN_ERRORS, Stop.MAX_FRAMES);
    assertThat(
            Runs.run(DESIGN, TRIAL, new StopRule(0, Long.MAX_VALUE, 0.05, 0), 2, 14.0)
                .points()
                .get(0)
                .stop())
        .isEqualTo(Stop.MAX_TIME);
  }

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

  /** Interpreted vector code allocates, so this takes the least of many rounds. */
  @Test
  void aWorkerMakesNoGarbageForEachFrame() {
    Constellation constellation = DESIGN.build();
    FrameWorker worker = new FrameWorker(new GaussianLink(constellation), TRIAL, Kernel.lanes());
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long bytes = Long.MAX_VALUE;
    for (int round = 0; round < 200 && bytes > 4000; round++) {
      Ledger ledger = new Ledger(StopRule.of(0, 4000), Shard.WHOLE, Counts.ZERO, 0);
      long before = threads.getCurrentThreadAllocatedBytes();
      worker.run(14, ledger);
      bytes = threads.getCurrentThreadAllocatedBytes() - before;
    }
    assertThat(bytes).isLessThanOrEqualTo(4000);
  }
}
