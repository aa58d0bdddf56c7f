package org.leechcodes.bench;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.leechcodes.Kernel;
import org.leechcodes.constellation.BitMapping;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.design.Presets;
import org.leechcodes.link.GaussianLink;
import org.leechcodes.sim.FrameBatch;
import org.leechcodes.sim.FrameSource;
import org.leechcodes.sim.FrameWorker;
import org.leechcodes.sim.Trial;

/**
 * Measures what the default decoder's shortcuts cost, frame by frame on the same noise: in the
 * waterfall as a shift in dB, and in the floor as an excess of wrong frames. The peers are {@link
 * PlainDecoder}, and our own decoder without shortcuts, which shows their cost apart from the
 * serial schedule's gain. Retries are off.
 */
@SuppressWarnings("deprecation")
final class Accuracy {
  private static final int PLAIN_ITERATIONS = 400;

  /** Two-sided 95%. */
  private static final double Z = 1.96;

  private final String name;
  private final Constellation constellation;
  private final Trial trial;

  private Accuracy(String name, Constellation constellation, NoiseScale scale) {
    this.name = name;
    this.constellation = constellation;
    trial = Trial.of(scale, Comparison.SEED);
  }

  private static Accuracy of(String preset, int n) {
    return new Accuracy(
        String.format(Locale.ROOT, "%s, n = %,d", preset, n),
        Presets.named(preset, n).build(),
        NoiseScale.GAP);
  }

  /** Only the longer frames have enough checks to be given up. */
  static void compare() {
    of("paper", 1008).waterfall(1.05, 0.1, 800).floor(1.75, 6000);
    of("strong", 1000).waterfall(0.75, 0.1, 600).floor(1.3, 6000);
    of("gaussian", 1000).waterfall(0.6, 0.1, 600).floor(1.15, 6000);
    of("paper", 10_008).waterfall(0.84, 0.03, 400);
    of("strong", 10_000).waterfall(0.5, 0.03, 64);
    of("gaussian", 10_000).waterfall(0.3, 0.03, 64);
    Peers.matrix(Peers.WIMAX)
        .map(
            file ->
                new Accuracy("WiMAX", Workload.build("alist", file.toString()), NoiseScale.EBN0))
        .ifPresent(binary -> binary.waterfall(1.5, 0.1, 4000).floor(2.5, 40_000));
  }

  private Accuracy waterfall(double db, double step, int frames) {
    int more = 8 * frames;
    int some = 4 * frames;
    double slope =
        (fast(true, db - step, some).cardinality() - fast(true, db + step, some).cardinality())
            / (2 * step)
            / some;
    BitSet fast = fast(true, db, more);
    loss(db, "doubles", fast.get(0, frames), plain(db, frames), frames, slope);
    loss(db, "no shortcuts", fast, fast(false, db, more), more, slope);
    return this;
  }

  private void loss(double db, String against, BitSet fast, BitSet peer, int frames, double slope) {
    double excess =
        fast.cardinality()
            - peer.cardinality()
            + Z * Math.sqrt(Math.max(1, disagreements(fast, peer)));
    Table.atMost(
        name + " at " + db + " dB, against " + against + ": loss in dB, upper 95% limit",
        describe(fast, peer, frames),
        excess / frames / slope,
        0.01);
  }

  private void floor(double db, int frames) {
    int more = 8 * frames;
    BitSet fast = fast(true, db, more);
    excess(db, "doubles", fast.get(0, frames), plain(db, frames), frames);
    excess(db, "no shortcuts", fast, fast(false, db, more), more);
  }

  private void excess(double db, String against, BitSet fast, BitSet peer, int frames) {
    double excess =
        (fast.cardinality() - peer.cardinality())
            / Math.sqrt(Math.max(1, disagreements(fast, peer)));
    Table.atMost(
        name + " at " + db + " dB, against " + against + ": excess in standard errors",
        describe(fast, peer, frames),
        excess,
        Z);
  }

  private static int disagreements(BitSet fast, BitSet peer) {
    BitSet either = (BitSet) fast.clone();
    either.xor(peer);
    return either.cardinality();
  }

  private static String describe(BitSet fast, BitSet peer, int frames) {
    return String.format(
        Locale.ROOT,
        "%d against %d wrong of %,d; %d differ",
        fast.cardinality(),
        peer.cardinality(),
        frames,
        disagreements(fast, peer));
  }

  private BitSet fast(boolean shortcuts, double db, int frames) {
    Trial own = trial.withDecoder(DecoderSettings.DEFAULT.withShortcuts(shortcuts));
    return inParts(
        frames,
        (from, to) -> {
          FrameBatch batch = new FrameBatch(from, to - from);
          new FrameWorker(new GaussianLink(constellation), own, Kernel.lanes()).run(db, batch);
          return IntStream.range(from, to).filter(frame -> batch.symbolErrors(frame - from) > 0);
        });
  }

  private BitSet plain(double db, int frames) {
    return inParts(frames, (from, to) -> plain(db, from, to));
  }

  private IntStream plain(double db, int from, int to) {
    BitMapping mapping = new BitMapping(constellation);
    FrameSource source = new FrameSource(constellation, mapping, trial);
    boolean levels = !constellation.shaping().isLattice();
    PlainDecoder decoder = new PlainDecoder(constellation.code().parityChecks(), levels);
    double variance = source.level(db);
    double wiener = levels ? 1 : constellation.power() / (constellation.power() + variance);
    double[] offsets = constellation.offsets(0);
    int[] sent = new int[constellation.length()];
    return IntStream.range(from, to)
        .filter(
            frame -> {
              double[] samples = source.make(frame, new byte[mapping.bytes()], sent);
              Arrays.setAll(samples, i -> wiener * samples[i] - offsets[i]);
              return !Arrays.equals(
                  decoder.decode(samples, wiener * variance, PLAIN_ITERATIONS), sent);
            });
  }

  /** Returns the wrong frames, from a range of them for each core. */
  private static BitSet inParts(int frames, BiFunction<Integer, Integer, IntStream> wrong) {
    int parts = Math.min(frames, Runtime.getRuntime().availableProcessors());
    return IntStream.range(0, parts)
        .parallel()
        .flatMap(part -> wrong.apply(part * frames / parts, (part + 1) * frames / parts))
        .collect(BitSet::new, BitSet::set, BitSet::or);
  }
}
