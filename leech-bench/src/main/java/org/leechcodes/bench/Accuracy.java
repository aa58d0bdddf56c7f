package org.leechcodes.bench;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.leechcodes.Kernel;
import org.leechcodes.constellation.BitMapping;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.decode.Schedule;
import org.leechcodes.design.Presets;
import org.leechcodes.io.internal.Json;
import org.leechcodes.link.GaussianLink;
import org.leechcodes.sim.FrameBatch;
import org.leechcodes.sim.FrameSource;
import org.leechcodes.sim.FrameWorker;
import org.leechcodes.sim.Trial;

/**
 * Measures what the fast decoder's shortcuts cost against {@link PlainDecoder}, frame by frame on
 * the same noise: in the waterfall as a shift in dB, and in the floor as a ratio of wrong frames.
 */
final class Accuracy {
  private static final int N = 1008;
  private static final int PLAIN_ITERATIONS = 400;
  private static final double WATERFALL_DB = 10;
  private static final double FLOOR_DB = 10.75;

  /** Two-sided 95%. */
  private static final double Z = 1.96;

  private final Constellation constellation = Presets.paper(N).build();
  private final BitMapping mapping = new BitMapping(constellation);
  private final Trial trial = Trial.of(NoiseScale.EBN0, Comparison.SEED);

  private Accuracy() {}

  static void compare() {
    Accuracy accuracy = new Accuracy();
    int frames = 2000;
    BitSet waterfall = accuracy.plain(WATERFALL_DB, frames);
    BitSet floor = accuracy.plain(FLOOR_DB, 10 * frames);
    int lower =
        accuracy.fast(DecoderSettings.DEFAULT, WATERFALL_DB - 0.1, 2 * frames).cardinality();
    int higher =
        accuracy.fast(DecoderSettings.DEFAULT, WATERFALL_DB + 0.1, 2 * frames).cardinality();
    double framesADecibel = (lower - higher) / 0.2 / 2;
    for (DecoderSettings settings :
        List.of(
            DecoderSettings.DEFAULT,
            new DecoderSettings(Schedule.FLOODING, PLAIN_ITERATIONS, true))) {
      String name = Json.word(settings.schedule());
      BitSet fast = accuracy.fast(settings, WATERFALL_DB, frames);
      int apart = disagreements(fast, waterfall);
      double cost =
          (fast.cardinality() - waterfall.cardinality() + Z * Math.sqrt(Math.max(1, apart)))
              / framesADecibel;
      Table.atMost(
          "Loss in dB at 10 dB (upper 95% limit), " + name,
          describe(fast, waterfall, frames),
          cost,
          0.01);
      fast = accuracy.fast(settings, FLOOR_DB, 10 * frames);
      double excess =
          (fast.cardinality() - floor.cardinality())
              / Math.sqrt(Math.max(1, disagreements(fast, floor)));
      Table.atMost(
          "Excess wrong frames at 10.75 dB, in standard errors, " + name,
          describe(fast, floor, 10 * frames),
          excess,
          Z);
    }
  }

  private static int disagreements(BitSet fast, BitSet plain) {
    BitSet either = (BitSet) fast.clone();
    either.xor(plain);
    return either.cardinality();
  }

  private static String describe(BitSet fast, BitSet plain, int frames) {
    return String.format(
        Locale.ROOT,
        "%d against %d wrong of %,d; %d differ",
        fast.cardinality(),
        plain.cardinality(),
        frames,
        disagreements(fast, plain));
  }

  private BitSet fast(DecoderSettings settings, double db, int frames) {
    FrameBatch batch = new FrameBatch(0, frames);
    new FrameWorker(new GaussianLink(constellation), trial.withDecoder(settings), Kernel.lanes())
        .run(db, batch);
    return wrong(IntStream.range(0, frames).filter(frame -> batch.symbolErrors(frame) > 0));
  }

  private BitSet plain(double db, int frames) {
    int parts = 16;
    return wrong(
        IntStream.range(0, parts)
            .parallel()
            .flatMap(part -> plain(db, part * frames / parts, (part + 1) * frames / parts)));
  }

  private IntStream plain(double db, int from, int to) {
    FrameSource source = new FrameSource(constellation, mapping, trial);
    PlainDecoder decoder = new PlainDecoder(constellation.code().parityChecks());
    double variance = source.level(db);
    double wiener = constellation.power() / (constellation.power() + variance);
    int[] sent = new int[N];
    return IntStream.range(from, to)
        .filter(
            frame -> {
              double[] scaled =
                  Arrays.stream(source.make(frame, new byte[mapping.bytes()], sent))
                      .map(y -> wiener * y)
                      .toArray();
              return !Arrays.equals(
                  decoder.decode(scaled, wiener * variance, PLAIN_ITERATIONS), sent);
            });
  }

  private static BitSet wrong(IntStream frames) {
    return frames.collect(BitSet::new, BitSet::set, BitSet::or);
  }
}
