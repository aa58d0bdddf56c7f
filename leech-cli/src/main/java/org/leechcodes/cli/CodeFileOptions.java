package org.leechcodes.cli;

import org.jspecify.annotations.Nullable;
import org.leechcodes.code.DualDiagonalCode;
import org.leechcodes.code.LinearCode;
import org.leechcodes.io.MatrixFiles;
import org.leechcodes.io.RowReader;
import picocli.CommandLine.Option;

/** The options that name a parity-check matrix in a file. */
final class CodeFileOptions {
  @Option(
      names = "--code",
      paramLabel = "FILE",
      description = "A parity-check matrix, as an alist.")
  private @Nullable String file;

  @Nullable String file() {
    return file;
  }

  /** Returns the file's code, or null if no file is named. */
  @Nullable LinearCode read(Terminal terminal, @Nullable Integer prime, long seed) {
    if (file == null) {
      return null;
    }
    try (RowReader in = terminal.rows(file)) {
      return DualDiagonalCode.of(MatrixFiles.read(in));
    }
  }
}
