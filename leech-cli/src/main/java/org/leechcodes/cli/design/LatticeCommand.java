package org.leechcodes.cli.design;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.cli.console.Console;
import org.leechcodes.cli.console.Report;
import org.leechcodes.cli.options.LatticeOptions;
import org.leechcodes.codec.choice.LatticeChoice;
import org.leechcodes.io.LatticeFile;
import org.leechcodes.lattice.SecondMoment;
import org.leechcodes.lattice.ShapingLattice;
import org.leechcodes.lattice.ShapingLattices;
import org.leechcodes.lattice.TriangularBasis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "lattice",
    description = "Shows a lattice's volume, triangular basis and measured shaping gain.",
    footer = LatticeOptions.COORDINATES)
public final class LatticeCommand implements Callable<Integer> {
  private static final int MAX_COORDINATES = 1_000_000_000;

  private static final int MAX_TRELLIS = 1_000_000;
  private static final int MAX_SHOWN = 256;

  private final Console console;

  @Parameters(
      paramLabel = "NAME|FILE",
      completionCandidates = LatticeOptions.Names.class,
      description = LatticeOptions.NAMES)
  private String name = "";

  @Option(
      names = "-n",
      paramLabel = "N",
      description = "A trellis's dimension. Default: 10,000. Its basis is shown up to 256.")
  private int length = 10_000;

  @Mixin private final LatticeOptions lattices = new LatticeOptions();

  @Option(
      names = "--samples",
      paramLabel = "N",
      description = "Random coordinates to quantize. Default: 4 million, or 260,000 for a file.")
  private @Nullable Integer samples;

  @Option(
      names = "--seed",
      paramLabel = "SEED",
      description = "Selects those coordinates. Default: 1.")
  private long seed = 1;

  @Option(names = "--format", paramLabel = "FORMAT", description = "table (default) or json.")
  private Report.Style style = Report.Style.TABLE;

  public LatticeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    if (samples != null && (samples < 1 || samples > MAX_COORDINATES)) {
      throw new BadInputException(
          "--samples must be from 1 to %d, not %d", MAX_COORDINATES, samples);
    }
    if (length > MAX_TRELLIS) {
      throw new BadInputException("-n must be at most %d here, not %d", MAX_TRELLIS, length);
    }
    LatticeChoice choice = lattices.choose(name, console);
    Optional<ShapingLattice> builtIn = choice.builtIn(length);
    Optional<LatticeFile> file =
        builtIn.isPresent()
            ? Optional.empty()
            : Optional.of(choice.read(ShapingLattices.names(), console::note));
    ShapingLattice lattice = builtIn.orElseGet(() -> file.orElseThrow().scaled());
    console.progress("measuring");
    SecondMoment moment =
        SecondMoment.measure(
            lattice,
            samples != null ? samples : 2L * lattice.measuredCoordinates(),
            RandomStreams.of(seed));
    Report report = new Report();
    report.json().put("name", lattice.name()).put("dimension", lattice.dimension());
    report.line("Lattice", "%s, dimension %d", lattice.name(), lattice.dimension());
    report
        .json()
        .put("second_moment", moment.value())
        .put("second_moment_error", moment.standardError());
    report
        .json()
        .put("shaping_gain_db", moment.gainDb())
        .put("shaping_gain_error_db", moment.gainStandardErrorDb());
    report.line("Second moment", "G = %.6f +/- %.6f", moment.value(), moment.standardError());
    report.line(
        "Shaping gain",
        "%.4f +/- %.4f dB (one standard error)",
        moment.gainDb(),
        moment.gainStandardErrorDb());
    file.ifPresentOrElse(
        own -> addBasis(report, own.volume(), own.triangularBasis()),
        () -> addBasis(report, lattice.basis()));
    report.print(console, style);
    return Console.DONE;
  }

  private static void addBasis(Report report, TriangularBasis basis) {
    int n = basis.dimension();
    if (n > MAX_SHOWN) {
      report.number("log2_volume", "Volume", "2^%.0f", basis.log2Volume());
      return;
    }
    addBasis(
        report,
        IntStream.range(0, n)
            .mapToObj(i -> BigDecimal.valueOf(basis.diagonal(i)))
            .reduce(BigDecimal.ONE, BigDecimal::multiply),
        IntStream.range(0, n)
            .mapToObj(i -> Arrays.stream(basis.row(i)).mapToObj(BigDecimal::valueOf).toList())
            .toList());
  }

  private static void addBasis(Report report, BigDecimal volume, List<List<BigDecimal>> rows) {
    report.json().set("volume", DecimalNode.valueOf(volume));
    report.line("Volume", "%s", volume);
    int width =
        rows.stream()
            .flatMap(List::stream)
            .mapToInt(entry -> entry.toString().length())
            .max()
            .orElseThrow();
    ArrayNode basis = report.json().putArray("basis");
    for (int i = 0; i < rows.size(); i++) {
      rows.get(i).stream().map(DecimalNode::valueOf).forEach(basis.addArray()::add);
      String row =
          rows.get(i).stream()
              .map(entry -> String.format("%" + Math.min(width, 4) + "s", entry))
              .collect(Collectors.joining(" "));
      report.line(i == 0 ? "Triangular basis" : "", "%s", row);
    }
  }
}
