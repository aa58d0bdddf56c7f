package org.leechcodes.cli;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.lattice.ShapingLattice;
import org.leechcodes.lattice.TrellisLattice;
import picocli.CommandLine.Option;

/** The options that choose a trellis lattice. */
final class TrellisOptions {
  static final String NAME = "trellis";

  @Option(
      names = "--states",
      paramLabel = "S",
      description =
          "A trellis's states: 4, 16, 64, 256, 1024 or 4096. Default: the preset's, or 1024.")
  private @Nullable Integer states;

  @Option(
      names = "--ring",
      paramLabel = "M",
      description = "A trellis's ring: 2 adds half a bit, and 4 (default) a whole one.")
  private @Nullable Integer ring;

  boolean isGiven() {
    return states != null || ring != null;
  }

  /**
   * Returns the lattice of a name. A trellis has dimension n, and follows any that a preset has.
   */
  ShapingLattice resolve(
      Terminal terminal, String name, int n, @Nullable TrellisLattice preset, String otherNames) {
    if (name.equalsIgnoreCase(NAME)) {
      return TrellisLattice.of(
          Objects.requireNonNullElse(ring, preset == null ? 4 : preset.ring()),
          Objects.requireNonNullElse(states, preset == null ? 1024 : preset.states()),
          n);
    }
    if (isGiven()) {
      throw new BadInputException("--states and --ring apply to a trellis, not to %s", name);
    }
    return LatticeNames.find(terminal, name, ", trellis" + otherNames);
  }
}
