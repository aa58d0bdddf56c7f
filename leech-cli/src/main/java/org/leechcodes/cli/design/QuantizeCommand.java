package org.leechcodes.cli.design;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import org.leechcodes.cli.console.Console;
import org.leechcodes.cli.options.LatticeOptions;
import org.leechcodes.codec.choice.LatticeChoice;
import org.leechcodes.io.LatticeFile;
import org.leechcodes.lattice.Quantizer;
import org.leechcodes.lattice.ShapingLattice;
import org.leechcodes.lattice.ShapingLattices;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "quantize",
    description = "Turns rows of numbers into rows of nearest lattice points.",
    footer = LatticeOptions.COORDINATES)
public final class QuantizeCommand extends RowCommand {
  @Option(
      names = "--lattice",
      required = true,
      paramLabel = "NAME|FILE",
      completionCandidates = LatticeOptions.Names.class,
      description = LatticeOptions.NAMES)
  private String name = "";

  @Option(names = "-n", paramLabel = "N", description = "A trellis's dimension. Default: 10,000.")
  private int length = 10_000;

  @Mixin private final LatticeOptions lattices = new LatticeOptions();

  public QuantizeCommand(Console console) {
    super(console);
  }

  @Override
  String[] otherInputs() {
    return new String[] {name};
  }

  @Override
  Step prepare() {
    LatticeChoice choice = lattices.choose(name, console);
    Optional<ShapingLattice> builtIn = choice.builtIn(length);
    if (builtIn.isEmpty()) {
      LatticeFile file = choice.read(ShapingLattices.names(), console::note);
      return (in, out) -> out.write(String.join(" ", file.nearest(in)) + "\n");
    }
    Quantizer quantizer = builtIn.get().newQuantizer();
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
