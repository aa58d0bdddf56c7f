package org.leechcodes.cli.options;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.cli.console.Console;
import org.leechcodes.code.LinearCodes;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.field.PrimeField;
import org.leechcodes.io.MatrixReader;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The options that name a parity-check matrix in a file, and say how to read it. */
public final class CodeFileOptions {
  @Option(
      names = "--code",
      paramLabel = "FILE",
      description =
          "Any parity-check matrix: alist, Matrix Market, dense text or CSV, .qc, a 5G base graph, .npy or .npz.")
  private @Nullable String file;

  @Option(
      names = "--transpose",
      description = "Exchange its rows and columns, as for an alist that has its rows first.")
  private boolean transpose;

  @Option(
      names = "--lift",
      paramLabel = "Z",
      description = "Expand a table of shifts, such as a 5G base graph, with blocks of Z x Z.")
  private @Nullable Integer lift;

  @Option(
      names = "--code-header",
      description = "Skip the first row of a dense matrix or of a table of shifts.")
  private boolean header;

  @Option(
      names = "--redraw",
      description = "Keep only the graph of --code, and draw coefficients for the prime -p.")
  private boolean redraw;

  @Option(
      names = "--code-seed",
      paramLabel = "SEED",
      description = "Selects the random code. Default: 1.")
  private @Nullable Long seed;

  public @Nullable String file() {
    return file;
  }

  public long seed() {
    return Objects.requireNonNullElse(seed, 1L);
  }

  public boolean isGiven() {
    return file != null || seed != null || changesReading();
  }

  private boolean changesReading() {
    return transpose || lift != null || header || redraw;
  }

  /** Returns these options as an earlier command line had them. */
  public static CodeFileOptions of(List<String> command) {
    CodeFileOptions options = new CodeFileOptions();
    CommandLine parser =
        new CommandLine(options).setUnmatchedArgumentsAllowed(true).setExpandAtFiles(false);
    parser.getCommandSpec().parser().collectErrors(true);
    parser.parseArgs(command.toArray(String[]::new));
    return options;
  }

  /**
   * Takes from other options what these leave open. A way of reading is taken whole or not at all.
   */
  public CodeFileOptions or(CodeFileOptions other) {
    CodeFileOptions reading = changesReading() ? this : other;
    CodeFileOptions both = new CodeFileOptions();
    both.file = file != null ? file : other.file;
    both.seed = seed != null ? seed : other.seed;
    both.transpose = reading.transpose;
    both.lift = reading.lift;
    both.header = reading.header;
    both.redraw = reading.redraw;
    return both;
  }

  /** Returns the file's matrix, or null if no file is named. */
  public @Nullable ParityCheckMatrix read(
      MatrixReader base, Console console, @Nullable Integer prime) {
    if (redraw && (file == null || prime == null)) {
      throw new BadInputException("--redraw needs --code FILE and -p PRIME");
    }
    if (file == null) {
      if (changesReading()) {
        throw new BadInputException("--transpose, --lift and --code-header need --code FILE");
      }
      return null;
    }
    MatrixReader reader = base.reportingTo(console::note);
    reader = prime == null ? reader : reader.withPrime(PrimeField.of(prime).order());
    reader = lift == null ? reader : reader.withLift(lift);
    reader = transpose ? reader.transposed() : reader;
    reader = header ? reader.skippingHeading() : reader;
    ParityCheckMatrix matrix =
        (redraw ? reader.graphOnly() : reader).read(console.open(file), Console.name(file));
    return redraw && prime != null
        ? LinearCodes.redraw(matrix, PrimeField.of(prime), seed())
        : matrix;
  }
}
