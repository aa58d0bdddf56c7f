package org.leechcodes.cli;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.leechcodes.lattice.Quantizer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "quantize",
    description = "Turns rows of numbers into rows of nearest lattice points.")
final class QuantizeCommand extends RowCommand {
  @Option(
      names = "--lattice",
      required = true,
      paramLabel = "NAME|FILE",
      description = "leech, bw16, e8, d4, cube, or a file with an integer basis.")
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
    Quantizer quantizer = LatticeNames.find(terminal, name, "").newQuantizer();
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
