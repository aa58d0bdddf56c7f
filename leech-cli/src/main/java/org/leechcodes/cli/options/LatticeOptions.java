package org.leechcodes.cli.options;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.leechcodes.cli.console.Console;
import org.leechcodes.codec.BatchQuantizer;
import org.leechcodes.codec.CodecBuilder;
import org.leechcodes.codec.choice.LatticeChoice;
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

  static boolean isFile(String name) {
    return !LatticeChoice.isBuiltIn(name) && (name.equals("-") || Files.exists(Path.of(name)));
  }

  void fill(CodecBuilder builder) {
    builder.states(states).ring(ring).gram(gram);
  }

  /** Returns the quantizer for arrays of a name or a file, as these options complete it. */
  public BatchQuantizer quantizer(String name, Console console) {
    BatchQuantizer quantizer =
        isFile(name)
            ? BatchQuantizer.of(console.open(name), Console.name(name))
            : BatchQuantizer.named(name);
    return quantizer.trellis(states, ring).gram(gram).reportingTo(console::note);
  }

  /** Returns the lattice of a name or a file, as these options complete it. */
  public LatticeChoice choose(String name, Console console) {
    LatticeChoice choice = new LatticeChoice();
    choice.name = Console.name(name);
    choice.file = isFile(name) ? () -> console.open(name) : null;
    choice.states = states;
    choice.ring = ring;
    choice.gram = gram;
    return choice;
  }
}
