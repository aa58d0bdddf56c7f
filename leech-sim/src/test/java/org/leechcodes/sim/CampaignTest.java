package org.leechcodes.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leechcodes.BadInputException;
import org.leechcodes.Parameters;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.link.Link;

class CampaignTest {
  private static final Trial TRIAL = Trial.of(NoiseScale.SNR, 11);
  private static final Results START = DiceLink.start(TRIAL);
  private static final Link LINK = new DiceLink(Parameters.NONE);

  @Test
  void eachFrameIsCountedOnceFromItsOwnStream() {
    Results results = DiceLink.run(START, StopRule.of(0, 500), 10.0, -0.0);
    assertThat(Runs.counts(results))
        .containsExactly(
            DiceLink.expected(11, 0, LongStream.range(0, 500)),
            DiceLink.expected(11, 10, LongStream.range(0, 500)));
    assertThat(results.points())
        .extracting(Point::db, Point::noiseVariance, Point::stop)
        .containsExactly(tuple(0.0, 30.0, Stop.MAX_FRAMES), tuple(10.0, 3.0, Stop.MAX_FRAMES));
  }

  @Test
  void aShardRunsItsShareOfTheFrames() {
    for (int index = 0; index < 3; index++) {
      Shard shard = new Shard(index, 3);
      assertThat(
              Runs.counts(
                  DiceLink.run(DiceLink.start(TRIAL.withShard(shard)), StopRule.of(0, 100), 1.0)))
          .containsExactly(
              DiceLink.expected(
                  11, 1, LongStream.iterate(index, frame -> frame < 100, frame -> frame + 3)));
    }
    assertThat(new Shard(1, 3)).hasToString("1/3");
    assertThatThrownBy(() -> new Shard(3, 3)).hasMessageContaining("not 3/3");
  }

  @Test
  void extendingAPointEqualsRunningItOnceAndOnlyThenChangesItsCommand() {
    Results part = DiceLink.run(START.describedAs("", List.of("first")), StopRule.of(7, 1000), 1.0);
    Results same = DiceLink.run(part.describedAs("", List.of("second")), StopRule.of(7, 1000), 1.0);
    assertThat(same.points()).isEqualTo(part.points());
    Point whole = DiceLink.run(same, StopRule.of(130, 1000), 1.0).points().get(0);
    assertThat(whole.counts())
        .isEqualTo(DiceLink.expected(11, 1, LongStream.range(0, whole.counts().frames())));
    assertThat(whole.counts().frameErrors()).isEqualTo(130);
    assertThat(DiceLink.face(11, 1, whole.counts().frames() - 1))
        .as("the last frame")
        .isBetween(1, 3);
    assertThat(whole.stop()).isEqualTo(Stop.MIN_ERRORS);
    assertThat(List.of(part.points().get(0).command(), whole.command()))
        .containsExactly(List.of("first"), List.of("second"));
  }

  /** Frames at 0 dB are all wrong, those at 1 dB one in four, and the others never. */
  private static FrameRunner scripted() {
    return (db, queue) -> {
      for (long frame = queue.claim(); frame >= 0; frame = queue.claim()) {
        queue.report(frame, db == 0 || (db == 1 && frame % 4 == 0) ? 1 : 0, 0, 1, true);
      }
    };
  }

  /** With no errors in 8 frames the upper limit is 0.37, and in 400 it is 0.009. */
  @ParameterizedTest
  @CsvSource({"0.3, 8, 2", "0.25, 8, 4", "0.25, 400, 3", "0, 400, 4"})
  void aSweepEndsAfterThePointThatIsSurelyBelowItsTarget(double target, int frames, int points)
      throws InterruptedException {
    List<Double> ended = new ArrayList<>();
    new Campaign(new StopRule(0, frames, 1e9, target), scripted())
        .run(START, List.of(0.0, 1.0, 2.0, 3.0), (results, point) -> ended.add(point.db()));
    assertThat(ended).hasSize(points);
  }

