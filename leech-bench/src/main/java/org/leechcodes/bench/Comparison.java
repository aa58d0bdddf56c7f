package org.leechcodes.bench;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leechcodes.Kernel;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.design.Presets;
import org.leechcodes.io.internal.AtomicFile;
import org.leechcodes.link.GaussianLink;
import org.leechcodes.sim.FrameBatch;
import org.leechcodes.sim.FrameRunner;
import org.leechcodes.sim.FrameWorker;
import org.leechcodes.sim.LocalRunner;
import org.leechcodes.sim.Trial;

/** Runs the benchmarks, each next to its peer, and prints the ratios against their targets. */
public final class Comparison {
  /** Not a seed that any design was chosen on. */
  static final long SEED = 90_210;

  private static final String USUAL = "paper 10008 EBN0 10.1 ";

  private final Peers peers;
  private final Map<String, Runnable> sections = new LinkedHashMap<>();

  private Comparison(Peers peers, Release release) {
    this.peers = peers;
    sections.put("release", () -> release.compareShort(""));
    sections.put("release-avx2", () -> release.compareShort(" -XX:UseAVX=2"));
    sections.put("release-others", release::compareOthers);
    sections.put("release-python", release::comparePython);
    sections.put("release-million", release::compareLong);
    sections.put("start", release::compareStart);
    sections.put("memory", () -> memory(release));
    sections.put("chain", this::chain);
    sections.put("million", this::million);
    sections.put("quantizer", this::quantizer);
    sections.put("threads", this::threads);
    sections.put("links", Designs::links);
    sections.put("gaussian", Designs::gaussian);
    sections.put("rates", Designs::rates);
    sections.put("growth", this::growth);
    sections.put("kernels", Comparison::kernels);
    sections.put("binary", this::binary);
    sections.put("radio", Radio::speed);
    sections.put("radio-loss", Radio::loss);
    sections.put("radio-modes", Radio::modes);
    sections.put("min-sum", MinSumLoss::compare);
    sections.put("min-sum-floor", MinSumLoss::floor);
    sections.put("compression", Compression::speed);
    sections.put("accuracy", Accuracy::compare);
  }

