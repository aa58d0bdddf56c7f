package org.leechcodes.bench;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.leechcodes.Kernel;
import org.leechcodes.Memory;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.code.RegularFamily;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.decode.Schedule;
import org.leechcodes.design.Presets;
import org.leechcodes.field.PrimeField;
import org.leechcodes.io.MatrixFiles;
import org.leechcodes.io.RowReader;
import org.leechcodes.link.GaussianLink;
import org.leechcodes.sim.FrameBatch;
import org.leechcodes.sim.FrameWorker;
import org.leechcodes.sim.Trial;

/** Runs the benchmarks, each next to its peer, and prints the ratios against their targets. */
public final class Comparison {
  /** Not a seed that any design was chosen on. */
  static final long SEED = 90_210;

  private final Peers peers;
  private final Map<String, Runnable> sections = new LinkedHashMap<>();

  private Comparison(Peers peers) {
    this.peers = peers;
    sections.put("chain", this::chain);
    sections.put("links", Comparison::links);
    sections.put("gaussian", Comparison::gaussian);
    sections.put("quantizer", this::quantizer);
    sections.put("threads", this::threads);
    sections.put("million", this::million);
    sections.put("growth", Comparison::growth);
    sections.put("memory", Comparison::memory);
    sections.put("kernels", this::kernels);
    sections.put("binary", this::binary);
    sections.put("accuracy", Accuracy::compare);
  }

  /** Takes the folder of the compiled peers, then the sections to run. */
  public static void main(String[] args) {
    Map<String, Runnable> sections = new Comparison(new Peers(Path.of(args[0]))).sections;
    List<String> wanted =
        args.length > 1 ? List.of(args).subList(1, args.length) : List.copyOf(sections.keySet());
    if (!sections.keySet().containsAll(wanted)) {
      System.err.println("the sections are " + String.join(", ", sections.keySet()));
      System.exit(2);
    }
    System.out.printf(
        "kernel %s, Java %s, %d cores%n",
        Kernel.name(), Runtime.version(), Runtime.getRuntime().availableProcessors());
    for (String name : wanted) {
      Table.heading(name);
      Objects.requireNonNull(sections.get(name)).run();
    }
  }

  private static Jmh chain(String parameters) {
    return new Jmh(ChainBenchmark.class, "frames", parameters);
  }

  private void chain() {
    double ours = chain("n=10008 db=10.1 frames=400").seconds() / 400;
    double baseline = Peers.secondsAFrame(peers.baseline(10_008, 10.1, 30));
    Table.speedUp("Whole chain, n = 10,008 at 10.1 dB", ours, baseline, 30);
    double strong = chain("preset=strong n=10000 scale=GAP db=1.1 frames=150").seconds() / 150;
    Table.speedUp("Whole chain, strong, n = 10,000 at a gap of 1.1 dB", strong, baseline, 10);
    Table.speedUp(
        "Whole chain, n = 1,008 at 10.5 dB",
        chain("n=1008 db=10.5 frames=4000").seconds() / 4000,
        Peers.secondsAFrame(peers.baseline(1008, 10.5, 400)),
        30);
    if (Kernel.name().equals("vector-512")) {
      Table.speedUp(
          "AVX2 against AVX-512",
          chain("n=10008 db=10.1 frames=400").jvm("-XX:UseAVX=2").seconds() / 400,
          ours,
          0.6);
    } else {
      Table.skipped("AVX2 against AVX-512", "this processor has no AVX-512");
    }
  }

  private static void links() {
    for (String design : List.of("preset=strong n=10000", "preset=paper n=10008")) {
      String common = design + " scale=GAP db=1.1 frames=64 users=";
      double plain = chain(common + 1).rounds(2, 3).seconds() / 64;
      Table.speedUp(
          "Dirty paper, " + design, chain(common + 0).rounds(2, 3).seconds() / 64, plain, 0.7);
      Table.speedUp(
          "Relay, for each of 2 users, " + design,
          chain(common + 2).rounds(2, 3).seconds() / 64 / 2,
          plain,
          0.7);
    }
  }

