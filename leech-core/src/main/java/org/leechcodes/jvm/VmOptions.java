package org.leechcodes.jvm;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** Reads HotSpot's options. */
public final class VmOptions {
  private VmOptions() {}

  /** Returns an option's value, or nothing on a JVM that has no such option. */
  public static String get(String name) {
    try {
      return ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
          .getVMOption(name)
          .getValue();
    } catch (RuntimeException | LinkageError unknown) {
      return "";
    }
  }
}
