package org.leechcodes.vector;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;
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
  private static final VectorSpecies<Integer> INTS = VectorMessageKernel.INTS;
  private static final VectorSpecies<Long> WORDS = INTS.withLanes(long.class);
  private static final VectorSpecies<Double> DOUBLES = INTS.withLanes(double.class);

  private static final Class<? extends IntVector> I = VectorMessageKernel.I;

  private static final Class<? extends LongVector> L = LongVector.zero(WORDS).getClass();
  private static final Class<? extends DoubleVector> D = DoubleVector.zero(DOUBLES).getClass();
  private static final int[] PLACES = IntStream.range(0, Integer.SIZE).toArray();
  private static final VarHandle QUADS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

  /**
   * Adding this rounds a number, and leaves the integer in the low bits of the sum. Java 17 has no
   * vector floor, so the sign of the remainder then corrects it.
   */
  private static final double ROUNDER = 0x1.8p52;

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
    for (; i <= cells.length - W; i += W / 2) {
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

  /** A row's words must fill whole vectors of 512 bits. */
  @Override
  public void sumRows(byte[] packed, int bytes, long[] table, long[] sum) {
    for (int word = 0; word < sum.length; word += W / 2) {
      sumRows(packed, bytes, table, sum, word);
    }
  }

  private static void sumRows(byte[] packed, int bytes, long[] table, long[] sum, int word) {
    int width = sum.length;
    LongVector own = LongVector.zero(WORDS);
    for (int i = 0; i < bytes; i++) {
      int at = 32 * i * width + word;
      own =
          LongVector.fromArray(WORDS, table, at + (packed[i] & 15) * width)
              .lanewise(
                  VectorOperators.XOR,
                  LongVector.fromArray(WORDS, table, at + (16 + (packed[i] >> 4 & 15)) * width))
              .lanewise(VectorOperators.XOR, own);
    }
    L.cast(own).intoArray(sum, word);
  }
}