  private static void gaussian() {
    ToDoubleFunction<String> encode =
        preset ->
            new Jmh(FrameBenchmark.class, "encode", "n=10000 preset=" + preset)
                .rounds(3, 3)
                .seconds();
    Table.speedUp(
        "Encoding, gaussian against strong, n = 10,000",
        encode.applyAsDouble("gaussian"),
        encode.applyAsDouble("strong"),
        5);
    ToDoubleFunction<String> whole =
        preset ->
            chain("n=10000 scale=GAP db=0.75 frames=320 preset=" + preset).rounds(2, 4).seconds()
                / 320;
    Table.speedUp(
        "Whole chain, gaussian against strong, at a gap of 0.75 dB",
        whole.applyAsDouble("gaussian"),
        whole.applyAsDouble("strong"),
        2);
  }

  private void quantizer() {
    double ours = new Jmh(QuantizerBenchmark.class, "reduce", "").seconds();
    // The code's own encoding is a thousandth of the baseline's encoding time.
    double baseline =
        peers.run("baseline", "leech", 10_008, 20, 30).applyAsDouble("encode_s") / (30 * 417);
    Table.speedUp("Leech quantizer against the baseline's", ours, baseline, 200);
    if (peers.has("fplll")) {
      Table.speedUp(
          "Leech quantizer against fplll",
          ours,
          peers.run("fplll", 1500).applyAsDouble("seconds"),
          0);
    } else {
      Table.skipped("Leech quantizer against fplll", "libfplll-dev is not installed");
    }
  }

  /** The machine's own scaling is shown too: virtual cores often share a physical one. */
  private void threads() {
    double[] one = new double[3];
    double[] two = new double[3];
    for (int round = 0; round < one.length; round++) {
      one[round] = chain("frames=500 threads=1").rounds(2, 3).seconds() / 500;
      two[round] = chain("frames=1000 threads=2").rounds(2, 3).seconds() / 1000;
    }
    Arrays.sort(one);
    Arrays.sort(two);
    Table.speedUp("Two threads against one, n = 10,008", two[1], one[1], 1.8);
    double alone = Peers.secondsAFrame(peers.baseline(10_008, 10.1, 20));
    double rate =
        IntStream.range(0, 2)
            .parallel()
            .mapToDouble(i -> 1 / Peers.secondsAFrame(peers.baseline(10_008, 10.1, 20)))
            .sum();
    Table.speedUp("Two baseline processes against one", 1 / rate, alone, 0);
  }

  private void million() {
    ToDoubleFunction<String> baseline = peers.baseline(1_000_008, 9.85, 1);
    int frames = 3 * Kernel.lanes();
    double ours = chain("n=1000008 db=9.85 frames=" + frames).rounds(0, 1).seconds() / frames;
    Table.speedUp("Whole chain, n = 1,000,008 at 9.85 dB", ours, Peers.secondsAFrame(baseline), 12);
    double alone = new Jmh(FrameBenchmark.class, "decode", "n=1000008").rounds(1, 3).seconds();
    Table.speedUp(
        "Decoding one frame alone, n = 1,000,008", alone, baseline.applyAsDouble("decode_s"), 6);
  }

  private static void growth() {
    growth(
        "Iteration",
        n ->
            new Jmh(IterationBenchmark.class, "iterate", "n=" + n)
                    .rounds(n > 100_000 ? 0 : 3, 3)
                    .seconds()
                / Kernel.lanes());
    for (String step : List.of("construct", "encode", "demap")) {
      growth(
          "Step '" + step + "'",
          n ->
              new Jmh(FrameBenchmark.class, step, "n=" + n)
                  .rounds(n > 100_000 ? 1 : 2, 3)
                  .seconds());
    }
  }

  private static void growth(String work, IntFunction<Double> seconds) {
    double shortFrame = seconds.apply(10_008) / 10_008;
    for (int n : new int[] {1_000_008, 10_000_008}) {
      double longFrame = seconds.apply(n) / n;
      Table.atMost(
          String.format(Locale.ROOT, "%s, a symbol, n = %,d over n = 10,008", work, n),
          Table.time(longFrame) + " against " + Table.time(shortFrame),
          longFrame / shortFrame,
          2.5);
    }
  }

