package org.leechcodes.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.leechcodes.cli.modem.DesignCache;

/**
 * Runs the everyday commands on a tiny design, so that the JVM can archive the classes that they
 * load. The launcher does this once, and every later start maps the archive instead of reading
 * them.
 */
final class Rehearsal {
  private Rehearsal() {}

  /** Takes an empty folder to work in. */
  public static void main(String[] args) throws IOException {
    Main.prepare();
    System.setProperty(DesignCache.PROPERTY, args[0]);
    Path file = Files.writeString(Path.of(args[0], "file"), "rehearsal");
    String sent = file + ".sigmf-meta";
    String received = file + "-noisy.sigmf-meta";
    Leech leech =
        new Leech(
            new Terminal(
                InputStream.nullInputStream(), OutputStream.nullOutputStream(), System.err, false));
    int status =
        leech.execute("encode", file.toString(), "--preset", "paper", "-n", "1008", "-o", sent)
            | leech.execute("channel", sent, "--gap", "3", "-o", received)
            | leech.execute("decode", received, "-o", file.toString())
            | leech.execute("simulate", "-n", "48", "--gap", "3", "--max-frames", "2")
            | leech.execute("--version");
    System.exit(status);
  }
}
