package org.leechcodes.io.modem.search;

import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.Shaping;

/**
 * Recognises frames without decoding them, which finds where they start with no preamble. A frame's
 * <em>score</em> adds up how well its samples agree with the parity checks that say most. Anywhere
 * else the score has a mean of 0 and a variance of 1.
 */
interface Signature {
  /**
   * Checks are added until a frame scores this much. Near its threshold a preset scores about 5.
   */
  double ENOUGH = 14;

  int MAX_TERMS = 4000;
  int MAX_ROWS = 40_000;

  /** A scan takes this many starts at a time, so that they stay in the cache. */
  int TILE = 2048;

  /** Returns a constellation's signature, for noise of about this variance. */
  static Signature of(Constellation constellation, double noiseVariance) {
    return constellation.shaping() instanceof Shaping.Geometric
            || constellation.levels().length == 2
        ? new LevelSignature(constellation, noiseVariance)
        : new PeriodicSignature(constellation, noiseVariance);
  }

  /** Returns the mean score of a frame at that noise. */
  double expected();

  /** Returns whether the negative of a frame scores the same. */
  boolean isSymmetric();

  /** Returns the score of the frames from an alignment's start, as if they were one. */
  double score(Excerpt excerpt, Alignment alignment, int frames);

  /** Returns the score of one frame at each of some starts, from the alignment's on. */
  float[] scan(Excerpt excerpt, Alignment alignment, int starts);
}