  private static void memory() {
    int n = 1_000_008;
    Constellation constellation = Presets.paper(n).build();

    constellation.plan(Schedule.SERIAL);
    for (int lanes : new int[] {Kernel.lanes(), 1}) {
      long before = usedHeap();
      FrameWorker worker =
          new FrameWorker(new GaussianLink(constellation), Trial.of(NoiseScale.EBN0, SEED), lanes);
      long used;
      try {
        used = usedHeap() - before;
      } finally {
        Reference.reachabilityFence(worker);
      }
      Table.atMost(
          "Bytes a symbol and frame, " + lanes + " in flight",
          Memory.format(used) + " a thread",
          (double) used / lanes / n,
          200);
    }
    garbage();
  }

  private static void garbage() {
    int frames = 1000;
    Constellation constellation = Presets.paper(10_008).build();
    FrameWorker worker =
        new FrameWorker(
            new GaussianLink(constellation), Trial.of(NoiseScale.EBN0, SEED), Kernel.lanes());
    worker.run(10.1, new FrameBatch(0, 2 * frames));
    FrameBatch batch = new FrameBatch(2L * frames, frames);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    worker.run(10.1, batch);
    long bytes = threads.getCurrentThreadAllocatedBytes() - before;
    Table.atMost(
        "Bytes allocated for a frame",
        bytes + " bytes in " + frames + " frames",
        (double) bytes / frames,
        1);
  }

  private static long usedHeap() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  private void kernels() {
    double check =
        new Jmh(IterationBenchmark.class, "iterate", "").seconds() / Kernel.lanes() / 6672;
    double peak = peers.run("peak").applyAsDouble("rate");
    double rate = 3 * 13 * 13 / check / 1e9;
    String measured =
        Table.time(check)
            + " a check: "
            + Table.number(rate)
            + " of "
            + Table.number(peak)
            + " billion a second";
    Table.atLeast("Share of the multiply-add peak, p = 13", measured, rate / peak, 0);
    int[][] codes = {
      {2, 3, 3},
      {2, 12, 6},
      {3, 2, 1},
      {5, 4, 2},
      {7, 2, 6},
      {11, 3, 2},
      {11, 12, 6},
      {13, 2, 1},
      {19, 3, 3},
      {31, 2, 1},
      {31, 12, 6}
    };
    for (int[] code : codes) {
      String parameters =
          String.format(Locale.ROOT, "p=%d dc=%d dr=%d n=2400", code[0], code[1], code[2]);
      Table.speedUp(
          String.format(
              Locale.ROOT,
              "Vector against scalar, p = %d, columns %d, rows %d",
              code[0],
              code[1],
              code[2] + 2),
          new Jmh(IterationBenchmark.class, "iterate", parameters)
                  .rounds(code[0] > 13 ? 4 : 2, 3)
                  .seconds()
              / Kernel.lanes(),
          new Jmh(IterationBenchmark.class, "iterate", parameters)
              .rounds(1, 3)
              .jvm("-Dleech.kernel=scalar")
              .seconds(),
          5);
    }
  }

  private void binary() {
    if (!peers.has("itpp")) {
      Table.skipped("Binary codes against IT++", "libitpp-dev is not installed");
      return;
    }
    ParityCheckMatrix own =
        new RegularFamily(4, 4).draw(PrimeField.of(2), 1000, SEED).orElseThrow().parityChecks();
    BinaryBenchmark.compare(peers, "Dual-diagonal, n = 1,000", own, 2);
    binary("WiMAX", "WIMAX_288_576.alist", 2);
    binary("Ethernet", "10GBPS-ETHERNET_1723_2048.alist", 3.6);
  }

  private void binary(String name, String alist, double db) {
    Path file = Path.of(System.getenv().getOrDefault("LEECH_ALISTS", "."), alist);
    if (!Files.exists(file)) {
      Table.skipped(name, "LEECH_ALISTS has no " + alist);
      return;
    }
    try (RowReader in = RowReader.open(file)) {
      BinaryBenchmark.compare(peers, name, MatrixFiles.read(in), db);
    }
  }
}
