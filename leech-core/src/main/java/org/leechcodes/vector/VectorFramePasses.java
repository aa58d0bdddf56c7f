package org.leechcodes.vector;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.leechcodes.arithmetic.FrameKernels;

/**
 * The passes over a frame in the Vector API. What does not fill a vector is left to the scalar
 * ones.
 *
 * <p>The conversion from doubles fills half a vector of ints. A species of that size would spoil
 * the JIT's profiles for all other kernels.
 */
abstract class VectorFramePasses extends FrameKernels {
  private static final int W = VectorMessageKernel.W;
  private static final int HALF = W / 2;
  private static final VectorSpecies<Integer> INTS = VectorMessageKernel.INTS;
  static final VectorSpecies<Long> WORDS = INTS.withLanes(long.class);
  static final VectorSpecies<Double> DOUBLES = INTS.withLanes(double.class);

  private static final Class<? extends IntVector> I = VectorMessageKernel.I;

  static final Class<? extends LongVector> L = LongVector.zero(WORDS).getClass();
  static final Class<? extends DoubleVector> D = DoubleVector.zero(DOUBLES).getClass();
  private static final int[] PLACES = IntStream.range(0, Integer.SIZE).toArray();
  private static final long[] TO_SIGN = LongStream.range(0, HALF).map(lane -> 63 - lane).toArray();
  private static final VarHandle QUADS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

  /**
   * Adding this rounds a number, and leaves the integer in the low bits of the sum. Java 17 has no
   * vector floor, so the sign of the remainder then corrects it.
   */
  static final double ROUNDER = 0x1.8p52;

  @Override
  public void unpack(byte[] packed, int[] bits, int from, int to) {
    int i = from;
    for (; i <= to - Integer.SIZE; i += Integer.SIZE) {
      IntVector word = IntVector.broadcast(INTS, (int) QUADS.get(packed, i >> 3));
      for (int j = 0; j < Integer.SIZE; j += W) {
        word.lanewise(VectorOperators.LSHR, IntVector.fromArray(INTS, PLACES, j))
            .and(1)
            .intoArray(bits, i + j);
      }
    }
    super.unpack(packed, bits, i, to);
  }

  @Override
  public void pack(int[] bits, byte[] packed, int from, int to) {
    int i = from;
    for (; i <= to - Integer.SIZE; i += Integer.SIZE) {
      int word = 0;
      for (int j = 0; j < Integer.SIZE; j += W) {
        word |=
            IntVector.fromArray(INTS, bits, i + j)
                .and(1)
                .lanewise(VectorOperators.LSHL, IntVector.fromArray(INTS, PLACES, j))
                .reduceLanes(VectorOperators.OR);
      }
      QUADS.set(packed, i >> 3, word);
    }
    super.pack(bits, packed, i, to);
  }

  @Override
  public int firstOutside(int[] values, int bound, int from, int to) {
    IntVector signs = IntVector.zero(INTS);
    int i = from;
    for (; i <= to - W; i += W) {
      IntVector own = IntVector.fromArray(INTS, values, i);
      signs = IntVector.broadcast(INTS, bound - 1).sub(own).or(own).or(signs);
    }
    return super.firstOutside(
        values, bound, I.cast(signs).reduceLanes(VectorOperators.OR) < 0 ? from : i, to);
  }

  /**
   * This is one method, too long for the JIT to inline. Deep inside a large caller, its conversions
   * between types can fail to compile, and are then fifty times slower.
   */
  @Override
  public void cells(double[] samples, Grid grid, int[] cells, int from) {
    boolean periodic = grid.period() > 0;
    // Up to this size, a sample is no erasure and its cell fits an int.
    double limit =
        periodic
            ? 0x1p39
            : Math.min(0x1p39, 0x1p29 / grid.steps() / grid.scale() - Math.abs(grid.origin()));
    LongVector bound =
        LongVector.broadcast(WORDS, Double.doubleToRawLongBits(Math.max(0, limit)) - 1);
    DoubleVector origin = DoubleVector.broadcast(DOUBLES, grid.origin());
    DoubleVector scale = DoubleVector.broadcast(DOUBLES, grid.scale());
    DoubleVector margin = DoubleVector.broadcast(DOUBLES, grid.margin());
    DoubleVector period = DoubleVector.broadcast(DOUBLES, grid.period());
    DoubleVector inverse = DoubleVector.broadcast(DOUBLES, 1 / grid.period());
    DoubleVector steps = DoubleVector.broadcast(DOUBLES, grid.steps());
    IntVector last = IntVector.broadcast(INTS, grid.last());
    LongVector room = LongVector.zero(WORDS);
    int i = from;
    for (; i <= cells.length - W; i += HALF) {
      DoubleVector y = DoubleVector.fromArray(DOUBLES, samples, i);
      room = bound.sub(D.cast(y.abs()).reinterpretAsLongs()).or(room);
      DoubleVector place;
      if (periodic) {
        DoubleVector periods = y.mul(inverse);
        DoubleVector whole = periods.add(ROUNDER).sub(ROUNDER);
        place =
            y.sub(
                whole.blend(whole.sub(1), whole.compare(VectorOperators.GT, periods)).mul(period));
      } else {
        place = y.sub(origin).mul(scale).add(margin);
      }
      DoubleVector x = steps.mul(place);
      DoubleVector rounded = x.add(ROUNDER);
      LongVector below =
          L.cast(D.cast(x.sub(rounded.sub(ROUNDER))).reinterpretAsLongs())
              .lanewise(VectorOperators.LSHR, 63);
      LongVector floor = L.cast(D.cast(rounded).reinterpretAsLongs()).sub(below);
      I.cast(I.cast(L.cast(floor).convertShape(VectorOperators.L2I, INTS, 0)).max(0).min(last))
          .intoArray(cells, i);
    }
    super.cells(samples, grid, cells, L.cast(room).reduceLanes(VectorOperators.OR) >= 0 ? i : from);
  }

