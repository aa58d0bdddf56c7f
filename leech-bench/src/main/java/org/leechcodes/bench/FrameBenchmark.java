package org.leechcodes.bench;

import java.util.Arrays;
import org.leechcodes.channel.GaussianChannel;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.Decoded;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.constellation.Receiver;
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

  /** A received frame, made only for the benchmark that decodes. */
  @State(Scope.Benchmark)
  public static class Received {
    @Param("9.85")
    double db;

    private Receiver receiver;
    private double[] samples;
    private double variance;

    @Setup
    public void receive(FrameBenchmark sent) {
      variance = NoiseScale.EBN0.noiseVariance(sent.constellation, db);
      samples = Arrays.stream(sent.point).asDoubleStream().toArray();
      new GaussianChannel(variance).addNoise(samples, RandomStreams.of(Comparison.SEED + 1));
      receiver = sent.constellation.newReceiver();
    }
  }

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

  @Benchmark
  public Decoded decode(Received received) {
    Decoded decoded = received.receiver.decode(received.samples, received.variance);
    if (!decoded.converged()) {
      throw new IllegalStateException("the frame did not converge, so its time says nothing");
    }
    return decoded;
  }
}
