package org.leechcodes;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import jdk.incubator.vector.FloatVector;

/**
 * Which arithmetic kernel this JVM runs: the Vector API at the processor's width, or scalar code.
 *
 * <p>The vector kernel needs {@code --add-modules jdk.incubator.vector}, the C2 compiler and fused
 * multiply-add in hardware. Without them the scalar kernel runs, and one warning that says why goes
 * to the {@code org.leechcodes} system logger. The system property {@code leech.kernel} forces a
 * choice: {@code scalar}, {@code 128}, {@code 256} or {@code 512}. A width that the processor lacks
 * is emulated, slowly.
 *
 * <p>All kernels give the same results bit for bit, except the scalar one on a processor without
 * fused multiply-add, which rounds differently.
 */
public final class Kernel {
  private static final boolean FUSED = !vmOption("UseFMA").equals("false");
  private static final Choice CHOICE = choose(System.getProperty("leech.kernel", "auto"));

  static {
    if (!CHOICE.warning.isEmpty()) {
      System.getLogger("org.leechcodes").log(System.Logger.Level.WARNING, CHOICE.warning);
    }
  }

  private record Choice(int lanes, String warning) {}

  private Kernel() {}

  /** Returns "scalar", "scalar-nofma", or "vector-" and the width in bits. */
  public static String name() {
    if (isVector()) {
      return "vector-" + lanes() * Float.SIZE;
    }
    return FUSED ? "scalar" : "scalar-nofma";
  }

  /** Returns whether the Vector API is in use. */
  public static boolean isVector() {
    return lanes() > 1;
  }

  /** Returns the number of 32-bit lanes in a vector: 1 for the scalar kernel. */
  public static int lanes() {
    return CHOICE.lanes;
  }

  /** Returns whether the processor has fused multiply-add. */
  public static boolean hasFusedMultiplyAdd() {
    return FUSED;
  }

  /**
   * Readies the JIT for vector code, which takes a fraction of a second once. Decoders and
   * quantizers call this themselves; call it early to keep that time out of the first frame.
   */
  public static void warmUp() {
    if (isVector()) {
      VectorProfile.fill();
    }
  }

  private static Choice choose(String request) {
    if (request.equals("scalar")) {
      return new Choice(1, "");
    }
    if (!List.of("auto", "128", "256", "512").contains(request)) {
      return scalar("leech.kernel is '" + request + "', not auto, scalar, 128, 256 or 512");
    }
    if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty() && !vectorApiLoads()) {
      return scalar("start java with --add-modules jdk.incubator.vector to turn the vector one on");
    }
    if (!request.equals("auto")) {
      return new Choice(Integer.parseInt(request) / Float.SIZE, "");
    }
    if (!FUSED) {
      return scalar("the vector one needs fused multiply-add, which this processor lacks");
    }
    if (!hasOptimizingCompiler()) {
      return scalar("the vector one needs the C2 compiler, which this JVM does not run");
    }
    int lanes = Math.min(16, Probe.preferredLanes());
    return lanes < 4 ? scalar("this processor has no 128-bit vectors") : new Choice(lanes, "");
  }

  private static Choice scalar(String reason) {
    return new Choice(1, "Leech is using its slow scalar kernel: " + reason);
  }

  /** The runnable jar loads the module after start-up, into a layer of its own. */
  private static boolean vectorApiLoads() {
    try {
      Class.forName("jdk.incubator.vector.FloatVector");
      return true;
    } catch (ClassNotFoundException | LinkageError absent) {
      return false;
    }
  }

  private static boolean hasOptimizingCompiler() {
    boolean stopsEarly =
        vmOption("TieredCompilation").equals("true") && !vmOption("TieredStopAtLevel").equals("4");
    String mode = System.getProperty("java.vm.info", "");
    return !vmOption("MaxVectorSize").isEmpty()
        && !stopsEarly
        && !mode.contains("interpreted")
        && !mode.contains("emulated-client");
  }

  /** Returns a HotSpot option, or nothing on a JVM that has no such option. */
  private static String vmOption(String name) {
    try {
      return ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
          .getVMOption(name)
          .getValue();
    } catch (RuntimeException | LinkageError unknown) {
      return "";
    }
  }

  /** A class of its own, so that it links only when the module is there. */
  private static final class Probe {
    static int preferredLanes() {
      return FloatVector.SPECIES_PREFERRED.length();
    }
  }
}
