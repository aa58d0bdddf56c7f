package org.leechcodes.vector;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.leechcodes.decode.kernel.BinaryPass;
import org.leechcodes.decode.kernel.MessageKernel;
import org.leechcodes.decode.plan.Layout;

/** {@link BinaryPass} with a frame in each lane. */
final class VectorBinaryPass extends BinaryPass {
  private static final int W = VectorMessageKernel.W;
  private static final VectorSpecies<Float> FLOATS = VectorMessageKernel.FLOATS;
  private static final VectorSpecies<Integer> INTS = VectorMessageKernel.INTS;

  private final int[] signs = new int[W];

  VectorBinaryPass(Layout plan) {
    super(plan, W);
  }

  @Override
  public void decisions(int lane, int[] symbols) {
    int[] from = store;
    int first = totals + lane;
    for (int i = 0; i < n; i++) {
      symbols[i] = from[first + i * W] >>> 31;
    }
  }

  @Override
  public void update(int first, int degree) {
    forward(first, degree);
    backward(first, degree);
  }

  private void forward(int first, int degree) {
    IntVector keep = IntVector.fromArray(INTS, store, ORIGIN);
    IntVector parity = IntVector.zero(INTS);
    FloatVector one = FloatVector.broadcast(FLOATS, 1);
    FloatVector even = one;
    FloatVector odd = FloatVector.zero(FLOATS);
    for (int j = 0; j < degree; j++) {
      IntVector input =
          IntVector.fromArray(INTS, store, place(first + j))
              .sub(IntVector.fromArray(INTS, store, answers + (first + j) * W).and(keep));
      input.intoArray(store, inputs + j * W);
      parity = input.lanewise(VectorOperators.XOR, parity);
      IntVector bits =
          IntVector.broadcast(INTS, ONE)
              .sub(input.abs().min(LARGEST).lanewise(VectorOperators.LSHL, SHIFT));
      FloatVector x =
          FloatVector.broadcast(FLOATS, -1).add(bits.and(FRACTION).or(ONE).reinterpretAsFloats());
      FloatVector odds =
          x.fma(FloatVector.broadcast(FLOATS, EXP3), FloatVector.broadcast(FLOATS, EXP2))
              .fma(x, FloatVector.broadcast(FLOATS, EXP1))
              .fma(x, one)
              .mul(bits.and(MessageKernel.EXPONENT).reinterpretAsFloats());
      odds.intoArray(sums, 3 * j * W);
      VectorMessageKernel.F.cast(even).intoArray(sums, (3 * j + 1) * W);
      VectorMessageKernel.F.cast(odd).intoArray(sums, (3 * j + 2) * W);
      FloatVector next = odds.fma(odd, even);
      odd = odds.fma(even, odd);
      even = next;
    }
    IntVector.zero(INTS).or(parity).intoArray(signs, 0);
  }

  private void backward(int first, int degree) {
    IntVector parity = IntVector.fromArray(INTS, signs, 0);
    FloatVector even = FloatVector.broadcast(FLOATS, 1);
    FloatVector odd = FloatVector.zero(FLOATS);
    for (int j = degree - 1; j >= 0; j--) {
      FloatVector evenBefore = FloatVector.fromArray(FLOATS, sums, (3 * j + 1) * W);
      FloatVector oddBefore = FloatVector.fromArray(FLOATS, sums, (3 * j + 2) * W);
      IntVector bits =
          evenBefore
              .fma(even, oddBefore.mul(odd))
              .div(evenBefore.fma(odd, oddBefore.mul(even)))
              .reinterpretAsInts();
      FloatVector x =
          FloatVector.broadcast(FLOATS, -1)
              .add(IntVector.broadcast(INTS, FRACTION).and(bits).or(ONE).reinterpretAsFloats());
      FloatVector fraction =
          x.fma(FloatVector.broadcast(FLOATS, LOG3), FloatVector.broadcast(FLOATS, LOG2))
              .fma(x, FloatVector.broadcast(FLOATS, LOG1))
              .fma(x, FloatVector.broadcast(FLOATS, ROUNDER));
      IntVector input = IntVector.fromArray(INTS, store, inputs + j * W);
      IntVector sign =
          input.lanewise(VectorOperators.XOR, parity).lanewise(VectorOperators.ASHR, 31);
      IntVector answer =
          IntVector.broadcast(INTS, MessageKernel.EXPONENT)
              .and(bits)
              .lanewise(VectorOperators.ASHR, SHIFT)
              .sub(LOG_BIAS)
              .add(fraction.reinterpretAsInts())
              .min(LARGEST)
              .lanewise(VectorOperators.XOR, sign)
              .sub(sign);
      answer.intoArray(store, answers + (first + j) * W);
      answer.add(input).intoArray(store, place(first + j));
      FloatVector odds = FloatVector.fromArray(FLOATS, sums, 3 * j * W);
      FloatVector next = odds.fma(odd, even);
      odd = odds.fma(even, odd);
      even = next;
    }
  }

  @Override
  public void countBroken(int firstRow, int endRow, int[] counts) {
    for (int row = firstRow; row < endRow; row++) {
      countBroken(row, counts);
    }
  }

  private void countBroken(int row, int[] counts) {
    IntVector parity = IntVector.zero(INTS);
    for (int entry = checks.rowStart[row]; entry < checks.rowStart[row + 1]; entry++) {
      parity = IntVector.fromArray(INTS, store, place(entry)).lanewise(VectorOperators.XOR, parity);
    }
    IntVector.fromArray(INTS, counts, 0)
        .sub(IntVector.zero(INTS).or(parity).lanewise(VectorOperators.ASHR, 31))
        .intoArray(counts, 0);
  }

  private int place(int entry) {
    return totals + checks.symbol[entry] * W;
  }
}
