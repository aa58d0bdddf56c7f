package org.leechcodes.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.ref.Reference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.DoubleSupplier;
import org.leechcodes.Kernel;
import org.leechcodes.code.LinearCodes;
import org.leechcodes.constellation.BitMapping;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.constellation.Receiver;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.decode.Algorithm;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.decode.Schedule;
import org.leechcodes.design.Design;
import org.leechcodes.design.Presets;
import org.leechcodes.io.MatrixFiles;
import org.leechcodes.io.RowReader;
import org.leechcodes.link.GaussianLink;
import org.leechcodes.sim.FrameBatch;
import org.leechcodes.sim.FrameSource;
import org.leechcodes.sim.FrameWorker;
import org.leechcodes.sim.Trial;

/**
 * One piece of work in a JVM of its own, on whichever Leech is on the class path, so it uses only
 * released API. For each line on standard input it runs a round of fresh frames, and prints the
 * seconds for one.
 *
 * <p>The arguments are a preset and n, "gaussian:RATE[:GUARD]" and n, or else "alist" and a file,
 * the noise scale, the level, the frames in a round, and a mode: "serial" or "flooding" for the
 * whole chain, "exact" for that without shortcuts, "min-sum" for that algorithm, "retries" for that
 * with gaussian's decoder, "alone" for decoding one frame at a time, "memory" for the bytes of a
 * frame in flight and "memory-alone" for those of a lone one.
 */
@SuppressWarnings("deprecation")
public final class Workload {
  private static final long SEED = 90_210;

  private final Constellation constellation;
  private final Trial trial;
  private final double db;
  private final int frames;
  private long next;

  private Workload(Constellation constellation, Trial trial, double db, int frames) {
    this.constellation = constellation;
    this.trial = trial;
    this.db = db;
    this.frames = frames;
  }

  /** A class of its own, which the release never loads. */
  private static final class MinSum {
    static DecoderSettings settings() {
      return DecoderSettings.DEFAULT.withAlgorithm(Algorithm.MIN_SUM);
    }
  }

  /** Serves rounds until its input ends. */
  public static void main(String[] args) throws IOException {
    String mode = args[5];
    DecoderSettings settings =
        switch (mode) {
          case "flooding" -> new DecoderSettings(Schedule.FLOODING, 400, true);
          case "exact" -> DecoderSettings.DEFAULT.withShortcuts(false);
          case "min-sum" -> MinSum.settings();
          case "retries" -> Presets.decoder(Presets.gaussian(Integer.parseInt(args[1])));
          default -> DecoderSettings.DEFAULT;
        };
    Trial trial = Trial.of(NoiseScale.valueOf(args[2]), SEED).withDecoder(settings);
    double db = Double.parseDouble(args[3]);
    Constellation constellation = build(args[0], args[1]);
    if (constellation.length() > 100_000 && !mode.startsWith("memory")) {
      // The same code is compiled much sooner on short frames.
      Sample.of(1, new Workload(Presets.paper(10_008).build(), trial, 10.1, 300).rounds(mode));
    }
    DoubleSupplier rounds =
        new Workload(constellation, trial, db, Integer.parseInt(args[4])).rounds(mode);
    BufferedReader in =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    while (in.readLine() != null) {
      System.out.println(rounds.getAsDouble());
    }
  }

  static Constellation build(String kind, String which) {
    if (kind.startsWith("gaussian")) {
      String[] parts = kind.split(":", -1);
      double rate = Double.parseDouble(parts[1]);
      Design design = Presets.gaussian(Integer.parseInt(which), rate);
      return (parts.length > 2
              ? design.withShaping(new Shaping.Gaussian(rate, Integer.parseInt(parts[2])))
              : design)
          .build();
    }
    if (!kind.equals("alist")) {
      int n = Integer.parseInt(which);
      return (kind.equals("paper") ? Presets.paper(n) : Presets.strong(n)).build();
    }
    try (RowReader in = RowReader.open(Path.of(which))) {
      return Constellation.of(LinearCodes.of(MatrixFiles.read(in)), Shaping.PAM);
    }
  }

  private DoubleSupplier rounds(String mode) {
    BitMapping mapping = new BitMapping(constellation);
    if (mode.startsWith("memory")) {
      return () -> memory(mapping, mode.equals("memory") ? Kernel.lanes() : 1);
    }
    if (mode.equals("alone")) {
      FrameSource source = new FrameSource(constellation, mapping, trial);
      Receiver receiver = constellation.newReceiver();
      return () -> alone(source, receiver, new byte[mapping.bytes()]);
    }
    FrameWorker worker =
        new FrameWorker(
            constellation,
            mapping,
            trial,
            new GaussianLink(constellation).assignLanes(trial.decoder(), 1, frames)[0]);
    return () -> {
      long start = System.nanoTime();
      worker.run(db, new FrameBatch(next, frames));
      next += frames;
      return (System.nanoTime() - start) / 1e9 / frames;
    };
  }

  private double alone(FrameSource source, Receiver receiver, byte[] bits) {
    double variance = source.level(db);
    long nanos = 0;
    for (int frame = 0; frame < frames; frame++) {
      double[] samples = source.make(next++, bits, new int[constellation.length()]);
      nanos -= System.nanoTime();
      receiver.decode(samples, variance);
      nanos += System.nanoTime();
    }
    return nanos / 1e9 / frames;
  }

  /** Returns the bytes for each symbol and frame, once a frame has run. */
  private double memory(BitMapping mapping, int lanes) {
    new FrameWorker(constellation, mapping, trial, 1).run(db, new FrameBatch(0, 1));
    long before = usedHeap();
    FrameWorker worker = new FrameWorker(constellation, mapping, trial, lanes);
    worker.run(db, new FrameBatch(0, 1));
    try {
      return (double) (usedHeap() - before) / lanes / constellation.length();
    } finally {
      Reference.reachabilityFence(worker);
    }
  }

  private static long usedHeap() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