  /**
   * Takes the folder of the compiled peers, the release's tree, this one, and the sections to run.
   */
  public static void main(String[] args) {
    Map<String, Runnable> sections =
        new Comparison(new Peers(Path.of(args[0])), new Release(Path.of(args[1]), Path.of(args[2])))
            .sections;
    List<String> wanted =
        args.length > 3 ? List.of(args).subList(3, args.length) : List.copyOf(sections.keySet());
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

  private static Sample rounds(String work, int warmSeconds) {
    try (Worker worker = Worker.of(work)) {
      return Sample.of(3, worker.warm(warmSeconds));
    }
  }

  /** From the baseline to the default, one change at a time, each against the step before. */
  private void chain() {
    String scalar = " -Dleech.kernel=scalar";
    boolean wide = Kernel.name().equals("vector-512");
    Sample structured =
        new Jmh(FrameBenchmark.class, "encode", "").rounds(1, 3).jvm(scalar.strip()).seconds();
    List<Worker> workers =
        Stream.of(
                "5 flooding" + scalar,
                "20 exact" + scalar,
                "300 exact",
                "300 serial",
                "300 serial" + (wide ? " -XX:UseAVX=2" : ""))
            .map(work -> Worker.of(USUAL + work).warm(work.endsWith(scalar) ? 1 : 5))
            .toList();
    List<Peers.Baseline> runs = new ArrayList<>();
    DoubleSupplier baseline =
        () -> {
          runs.add(peers.baseline(10_008, 10.1, 5, 1));
          return runs.get(runs.size() - 1).whole().median();
        };
    List<Sample> all =
        Sample.inTurn(
            7, Stream.concat(Stream.of(baseline), workers.stream()).toArray(DoubleSupplier[]::new));
    workers.forEach(Worker::close);
    Sample mixed =
        new Sample(runs.stream().map(run -> run.decoding().median()).toList())
            .with(structured, Double::sum);
    Table.speedUp(
        "The structured quantizer, scalar, with the baseline's decoder", mixed, all.get(0), 0);
    Table.speedUp("Our scalar decoder, flooding", all.get(1), mixed, 0);
    Table.speedUp("The serial schedule", all.get(2), all.get(1), 0);
    Table.speedUp("Vectors", all.get(3), all.get(2), 0);
    Table.speedUp("Shortcuts", all.get(4), all.get(3), 0);
    Table.speedUp("Whole chain, n = 10,008 at 10.1 dB", all.get(4), all.get(0), 30);
    if (wide) {
      Table.speedUp("AVX2 against AVX-512", all.get(5), all.get(4), 0.6);
    } else {
      Table.skipped("AVX2 against AVX-512", "this processor has no AVX-512");
    }
  }

  private void million() {
    Peers.Baseline baseline = peers.baseline(1_000_008, 9.85, 1, 3);
    String work = "paper 1000008 EBN0 9.85 ";
    Table.speedUp(
        "Whole chain, n = 1,000,008 at 9.85 dB",
        rounds(work + Kernel.lanes() + " serial", 0),
        baseline.whole(),
        12);
    Table.speedUp("Decoding one frame alone", rounds(work + "1 alone", 0), baseline.decoding(), 6);
  }

  private void quantizer() {
    String fine = "scale=" + QuantizerBenchmark.FINE_SCALE;
    BiFunction<String, String, DoubleSupplier> run =
        (method, scale) ->
            () -> new Jmh(QuantizerBenchmark.class, method, scale).rounds(2, 3).seconds().median();
    List<Sample> all =
        Sample.inTurn(
            3, run.apply("reduce", ""), run.apply("reduce", fine), run.apply("nearest", fine));
    Sample fast = all.get(0);
    Sample large = all.get(1);
    Sample real = all.get(2);
    Table.atMost(
        "A large scale, over the encoder's",
        Table.time(large) + " against " + Table.time(fast),
        large.over(fast),
        4);
    Table.atMost(
        "Real targets one by one, likewise",
        Table.time(real) + " against " + Table.time(fast),
        real.over(fast),
        4);
    // The code's own encoding is a thousandth of the baseline's encoding time.
    Table.speedUp(
        "At the encoder's scale, against the baseline's",
        fast,
        peers.baseline(10_008, 20, 10, 3).encoding().per(417),
        200);
    if (!peers.has("fplll")) {
      Table.skipped("Against fplll", "libfplll-dev is not installed");
      return;
    }
    Path file = peers.folder().resolve("targets.txt");
    String text =
        Arrays.stream(QuantizerBenchmark.targets(QuantizerBenchmark.FINE_SCALE))
            .mapToObj(Integer::toString)
            .collect(Collectors.joining("\n"));
    AtomicFile.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    Table.speedUp(
        "At the large scale, against fplll on the same targets",
        large,
        Sample.of(
            3,
            () ->
                peers
                    .run("fplll", QuantizerBenchmark.FINE_SCALE, QuantizerBenchmark.BLOCKS, file)
                    .applyAsDouble("seconds")),
        0);
  }

  /** Virtual cores often share a physical one, so the target is the machine's own scaling. */
  private void threads() {
    Constellation constellation = Presets.paper(10_008).build();
    DoubleSupplier baseline = () -> peers.baseline(10_008, 10.1, 5, 1).whole().median();
    DoubleSupplier one = threads(constellation, 1);
    DoubleSupplier two = threads(constellation, 2);
    Sample.inTurn(3, one, two);
    List<Sample> all =
        Sample.inTurn(
            7,
            one,
            two,
            baseline,
            () ->
                1
                    / IntStream.range(0, 2)
                        .parallel()
                        .mapToDouble(i -> 1 / baseline.getAsDouble())
                        .sum());
    Table.speedUp("Two baseline processes against one", all.get(3), all.get(2), 0);
    Table.speedUp(
        "Two threads against one, n = 10,008",
        all.get(1),
        all.get(0),
        all.get(2).over(all.get(3)).median());
  }

  private static DoubleSupplier threads(Constellation constellation, int threads) {
    FrameRunner runner =
        new LocalRunner(constellation, Trial.of(NoiseScale.EBN0, SEED), threads, Long.MAX_VALUE);
    return () -> {
      long start = System.nanoTime();
      try {
        runner.run(10.1, new FrameBatch(0, 500 * threads));
      } catch (InterruptedException interrupted) {
        throw new IllegalStateException(interrupted);
      }
      return (System.nanoTime() - start) / 1e9 / 500 / threads;
    };
  }

  private void growth() {
    Sample symbol =
        growth(
            "Iteration",
            n ->
                new Jmh(IterationBenchmark.class, "iterate", "n=" + n)
                    .rounds(n > 100_000 ? 0 : 3, 3)
                    .seconds()
                    .per(Kernel.lanes()));
    // Three symbols have two checks, each of three convolutions.
    Sample rate = symbol.with(symbol, (seconds, same) -> 2 * 13 * 13 / seconds / 1e9);
    Sample peak = Sample.of(3, () -> peers.run("peak").applyAsDouble("rate"));
    Table.atLeast(
        "Share of the multiply-add peak, n = 10,008",
        rate + " of " + peak + " billion a second",
        rate.over(peak),
        0);
    for (String step : List.of("construct", "encode", "demap")) {
      growth(
          "Step '" + step + "'",
          n ->
              new Jmh(FrameBenchmark.class, step, "n=" + n)
                  .rounds(n > 100_000 ? 1 : 2, 3)
                  .seconds());
    }
  }

  /** Returns the seconds for a symbol of the short frame. */
  private static Sample growth(String work, IntFunction<Sample> seconds) {
    Sample shortFrame = seconds.apply(10_008).per(10_008);
    for (int n : new int[] {1_000_008, 10_000_008}) {
      Sample longFrame = seconds.apply(n).per(n);
      Table.atMost(
          String.format(Locale.ROOT, "%s, a symbol, n = %,d over n = 10,008", work, n),
          Table.time(longFrame) + " against " + Table.time(shortFrame),
          longFrame.over(shortFrame),
          2.5);
    }
    return shortFrame;
  }

  private static void memory(Release release) {
    release.compareMemory();
    int frames = 1000;
    FrameWorker worker =
        new FrameWorker(
            new GaussianLink(Presets.paper(10_008).build()),
            Trial.of(NoiseScale.EBN0, SEED),
            Kernel.lanes());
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

  private static void kernels() {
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
              .per(Kernel.lanes()),
          new Jmh(IterationBenchmark.class, "iterate", parameters)
              .rounds(1, 3)
              .jvm("-Dleech.kernel=scalar")
              .seconds(),
          5);
    }
  }

  private void binary() {
    binary("WiMAX", Peers.WIMAX, 2);
    binary("Ethernet", Peers.ETHERNET, 3.6);
  }

  private void binary(String name, String alist, double db) {
    Optional<Path> file = Peers.matrix(alist).filter(any -> peers.has("itpp"));
    if (file.isEmpty()) {
      Table.skipped(name, "it needs libitpp-dev, and " + alist + " in LEECH_PUBLIC");
    } else {
      BinaryBenchmark.compare(
          peers, name, Workload.build("alist", file.get().toString()).code().parityChecks(), db);
    }
  }
}
