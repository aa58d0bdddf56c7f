package org.leechcodes.vector;

import java.util.List;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.Vector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;
import org.leechcodes.Kernel;

/**
 * Uses every operation of the kernels once, before any of them is compiled.
 *
 * <p>The Vector API looks an operation's Java fallback up in a cache, in one method that every
 * kernel inlines hundreds of times. If a first use comes after that method has been compiled, it
 * traps. The JIT then counts the trap once for each inlined copy, concludes that its guesses at
 * types are no good, and boxes the vectors of any large kernel that it compiles later, for the life
 * of the JVM.
 */
final class Operators {
  static {
    VectorShape shape = VectorShape.forBitSize(Kernel.lanes() * Float.SIZE);
    VectorSpecies<Short> shorts = shape.withLanes(short.class);
    VectorSpecies<Integer> ints = shape.withLanes(int.class);
    VectorSpecies<Long> longs = shape.withLanes(long.class);
    for (VectorOperators.Binary shift :
        List.of(VectorOperators.LSHL, VectorOperators.LSHR, VectorOperators.ASHR)) {
      ShortVector.zero(shorts).lanewise(shift, 1);
      IntVector.zero(ints).lanewise(shift, 1).lanewise(shift, IntVector.zero(ints));
      LongVector.zero(longs).lanewise(shift, 1).lanewise(shift, LongVector.zero(longs));
    }
    for (VectorSpecies<?> species : List.of(shorts, ints, longs)) {
      use(species.zero(), VectorOperators.AND, VectorOperators.OR, VectorOperators.XOR);
    }
    IntVector.zero(ints).reduceLanes(VectorOperators.OR);
    LongVector.zero(longs).reduceLanes(VectorOperators.OR);
    FloatVector floats = FloatVector.zero(shape.withLanes(float.class));
    use(floats.fma(floats, floats), VectorOperators.DIV);
    use(shape.withLanes(double.class).zero());
  }

  private Operators() {}

  /** Returns when that has been done. */
  static void link() {}

  private static <E> void use(Vector<E> x, VectorOperators.Binary... more) {
    Vector<E> y = x.add(x).sub(x).mul(x).min(x).max(x).abs();
    for (VectorOperators.Binary operator : more) {
      y = y.lanewise(operator, x);
    }
  }
}
