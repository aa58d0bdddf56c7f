package org.leechcodes.cli.design;

import org.leechcodes.cli.console.Console;
import org.leechcodes.cli.options.DesignOptions;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.Transmitter;
import org.leechcodes.io.MatrixFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "map",
    description =
        "Turns rows of messages (k values of u, then n of s) into rows of lattice points.")
public final class MapCommand extends RowCommand {
  @Mixin private final DesignOptions designOptions = new DesignOptions();

  public MapCommand(Console console) {
    super(console);
  }

  @Override
  String[] otherInputs() {
    return designOptions.inputs();
  }

  @Override
  Step prepare() {
    Constellation constellation = designOptions.design(console).build();
    Transmitter transmitter = constellation.newTransmitter();
    int[] message = new int[constellation.messageLength()];
    int[] point = new int[constellation.length()];
    return (in, out) -> {
      in.integers(message);
      in.locate(() -> transmitter.encode(message, point));
      MatrixFiles.writeRow(out, point);
    };
  }
}
