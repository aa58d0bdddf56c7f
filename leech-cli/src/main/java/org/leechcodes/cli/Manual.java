package org.leechcodes.cli;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.codegen.docgen.manpage.ManPageGenerator;

/**
 * Writes the shell completion and the man pages' AsciiDoc from the commands' own descriptions, for
 * the build.
 */
final class Manual {
  private Manual() {}

  /** Takes the archive's share folder, and a folder for the AsciiDoc. */
  public static void main(String[] args) throws IOException {
    CommandLine parser =
        new Leech(
                new Terminal(
                    InputStream.nullInputStream(),
                    OutputStream.nullOutputStream(),
                    System.err,
                    false))
            .parser();
    Path completions = Files.createDirectories(Path.of(args[0], "bash-completion", "completions"));
    Files.writeString(completions.resolve("leech"), AutoComplete.bash("leech", parser));
    if (ManPageGenerator.generateManPage(
            new File(args[1]), null, new boolean[0], true, parser.getCommandSpec())
        != 0) {
      throw new IOException("picocli could not write the man pages");
    }
  }
}
