package org.leechcodes.cli.options;

import java.util.Iterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.Parameters;
import org.leechcodes.cli.console.Console;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.constellation.Shapings;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose a shaping. */
final class ShapingOptions {
  @Option(
      names = "--shaping",
      paramLabel = "NAME|FILE",
      completionCandidates = Names.class,
      description =
          "${COMPLETION-CANDIDATES}, or a file with a basis. 'none' is the infinite constellation.")
  private @Nullable String name;

  @Mixin private final LatticeOptions lattices = new LatticeOptions();

  @Option(
      names = "--alpha",
      paramLabel = "A",
      description = "Scales the shaping lattice, which adds log2(A) bits.")
  private @Nullable Integer alpha;

  @Option(
      names = "--dither",
      description = "Add a random dither, known to both ends, before shaping.")
  private boolean dither;

  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Shapings.names().iterator();
    }
  }

  boolean isGiven() {
    return name != null || needsLattice();
  }

  @Nullable String name() {
    return name;
  }

  private boolean needsLattice() {
    return alpha != null || dither || lattices.isGiven();
  }

  boolean isGaussian() {
    return name != null && NamedParameters.parse(name).name().equalsIgnoreCase("gaussian");
  }

  /**
   * Returns a preset's shaping as these options change it. A rate is for a shaping that has one.
   */
  Shaping resolve(Console console, Shaping preset, int n, @Nullable Double rate) {
    NamedParameters given = lattices.resolve(Objects.requireNonNullElse(name, preset.name()));
    Parameters own = given.parameters().with("alpha", alpha).with("dither", dither ? true : null);
    // A preset's scale carries over to any lattice, and its other values only to its own.
    Parameters all = preset.parameters().with("rate", rate).with(own);
    if (!Shapings.names().contains(given.name())) {
      return new Shaping.Voronoi(
          lattices.read(console, given.name(), Shapings.names()).integral(),
          all.has("alpha") ? all.integer("alpha") : 1,
          dither);
    }
    Shaping shaping = Shapings.of(given.name(), all, n);
    if (needsLattice() && !shaping.parameters().has("alpha")) {
      throw new BadInputException(
          "--alpha, --dither, --states and --ring need a shaping lattice, and '%s' is none",
          given.name());
    }
    own.requireUsedBy(given.name(), shaping.parameters());
    return shaping;
  }
}
