package org.leechcodes.codec.choice;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.Note;
import org.leechcodes.Parameters;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.constellation.Shapings;

/** The settings that choose a shaping. */
public final class ShapingChoice {
  public final LatticeChoice lattice = new LatticeChoice();
  public @Nullable Integer alpha;
  public boolean dither;
  public @Nullable Integer guard;

  boolean isGiven() {
    return lattice.name != null || needsLattice() || hasGuard();
  }

  private boolean hasGuard() {
    return guard != null && guard != 0;
  }

  private boolean needsLattice() {
    return alpha != null || dither || lattice.isCompleted();
  }

  boolean is(String name) {
    return lattice.file == null
        && lattice.name != null
        && NamedParameters.parse(lattice.name).name().equalsIgnoreCase(name);
  }

  /**
   * Returns a preset's shaping as these settings change it. A rate is for a shaping that has one.
   */
  Shaping resolve(Shaping preset, int n, @Nullable Double rate, Consumer<Note> notes) {
    NamedParameters given = lattice.resolve(preset.name());
    if (hasGuard() && (lattice.file != null || !given.name().equals("gaussian"))) {
      throw guardRefusal(given.name());
    }
    Parameters own =
        given
            .parameters()
            .with("alpha", alpha)
            .with("dither", dither ? true : null)
            .with("guard", hasGuard() ? guard : null);
    // A preset's scale carries over to any lattice, and its other values only to its own.
    Parameters all = preset.parameters().with("rate", rate).with(own);
    if (lattice.file != null || !Shapings.names().contains(given.name())) {
      return new Shaping.Voronoi(
          lattice.read(Shapings.names(), notes).integral(),
          all.has("alpha") ? all.integer("alpha") : 1,
          dither);
    }
    Shaping shaping = Shapings.of(given.name(), all, n);
    if (needsLattice() && !shaping.parameters().has("alpha")) {
      throw new BadInputException(
          "{alpha}, {dither}, {states} and {ring} need a shaping lattice, and '%s' is none",
          given.name());
    }
    own.requireUsedBy(given.name(), shaping.parameters());
    return shaping;
  }

  private static BadInputException guardRefusal(String shaping) {
    return new BadInputException(
        "{guard} needs Gaussian shaping, which {preset} gaussian has from {rate} 2.3 up%s",
        List.of(Shaping.Geometric.NAME, Shaping.PAM.name()).contains(shaping)
            ? "; with '"
                + shaping
                + "' the checks cover every sample, and the decoder's outliers setting is enough"
            : ", and not '" + shaping + "'");
  }
}