  @Test
  void aCancelledCampaignHasShownItsProgressAndLeavesItsRunnerIdle() throws InterruptedException {
    AtomicBoolean running = new AtomicBoolean();
    List<Results> shown = new ArrayList<>();
    FrameRunner slowToStop =
        (db, queue) -> {
          running.set(true);
          queue.report(queue.claim(), 0, 0, 1, true);
          while (!queue.isDone()) {
            Thread.sleep(5);
          }
          Thread.sleep(50);
          running.set(false);
        };
    Campaign.Listener canceller =
        new Campaign.Listener() {
          @Override
          public void ended(Results results, Point point) {}

          @Override
          public void progress(Results results, Point point) {
            shown.add(results);
          }

          @Override
          public boolean isCancelled() {
            return shown.stream()
                .anyMatch(results -> results.points().get(0).counts().frames() == 1);
          }
        };
    Results results =
        new Campaign(StopRule.of(1, 9), slowToStop).run(START, List.of(10.0, 11.0), canceller);
    assertThat(results.points()).extracting(Point::stop).containsExactly(Stop.UNFINISHED);
    assertThat(running).isFalse();
  }

  @Test
  void aLinksFaultEndsTheRunAsItIs() {
    FrameRunner runner =
        new LocalRunner(new DiceLink(Parameters.NONE.with("fault", 9)), TRIAL, 2, 100);
    assertThatThrownBy(
            () ->
                new Campaign(StopRule.of(0, 100), runner).run(START, List.of(1.0), Campaign.SILENT))
        .isInstanceOf(ArithmeticException.class)
        .hasMessage("frame 9");
    assertThatThrownBy(() -> DiceLink.run(START, StopRule.of(0, 1), 300.5))
        .hasMessageContaining("not 300.5");
    assertThatThrownBy(() -> DiceLink.start(Trial.of(NoiseScale.VNR, 1)))
        .hasMessageContaining("no meaning");
  }

  @Test
  void anInterruptedRunnerStopsItsThreads() {
    Ledger endless = new Ledger(StopRule.of(0, Long.MAX_VALUE), Shard.WHOLE, Counts.ZERO, 0);
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> new LocalRunner(LINK, TRIAL, 2, 100).run(1, endless))
        .isInstanceOf(InterruptedException.class);
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().startsWith("leech-frames"));
  }

  @Test
  void batchesThatAreRunElsewhereGiveTheSameCounts() {
    Ledger ledger = new Ledger(StopRule.of(0, 50), Shard.WHOLE, Counts.ZERO, 0);
    LongStream.range(0, 50).forEach(frame -> ledger.claim());
    for (int first : new int[] {25, 0}) {
      FrameBatch batch = new FrameBatch(first, 25);
      new FrameWorker(LINK, TRIAL, 4).run(1, batch);
      assertThat(IntStream.range(0, 25).map(batch::symbolErrors).sum())
          .isEqualTo(DiceLink.expected(11, 1, LongStream.range(first, first + 25)).symbolErrors());
      assertThat(batch.claim()).isEqualTo(-1);
      FrameBatch.deliver(first, batch.outcomes(), ledger);
    }
    assertThat(ledger.snapshot(1, 1).counts())
        .isEqualTo(DiceLink.expected(11, 1, LongStream.range(0, 50)));
  }

  @Test
  void aReplayShowsEachIterationOfTheFrameAtItsNoiseLevel() {
    long frame =
        LongStream.range(1, 100)
            .filter(index -> DiceLink.face(11, 10, index) == 2)
            .findFirst()
            .orElseThrow();
    List<Replay.Step> steps = new ArrayList<>();
    Replay.run(LINK, TRIAL, 10, frame, steps::add);
    assertThat(steps)
        .containsExactly(
            new Replay.Step(1, 2, 3), new Replay.Step(2, 2, 3), new Replay.Step(3, 2, 3));
  }

  @ParameterizedTest
  @CsvSource({
    "-1, 1, 1, 0, min-errors",
    "0, 0, 1, 0, max-frames",
    "0, 1, 0, 0, max-time",
    "0, 1, 1, 1, target-fer",
    "0, 1, 1, -0.1, target-fer"
  })
  void aRuleOutOfRangeNamesItsSetting(
      long errors, long frames, double seconds, double target, String setting) {
    assertThatThrownBy(() -> new StopRule(errors, frames, seconds, target))
        .isInstanceOfSatisfying(
            BadInputException.class, refusal -> assertThat(refusal.setting()).contains(setting));
  }
}
