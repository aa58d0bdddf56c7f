package org.leechcodes.vector;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;
import org.leechcodes.decode.kernel.FrameLanes;
import org.leechcodes.decode.kernel.MessageKernel;
import org.leechcodes.decode.plan.Layout;

/**
 * {@link FrameLanes} for a binary code under flooding, the case that other tools are compared on.
 *
 * <p>A binary message is only two vectors, so passing it through memory from one kernel call to the
 * next costs more than its arithmetic. Here a node's running message stays in registers. The
 * arithmetic and its order are the general kernel's, and so is every bit of the result.
 *
 * <p>The scaling is written out each time: the JIT does not reliably inline a method that returns a
 * vector, and then boxes it.
 */
final class BinaryFloodingLanes extends FrameLanes {
  private static final int W = VectorMessageKernel.W;
  private static final VectorSpecies<Float> FLOATS = VectorMessageKernel.FLOATS;
  private static final VectorSpecies<Integer> INTS = VectorMessageKernel.INTS;

  /** For each edge of the current node: its input, then the running message before it. */
  private final float[] scratch;

  BinaryFloodingLanes(Layout plan, MessageKernel kernel) {
    super(plan, kernel);
    scratch = new float[4 * W * Math.max(plan.maxSegmentEdges, plan.maxSlots)];
  }

  @Override
  public void updateSegment(int first, int edges, int prior) {
    if (edges == 1) {
      super.updateSegment(first, edges, prior);
    } else {
      forward(first, edges);
      backward(first, edges);
    }
  }

  /** The sum of no edges is exactly zero, so the first step only scales its input. */
  private void forward(int first, int edges) {
    IntVector exponent = IntVector.broadcast(INTS, MessageKernel.EXPONENT);
    FloatVector floor = FloatVector.broadcast(FLOATS, MessageKernel.FLOOR);
    FloatVector one = FloatVector.broadcast(FLOATS, 1);
    FloatVector sum0 = one;
    FloatVector sum1 = FloatVector.zero(FLOATS);
    for (int j = 0; j < edges; j++) {
      int slot = nodes.slot(first + j);
      FloatVector in0 = FloatVector.fromArray(FLOATS, nodes.store, slot);
      FloatVector in1 = FloatVector.fromArray(FLOATS, nodes.store, slot + W);
      IntVector top =
          exponent.and(in0.reinterpretAsInts()).max(exponent.and(in1.reinterpretAsInts()));
      FloatVector scale = exponent.sub(top).reinterpretAsFloats();
      in0 = in0.fma(scale, floor);
      in1 = in1.fma(scale, floor);
      in0.intoArray(scratch, 4 * W * j);
      in1.intoArray(scratch, 4 * W * j + W);
      one.mul(sum0).intoArray(scratch, 4 * W * j + 2 * W);
      one.mul(sum1).intoArray(scratch, 4 * W * j + 3 * W);
      FloatVector even = in1.fma(sum1, in0.mul(sum0));
      FloatVector odd = in1.fma(sum0, in0.mul(sum1));
      top = exponent.and(even.reinterpretAsInts()).max(exponent.and(odd.reinterpretAsInts()));
      scale = exponent.sub(top).reinterpretAsFloats();
      sum0 = even.fma(scale, floor);
      sum1 = odd.fma(scale, floor);
    }
  }

  private void backward(int first, int edges) {
    IntVector exponent = IntVector.broadcast(INTS, MessageKernel.EXPONENT);
    FloatVector floor = FloatVector.broadcast(FLOATS, MessageKernel.FLOOR);
    FloatVector sum0 = FloatVector.broadcast(FLOATS, 1);
    FloatVector sum1 = FloatVector.zero(FLOATS);
    for (int j = edges - 1; j >= 0; j--) {
      int slot = nodes.slot(first + j);
      FloatVector in0 = FloatVector.fromArray(FLOATS, scratch, 4 * W * j);
      FloatVector in1 = FloatVector.fromArray(FLOATS, scratch, 4 * W * j + W);
      FloatVector before0 = FloatVector.fromArray(FLOATS, scratch, 4 * W * j + 2 * W);
      FloatVector before1 = FloatVector.fromArray(FLOATS, scratch, 4 * W * j + 3 * W);
      before1.fma(sum1, before0.mul(sum0)).intoArray(nodes.store, slot);
      before1.fma(sum0, before0.mul(sum1)).intoArray(nodes.store, slot + W);
      FloatVector even = in1.fma(sum1, in0.mul(sum0));
      FloatVector odd = in1.fma(sum0, in0.mul(sum1));
      IntVector top =
          exponent.and(even.reinterpretAsInts()).max(exponent.and(odd.reinterpretAsInts()));
      FloatVector scale = exponent.sub(top).reinterpretAsFloats();
      sum0 = even.fma(scale, floor);
      sum1 = odd.fma(scale, floor);
    }
  }

