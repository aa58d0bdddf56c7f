package org.leechcodes.codec.choice;

import java.io.File;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.Note;
import org.leechcodes.Parameters;
import org.leechcodes.constellation.Shapings;
import org.leechcodes.io.LatticeFile;
import org.leechcodes.io.RowReader;
import org.leechcodes.lattice.RootLattice;
import org.leechcodes.lattice.ShapingLattice;
import org.leechcodes.lattice.ShapingLattices;

/** A lattice or a shaping by its name or from a file, and the settings that complete it. */
public final class LatticeChoice {
  /** A built-in name with any parameters, or the name that messages give the file. */
  public @Nullable String name;

  public @Nullable Supplier<InputStream> file;
  public @Nullable Integer states;
  public @Nullable Integer ring;
  public boolean gram;

  /** Returns whether a text names a built-in shaping or lattice. Such a name wins over a file's. */
  public static boolean isBuiltIn(String text) {
    return Shapings.names().contains(NamedParameters.parse(text).name().toLowerCase(Locale.ROOT));
  }

  boolean isCompleted() {
    return states != null || ring != null || gram;
  }

  /** Returns the name's own parameters with those of the settings. */
  NamedParameters resolve(String usual) {
    String text = Objects.requireNonNullElse(name, usual);
    boolean builtIn = file == null && isBuiltIn(text);
    NamedParameters given =
        builtIn ? NamedParameters.parse(text) : new NamedParameters(text, Parameters.NONE);
    String word = builtIn ? given.name().toLowerCase(Locale.ROOT) : text;
    requireCompatible(builtIn, word);
    return new NamedParameters(word, given.parameters().with("ring", ring).with("states", states));
  }

  /** Returns the lattice of a built-in name, for frames of length n. */
  public Optional<ShapingLattice> builtIn(int n) {
    NamedParameters given = resolve("");
    if (file != null || !ShapingLattices.names().contains(given.name())) {
      return Optional.empty();
    }
    ShapingLattice lattice = ShapingLattices.of(given.name(), given.parameters(), n);
    given.parameters().requireUsedBy(given.name(), lattice.parameters());
    return Optional.of(lattice);
  }

  /** Returns a root lattice or its dual by name. A file of that name wins, as it always has. */
  public Optional<RootLattice> root(int n) {
    if (file != null || builtIn(n).isPresent()) {
      return Optional.empty();
    }
    Optional<RootLattice> lattice = RootLattice.named(String.valueOf(name), n);
    requireCompatible(lattice.isPresent(), String.valueOf(name));
    return lattice;
  }

  /**
   * Returns the quantizer of any built-in name. A lattice that is made to measure gets n
   * coordinates.
   */
  public Optional<BlockQuantizer> quantizer(int n) {
    return builtIn(n).map(BlockQuantizer::of).or(() -> root(n).map(BlockQuantizer::of));
  }

  /** Returns whether the name leaves the dimension open, as "trellis" and "dn" do. */
  public boolean isMadeToMeasure() {
    String word = resolve("").name();
    boolean shaping =
        ShapingLattices.names().contains(word) && ShapingLattices.named(word).isEmpty();
    return file == null && (shaping || RootLattice.isMadeToMeasure(word));
  }

  /** Returns the names that {@link #quantizer} knows. */
  public static List<String> quantizerNames() {
    return Stream.concat(ShapingLattices.names().stream(), RootLattice.names().stream()).toList();
  }

  /** Reads the file. If there is none, a refusal lists the names that would have done. */
  public LatticeFile read(List<String> names, Consumer<Note> notes) {
    if (file == null || name == null) {
      throw unknown(names);
    }
    requireCompatible(false, name);
    try (RowReader in = new RowReader(file.get(), name).reportingTo(notes)) {
      return LatticeFile.read(in, name.substring(name.lastIndexOf(File.separatorChar) + 1), gram);
    } catch (BadInputException refusal) {
      // No setting skips a lattice's heading.
      throw refusal.setting().equals(Optional.of("header"))
          ? new BadInputException("%s; start a heading with #", refusal.getMessage())
          : refusal;
    }
  }

  public BadInputException unknown(List<String> names) {
    return new BadInputException(
        "'%s' is neither a file nor one of %s", String.valueOf(name), String.join(", ", names));
  }

  private void requireCompatible(boolean builtIn, String word) {
    if (gram && builtIn) {
      throw new BadInputException("{gram} applies to a file, not to %s", word);
    }
    if ((states != null || ring != null) && !(builtIn && word.equals("trellis"))) {
      throw new BadInputException("{states} and {ring} apply to a trellis, not to %s", word);
    }
  }
}
