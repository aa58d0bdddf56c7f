package org.leechcodes.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.leechcodes.Kernel;

/**
 * This code against the last release, in alternation and on the same frames.
 *
 * @param checkout the release's tree, built
 * @param current this tree, built
 */
record Release(Path checkout, Path current) {
  private static final int ROUNDS = 21;
  private static final int WARM_SECONDS = 8;

  /** No work may be slower than it was, by more than the scatter of a median. */
  private static final double NO_SLOWER = 0.9;

  /**
   * Takes any options for both JVMs, each after a space. The release runs sum-product throughout.
   */
  void compareShort(String jvm) {
    compare("paper, n = 10,008 at 10.1 dB", words("paper 10008 EBN0 10.1 200 serial" + jvm), 1.35);
    compare(
        "gaussian, n = 10,000 at a gap of 0.8 dB",
        words("gaussian:2.72 10000 GAP 0.8 200 serial" + jvm),
        1.35);
    binary("WiMAX at 3.0 dB", Peers.WIMAX, "3.0 20000 serial" + jvm, 1.5);
    binary("WiMAX at 2.0 dB, min-sum", Peers.WIMAX, "2.0 10000 min-sum" + jvm, 2);
    binary("WiMAX at 3.0 dB, min-sum", Peers.WIMAX, "3.0 20000 min-sum" + jvm, 4.5);
    binary("Ethernet at 3.6 dB, min-sum", Peers.ETHERNET, "3.6 4000 min-sum" + jvm, 2);
    binary("Ethernet at 4.2 dB, min-sum", Peers.ETHERNET, "4.2 6000 min-sum" + jvm, 5.5);
    binary("DVB-S2 2/3 at 2.5 dB, min-sum", Peers.DVB, "2.5 160 min-sum" + jvm, 3);
  }

  void compareOthers() {
    compare("paper, n = 10,008 at 9.7 dB", words("paper 10008 EBN0 9.7 120 serial"), NO_SLOWER);
    compare(
        "strong, n = 10,000 at a gap of 1.1 dB",
        words("strong 10000 GAP 1.1 200 serial"),
        NO_SLOWER);
    binary("WiMAX at 2.0 dB", Peers.WIMAX, "2.0 5000 serial", NO_SLOWER);
    binary("Ethernet at 4.2 dB", Peers.ETHERNET, "4.2 3000 serial", NO_SLOWER);
    binary("Ethernet at 3.6 dB", Peers.ETHERNET, "3.6 1500 serial", NO_SLOWER);
  }

  void comparePython() {
    List<Sample> both = both(python(current), python(checkout), WARM_SECONDS, ROUNDS);
    Table.speedUp(
        "Python, one gaussian frame at a time, encoded and decoded", both.get(0), both.get(1), 1.5);
  }

  private Worker python(Path tree) {
    ProcessBuilder command =
        new ProcessBuilder(
            System.getenv().getOrDefault("PYTHON", "/usr/bin/python3"),
            "-B",
            current.resolve("leech-bench/peers/lone.py").toString());
    command.environment().put("PYTHONPATH", tree.resolve("python").toString());
    return new Worker(command);
  }

  void compareLong() {
    for (String mode : List.of(Kernel.lanes() + " serial", "1 alone")) {
      List<String> work = words("paper 1000008 EBN0 9.85 " + mode);
      List<Sample> both = both(work, 0, 3);
      Table.speedUp(
          "paper, n = 1,000,008 at 9.85 dB" + (mode.endsWith("alone") ? ", one frame alone" : ""),
          both.get(0),
          both.get(1),
          NO_SLOWER);
    }
  }

  void compareMemory() {
    for (String design : List.of("paper 100008", "strong 10000")) {
      for (String mode : List.of("memory", "memory-alone")) {
        // A full collection would otherwise leave some garbage where it lies.
        List<String> work = words(design + " GAP 2 1 " + mode + " -XX:MarkSweepDeadRatio=0");
        List<Sample> both = both(work, -1, 1);
        Table.atMost(
            "Bytes a symbol and frame, " + design + ", " + mode,
            both.get(0) + " against " + both.get(1),
            both.get(0).over(both.get(1)),
            1);
      }
    }
  }

  private void binary(String name, String alist, String rest, double target) {
    Peers.matrix(alist)
        .ifPresentOrElse(
            file ->
                compare(
                    name,
                    Stream.concat(
                            Stream.of("alist", file.toString()), words("EBN0 " + rest).stream())
                        .toList(),
                    target),
            () -> Table.skipped(name, "LEECH_PUBLIC has no " + alist));
  }

  private void compare(String name, List<String> work, double target) {
    List<Sample> both = both(work, WARM_SECONDS, ROUNDS);
    Table.speedUp(name, both.get(0), both.get(1), target);
  }

  private static List<String> words(String text) {
    return List.of(text.split(" "));
  }

  /** Returns our rounds, then the release's. Long frames warm themselves up. */
  private List<Sample> both(List<String> work, int warmSeconds, int rounds) {
    List<String> old = work.stream().map(word -> word.equals("min-sum") ? "serial" : word).toList();
    return both(
        new Worker(Optional.empty(), work),
        new Worker(Optional.of(checkout.resolve("leech-cli/target/leech.jar")), old),
        warmSeconds,
        rounds);
  }

  private static List<Sample> both(Worker own, Worker released, int warmSeconds, int rounds) {
    try (own;
        released) {
      Stream.of(own, released).parallel().forEach(worker -> worker.warm(warmSeconds));
      return Sample.inTurn(rounds, own, released);
    }
  }

  /**
   * Each round starts with no designs kept. The round before them lets each launcher set itself up.
   */
  void compareStart() {
    pipeline(current);
    pipeline(checkout);
    List<Sample> both = Sample.inTurn(5, () -> pipeline(current), () -> pipeline(checkout));
    Table.speedUp(
        "11 kB through encode, channel and decode, as three processes",
        both.get(0),
        both.get(1),
        NO_SLOWER);
  }

  private double pipeline(Path tree) {
    String script =
        "cd \"$(mktemp -d)\" && trap 'rm -r \"$PWD\"' EXIT && export LEECH_CACHE=$PWD/cache"
            + " && \"$1\" encode \"$2\" -o tx.sigmf-meta && \"$1\" channel tx.sigmf-meta --ebn0 10.2 -o rx.sigmf-meta"
            + " && \"$1\" decode rx.sigmf-meta -o back 2>/dev/null && cmp back \"$2\"";
    long start = System.nanoTime();
    Peers.output(
        new ProcessBuilder(
            "bash",
            "-c",
            script,
            "bash",
            tree.resolve("leech").toString(),
            current.resolve("LICENSE").toString()));
    return (System.nanoTime() - start) / 1e9;
  }
}
