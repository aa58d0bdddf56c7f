package org.leechcodes.bench;

import org.leechcodes.channel.RandomStreams;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.Transmitter;
import org.leechcodes.design.Presets;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The steps that one frame of the paper's design goes through, each alone. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init")
public class FrameBenchmark {
  @Param("10008")
  int n;

  @Param("paper")
  String preset;

  private Constellation constellation;
  private Transmitter transmitter;
  private int[] message;
  private int[] point;

  @Setup
  public void build() {
    constellation = construct();
    transmitter = constellation.newTransmitter();
    message = new int[constellation.messageLength()];
    constellation.randomMessage(RandomStreams.of(Comparison.SEED), message);
    point = constellation.encode(message);
  }

  @Benchmark
  public Constellation construct() {
    return Presets.named(preset, n).build();
  }

  @Benchmark
  public int[] encode() {
    transmitter.encode(message, point);
    return point;
  }

  @Benchmark
  public int[] demap() {
    return constellation.demap(point);
  }
}
