package org.leechcodes.vector.jit;

import java.util.List;
import jdk.incubator.vector.FloatVector;
import org.leechcodes.jvm.VmOptions;

/**
 * Chooses the vector width once for the JVM, from the processor, the JIT and the property
 * leech.kernel.
 */
public final class Width {
  private static final boolean FUSED = !VmOptions.get("UseFMA").equals("false");
  private static final Choice CHOICE = choose(System.getProperty("leech.kernel", "auto"));

  static {
    if (!CHOICE.warning.isEmpty()) {
      System.getLogger("org.leechcodes").log(System.Logger.Level.WARNING, CHOICE.warning);
    }
  }

  private record Choice(int lanes, String warning) {}

  private Width() {}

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
        VmOptions.get("TieredCompilation").equals("true")
            && !VmOptions.get("TieredStopAtLevel").equals("4");
    String mode = System.getProperty("java.vm.info", "");
    return !VmOptions.get("MaxVectorSize").isEmpty()
        && !stopsEarly
        && !mode.contains("interpreted")
        && !mode.contains("emulated-client");
  }

  /** A class of its own, so that it links only when the module is there. */
  private static final class Probe {
    static int preferredLanes() {
      return FloatVector.SPECIES_PREFERRED.length();
    }
  }
}
