package org.leechcodes.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.leechcodes.BadInputException;
import org.leechcodes.io.BasisFiles;
import org.leechcodes.io.RowReader;
import org.leechcodes.lattice.ShapingLattice;
import org.leechcodes.lattice.ShapingLattices;

/** Finds the lattice that a user names: a built-in one, or a basis in a file. */
final class LatticeNames {
  private LatticeNames() {}

  /** Returns a lattice. The other names that the option takes are listed in a refusal. */
  static ShapingLattice find(Terminal terminal, String name, String others) {
    Optional<ShapingLattice> builtIn = ShapingLattices.named(name.toLowerCase(Locale.ROOT));
    if (builtIn.isPresent()) {
      return builtIn.get();
    }
    if (!name.equals("-") && !Files.exists(Path.of(name))) {
      throw new BadInputException(
          "'%s' is neither a file nor one of leech, bw16, e8, d4, cube%s", name, others);
    }
    try (RowReader in = terminal.rows(name)) {
      return BasisFiles.read(in, String.valueOf(Path.of(name).getFileName()));
    }
  }
}
