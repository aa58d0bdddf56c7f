package org.leechcodes.cli.design;

import java.util.Arrays;
import org.leechcodes.BadInputException;
import org.leechcodes.cli.console.Console;
import org.leechcodes.cli.options.DesignOptions;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.Shaping;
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
      MatrixFiles.writeRow(out, in.located(() -> demap(constellation, point)));
    };
  }

  /** These two shapings have no cosets, so a point that is never sent stands for no message. */
  private static int[] demap(Constellation constellation, int[] point) {
    int[] message = constellation.demap(point);
    if ((constellation.shaping() instanceof Shaping.Gaussian
            || constellation.shaping() instanceof Shaping.Geometric)
        && !Arrays.equals(constellation.encode(message), point)) {
      throw new BadInputException("the point is in the lattice, but no message is sent as it");
    }
    return message;
  }
}
