package org.leechcodes.sim;

import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.decode.DecoderSettings;

/**
 * Everything but the design that decides what happens to a frame.
 *
 * @param decoder how to decode
 * @param scale what the noise levels measure
 * @param seed the seed of the messages and the noise
 * @param shard which frames to run
 */
public record Trial(DecoderSettings decoder, NoiseScale scale, long seed, Shard shard) {
  /** Returns an unsharded trial with the default decoder. */
  public static Trial of(NoiseScale scale, long seed) {
    return new Trial(DecoderSettings.DEFAULT, scale, seed, Shard.WHOLE);
  }

  /** Returns this trial with another decoder. */
  public Trial withDecoder(DecoderSettings other) {
    return new Trial(other, scale, seed, shard);
  }

  /** Returns this trial for another shard. */
  public Trial withShard(Shard other) {
    return new Trial(decoder, scale, seed, other);
  }
}
