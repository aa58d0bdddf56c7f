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
  private static final int ROUNDS = 7;

  /** No work may be slower than it was, by more than the scatter of a median. */
  private static final double NO_SLOWER = 0.9;

  void compareShort() {
    compare("paper, n = 10,008 at 10.1 dB", words("paper 10008 EBN0 10.1 400 serial"));
    compare("paper, n = 10,008 at 9.7 dB", words("paper 10008 EBN0 9.7 120 serial"));
    compare("strong, n = 10,000 at a gap of 1.1 dB", words("strong 10000 GAP 1.1 200 serial"));
    binary("WiMAX at 3.0 dB", Peers.WIMAX, "3.0 10000");
    binary("WiMAX at 2.0 dB", Peers.WIMAX, "2.0 5000");
    binary("Ethernet at 4.2 dB", Peers.ETHERNET, "4.2 3000");
    binary("Ethernet at 3.6 dB", Peers.ETHERNET, "3.6 1500");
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
        List<String> work = words(design + " GAP 2 1 " + mode);
        List<Sample> both = both(work, -1, 1);
        Table.atMost(
            "Bytes a symbol and frame, " + design + ", " + mode,
            both.get(0) + " against " + both.get(1),
            both.get(0).over(both.get(1)),
            1);
      }
    }
  }

  private void binary(String name, String alist, String level) {
    Peers.alist(alist)
        .ifPresentOrElse(
            file ->
                compare(
                    name,
                    Stream.concat(
                            Stream.of("alist", file.toString()),
                            words("EBN0 " + level + " serial").stream())
                        .toList()),
            () -> Table.skipped(name, "LEECH_ALISTS has no " + alist));
  }

  private void compare(String name, List<String> work) {
    List<Sample> both = both(work, 5, ROUNDS);
    Table.speedUp(name, both.get(0), both.get(1), NO_SLOWER);
  }

  private static List<String> words(String text) {
    return List.of(text.split(" "));
  }

  /** Returns our rounds, then the release's. Long frames warm themselves up. */
  private List<Sample> both(List<String> work, int warmSeconds, int rounds) {
    try (Worker own = new Worker(Optional.empty(), work);
        Worker released =
            new Worker(Optional.of(checkout.resolve("leech-cli/target/leech.jar")), work)) {
      own.warm(warmSeconds);
      released.warm(warmSeconds);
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
