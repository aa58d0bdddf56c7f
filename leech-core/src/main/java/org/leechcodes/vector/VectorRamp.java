package org.leechcodes.vector;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;
import org.leechcodes.arithmetic.FrameKernels;
import org.leechcodes.decode.kernel.Ramp;

/**
 * Rounds samples to min-sum's steps along a {@link Ramp}, four vectors of doubles to one of shorts.
 */
final class VectorRamp {
  private static final int W = VectorMinSumPass.W;
  private static final VectorSpecies<Short> SHORTS = VectorMinSumPass.SHORTS;
  private static final VectorSpecies<Long> WORDS = VectorFramePasses.WORDS;
  private static final VectorSpecies<Double> DOUBLES = VectorFramePasses.DOUBLES;
  private static final Class<? extends ShortVector> S = VectorMinSumPass.S;
  private static final Class<? extends LongVector> L = VectorFramePasses.L;
  private static final Class<? extends DoubleVector> D = VectorFramePasses.D;
  private static final double ROUNDER = VectorFramePasses.ROUNDER;

  /** A long gathers a short from each of the four vectors, and this puts them back in order. */
  private static final VectorShuffle<Short> IN_ORDER =
      VectorShuffle.fromOp(SHORTS, i -> i % (W / 4) * 4 + i / (W / 4));

  private VectorRamp() {}

  /** Returns false if some sample is no number, or too far out for a short. */
  static boolean follow(Ramp ramp, double[] samples, short[] to, int at) {
    FrameKernels.Grid grid = ramp.grid();
    int first = ramp.at(0);
    int last = ramp.at(grid.last());
    ShortVector least = ShortVector.broadcast(SHORTS, (short) Math.min(first, last));
    ShortVector most = ShortVector.broadcast(SHORTS, (short) Math.max(first, last));
    DoubleVector origin = DoubleVector.broadcast(DOUBLES, grid.origin());
    DoubleVector scale = DoubleVector.broadcast(DOUBLES, grid.scale());
    DoubleVector margin = DoubleVector.broadcast(DOUBLES, grid.margin());
    DoubleVector steps = DoubleVector.broadcast(DOUBLES, grid.steps());
    DoubleVector slope = DoubleVector.broadcast(DOUBLES, ramp.slope());
    DoubleVector start = DoubleVector.broadcast(DOUBLES, ramp.first());
    LongVector all = LongVector.zero(WORDS);
    LongVector word = all;
    for (int i = 0; i < samples.length; i += W / 4) {
      DoubleVector x =
          DoubleVector.fromArray(DOUBLES, samples, i).sub(origin).mul(scale).add(margin).mul(steps);
      // With its last bit set x is no integer, so that its floor is the integer nearest x − 1/2.
      DoubleVector odd =
          D.cast(L.cast(D.cast(x).reinterpretAsLongs()).or(1).reinterpretAsDoubles());
      DoubleVector cell = odd.sub(0.5).add(ROUNDER).sub(ROUNDER);
      DoubleVector rounded = cell.mul(slope).add(start).add(ROUNDER - Short.MIN_VALUE);
      LongVector raised =
          L.cast(
              L.cast(D.cast(rounded).reinterpretAsLongs())
                  .sub(Double.doubleToRawLongBits(ROUNDER)));
      all = raised.or(all);
      word =
          raised
              .lanewise(VectorOperators.LSHL, 48)
              .or(L.cast(word).lanewise(VectorOperators.LSHR, 16));
      if ((i + W / 4) % W == 0) {
        ShortVector own = S.cast(S.cast(L.cast(word).reinterpretAsShorts()).rearrange(IN_ORDER));
        S.cast(own.add(Short.MIN_VALUE).max(least).min(most)).intoArray(to, at + i + W / 4 - W);
      }
    }
    return L.cast(all).reduceLanes(VectorOperators.OR) >>> Short.SIZE == 0;
  }
}
