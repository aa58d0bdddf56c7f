package org.leechcodes.cli.compress;

import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.leechcodes.BadInputException;
import org.leechcodes.cli.console.Console;
import org.leechcodes.cli.console.OutputName;
import org.leechcodes.cli.options.ThreadOptions;
import org.leechcodes.compress.Container;
import org.leechcodes.compress.Expander;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "expand",
    description = "Turns a .lq file back into the kind of file that was compressed.")
public final class ExpandCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "FILE", description = "The .lq file, or - for standard input.")
  private String input = "-";

  @Option(
      names = {"-o", "--output"},
      required = true,
      converter = OutputName.class,
      paramLabel = "FILE",
      description = "The arrays, or - for standard output.")
  private String output = "-";

  @Mixin private final ThreadOptions threads = new ThreadOptions();

  public ExpandCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Console.requireDistinct(output, input);
    try (InputStream in = console.open(input)) {
      Expander expander =
          new Expander(in, Console.name(input))
              .threads(threads.threads())
              .progress(bytes -> console.tick(() -> CompressionTable.progress(input, bytes)));
      for (Container other : Container.values()) {
        if (other != expander.container()
            && output.toLowerCase(Locale.ROOT).endsWith(other.extension())) {
          throw new BadInputException(
              "%s holds a %s file, and the output is named as a %s file",
              Console.name(input), expander.container().extension(), other.extension());
        }
      }
      console.writeWhole(output, expander::expand);
    } finally {
      console.progress("");
    }
    return Console.DONE;
  }
}
