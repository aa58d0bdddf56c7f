package org.leechcodes.bench;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Function;

/** The speed of links, shapings and rates, each against a plainer design of ours. */
final class Designs {
  private Designs() {}

  private static Sample link(String parameters, int frames) {
    return new Jmh(ChainBenchmark.class, "frames", parameters + " frames=" + frames)
        .rounds(4, 3)
        .seconds()
        .per(frames);
  }

  static void links() {
    for (String design : List.of("preset=strong n=10000", "preset=paper n=10008")) {
      String common = design + " scale=GAP db=1.1 users=";
      Sample plain = link(common + 1, 64);
      Table.speedUp("Dirty paper, " + design, link(common + 0, 64), plain, 0.7);
      Table.speedUp(
          "Relay, for each of 2 users, " + design, link(common + 2, 64).per(2), plain, 0.7);
    }
  }

  static void gaussian() {
    Function<String, Sample> encode =
        preset ->
            new Jmh(FrameBenchmark.class, "encode", "n=10000 preset=" + preset)
                .rounds(2, 3)
                .seconds();
    Table.speedUp(
        "Encoding, gaussian against strong, n = 10,000",
        encode.apply("gaussian"),
        encode.apply("strong"),
        5);
    Function<String, Sample> whole =
        preset -> link("n=10000 scale=GAP db=0.75 preset=" + preset, 200);
    Table.speedUp(
        "Whole chain, gaussian against strong, at a gap of 0.75 dB",
        whole.apply("gaussian"),
        whole.apply("strong"),
        2);
  }

  /**
   * Each design is about 0.4 dB past an FER of 1e-2, where no frame needs a retry. A guard lowers
   * the rate, so its gap is the one that gives the same noise.
   */
  static void rates() {
    List<String> designs =
        List.of(
            "2.72 0.8",
            "2.72:2 0.843",
            "2.72:8 0.975",
            "0.25 1.25",
            "0.5 1.15",
            "1 1.1",
            "1.5 1.05",
            "2 1.15",
            "2.25 1.2");
    List<Worker> workers =
        designs.stream()
            .map(
                design ->
                    Worker.of("gaussian:" + design.replace(" ", " 10000 GAP ") + " 96 retries")
                        .warm(5))
            .toList();
    List<Sample> all = Sample.inTurn(15, workers.toArray(DoubleSupplier[]::new));
    workers.forEach(Worker::close);
    for (int i = 1; i < all.size(); i++) {
      Table.atMost(
          "Rate[:guard] and gap " + designs.get(i) + ", over " + designs.get(0),
          Table.time(all.get(i)) + " against " + Table.time(all.get(0)),
          all.get(i).over(all.get(0)),
          designs.get(i).contains(":") ? 1.1 : 1);
    }
  }
}
