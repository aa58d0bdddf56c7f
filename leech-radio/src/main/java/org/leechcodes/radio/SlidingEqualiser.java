package org.leechcodes.radio;

import java.util.ArrayList;
import java.util.List;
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

  /** The weight of a block's own noise in the running mean. */
  private static final double NOISE_SMOOTHING = 0.2;

  private final int side;
  private final Consumer<Equalised> sink;
  private final List<Held> blocks = new ArrayList<>();
  private final Tracker tracker = new Tracker();

  /** The blocks before this one have been passed on. */
  private int done;

  private double noise = Double.NaN;

  private record Held(Block block, NormalEquations equations) {}

  /**
   * A block as it was sent, but for noise.
   *
   * @param symbols from its start
   * @param noise the variance of a symbol's error, over its mean energy
   * @param echo as {@link Equaliser#strongestEcho}
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Equalised(Block block, double[] symbols, Tracker.Track track, double noise, double echo) {}

  SlidingEqualiser(Waveform waveform, Consumer<Equalised> sink) {
    side = REFERENCES_EACH_SIDE / (Waveform.SYNC_LENGTH + waveform.pilots);
    this.sink = sink;
  }

  void add(Block block) {
    blocks.add(new Held(block, Equaliser.observe(block)));
    if (blocks.size() - done > side) {
      passOn();
    }
  }

  /** Ends the burst. */
  void flush() {
    while (done < blocks.size()) {
      passOn();
    }
    blocks.clear();
    done = 0;
    noise = Double.NaN;
  }

  private void passOn() {
    Block block = blocks.get(done++).block;
    Equaliser equaliser =
        new Equaliser(
            blocks.stream()
                .filter(
                    other ->
                        !(other.block.track().noise() > MAX_NOISE_RATIO * block.track().noise()))
                .map(Held::equations)
                .toList());
    double[] symbols = equaliser.apply(block);
    Tracker.Track track = tracker.fit(block.references(), block.references().pick(symbols, 0));
    noise =
        track.noise() < MAX_NOISE_RATIO * noise && noise < MAX_NOISE_RATIO * track.noise()
            ? noise + NOISE_SMOOTHING * (track.noise() - noise)
            : track.noise();
    sink.accept(
        new Equalised(
            block,
            Complexes.quotients(symbols, track.everywhere(symbols.length / 2)),
            track,
            noise,
            equaliser.strongestEcho()));
    if (done > side) {
      blocks.remove(0);
      done--;
    }
  }
}
