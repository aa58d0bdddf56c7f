package org.leechcodes.cli;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.leechcodes.lattice.Quantizer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "quantize",
    description = "Turns rows of numbers into rows of nearest lattice points.")
final class QuantizeCommand extends RowCommand {
  @Option(
      names = "--lattice",
      required = true,
      paramLabel = "NAME|FILE",
      description = "leech, bw16, e8, d4, cube, trellis, or a file with an integer basis.")
  private String name = "";

  @Option(names = "-n", paramLabel = "N", description = "A trellis's dimension. Default: 10,000.")
  private int length = 10_000;

  @Mixin private final TrellisOptions trellis = new TrellisOptions();

  QuantizeCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  String[] otherInputs() {
    return new String[] {name};
  }

  @Override
  Step prepare() {
    Quantizer quantizer = trellis.resolve(terminal, name, length, null, "").newQuantizer();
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
