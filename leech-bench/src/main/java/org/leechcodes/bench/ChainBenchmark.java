package org.leechcodes.bench;

import org.leechcodes.Parameters;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.design.Design;
import org.leechcodes.design.Presets;
import org.leechcodes.link.DirtyPaperLink;
import org.leechcodes.link.GaussianLink;
import org.leechcodes.link.Link;
import org.leechcodes.link.RelayLink;
import org.leechcodes.sim.FrameBatch;
import org.leechcodes.sim.FrameRunner;
import org.leechcodes.sim.LocalRunner;
import org.leechcodes.sim.Trial;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The whole chain, as simulate runs it. One operation is a batch of fresh frames. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init")
public class ChainBenchmark {
  @Param("paper")
  String preset;

  @Param("10008")
  int n;

  @Param("EBN0")
  NoiseScale scale;

  @Param("10.1")
  double db;

  @Param("500")
  int frames;

  @Param("1")
  int threads;

  /** The users of a relay, or 0 for dirty paper at 40 dB, or 1 for the plain link. */
  @Param("1")
  int users;

  private FrameRunner runner;
  private long next;

  @Setup
  public void build() throws InterruptedException {
    Design design = Presets.named(preset, n);
    Trial trial = Trial.of(scale, Comparison.SEED).withDecoder(Presets.decoder(design));

    runner = runner(design.build(), trial);
  }

  private FrameRunner runner(Constellation constellation, Trial trial) {
    Link link =
        users == 1
            ? new GaussianLink(constellation)
            : users == 0
                ? new DirtyPaperLink(constellation, 40)
                : new RelayLink(constellation, Parameters.NONE.with("users", users));
    return new LocalRunner(link, trial, threads, Long.MAX_VALUE);
  }

  @Benchmark
  public FrameBatch frames() throws InterruptedException {
    FrameBatch batch = new FrameBatch(next, frames);
    next += frames;
    runner.run(db, batch);
    return batch;
  }
}
