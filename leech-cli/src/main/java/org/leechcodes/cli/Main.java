package org.leechcodes.cli;

/** Starts the leech command. */
public final class Main {
  private Main() {}

  /** Runs a command line, and exits with its status. */
  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    System.setProperty("java.util.logging.SimpleFormatter.format", "%5$s%n");
    loadVectorApi();
    Terminal.runAndExit(terminal -> new Leech(terminal).execute(args));
  }

  /**
   * A jar cannot ask for a module, but its manifest can open the JDK's own way of loading one late.
   * That also avoids the warning that --add-modules prints. If it fails, Kernel says what to do.
   */
  private static boolean loadVectorApi() {
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, "jdk.incubator.vector");
      return true;
    } catch (ReflectiveOperationException | RuntimeException unavailable) {
      return false;
    }
  }
}
