package org.leechcodes.cli;

import org.leechcodes.constellation.Constellation;
import org.leechcodes.io.MatrixFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "demap", description = "Turns rows of lattice points back into rows of messages.")
final class DemapCommand extends RowCommand {
  @Mixin private final DesignOptions designOptions = new DesignOptions();

  DemapCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  String[] otherInputs() {
    return designOptions.inputs();
  }

  @Override
  Step prepare() {
    Constellation constellation = designOptions.design(terminal).build();
    int[] point = new int[constellation.length()];
    return (in, out) -> {
      in.integers(point);
      MatrixFiles.writeRow(out, in.located(() -> constellation.demap(point)));
    };
  }
}
