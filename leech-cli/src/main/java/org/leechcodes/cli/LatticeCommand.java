package org.leechcodes.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.lattice.IntegerLattice;
import org.leechcodes.lattice.SecondMoment;
import org.leechcodes.lattice.ShapingLattice;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "lattice",
    description = "Shows a lattice's volume, triangular basis and measured shaping gain.")
final class LatticeCommand implements Callable<Integer> {
  private static final int MAX_COORDINATES = 1_000_000_000;

  private static final int MAX_TRELLIS = 1_000_000;
  private static final int MAX_SHOWN = 256;

  private final Terminal terminal;

  @Parameters(
      paramLabel = "NAME|FILE",
      description = "leech, bw16, e8, d4, cube, trellis, or a file with an integer basis.")
  private String name = "";

  @Option(
      names = "-n",
      paramLabel = "N",
      description = "A trellis's dimension. Default: 10,000. Its basis is shown up to 256.")
  private int length = 10_000;

  @Mixin private final TrellisOptions trellis = new TrellisOptions();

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

  LatticeCommand(Terminal terminal) {
    this.terminal = terminal;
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
    ShapingLattice lattice = trellis.resolve(terminal, name, length, null, "");
    terminal.progress("measuring");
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
    addBasis(report, lattice);
    report.print(terminal, style);
    return Leech.DONE;
  }

  private static void addBasis(Report report, ShapingLattice lattice) {
    int n = lattice.dimension();
    if (n > MAX_SHOWN) {
      report.number("log2_volume", "Volume", "2^%.0f", lattice.basis().log2Volume());
      return;
    }
    BigInteger[][] rows =
        lattice instanceof IntegerLattice general
            ? general.hermiteForm()
            : IntStream.range(0, n)
                .mapToObj(
                    i ->
                        Arrays.stream(lattice.basis().row(i))
                            .mapToObj(BigInteger::valueOf)
                            .toArray(BigInteger[]::new))
                .toArray(BigInteger[][]::new);
    BigInteger volume =
        IntStream.range(0, n)
            .mapToObj(i -> rows[i][i])
            .reduce(BigInteger.ONE, BigInteger::multiply);
    report.json().put("volume", volume);
    report.line("Volume", "%s", volume);
    int width =
        Arrays.stream(rows)
            .flatMap(Arrays::stream)
            .mapToInt(entry -> entry.toString().length())
            .max()
            .orElseThrow();
    ArrayNode basis = report.json().putArray("basis");
    for (int i = 0; i < n; i++) {
      Arrays.stream(rows[i]).forEach(basis.addArray()::add);
      String row =
          Arrays.stream(rows[i])
              .map(entry -> String.format("%" + Math.min(width, 4) + "s", entry))
              .collect(Collectors.joining(" "));
      report.line(i == 0 ? "Triangular basis" : "", "%s", row);
    }
  }
}
