package org.leechcodes.cli.design;

import java.io.BufferedInputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.leechcodes.BadInputException;
import org.leechcodes.cli.console.Console;
import org.leechcodes.cli.console.OutputName;
import org.leechcodes.io.RowReader;
import org.leechcodes.io.internal.FileKind;
import org.leechcodes.io.internal.NpyHeader;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that turns each row of a file into a row of output, and writes all of them or none. */
abstract class RowCommand implements Callable<Integer> {
  final Console console;

  @Parameters(paramLabel = "FILE", description = "Rows of numbers, or - for standard input.")
  private String input = "-";

  @Option(
      names = {"-o", "--output"},
      converter = OutputName.class,
      paramLabel = "FILE",
      description = "Default: standard output.")
  private String output = "-";

  @Option(names = "--header", description = "Skip the file's first row.")
  private boolean header;

  /** Reads one row and writes one. */
  @FunctionalInterface
  interface Step {
    void convert(RowReader in, Writer out) throws IOException;
  }

  RowCommand(Console console) {
    this.console = console;
  }

  abstract Step prepare();

  /** Converts a .npy file, and returns false without reading it if the command takes only text. */
  boolean convertArray(InputStream in, String name, boolean toArray, OutputStream out)
      throws IOException {
    return false;
  }

  /** Returns the files that {@link #prepare} reads. */
  abstract String[] otherInputs();

  @Override
  public final Integer call() throws IOException {
    Console.requireDistinct(output, input);
    Console.requireDistinct(output, otherInputs());
    boolean toArray = output.toLowerCase(Locale.ROOT).endsWith(".npy");
    try (BufferedInputStream in = new BufferedInputStream(console.open(input))) {
      console.writeWhole(
          output,
          out -> {
            if (!NpyHeader.starts(FileKind.head(in))
                || !convertArray(in, Console.name(input), toArray, out)) {
              convertText(console.rows(in, input), out);
              if (toArray) {
                console.warn(
                    output + " holds text, as only the points of a .npy file are written as .npy");
              }
            }
          });
    }

    return Console.DONE;
  }

  private void convertText(RowReader rows, OutputStream stream) throws IOException {
    RowReader in = header ? rows.skipHeading() : rows;
    Step step = prepare();
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.US_ASCII));
    if (!in.nextRow()) {
      throw new BadInputException("%s has no rows", in.name());
    }
    do {
      step.convert(in, out);
    } while (in.nextRow());
    out.flush();
  }
}
