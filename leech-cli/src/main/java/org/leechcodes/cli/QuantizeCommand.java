package org.leechcodes.cli;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.leechcodes.BadInputException;
import org.leechcodes.lattice.Quantizer;
import org.leechcodes.lattice.ShapingLattices;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "quantize",
    description = "Turns rows of numbers into rows of nearest lattice points.")
final class QuantizeCommand extends RowCommand {
  @Option(names = "--lattice", required = true, paramLabel = "NAME", description = "leech.")
  private String name = "";

  QuantizeCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  String[] otherInputs() {
    return new String[] {name};
  }

  @Override
  Step prepare() {
    Quantizer quantizer =
        ShapingLattices.named(name)
            .orElseThrow(() -> new BadInputException("unknown lattice '%s'", name))
            .newQuantizer();
    double[] target = new double[quantizer.dimension()];
    long[] point = new long[target.length];
    return (in, out) -> {
      in.reals(target);
      in.locate(() -> quantizer.nearest(target, point));
      out.write(
          Arrays.stream(point).mapToObj(Long::toString).collect(Collectors.joining(" ", "", "\n")));
    };
  }
}