  @Override
  public void updateSymbols() {
    for (int node = 0; node < plan.firstUnchecked; node++) {
      int prior = nodes.at(plan.nodeStart[node]);
      int slots = plan.nodeStart[node + 1] - plan.nodeStart[node] - 1;
      multiplyUp(plan.nodeSymbol[node], prior, slots);
      multiplyDown(prior, slots);
    }
    nodes.updateSymbols(plan.firstUnchecked);
  }

  /** Keeps the product of the prior and the slots before each one, and decides the symbol. */
  private void multiplyUp(int symbol, int prior, int slots) {
    IntVector exponent = IntVector.broadcast(INTS, MessageKernel.EXPONENT);
    FloatVector floor = FloatVector.broadcast(FLOATS, MessageKernel.FLOOR);
    FloatVector before0 = FloatVector.fromArray(FLOATS, nodes.store, prior);
    FloatVector before1 = FloatVector.fromArray(FLOATS, nodes.store, prior + W);
    before0.intoArray(scratch, 0);
    before1.intoArray(scratch, W);
    for (int at = 2 * W; at < 2 * W * slots; at += 2 * W) {
      FloatVector zero = FloatVector.fromArray(FLOATS, nodes.store, prior + at).mul(before0);
      FloatVector one = FloatVector.fromArray(FLOATS, nodes.store, prior + at + W).mul(before1);
      IntVector top =
          exponent.and(zero.reinterpretAsInts()).max(exponent.and(one.reinterpretAsInts()));
      FloatVector scale = exponent.sub(top).reinterpretAsFloats();
      before0 = zero.fma(scale, floor);
      before1 = one.fma(scale, floor);
      before0.intoArray(scratch, at);
      before1.intoArray(scratch, at + W);
    }
    nodes.decide(symbol, scratch, 2 * W * (slots - 1), nodes.store, prior + 2 * W * slots);
  }

  private void multiplyDown(int prior, int slots) {
    IntVector exponent = IntVector.broadcast(INTS, MessageKernel.EXPONENT);
    FloatVector floor = FloatVector.broadcast(FLOATS, MessageKernel.FLOOR);
    FloatVector after0 = FloatVector.broadcast(FLOATS, 1);
    FloatVector after1 = after0;
    for (int at = 2 * W * slots; at > 0; at -= 2 * W) {
      FloatVector next0 = FloatVector.fromArray(FLOATS, nodes.store, prior + at).mul(after0);
      FloatVector next1 = FloatVector.fromArray(FLOATS, nodes.store, prior + at + W).mul(after1);
      FloatVector others0 = FloatVector.fromArray(FLOATS, scratch, at - 2 * W).mul(after0);
      FloatVector others1 = FloatVector.fromArray(FLOATS, scratch, at - W).mul(after1);
      IntVector top =
          exponent.and(others0.reinterpretAsInts()).max(exponent.and(others1.reinterpretAsInts()));
      FloatVector scale = exponent.sub(top).reinterpretAsFloats();
      others0.fma(scale, floor).intoArray(nodes.store, prior + at);
      others1.fma(scale, floor).intoArray(nodes.store, prior + at + W);
      top = exponent.and(next0.reinterpretAsInts()).max(exponent.and(next1.reinterpretAsInts()));
      scale = exponent.sub(top).reinterpretAsFloats();
      after0 = next0.fma(scale, floor);
      after1 = next1.fma(scale, floor);
    }
  }
}
