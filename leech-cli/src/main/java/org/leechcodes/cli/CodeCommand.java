package org.leechcodes.cli;

import java.util.concurrent.Callable;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.io.MatrixFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "code", description = "Writes a design's parity-check matrix.")
final class CodeCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private final DesignOptions designOptions = new DesignOptions();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Default: standard output.")
  private String output = "-";

  CodeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Terminal.requireDistinct(output, designOptions.inputs());
    ParityCheckMatrix matrix = designOptions.design(terminal).build().code().parityChecks();
    terminal.write(output, stream -> MatrixFiles.writeAlist(matrix, stream));
    return Leech.DONE;
  }
}
