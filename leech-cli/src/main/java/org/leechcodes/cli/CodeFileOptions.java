package org.leechcodes.cli;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.code.LinearCode;
import org.leechcodes.code.LinearCodes;
import org.leechcodes.field.PrimeField;
import org.leechcodes.io.MatrixFiles;
import org.leechcodes.io.RowReader;
import picocli.CommandLine.Option;

/** The options that name a parity-check matrix in a file. */
final class CodeFileOptions {
  @Option(
      names = "--code",
      paramLabel = "FILE",
      description = "Any parity-check matrix, as an alist or in Matrix Market form.")
  private @Nullable String file;

  @Option(
      names = "--redraw",
      description = "Keep only the graph of --code, and draw coefficients for the prime -p.")
  private boolean redraw;

  @Nullable String file() {
    return file;
  }

  /** Returns the file's code, or null if no file is named. */
  @Nullable LinearCode read(Terminal terminal, @Nullable Integer prime, long seed) {
    if (redraw && (file == null || prime == null)) {
      throw new BadInputException("--redraw needs --code FILE and -p PRIME");
    }
    if (file == null) {
      return null;
    }
    try (RowReader in = terminal.rows(file)) {
      return LinearCodes.of(
          redraw && prime != null
              ? LinearCodes.redraw(MatrixFiles.readGraph(in), PrimeField.of(prime), seed)
              : MatrixFiles.read(in, prime == null ? OptionalInt.empty() : OptionalInt.of(prime)));
    }
  }
}
