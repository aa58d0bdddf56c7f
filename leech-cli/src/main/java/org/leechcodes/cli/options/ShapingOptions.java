package org.leechcodes.cli.options;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.cli.console.Console;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.lattice.ShapingLattice;
import org.leechcodes.lattice.TrellisLattice;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose a shaping. */
final class ShapingOptions {
  @Option(
      names = "--shaping",
      paramLabel = "NAME|FILE",
      description =
          "leech, bw16, e8, d4, cube, trellis, a file with a basis, pam, or none for the infinite constellation.")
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

  boolean isGiven() {
    return name != null || needsLattice();
  }

  @Nullable String name() {
    return name;
  }

  private boolean needsLattice() {
    return alpha != null || dither || lattices.isGiven();
  }

  /** Returns a preset's shaping as these options change it. */
  Shaping resolve(Console console, Shaping preset, int n) {
    String chosen = Objects.requireNonNullElse(name, preset.name());
    for (Shaping plain : List.of(Shaping.NONE, Shaping.PAM)) {
      if (plain.name().equalsIgnoreCase(chosen)) {
        if (needsLattice()) {
          throw new BadInputException(
              "--alpha, --dither, --states and --ring need a shaping lattice, and '%s' is none",
              chosen);
        }
        return plain;
      }
    }
    Shaping.Voronoi base = (Shaping.Voronoi) preset;
    ShapingLattice lattice =
        lattices
            .builtIn(chosen, n, base.lattice() instanceof TrellisLattice own ? own : null)
            .orElseGet(() -> lattices.read(console, chosen, ", pam, none").integral());
    return new Shaping.Voronoi(lattice, Objects.requireNonNullElse(alpha, base.alpha()), dither);
  }

  /** Returns a shaping for another length, which matters only to a trellis. */
  Shaping resized(Shaping shaping, int n) {
    return shaping instanceof Shaping.Voronoi voronoi
            && voronoi.lattice() instanceof TrellisLattice own
        ? new Shaping.Voronoi(
            TrellisLattice.of(own.ring(), own.states(), n), voronoi.alpha(), dither)
        : shaping;
  }
}
