package org.leechcodes.vector.jit;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * Gives the JIT a type profile of the Vector API's methods before the kernels need it.
 *
 * <p>In a large method C2 defers inlining, loses the exact classes of the vectors, and falls back
 * on the profiles inside the Vector API. While the compiler is busy, as at start-up, hot code runs
 * without profiling, and those can still be empty. A kernel compiled at that moment boxes its
 * vectors and stays several times slower for the life of the JVM. So a small method that uses every
 * operation runs first, until it stops allocating: by then it has been profiled and compiled.
 */
final class VectorProfile {
  private static final VectorSpecies<Float> FLOATS =
      VectorSpecies.of(float.class, VectorShape.forBitSize(Width.lanes() * Float.SIZE));
  private static final VectorSpecies<Integer> INTS = FLOATS.withLanes(int.class);

  /** An emulated width never stops allocating. */
  private static final long PATIENCE_NANOS = 2_000_000_000L;

  private static final int CALLS_A_ROUND = 200;

  private static boolean filled;

  private VectorProfile() {}

  static synchronized void fill() {
    if (filled || !(ManagementFactory.getThreadMXBean() instanceof ThreadMXBean threads)) {
      return;
    }
    filled = true;
    float[] floats = new float[FLOATS.length()];
    int[] ints = new int[INTS.length()];
    long start = System.nanoTime();
    long allocated;
    do {
      allocated = -threads.getCurrentThreadAllocatedBytes();
      for (int call = 0; call < CALLS_A_ROUND; call++) {
        exercise(floats, ints);
      }
      allocated += threads.getCurrentThreadAllocatedBytes();
    } while (allocated > CALLS_A_ROUND && System.nanoTime() - start < PATIENCE_NANOS);
  }

  private static void exercise(float[] floats, int[] ints) {
    FloatVector x = FloatVector.fromArray(FLOATS, floats, 0);
    IntVector i = IntVector.fromArray(INTS, ints, 0);
    i =
        i.max(x.mul(x).reinterpretAsInts())
            .add(i)
            .sub(i)
            .mul(i)
            .min(0)
            .and(0)
            .or(0)
            .lanewise(VectorOperators.XOR, 0);
    i.abs()
        .lanewise(VectorOperators.LSHL, 1)
        .lanewise(VectorOperators.ASHR, 1)
        .lanewise(VectorOperators.LSHR, 1)
        .intoArray(ints, 0);
    x.fma(i.reinterpretAsFloats(), x)
        .add(x)
        .sub(x)
        .div(x)
        .blend(x, x.compare(VectorOperators.GE, x))
        .intoArray(floats, 0);
  }
}
