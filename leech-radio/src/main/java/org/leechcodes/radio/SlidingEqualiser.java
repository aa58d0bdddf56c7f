package org.leechcodes.radio;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Holds a burst's blocks until enough of those around each have come, and then frees it of echoes,
 * phase and gain.
 */
final class SlidingEqualiser {
  /** The reference symbols on each side of a block that its equaliser is fitted to. */
  private static final int REFERENCES_EACH_SIDE = 1200;

  /**
   * A block with this many times the noise of another is not of the same channel, or is damaged.
   */
  private static final double MAX_NOISE_RATIO = 1.6;

  /** The noise is the mean of like blocks, or past this many a running mean. */
  private static final int NOISE_BLOCKS = 6;

  private final Consumer<Equalised> sink;
  private final List<Held> blocks = new ArrayList<>();
  private final Tracker tracker = new Tracker();

  /** The blocks before this one have been passed on. */
  private int done;

  private double noise = Double.NaN;

  private int likeBlocks;

  private record Held(Block block, Map<Equaliser.Reach, NormalEquations> known) {
    NormalEquations equations(Equaliser.Reach reach) {
      return known.computeIfAbsent(reach, own -> Equaliser.observe(own, block));
    }
  }

  /**
   * A block as it was sent, but for noise.
   *
   * @param symbols from its start
   * @param noise the variance of a symbol's error, over its mean energy
   * @param doubt the standard error of that, as a share of it
   * @param gains the gain that was taken out of each symbol
   * @param echo as {@link Equaliser#strongestEcho}
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Equalised(
      Block block, double[] symbols, double[] gains, double noise, double doubt, double echo) {}

  SlidingEqualiser(Consumer<Equalised> sink) {
    this.sink = sink;
  }

  /** Takes a block of the same layout as the others. */
  void add(Block block) {
    blocks.add(new Held(block, new EnumMap<>(Equaliser.Reach.class)));
    if (blocks.size() - done > side()) {
      passOn();
    }
  }

  private int side() {
    Layout layout = blocks.get(0).block.layout();
    return REFERENCES_EACH_SIDE / (layout.word().preamble + layout.pilots());
  }

  boolean isWaiting() {
    return done < blocks.size();
  }

  /** Passes on every block without waiting for more. */
  void hurry() {
    while (isWaiting()) {
      passOn();
    }
  }

  void endBurst() {
    hurry();
    blocks.clear();
    done = 0;
    noise = Double.NaN;
  }

  private Equaliser fit(Equaliser.Reach reach, Block block) {
    return new Equaliser(
        reach,
        blocks.stream()
            .filter(
                other -> !(other.block.track().noise() > MAX_NOISE_RATIO * block.track().noise()))
            .map(other -> other.equations(reach))
            .toList());
  }

  private void passOn() {
    Block block = blocks.get(done++).block;
    Equaliser equaliser = fit(Equaliser.Reach.SHORT, block);
    if (equaliser.fallsShort(block)) {
      equaliser = fit(Equaliser.Reach.LONG, block);
    }
    double[] symbols = equaliser.apply(block);
    Tracker.Track track =
        tracker.fit(block.references(), block.references().pick(symbols, 0), block.shape());
    boolean alike =
        track.noise() < MAX_NOISE_RATIO * noise && noise < MAX_NOISE_RATIO * track.noise();
    likeBlocks = alike ? Math.min(NOISE_BLOCKS, likeBlocks + 1) : 1;
    noise = alike ? noise + (track.noise() - noise) / likeBlocks : track.noise();
    double[] gains = track.everywhere(symbols.length / 2);
    double doubt = 1 / Math.sqrt(likeBlocks * block.references().places.length);
    sink.accept(
        new Equalised(
            block,
            Complexes.quotients(symbols, gains),
            gains,
            noise,
            doubt,
            equaliser.strongestEcho()));
    if (done > side()) {
      blocks.remove(0);
      done--;
    }
  }
}
