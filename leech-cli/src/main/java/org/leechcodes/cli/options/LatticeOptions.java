package org.leechcodes.cli.options;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.Parameters;
import org.leechcodes.cli.console.Console;
import org.leechcodes.constellation.Shapings;
import org.leechcodes.io.LatticeFile;
import org.leechcodes.io.RowReader;
import org.leechcodes.lattice.ShapingLattice;
import org.leechcodes.lattice.ShapingLattices;
import picocli.CommandLine.Option;

/** The options that complete a lattice's name: a trellis's, and how to read a file. */
public final class LatticeOptions {
  public static final String NAMES =
      "${COMPLETION-CANDIDATES}, or a file with a basis or a generating set.";

  /** The built-in lattices, for help and completion. */
  public static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return ShapingLattices.names().iterator();
    }
  }

  public static final String COORDINATES =
      "%nAll built-in lattices are in integers, so e8 and leech are not at their textbook scale:%n"
          + "  cube     Z%n"
          + "  d4       The vectors of Z^4 with an even sum. Volume 2%n"
          + "  e8       The (8,4) Hamming code + 2Z^8: the textbook E8, turned and sqrt(2) larger. Volume 16%n"
          + "  bw16     RM(1,4) + 2Z^16, with a sum divisible by 4. Volume 2^12%n"
          + "  leech    Conway and Sloane's, without their factor 1/sqrt(8). Volume 2^36, least norm 32%n"
          + "  trellis  A convolutional code over Z_M + M Z^n, with each step's two outputs adjacent%n"
          + "'leech lattice NAME' prints a basis. For other coordinates, give a file.";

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

  @Option(names = "--gram", description = "The lattice's file holds inner products, not a basis.")
  private boolean gram;

  public boolean isGiven() {
    return states != null || ring != null || gram;
  }

  /** Returns a name's own parameters with those of these options. */
  public NamedParameters resolve(String text) {
    NamedParameters given =
        Files.exists(Path.of(text))
            ? new NamedParameters(text, Parameters.NONE)
            : NamedParameters.parse(text);
    String word = given.name().toLowerCase(Locale.ROOT);
    boolean builtIn = Shapings.names().contains(word);
    if (gram && builtIn) {
      throw new BadInputException("--gram applies to a file, not to %s", word);
    }
    if ((states != null || ring != null) && !word.equals("trellis")) {
      throw new BadInputException("--states and --ring apply to a trellis, not to %s", text);
    }
    return new NamedParameters(
        builtIn ? word : text, given.parameters().with("ring", ring).with("states", states));
  }

  /** Returns the lattice of a built-in name, for frames of length n. */
  public Optional<ShapingLattice> builtIn(String text, int n) {
    NamedParameters given = resolve(text);
    if (!ShapingLattices.names().contains(given.name())) {
      return Optional.empty();
    }
    ShapingLattice lattice = ShapingLattices.of(given.name(), given.parameters(), n);
    given.parameters().requireUsedBy(given.name(), lattice.parameters());
    return Optional.of(lattice);
  }

  /** Reads a lattice's file. The other names that the option takes are listed in a refusal. */
  public LatticeFile read(Console console, String name, List<String> names) {
    if (!name.equals("-") && !Files.exists(Path.of(name))) {
      throw new BadInputException(
          "'%s' is neither a file nor one of %s", name, String.join(", ", names));
    }
    try (RowReader in = console.rows(name)) {
      return LatticeFile.read(in, String.valueOf(Path.of(name).getFileName()), gram);
    } catch (BadInputException refusal) {
      // The option --header is about a command's rows, not its lattice.
      throw refusal.setting().equals(Optional.of("header"))
          ? new BadInputException("%s; start a heading with #", refusal.getMessage())
          : refusal;
    }
  }
}
