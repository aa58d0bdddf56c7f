package org.leechcodes.cli.design;

import org.leechcodes.cli.console.Console;
import org.leechcodes.cli.options.DesignOptions;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.io.MatrixFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "demap", description = "Turns rows of lattice points back into rows of messages.")
public final class DemapCommand extends RowCommand {
  @Mixin private final DesignOptions designOptions = new DesignOptions();

  public DemapCommand(Console console) {
    super(console);
  }

  @Override
  String[] otherInputs() {
    return designOptions.inputs();
  }

  @Override
  Step prepare() {
    Constellation constellation = designOptions.design(console).build();
    int[] point = new int[constellation.length()];
    return (in, out) -> {
      in.integers(point);
      MatrixFiles.writeRow(out, in.located(() -> constellation.demap(point)));
    };
  }
}
