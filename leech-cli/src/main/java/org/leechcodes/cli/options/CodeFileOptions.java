package org.leechcodes.cli.options;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.leechcodes.cli.console.Console;
import org.leechcodes.codec.CodecBuilder;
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
      names = "--shorten",
      paramLabel = "COLUMNS",
      description =
          "Message columns that are fixed at 0 and not sent, from 1, as in 1-80,95. They leave the matrix.")
  private @Nullable String shorten;

  @Option(
      names = "--code-seed",
      paramLabel = "SEED",
      description = "Selects the random code. Default: 1.")
  private @Nullable Long seed;

  public @Nullable String file() {
    return file;
  }

  public boolean isGiven() {
    return file != null || seed != null || changesReading();
  }

  boolean shortens() {
    return shorten != null;
  }

  private boolean changesReading() {
    return transpose || lift != null || header || redraw || shorten != null;
  }

  /** Returns these options as an earlier command line had them. */
  public static CodeFileOptions of(List<String> command) {
    return DesignOptions.parse(new CodeFileOptions(), command);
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
    both.shorten = reading.shorten;
    return both;
  }

  public CodecBuilder fill(CodecBuilder builder, Console console) {
    if (file != null) {
      builder.code(console.open(file), Console.name(file));
    }
    return builder
        .transpose(transpose)
        .lift(lift)
        .codeHeader(header)
        .redraw(redraw)
        .shorten(shorten)
        .codeSeed(Objects.requireNonNullElse(seed, 1L))
        .reportingTo(console::note);
  }
}
