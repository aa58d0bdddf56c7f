package org.leechcodes.bench;

import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.leechcodes.codec.Codec;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.decode.Algorithm;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.link.GaussianLink;
import org.leechcodes.link.Link;
import org.leechcodes.sim.FrameBatch;
import org.leechcodes.sim.LocalRunner;
import org.leechcodes.sim.Trial;

/** Measures how much more SNR min-sum needs than sum-product, on the same noise. */
final class MinSumLoss {
  private static final double TARGET_DB = 0.15;

  private MinSumLoss() {}

  static void compare() {
    alist("WiMAX", Peers.WIMAX, link -> waterfall("WiMAX", link, 1e-2, 2.0, 0.1, 20_000));
    alist("Ethernet", Peers.ETHERNET, link -> waterfall("Ethernet", link, 1e-2, 3.5, 0.05, 20_000));
    alist("DVB-S2", Peers.DVB, link -> waterfall("DVB-S2 2/3", link, 0.3, 1.575, 0.025, 64));
    fiveG(2, 1000, 5000, 1, -0.1);
    fiveG(1, 4224, 12_672, 1, 0.1);
    fiveG(1, 4224, 4752, 1, 3.6);
    fiveG(2, 2000, 3008, 4, 10.9);
  }

  static void floor() {
    alist(
        "WiMAX",
        Peers.WIMAX,
        link -> {
          for (double db : new double[] {3.0, 3.5}) {
            int frames = db < 3.2 ? 2_000_000 : 6_000_000;
            for (Algorithm algorithm : Algorithm.values()) {
              Table.counted(
                  "WiMAX at " + db + " dB, " + algorithm,
                  wrong(link, algorithm, db, frames),
                  frames);
            }
          }
        });
  }

  private static void alist(String name, String file, Consumer<Link> work) {
    Peers.matrix(file)
        .ifPresentOrElse(
            path -> work.accept(new GaussianLink(Workload.build("alist", path.toString()))),
            () -> Table.skipped(name, "LEECH_PUBLIC has no " + file));
  }

  private static void fiveG(int graph, int k, int sent, int bits, double start) {
    String name = String.format(Locale.ROOT, "5G, %,d bits in %,d, %d a sample", k, sent, bits);
    String file = "qc/5G_bg" + graph + ".csv";
    Peers.matrix(file)
        .ifPresentOrElse(
            path ->
                waterfall(
                    name,
                    Codec.builder().code(path).k(k).sent(sent).bits(bits).build().scheme().link(),
                    0.05,
                    start,
                    0.1,
                    2000),
            () -> Table.skipped(name, "LEECH_PUBLIC has no " + file));
  }

  private static void waterfall(
      String name, Link link, double rate, double start, double step, int frames) {
    double exact = crossing(link, Algorithm.SUM_PRODUCT, rate, start, step, frames);
    double quick =
        crossing(
            link,
            Algorithm.MIN_SUM,
            rate,
            start + step * Math.floor((exact - start) / step),
            step,
            frames);
    Table.atMost(
        name + ": loss in dB at an FER of " + rate,
        String.format(
            Locale.ROOT, "%.3f against %.3f dB, %,d frames a level", quick, exact, frames),
        quick - exact,
        TARGET_DB);
  }

  /** Steps towards an error rate, and interpolates between the two levels that enclose it. */
  private static double crossing(
      Link link, Algorithm algorithm, double rate, double start, double step, int frames) {
    DoubleUnaryOperator excess =
        db -> Math.log((wrong(link, algorithm, db, frames) + 0.5) / frames / rate);
    double here = excess.applyAsDouble(start);
    double way = Math.copySign(step, here);
    for (double db = start; ; db += way) {
      double next = excess.applyAsDouble(db + way);
      if (here * next <= 0) {
        return db + way * here / (here - next);
      }
      here = next;
    }
  }

  private static long wrong(Link link, Algorithm algorithm, double db, int frames) {
    Trial trial =
        Trial.of(NoiseScale.EBN0, Comparison.SEED)
            .withDecoder(DecoderSettings.DEFAULT.withAlgorithm(algorithm));
    FrameBatch batch = new FrameBatch(0, frames);
    try {
      new LocalRunner(link, trial, Runtime.getRuntime().availableProcessors(), frames)
          .run(Math.rint(1000 * db) / 1000, batch);
    } catch (InterruptedException interrupted) {
      throw new IllegalStateException(interrupted);
    }
    return IntStream.range(0, frames).filter(frame -> batch.symbolErrors(frame) > 0).count();
  }
}
