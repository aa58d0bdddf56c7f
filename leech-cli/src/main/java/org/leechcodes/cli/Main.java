package org.leechcodes.cli;

import java.io.File;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import org.leechcodes.cli.modem.DesignCache;

/** Starts the leech command. */
public final class Main {
  private Main() {}

  /** Runs a command line, and exits with its status. */
  public static void main(String[] args) {
    prepare();
    System.setProperty(DesignCache.PROPERTY, DesignCache.usualFolder(System.getenv()));
    addClassPath(System.getenv().getOrDefault("LEECH_CLASSPATH", ""));
    Terminal.runAndExit(terminal -> new Leech(terminal).execute(args));
  }

  /** Sets a new JVM up as the commands need it. */
  public static void prepare() {
    System.setProperty("java.awt.headless", "true");
    System.setProperty("java.util.logging.SimpleFormatter.format", "%5$s%n");
    loadVectorApi();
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

  /**
   * With -jar, Java ignores the class path, so users' links come in through a loader of their own.
   */
  private static void addClassPath(String entries) {
    List<URL> urls = new ArrayList<>();
    for (String entry : entries.split(File.pathSeparator, -1)) {
      try {
        if (!entry.isEmpty()) {
          urls.add(new File(entry).toURI().toURL());
        }
      } catch (MalformedURLException impossible) {
        throw new UncheckedIOException(impossible);
      }
    }
    if (!urls.isEmpty()) {
      Thread.currentThread()
          .setContextClassLoader(
              new URLClassLoader(urls.toArray(URL[]::new), Main.class.getClassLoader()));
    }
  }
}