  /** Two vectors of generators take turns, as each step waits for the one before. */
  @Override
  public int nextWords(long[] states, int limit, long[] words, int from, int to) {
    LongVector a0 = LongVector.fromArray(WORDS, states, 0);
    LongVector b0 = LongVector.fromArray(WORDS, states, HALF);
    LongVector a1 = LongVector.fromArray(WORDS, states, W);
    LongVector b1 = LongVector.fromArray(WORDS, states, W + HALF);
    LongVector a2 = LongVector.fromArray(WORDS, states, 2 * W);
    LongVector b2 = LongVector.fromArray(WORDS, states, 2 * W + HALF);
    LongVector a3 = LongVector.fromArray(WORDS, states, 3 * W);
    LongVector b3 = LongVector.fromArray(WORDS, states, 3 * W + HALF);
    LongVector highest = LongVector.broadcast(WORDS, limit - 1);
    int i = from;
    for (boolean below = true; below && i < to; i += W) {
      LongVector a = L.cast(rotate(a0.add(a3), 23).add(a0));
      LongVector b = L.cast(rotate(b0.add(b3), 23).add(b0));
      a.intoArray(words, i);
      b.intoArray(words, i + HALF);
      below =
          !highest
              .sub(a.and(0xff))
              .or(highest.sub(b.and(0xff)))
              .compare(VectorOperators.LT, 0)
              .anyTrue();
      a2 = xor(a2, a0);
      b2 = xor(b2, b0);
      a3 = xor(a3, a1);
      b3 = xor(b3, b1);
      a = a1.lanewise(VectorOperators.LSHL, 17);
      b = b1.lanewise(VectorOperators.LSHL, 17);
      a1 = xor(a1, a2);
      b1 = xor(b1, b2);
      a0 = xor(a0, a3);
      b0 = xor(b0, b3);
      a2 = xor(a2, a);
      b2 = xor(b2, b);
      a3 = rotate(a3, 45);
      b3 = rotate(b3, 45);
    }
    L.cast(a0).intoArray(states, 0);
    L.cast(b0).intoArray(states, HALF);
    L.cast(a1).intoArray(states, W);
    L.cast(b1).intoArray(states, W + HALF);
    L.cast(a2).intoArray(states, 2 * W);
    L.cast(b2).intoArray(states, 2 * W + HALF);
    L.cast(a3).intoArray(states, 3 * W);
    L.cast(b3).intoArray(states, 3 * W + HALF);
    return i;
  }

  private static LongVector xor(LongVector x, LongVector y) {
    return x.lanewise(VectorOperators.XOR, y);
  }

  private static LongVector rotate(LongVector x, int bits) {
    return x.lanewise(VectorOperators.LSHL, bits).or(x.lanewise(VectorOperators.LSHR, 64 - bits));
  }

  /**
   * AVX2 cannot convert a long. So each half of it is put under an exponent of its own, and their
   * sum is the one rounding.
   */
  @Override
  public void addProducts(
      long[] words, double[] factors, double sigma, double[] samples, int count) {
    DoubleVector offset = DoubleVector.broadcast(DOUBLES, -(0x1p84 + 0x1p63 + 0x1p52));
    DoubleVector scale = DoubleVector.broadcast(DOUBLES, sigma);
    for (int i = 0; i < count; i += HALF) {
      LongVector word = LongVector.fromArray(WORDS, words, i);
      LongVector high =
          word.lanewise(VectorOperators.LSHR, 32)
              .lanewise(VectorOperators.XOR, 0x4530000080000000L);
      LongVector low = word.and(0xffffffffL).or(0x4330000000000000L);
      DoubleVector value =
          offset.add(L.cast(high).reinterpretAsDoubles()).add(L.cast(low).reinterpretAsDoubles());
      D.cast(
              DoubleVector.fromArray(DOUBLES, samples, i)
                  .add(scale.mul(DoubleVector.fromArray(DOUBLES, factors, i).mul(value))))
          .intoArray(samples, i);
    }
  }

  @Override
  public void modulate(int[] slices, double level, double[] samples) {
    LongVector bits = LongVector.broadcast(WORDS, Double.doubleToRawLongBits(level));
    LongVector toSign = LongVector.fromArray(WORDS, TO_SIGN, 0);
    for (int i = 0; i < 2 * slices.length; i++) {
      LongVector signs =
          LongVector.broadcast(WORDS, slices[i >> 1] >>> (HALF * (i & 1)))
              .lanewise(VectorOperators.LSHL, toSign)
              .and(Long.MIN_VALUE);
      D.cast(L.cast(xor(bits, signs)).reinterpretAsDoubles()).intoArray(samples, i * HALF);
    }
  }

  @Override
  public void hadamard(float[] x, int first, int size, int toStride) {
    super.hadamard(x, first, size, Math.min(W, toStride));
    for (int stride = W; stride < toStride; stride *= 2) {
      butterflies(x, first, size, stride);
    }
  }

  private static void butterflies(float[] x, int first, int size, int stride) {
    for (int pair = 0; pair < size / 2; pair += W) {
      int i = first + 2 * pair - (pair & (stride - 1));
      FloatVector low = FloatVector.fromArray(VectorMessageKernel.FLOATS, x, i);
      FloatVector high = FloatVector.fromArray(VectorMessageKernel.FLOATS, x, i + stride);
      VectorMessageKernel.F.cast(low.add(high)).intoArray(x, i);
      VectorMessageKernel.F.cast(low.sub(high)).intoArray(x, i + stride);
    }
  }
}
