package org.leechcodes.sim;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.leechcodes.Kernel;
import org.leechcodes.code.RegularFamily;
import org.leechcodes.constellation.BitMapping;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.decode.Algorithm;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.design.Design;
import org.leechcodes.design.Presets;
import org.leechcodes.field.PrimeField;
import org.leechcodes.link.GaussianLink;

/** Campaigns with the real decoder. */
class LatticeCampaignTest {
  private static final Design DESIGN = Presets.paper(48).withShaping(Shaping.NONE);
  private static final Trial TRIAL =
      Trial.of(NoiseScale.VNR, 11).withDecoder(DecoderSettings.DEFAULT.withMaxIterations(10));

  @Test
  void countsDoNotDependOnThreadsOrLanes() {
    Counts inLanes = Runs.counts(Runs.run(DESIGN, TRIAL, StopRule.of(10, 100_000), 1, 1.5)).get(0);
    assertThat(inLanes.frameErrors()).isEqualTo(10);
    // So few frames for each thread that they are decoded one at a time.
    assertThat(Runs.counts(Runs.run(DESIGN, TRIAL, StopRule.of(0, inLanes.frames()), 40, 1.5)))
        .containsExactly(inLanes);
  }

  @Test
  void survivesExtremeNoiseLevels() {
    List<Counts> counts =
        Runs.counts(Runs.run(DESIGN, TRIAL, StopRule.of(0, 2), 1, -300.0, -20.0, 100.0, 300.0));
    assertThat(counts).extracting(Counts::frameErrors).containsExactly(2L, 2L, 0L, 0L);
    assertThat(counts.get(2).iterations()).isEqualTo(2);
  }

  @Test
  @SuppressWarnings("deprecation")
  void aFrameSourceAndAReplayMakeTheCampaignsFrames() {
    Counts counts = Runs.counts(Runs.run(DESIGN, TRIAL, StopRule.of(0, 12), 1, 0.5)).get(0);
    Constellation constellation = DESIGN.build();
    BitMapping mapping = new BitMapping(constellation);
    FrameSource source = new FrameSource(constellation, mapping, TRIAL);
    double variance = source.level(0.5);
    long own = 0;
    long[] replayed = new long[12];
    for (int frame = 0; frame < 12; frame++) {
      int[] sent = new int[48];
      double[] samples = source.make(frame, new byte[mapping.bytes()], sent);
      own +=
          FrameSource.symbolErrors(
              sent, constellation.newReceiver(TRIAL.decoder()).decode(samples, variance).point());
      int index = frame;
      Replay.run(constellation, TRIAL, 0.5, frame, step -> replayed[index] = step.symbolErrors());
    }
    assertThat(counts.symbolErrors())
        .isPositive()
        .isEqualTo(own)
        .isEqualTo(Arrays.stream(replayed).sum());
  }

  /** Interpreted vector code allocates, so this takes the least of many rounds. */
  @Tag("slow")
  @Test
  void aWorkerMakesNoGarbageForEachFrame() {
    Constellation constellation = Presets.paper(240).build();
    FrameWorker worker =
        new FrameWorker(
            new GaussianLink(constellation), Trial.of(NoiseScale.EBN0, 11), Kernel.lanes());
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

  /** The first level ends with announced frames that never start. */
  @Test
  void framesThatAreAnnouncedCountAsTheyDoAlone() {
    Design binary = Design.of(96, PrimeField.of(2), new RegularFamily(3, 3), Shaping.PAM);
    Trial trial =
        Trial.of(NoiseScale.EBN0, 3).withDecoder(TRIAL.decoder().withAlgorithm(Algorithm.MIN_SUM));
    List<Counts> inLanes =
        Runs.counts(Runs.run(binary, trial, StopRule.of(12, 100_000), 1, 1.0, 2.0));
    for (int level = 1; level <= 2; level++) {
      Counts own = inLanes.get(level - 1);
      assertThat(own.frameErrors()).isEqualTo(12);
      assertThat(
              Runs.counts(
                  Runs.run(binary, trial, StopRule.of(0, own.frames()), 40, (double) level)))
          .containsExactly(own);
    }
  }
}
