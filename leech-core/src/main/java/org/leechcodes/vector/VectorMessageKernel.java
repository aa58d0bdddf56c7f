package org.leechcodes.vector;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;
import org.leechcodes.decode.kernel.MessageKernel;
import org.leechcodes.decode.plan.SyndromeTable;
import org.leechcodes.field.PrimeField;
import org.leechcodes.vector.jit.Width;

/**
 * The Vector API kernel for any prime, at any width. For primes up to 31 the build generates
 * subclasses with the loops unrolled.
 *
 * <p>C2 does not know the exact class of a vector that comes out of a loop or a reinterpretation,
 * so such a vector is passed as an argument, or cast with {@link #F} or {@link #I}.
 */
class VectorMessageKernel extends MessageKernel {
  static final int W = Width.lanes();
  static final VectorSpecies<Float> FLOATS =
      VectorSpecies.of(float.class, VectorShape.forBitSize(W * Float.SIZE));
  static final VectorSpecies<Integer> INTS = FLOATS.withLanes(int.class);

  static final Class<? extends FloatVector> F = FloatVector.zero(FLOATS).getClass();
  static final Class<? extends IntVector> I = IntVector.zero(INTS).getClass();

  /** Sums in flight, enough to hide a multiply-add's latency. Here p is always more than this. */
  private static final int TILE = 6;

  /** Only the unrolled subclasses can be packed. */
  VectorMessageKernel(PrimeField field, boolean packed) {
    super(field, W, packed);
  }

  @Override
  public void convolve(float[] f, int u, int v, int out) {
    slide(f, u, v + size, -W, out);
  }

  @Override
  public void correlate(float[] f, int u, int v, int out) {
    slide(f, u, v, W, out);
  }

  private void slide(float[] f, int u, int v, int step, int out) {
    for (int next = 0; next < p; next += TILE) {
      int b = Math.min(next, p - TILE) * W;
      FloatVector sum0 = FloatVector.zero(FLOATS);
      FloatVector sum1 = sum0;
      FloatVector sum2 = sum0;
      FloatVector sum3 = sum0;
      FloatVector sum4 = sum0;
      FloatVector sum5 = sum0;
      for (int a = 0, at = v + b; a < size; a += W, at += step) {
        FloatVector weight = FloatVector.fromArray(FLOATS, f, u + a);
        sum0 = weight.fma(FloatVector.fromArray(FLOATS, f, at), sum0);
        sum1 = weight.fma(FloatVector.fromArray(FLOATS, f, at + W), sum1);
        sum2 = weight.fma(FloatVector.fromArray(FLOATS, f, at + 2 * W), sum2);
        sum3 = weight.fma(FloatVector.fromArray(FLOATS, f, at + 3 * W), sum3);
        sum4 = weight.fma(FloatVector.fromArray(FLOATS, f, at + 4 * W), sum4);
        sum5 = weight.fma(FloatVector.fromArray(FLOATS, f, at + 5 * W), sum5);
      }

      FloatVector.zero(FLOATS).add(sum0).intoArray(f, out + b);
      FloatVector.zero(FLOATS).add(sum1).intoArray(f, out + b + W);
      FloatVector.zero(FLOATS).add(sum2).intoArray(f, out + b + 2 * W);
      FloatVector.zero(FLOATS).add(sum3).intoArray(f, out + b + 3 * W);
      FloatVector.zero(FLOATS).add(sum4).intoArray(f, out + b + 4 * W);
      FloatVector.zero(FLOATS).add(sum5).intoArray(f, out + b + 5 * W);
    }
  }

  @Override
  public void product(float[] xs, int x, float[] ys, int y, int h, float[] to, int at) {
    IntVector top = IntVector.zero(INTS);
    for (int a = 0; a < size; a += W) {
      FloatVector entry =
          FloatVector.fromArray(FLOATS, xs, x + a).mul(FloatVector.fromArray(FLOATS, ys, y + a));
      top = IntVector.broadcast(INTS, EXPONENT).and(entry.reinterpretAsInts()).max(top);
    }
    FloatVector scale =
        IntVector.broadcast(INTS, EXPONENT)
            .lanewise(VectorOperators.XOR, top)
            .reinterpretAsFloats();
    for (int a = 0; a < p; a++) {
      FloatVector.fromArray(FLOATS, xs, x + a * W)
          .mul(FloatVector.fromArray(FLOATS, ys, y + a * W))
          .mul(scale)
          .add(FLOOR)
          .intoArray(to, at + order[h * p + a]);
    }
  }

  @Override
  public void weigh(float[] f, int x, int y, int at) {
    product(f, x, f, y, 1, f, at);
    System.arraycopy(f, at, f, at + size, size);
  }

  @Override
  public void permute(float[] from, int x, int h, float[] to, int at) {
    for (int a = 0; a < p; a++) {
      FloatVector.fromArray(FLOATS, from, x + order[h * p + a]).intoArray(to, at + a * W);
    }
  }

  @Override
  public void decide(float[] xs, int x, float[] ys, int y, int[] to, int at) {
    IntVector top = IntVector.zero(INTS);
    for (int a = 0; a < p; a++) {
      FloatVector entry =
          FloatVector.fromArray(FLOATS, xs, x + a * W)
              .mul(FloatVector.fromArray(FLOATS, ys, y + a * W));
      top = IntVector.broadcast(INTS, ~indexMask).and(entry.reinterpretAsInts()).or(a).max(top);
    }
    IntVector.broadcast(INTS, indexMask).and(top).intoArray(to, at);
  }

  @Override
  public final void addUncertainty(float[] from, int x, float[] sums) {
    FloatVector total = FloatVector.zero(FLOATS);
    FloatVector squares = total;
    for (int at = x; at < x + size; at += W) {
      FloatVector entry = FloatVector.fromArray(FLOATS, from, at);
      total = entry.add(total);
      squares = entry.mul(entry).add(squares);
    }
    FloatVector one = FloatVector.broadcast(FLOATS, 1);
    FloatVector.fromArray(FLOATS, sums, 0)
        .add(one.sub(one.mul(squares).div(one.mul(total).mul(total))))
        .intoArray(sums, 0);
  }

  @Override
  public final void countBroken(SyndromeTable checks, int row, int[] decisions, int[] counts) {
    IntVector sum = IntVector.zero(INTS);
    for (int entry = checks.rowStart[row]; entry < checks.rowStart[row + 1]; entry++) {
      IntVector symbol = IntVector.fromArray(INTS, decisions, checks.symbol[entry] * W);
      sum = symbol.mul(checks.weight[entry]).add(sum);
    }
    I.cast(sum)
        .lanewise(VectorOperators.LSHR, SyndromeTable.QUOTIENT_BITS)
        .min(1)
        .add(IntVector.fromArray(INTS, counts, 0))
        .intoArray(counts, 0);
  }
}
