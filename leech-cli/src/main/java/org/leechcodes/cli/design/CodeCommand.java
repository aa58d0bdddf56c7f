package org.leechcodes.cli.design;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.leechcodes.cli.console.Console;
import org.leechcodes.cli.console.OutputName;
import org.leechcodes.cli.options.DesignOptions;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.io.MatrixFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "code", description = "Writes a design's parity-check matrix.")
public final class CodeCommand implements Callable<Integer> {
  private final Console console;

  @Mixin private final DesignOptions designOptions = new DesignOptions();

  @Option(
      names = {"-o", "--output"},
      converter = OutputName.class,
      paramLabel = "FILE",
      description = "Default: standard output.")
  private String output = "-";

  enum Layout {
    ALIST,
    MTX
  }

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "alist, or mtx for Matrix Market. Default: mtx for a name that ends in .mtx or .mm.")
  private @Nullable Layout layout;

  public CodeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Console.requireDistinct(output, designOptions.inputs());
    ParityCheckMatrix matrix = designOptions.code(console).parityChecks();
    boolean market = layout == null ? output.matches("(?i).*\\.(mtx|mm)") : layout == Layout.MTX;
    console.write(
        output,
        market
            ? out -> MatrixFiles.writeMatrixMarket(matrix, out)
            : out -> MatrixFiles.writeAlist(matrix, out));
    return Console.DONE;
  }
}
