package org.leechcodes.sim;

import org.leechcodes.BadInputException;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.link.Link;

/**
 * One thread's lanes of a link. A frame's numbers depend only on the seed, the level and its index.
 */
final class LinkFrames {
  final Link.Lanes lanes;
  private final long seed;
  private final double reference;
  private final RandomStreams random = RandomStreams.of(0);
  private long level;
  private double noiseVariance;

  LinkFrames(Link link, Trial trial, int count) {
    seed = trial.seed();
    reference = link.reference(trial.scale());
    lanes = link.open(trial.decoder(), count, random);
  }

  void level(double db) {
    if (!(Math.abs(db) <= NoiseScale.MAX_DB)) {
      throw new BadInputException(
          "a level must be from -%d to %1$d dB, not %s", NoiseScale.MAX_DB, db);
    }
    level = stream(db);
    noiseVariance = reference / StrictMath.pow(10, db / 10);
  }

  /** Returns the number by which a level selects its frames' random streams. */
  static long stream(double db) {
    return Double.doubleToLongBits(db + 0.0);
  }

  void expect(int place, long frame) {
    random.select(seed, level, frame);
    lanes.expect(place, frame);
  }

  void start(int lane, long frame) {
    random.select(seed, level, frame);
    lanes.start(lane, frame, noiseVariance);
  }
}
